// Beasley's OR-Library set cover files. After the numbers of rows and columns come either all the costs
// and then each row's columns ("scp" files), or each column's cost and rows ("rail" files).
import { namedRows, rowsOf } from '../../cover-rows.ts';
import { InputError } from '../../errors.ts';
import { counted, listed, quoted } from '../../wording.ts';
import type { Sample } from '../sample.ts';
import { checkLimit, unlessRefused } from '../text/faults.ts';
import { isWhole, parseNumber } from '../text/numbers.ts';
import { headOf, withoutComments } from '../text/rows.ts';
import { Words } from '../text/words.ts';
import { PREVIEW_ROWS, type Job, type Reading } from '../types.ts';
import { weighed } from '../weighing.ts';
import { coverCircuit, numberedNames } from './cover.ts';

interface Matrix {
  columns: string[];
  costs: number[];
  /** For each row, the columns that cover it. */
  rows: number[][];
  hasTitle: boolean;
}

class NumberStream {
  readonly #words: Words;
  readonly hasTitle: boolean;
  #isAhead = true;

  constructor(text: string) {
    this.#words = new Words(text);
    const title = this.#words.skipTitle();
    if (!title) throw this.#fault('expected the numbers of rows and columns.');
    this.hasTitle = title.length > 0;
  }

  /** `what` and `which` are put together only for an error. */
  whole(min: number, max: number, what: string, which?: number): number {
    const { value } = this.#next(what, which);
    if (value >= min && value <= max) return value;
    throw this.#fault(
      `expected ${named(what, which)}, from ${min} to ${max}, but found ${quoted(this.#words.text)}.`,
    );
  }

  cost(column: number): number {
    const word = this.#next('the cost of column', column);
    const cost =
      word.value >= 0 ? word.value : (parseNumber(word.text, 'point') ?? parseNumber(word.text, 'comma'));
    if (cost === undefined)
      throw this.#fault(`expected the cost of column ${column}, but found ${quoted(word.text)}.`);
    return cost;
  }

  end(): void {
    if (this.#words.next())
      throw this.#fault(`${quoted(this.#words.text)} follows the last row that the file announces.`);
  }

  #next(what: string, which?: number): Words {
    if (!this.#isAhead && !this.#words.next())
      throw this.#fault(`the file ends before ${named(what, which)}. It may be cut short.`);
    this.#isAhead = false;
    return this.#words;
  }

  #fault(cause: string): InputError {
    return this.#words.fault(`in this OR-Library set cover file, ${cause}`);
  }
}

const named = (what: string, which?: number) => (which === undefined ? what : `${what} ${which}`);

export function readOrLibrary(job: Job): Reading {
  const { columns, costs, rows, hasTitle } = readMatrix(job);
  const holders = rowsOf(rows);
  checkLimit(holders.members.length, job.limits.memberships, 'memberships');
  if (hasTitle) job.notices.push('The text above the first number was skipped.');
  const nameOf = (row: number) => `row${row + 1}`;
  const hasCosts = costs.some((cost) => cost !== 1);
  const best = hasCosts && (job.options.weights ?? job.options.suggested) ? 'cheapest' : 'fewest';
  const reading = {
    source: coverCircuit('set-cover', columns, holders, nameOf),
    choices: [],
    preview: {
      summary: `A set cover problem: ${counted(rows.length, 'row')} to cover with the ${best} of ${counted(costs.length, 'column')}.`,
      columns: ['row', 'covered by'],
      rows: namedRows(holders, columns, PREVIEW_ROWS).map((inputs, row) => [nameOf(row), listed(inputs, 8)]),
    },
  };
  if (!hasCosts) return reading;
  return weighed(reading, job, {
    question: "Use the columns' costs?",
    unused: 'The file gives its columns costs other than 1. They are not used: every column costs 1.',
    weigh: () => ({ weights: { variables: columns.map((name, index) => [name, costs[index]!]) } }),
  });
}

/** Only reading it to its end shows that a file's counts add up. Most other files fail within a few numbers. */
export function isOrLibrary({ job, head, hasK }: Sample): boolean {
  return !hasK && numberLines(head).length > 0 && Boolean(unlessRefused(() => readMatrix(job))?.rows.length);
}

