// A plain list with one set to a line, perhaps after its name: with a colon, or as the first cell.
import { quoted } from '../../wording.ts';
import { chooseHeader } from '../choices.ts';
import { chooseFirstCell, firstCellOfSets } from '../graphs/first-cell.ts';
import { hashLinesAre } from '../graphs/hash-lines.ts';
import { noteSkipped, splitList, type List } from '../graphs/list-rows.ts';
import { share, type Sample } from '../sample.ts';
import { faultAt, noteTitle } from '../text/faults.ts';
import { UniqueNames } from '../text/names.ts';
import { isWhole } from '../text/numbers.ts';
import { filled, splitRows, withoutComments, type Row } from '../text/rows.ts';
import type { Job, Reading } from '../types.ts';
import { readSets, type NamedSet } from './cover.ts';

const NAME = /^[ \t]*("[^"]*"|[^\s:,;"{][^:,;\t"{]*):(?![\d/])/;
// A digit after the colon may as well be part of a member, as in 12:30, chr1:500 or GO:0042.
const NAME_BEFORE_DIGIT = /^(?![ \t]*\d\d?:\d\d\s+\D)[ \t]*("[^"]*"|[^\s:,;"{][^:,;\t"{]*):(?![^:]*:)(?!\/)/;
const SET_IN_BRACES = /^[^=]+= *\{/;
const HEADING = /^(sets?|names?|id|members?|elements?|items?|covers|tests?|groups?)[ _-]?(\d*|name|id)$/i;

export function namesItsSets(sample: Sample): boolean {
  const lines = sample.lines();
  return lines.length > 1 && Math.max(share(lines, namePattern(lines)), share(lines, SET_IN_BRACES)) > 0.6;
}

function namePattern(lines: string[]): RegExp {
  const names = lines.flatMap((line) => NAME_BEFORE_DIGIT.exec(line)?.[1] ?? []);
  const isBetter = names.length > lines.filter((line) => NAME.test(line)).length;
  return isBetter && new Set(names).size === names.length ? NAME_BEFORE_DIGIT : NAME;
}

export function readSetList(job: Job): Reading {
  const { options, notices } = job;
  const text = job.text.replace(/= *\{/g, ':{').replace(/[{[]([^{}[\]\n]*)[}\]],?[ \t]*$/gm, '$1');
  const plain = text === job.text ? job : { ...job, text };
  const named = text.includes(':') ? readNamed(plain) : undefined;
  if (options.format === undefined && options.k === undefined)
    notices.push('With no k, the answer is the fewest sets that cover every element.');
  return named ? readSets(named, job) : readRows(splitList(plain), job);
}

function readRows(list: List, job: Job): Reading {
  const { options, notices } = job;
  noteSkipped(list, notices);
  const header = options.header ? options.header === 'yes' : startsWithHeader(list.rows);
  if (header && !options.header)
    notices.push(`Line ${list.rows[0]?.line} was taken for a header, not a set.`);
  const rows = list.rows.slice(header === false ? 0 : 1);
  const isGmt = /\.gmt$/i.test(job.fileName);
  const firstCell = options.firstCell ?? (isGmt ? 'name' : firstCellOfSets(rows));
  const skipped =
    firstCell !== 'name' ? 0 : list.delimiter !== ' ' && (isGmt || hasDescriptions(rows)) ? 2 : 1;
  if (skipped > 0 && !options.firstCell)
    notices.push(
      `The first cell of each line is its set's name${skipped > 1 ? ', and the second a description, as in a GMT file' : ''}.`,
    );
  const names = new UniqueNames();
  const sets = rows.map(({ line, cells }) => ({
    name: names.claim((skipped > 0 && cells[0]) || `line ${line}`),
    elements: [...new Set(cells.slice(skipped).filter(Boolean))],
  }));
  const reading = readSets(sets, job);
  const asked = [
    ...list.choices,
    ...(header !== false || options.header
      ? [chooseHeader(header, 'Is the first row a header or a line of counts, and not a set?')]
      : []),
    chooseFirstCell(firstCell, "Is the first cell of a line its set's name (or size), or a member?"),
  ];
  return { ...reading, choices: [...asked, ...reading.choices] };
}

/** Undefined if it may count the lines below it. */
function startsWithHeader([first, ...rest]: Row[]): boolean | undefined {
  const cells = first ? filled(first) : [];
  if (rest.length < 2) return false;
  if (cells.every((cell) => HEADING.test(cell)))
    return !rest.some((row) => row.cells.some((cell) => HEADING.test(cell)));
  const mayCount = cells.length <= 3 && cells.every(isWhole) && cells.includes(String(rest.length));
  const isApart = () => rest.length > 2 && rest.every((row) => filled(row).length !== cells.length);
  return mayCount && isApart() ? undefined : false;
}

function hasDescriptions(rows: Row[]): boolean {
  const isPhrase = (cell = '') => cell.includes(' ');
  return rows.every(
    ({ cells: [, second = '', ...members] }) =>
      /^(n\/?a|https?:.*|)$/i.test(second) ||
      (isPhrase(second) && members.length > 0 && !members.some(isPhrase)),
  );
}

/** Undefined unless most lines start with a name and a colon. */
function readNamed(job: Job): NamedSet[] | undefined {
  const hashNames = hashLinesAre(job) === 'names';
  const lines = withoutComments(job.text, hashNames).split('\n');
  const pattern = namePattern(lines);
  const names = lines.map((line) =>
    pattern
      .exec(line)?.[1]
      ?.trim()
      .replace(/^"(.*)"$/, '$1'),
  );
  if (names.filter(Boolean).length * 2 <= lines.filter((line) => /\S/.test(line)).length) return undefined;
  const text = lines.map((line, index) => (names[index] ? line.replace(pattern, '') : '')).join('\n');
  const members = new Map(splitRows({ ...job, text }, true).rows.map((row) => [row.line, filled(row)]));
  const sets = new Map<string, NamedSet>();
  for (const [index, name] of names.entries()) {
    const line = index + 1;
    if (name && sets.has(name)) throw faultAt(line, `the set ${quoted(name)} is listed twice.`);
    if (name) sets.set(name, { name, elements: [...new Set(members.get(line))] });
    else if (!/\S/.test(lines[index] ?? '')) continue;
    else if (sets.size === 0) noteTitle([{ line }], job.notices);
    else throw faultAt(line, 'this set has no name and colon before it, as the others have.');
  }
  return [...sets.values()];
}
