// Hitting set: "p hs ELEMENTS SETS" as in PACE, or only the two counts, and then one set of numbers to a line.
import { namedRows, rowCount, type Rows } from '../../cover-rows.ts';
import { InputError } from '../../errors.ts';
import { counted, listed, quoted } from '../../wording.ts';
import type { Sample } from '../sample.ts';
import { checkLimit, noteTitle } from '../text/faults.ts';
import { Words } from '../text/words.ts';
import { PREVIEW_ROWS, type Job, type Reading } from '../types.ts';
import { coverCircuit, numberedNames, readSets } from './cover.ts';

/** What the lines below a first line of two counts are like. */
interface Survey {
  counts: [number, number];
  sets: number;
  largest: number;
  widths: Set<number>;
  sorted: boolean;
  /** Each line could be a cost, a count and that many rows. */
  likeRail: boolean;
}

const wordsOf = (text: string) => new Words(text, { commasSeparate: true });

export function readHittingSet(job: Job): Reading {
  const { text, limits, options } = job;
  const words = wordsOf(text);
  const [elementCount, setCount] = readCounts(words, job);
  checkLimit(elementCount + setCount, limits.names - 1, 'elements and sets');
  const elements = numberedNames('', elementCount);
  const sets = readLines(words, elementCount, job);
  if (rowCount(sets) !== setCount) {
    const cut = rowCount(sets) < setCount ? ' It may be cut short.' : '';
    throw words.fault(
      `this hitting set file announces ${counted(setCount, 'set')}, but lists ${rowCount(sets)}.${cut}`,
    );
  }
  const nameOf = (set: number) => `set${set + 1}`;
  if (options.k !== undefined)
    return readSets(
      namedRows(sets, elements).map((members, set) => ({ name: nameOf(set), elements: members })),
      job,
    );
  return {
    source: coverCircuit('hitting-set', elements, sets, nameOf, 'hit'),
    choices: [],
    preview: {
      summary: `A hitting set instance: ${counted(setCount, 'set')} to hit with the fewest of ${counted(elementCount, 'element')}.`,
      columns: ['set', 'elements'],
      rows: namedRows(sets, elements, PREVIEW_ROWS).map((members, set) => [nameOf(set), listed(members, 8)]),
    },
  };
}

function readCounts(words: Words, { text, notices }: Job): [elements: number, sets: number] {
  const title: { line: number }[] = [];
  while (words.nextLine()) {
    const isDeclared = /^p\s+\w+\s+\d/i.test(words.wholeLine);
    if (!isDeclared && Number.isNaN(words.value)) {
      if (words.initial !== 'c') title.push({ line: words.line });
      continue;
    }
    const [first = NaN, second = NaN, ...more] = words.restOfLine().slice(isDeclared ? 2 : 0);
    if (Number.isNaN(first + second) || more.length > 0)
      throw words.fault('expected "p hs ELEMENTS SETS", or only these two counts.');
    noteTitle(title, notices);
    // hMETIS counts the sets first.
    const sets = isDeclared ? second : survey(text)?.sets;
    return sets === first && sets !== second ? [second, first] : [first, second];
  }
  throw new InputError('A hitting set file starts with "p hs ELEMENTS SETS", or only these two counts.');
}

function readLines(words: Words, elements: number, { text, limits }: Job): Rows {
  // A number takes two characters or more. The part of these arrays that is not written costs nothing.
  const members = new Int32Array(text.length / 2 + 1);
  const starts = new Int32Array(members.length + 1);
  const lastLine = new Int32Array(elements);
  let [sets, size] = [0, 0];
  while (words.nextLine()) {
    if (Number.isNaN(words.value) && words.initial === 'c') continue;
    do {
      const index = words.value - 1;
      if (!(index >= 0 && index < elements)) {
        throw words.fault(
          `in this hitting set file, expected an element from 1 to ${elements}, but found ${quoted(words.text)}.`,
        );
      }
      if (lastLine[index] !== words.line) members[size++] = index;
      lastLine[index] = words.line;
    } while (words.nextOnLine());
    starts[++sets] = size;
    checkLimit(size + sets, limits.memberships, 'memberships');
  }
  return { starts: starts.subarray(0, sets + 1), members: members.subarray(0, size) };
}

/** Undefined unless the text is a line of two counts, and then lines of whole numbers that repeat none. */
function survey(text: string): Survey | undefined {
  const words = wordsOf(text);
  const [first = NaN, second = NaN, ...more] = words.skipTitle() ? words.restOfLine() : [];
  if (Number.isNaN(first + second) || more.length > 0) return undefined;
  const found: Survey = {
    counts: [first, second],
    sets: 0,
    largest: 0,
    widths: new Set(),
    sorted: true,
    likeRail: true,
  };
  while (words.nextLine()) {
    if (words.initial === 'c') continue;
    const members = words.restOfLine();
    const sorted = members.every((member, at) => at === 0 || member > members[at - 1]!);
    if (members.some(Number.isNaN) || (!sorted && new Set(members).size < members.length)) return undefined;
    found.sets++;
    found.largest = members.reduce((a, b) => Math.max(a, b), found.largest);
    found.widths.add(members.length);
    found.sorted &&= sorted;
    found.likeRail &&= members[1] === members.length - 2;
  }
  // Lines that are all pairs are a graph.
  return found.likeRail || (found.widths.size === 1 && found.widths.has(2)) ? undefined : found;
}

function addsUp({ counts: [first, second], sets, largest }: Survey): boolean {
  return (sets === second && largest <= first) || (sets === first && largest === second);
}

export function countsElementsAndSets({ job, hasK }: Sample): boolean {
  const found = survey(job.text);
  if (!found || found.sets < 2 || !addsUp(found)) return false;
  const mayBeWeightedEdges = hasK && found.widths.size === 1 && found.widths.has(3) && !found.sorted;
  return !mayBeWeightedEdges;
}

/** Also true if the file may be cut short: then its second count is too large to be an element. */
export function mayCountElementsAndSets({ job }: Sample): boolean {
  const found = survey(job.text);
  if (!found || found.sets < 2) return false;
  const [elements, sets] = found.counts;
  return addsUp(found) || (found.largest <= elements && (sets > elements + 1 || !found.widths.has(2)));
}
