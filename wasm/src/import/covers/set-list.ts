// A plain list with one set to a line, perhaps after its name and a colon. With k it asks for the k sets
// with the smallest union, and without k for the fewest sets that cover every element.
import { InputError } from '../../errors.ts';
import type { Instance } from '../../instance.ts';
import { counted, listed, quoted } from '../../wording.ts';
import { chooseK } from '../choices.ts';
import { coverCircuit } from './cover.ts';
import { checkLimit, faultAt, noteTitle } from '../text/faults.ts';
import { splitList } from '../graphs/list-rows.ts';
import { UniqueNames } from '../text/names.ts';
import { filled, splitRows, withoutComments } from '../text/rows.ts';
import { PREVIEW_ROWS, type Job, type Reading } from '../types.ts';

export const NAMED_SET = /^[ \t]*("[^"]*"|[^\s:,;"{][^:,;\t"{]*):(?![\d/])/;

interface NamedSet {
  name: string;
  elements: string[];
}

export function readSetList(job: Job): Reading {
  const { options, notices, limits } = job;
  const text = withoutComments(job.text)
    .replace(/= *\{/g, ':{')
    .replace(/[{[]([^{}[\]\n]*)[}\]],?[ \t]*$/gm, '$1');
  const sets = readNamed({ ...job, text }) ?? readUnnamed({ ...job, text });
  if (sets.length === 0) throw new InputError('The file lists no set.');
  const members = sets.flatMap(({ elements }) => elements);
  checkLimit(members.length, limits.memberships, 'memberships');
  if (options.format === undefined) {
    const goal =
      options.k === undefined ? ' With no k, the answer is the fewest sets that cover every element.' : '';
    notices.push(`Read as a list with one set to a line.${goal}`);
  }
  const question = 'How many sets should be chosen? Leave it empty for the fewest that cover every element.';
  return {
    choices: [{ ...chooseK(options.k, sets.length, 'set'), question, missing: false }],
    instance: toInstance(sets, options.k),
    preview: {
      summary: `A list of ${counted(sets.length, 'set')} over ${counted(new Set(members).size, 'element')}.`,
      columns: ['set', 'elements'],
      rows: sets.slice(0, PREVIEW_ROWS).map(({ name, elements }) => [name, listed(elements, 8)]),
    },
  };
}

function readUnnamed(job: Job): NamedSet[] {
  const { rows, title } = splitList(job);
  noteTitle(title, job.notices);
  const names = new UniqueNames();
  return rows.map((row) => ({ name: names.claim(`line ${row.line}`), elements: [...new Set(filled(row))] }));
}

/** Undefined unless most lines start with a name. */
function readNamed(job: Job): NamedSet[] | undefined {
  const lines = job.text.split('\n');
  const names = lines.map((line) =>
    NAMED_SET.exec(line)?.[1]
      ?.trim()
      .replace(/^"(.*)"$/, '$1'),
  );
  if (names.filter(Boolean).length * 2 <= lines.filter((line) => /\S/.test(line)).length) return undefined;
  const text = lines.map((line, index) => (names[index] ? line.replace(NAMED_SET, '') : '')).join('\n');
  const members = new Map(splitRows({ ...job, text }).rows.map((row) => [row.line, filled(row)]));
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

function toInstance(sets: NamedSet[], k: number | undefined): Instance {
  if (k !== undefined) return { version: 1, problem: 'mku', origin: { kind: 'set-list' }, k, sets };
  const holders = new Map<string, string[]>();
  for (const { name, elements } of sets) {
    for (const element of elements) {
      if (!holders.has(element)) holders.set(element, []);
      holders.get(element)?.push(name);
    }
  }
  return coverCircuit(
    'set-list',
    sets.map(({ name }) => name),
    holders,
  );
}
