// Sets as plain JSON: a list of lists or an object of lists, perhaps under "sets" and beside a "universe".
import { InputError } from '../../errors.ts';
import { counted, quoted } from '../../wording.ts';
import type { Sample } from '../sample.ts';
import { noteTitle } from '../text/faults.ts';
import { UniqueNames } from '../text/names.ts';
import { parseNumber } from '../text/numbers.ts';
import type { Job, Reading } from '../types.ts';
import { COST_NAME, readSets, withCosts, type Costs, type NamedSet } from './cover.ts';
import { readMatrix } from './matrix.ts';

const START = /^\s*(\[\s*[[{]|\{\s*"(?:[^"\\]|\\.){0,1000}"\s*:\s*\[|\{\s*"(sub)?sets"\s*:)/i;
const OWN_FIELD = /"(version|problem)"\s*:\s*[^\s[]|"(gates|red|blue)"\s*:\s*\[\s*\{|"output"\s*:\s*"/i;
const TITLE = /^\s*(\p{L}[^\n[{:=]*|(\/\/|#).*)\n/u;
const SETS = /^(sub)?sets$/i;
const UNIVERSE = /^(universe|elements|ground[ _-]?set)$/i;
const GRAPH_FIELD = /^(nodes|vertices|edges|links|source|target)$/i;

export function holdsJsonSets({ head, job }: Sample): boolean {
  if (!START.test(head.replace(TITLE, '')) || OWN_FIELD.test(job.text)) return false;
  // Our own JSON, less its version and problem, should hear of those.
  return !['red', 'blue', 'sets'].every((field) => job.text.includes(`"${field}"`));
}

export function readJsonSets(job: Job): Reading {
  const text = job.text.replace(TITLE, '');
  if (text !== job.text) noteTitle([{ line: 1 }], job.notices);
  const root = parse(text);
  if (isBitMatrix(root)) return readMatrix({ ...job, text: root.map((row) => row.join(' ')).join('\n') });
  const fields = isObject(root) ? Object.entries(root) : [];
  if (fields.filter(([key]) => GRAPH_FIELD.test(key)).length > 1)
    throw new InputError('This is a graph in JSON, which redblue does not read. Save it as an edge list.');
  const universe = fields.find(([key]) => UNIVERSE.test(key));
  const nested = fields.find(
    ([key, value]) =>
      SETS.test(key) && (isObject(value) || (Array.isArray(value) && typeof value[0] === 'object')),
  );
  const costs = nested && fields.find(([key]) => COST_NAME.test(key));
  const others = fields.filter((field) => ![universe, nested, costs].includes(field));
  if (nested && others[0])
    throw new InputError(
      `Beside ${quoted(nested[0])} there may be a "universe" and "costs", but no ${quoted(others[0][0])}.`,
    );
  if (universe) job.notices.push(`${quoted(universe[0])} is what must be covered, and not one of the sets.`);
  const listed = nested ? nested[1] : isObject(root) ? Object.fromEntries(others) : root;
  const sets = setsOf(listed);
  // The keys of an object have no order to rely on.
  if (costs && Array.isArray(costs[1]) && !Array.isArray(listed))
    throw new InputError(`The sets are given by name, so ${quoted(costs[0])} must be too, as in {"A": 2.5}.`);
  const reading = readSets(sets, job, 'set-list', universe && membersOf(...universe));
  const own = Array.isArray(listed) ? listed.map((item) => costField(item)?.[1]) : [];
  const given = costs ? costs[1] : own.some((cost) => cost !== undefined) ? own : undefined;
  return withCosts(reading, job, { sets: given === undefined ? undefined : costsOf(sets, given) });
}

function costField(item: unknown): [string, unknown] | undefined {
  return isObject(item) ? Object.entries(item).find(([key]) => COST_NAME.test(key)) : undefined;
}

/** From a list in the order of the sets, or an object with their names. */
function costsOf(sets: NamedSet[], given: unknown): Costs {
  const costs = new Map(Object.entries(given ?? {}));
  if (costs.size !== sets.length)
    throw new InputError(`There are ${counted(sets.length, 'set')}, but ${counted(costs.size, 'cost')}.`);
  return sets.map(({ name }, index) => {
    const value: unknown = costs.get(Array.isArray(given) ? String(index) : name);
    const cost = typeof value === 'string' ? parseNumber(value, 'point') : value;
    if (typeof cost !== 'number')
      throw new InputError(`The cost of ${quoted(name)} is missing, or is not a number.`);
    return [name, cost];
  });
}

function parse(text: string): unknown {
  let root: unknown;
  try {
    root = JSON.parse(text);
  } catch (error) {
    throw new InputError(`This is not valid JSON: ${(error as Error).message}`);
  }
  refuseRepeatedKeys(text);
  return root;
}

/** Of two sets with one name, JSON.parse would keep the second in silence. */
function refuseRepeatedKeys(text: string): void {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (key && colon && open.at(-1)?.has(key))
      throw new InputError(`${quoted(key.slice(1, -1))} is listed twice.`);
    else if (key && colon) open.at(-1)?.add(key);
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Three cells of 0 and 1 repeat one, as the members of a set do not. */
function isBitMatrix(value: unknown): value is unknown[][] {
  const isRow = (row: unknown) =>
    Array.isArray(row) && row.length > 2 && row.every((cell) => cell === 0 || cell === 1);
  return Array.isArray(value) && value.length > 0 && value.every(isRow);
}

function setsOf(value: unknown): NamedSet[] {
  if (!isObject(value) && !Array.isArray(value))
    throw new InputError('Expected a list of lists, or an object of lists.');
  const entries = Array.isArray(value) ? value.map(entryOf) : Object.entries(value);
  if (isBitMatrix(entries.map(([, members]) => members)))
    throw new InputError(
      'These are the rows of a 0/1 matrix, not sets. Save them as CSV, or as a list of lists.',
    );
  const names = new UniqueNames();
  return entries.map(([name, members]) => ({ name: names.claim(name), elements: membersOf(name, members) }));
}

/** A list, or an object of a name, one list and perhaps a cost. */
function entryOf(item: unknown, index: number): [name: string, members: unknown] {
  const fields = Object.entries(isObject(item) ? item : {}).flatMap(([key, field]) =>
    COST_NAME.test(key) && !Array.isArray(field) ? [] : [field],
  );
  const name = fields.find((field) => typeof field === 'string');
  const isNamed = fields.length === 2 && name !== undefined;
  return isNamed ? [name, fields.find(Array.isArray)] : [`set ${index + 1}`, item];
}

function membersOf(name: string, members: unknown): string[] {
  const isMember = (member: unknown) =>
    typeof member === 'string' || (typeof member === 'number' && Math.abs(member) <= Number.MAX_SAFE_INTEGER);
  if (!Array.isArray(members) || !members.every(isMember)) {
    throw new InputError(
      `In these JSON sets, ${quoted(name)} is not a list of names or numbers. An instance of our own has a "version" and a "problem".`,
    );
  }
  return [...new Set(members.map(String))];
}