/** True of a damaged file, which must be refused and not read as a list of sets. */
export function resemblesOrLibrary({ job, head, hasK }: Sample): boolean {
  const [first = [], ...rest] = numberLines(head);
  if (first.length !== 2) return false;
  if (
    /(^|[\\/])(scp|rail)[^\\/]*$/i.test(job.fileName) ||
    (rest.length > 2 && rest.slice(0, -1).every(isColumnLine))
  )
    return true;
  if (new Set(rest.map((words) => words.length)).size === 1 && rest.length === Number(first[1])) return false;
  // Costs repeat within a line, as members of a set do not, and they end where a line does.
  let costs = 0;
  for (const words of rest) {
    if (costs >= Number(first[1])) break;
    if (words.length > 2 && new Set(words).size < words.length) return true;
    costs += words.length;
  }
  return !hasK && costs === Number(first[1]) && costs > 2 && startsWithCount(rest, costs);
}

/** Whether the line after the costs is a count, alone or with that many numbers. */
function startsWithCount(lines: string[][], costs: number): boolean {
  let seen = 0;
  const row = lines.find((words) => (seen += words.length) > costs);
  return row !== undefined && (row.length === 1 || Number(row[0]) === row.length - 1);
}

/** The words of each line below the title. None, unless they start with whole numbers and are more than pairs. */
function numberLines(head: string): string[][] {
  const lines = withoutComments(head)
    .replace(/^(?:[ \t]*(?:[^\s\d].*)?\n){1,8}/, '')
    .split('\n')
    .map((line): string[] => line.match(/\S+/g) ?? [])
    .filter((words) => words.length > 0);
  return lines[0]?.every(isWhole) && lines.some((words) => words.length !== 2) ? lines : [];
}

/** In a "rail" file each line after the first is a cost, a count and that many rows. */
function isColumnLine(words: string[]): boolean {
  return words.length > 2 && Number(words[1]) === words.length - 2;
}

// The evidence and the reader share one reading.
const readings = new WeakMap<Job, Matrix>();

function readMatrix(job: Job): Matrix {
  const read = (body: typeof readByRows): Matrix => {
    const numbers = new NumberStream(job.text);
    const rowCount = numbers.whole(0, job.limits.names, 'the number of rows');
    const columns = numberedNames('c', numbers.whole(0, job.limits.names, 'the number of columns'));
    const matrix: Matrix = { columns, costs: [], rows: [], hasTitle: numbers.hasTitle };
    body(numbers, rowCount, matrix);
    numbers.end();
    readings.set(job, matrix);
    return matrix;
  };
  try {
    return readings.get(job) ?? read(readByRows);
  } catch (error) {
    const lines = numberLines(headOf(job.text)).slice(1, 6);
    const isByColumns = lines.length > 1 && lines.every((words) => Number(words[1]) === words.length - 2);
    if (!isByColumns || !(error instanceof InputError)) throw error;
    return read(readByColumns);
  }
}

function readByRows(numbers: NumberStream, rowCount: number, { columns, costs, rows }: Matrix): void {
  for (let column = 1; column <= columns.length; column++) costs.push(numbers.cost(column));
  const lastRow = new Int32Array(columns.length);
  for (let row = 1; row <= rowCount; row++) {
    const holders: number[] = [];
    for (let left = numbers.whole(0, columns.length, 'the number of columns of row', row); left > 0; left--) {
      const index = numbers.whole(1, columns.length, 'a column of row', row) - 1;
      if (lastRow[index] !== row) holders.push(index);
      lastRow[index] = row;
    }
    rows.push(holders);
  }
}

function readByColumns(numbers: NumberStream, rowCount: number, { columns, costs, rows }: Matrix): void {
  while (rows.length < rowCount) rows.push([]);
  for (let index = 0; index < columns.length; index++) {
    costs.push(numbers.cost(index + 1));
    for (let left = numbers.whole(0, rowCount, 'the number of rows of column', index + 1); left > 0; left--) {
      const holders = rows[numbers.whole(1, rowCount, 'a row of column', index + 1) - 1]!;
      if (holders.at(-1) !== index) holders.push(index);
    }
  }
}
