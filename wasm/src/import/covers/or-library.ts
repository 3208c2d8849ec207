// Beasley's OR-Library set cover files. After the numbers of rows and columns come either all the costs
// and then each row's columns ("scp" files), or each column's cost and rows ("rail" files).
import { InputError } from '../../errors.ts';
import { counted, listed, quoted } from '../../wording.ts';
import { coverCircuit } from './cover.ts';
import { checkLimit, faultAt, lineAt } from '../text/faults.ts';
import { isWhole, parseNumber } from '../text/numbers.ts';
import { withoutComments } from '../text/rows.ts';
import { PREVIEW_ROWS, type Job, type Reading } from '../types.ts';

interface Matrix {
  costs: number[];
  /** For each row, the columns that cover it, counted from 1. */
  rows: number[][];
}

const TITLE = /^(?:[ \t]*(?:[^\s\d].*)?\n){1,8}/;

class NumberStream {
  readonly #text: string;
  readonly #word = /\S+/g;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  whole(what: string, min: number, max: number): number {
    const word = this.#next(what);
    if (isWhole(word) && Number(word) >= min && Number(word) <= max) return Number(word);
    throw this.#fault(`expected ${what}, from ${min} to ${max}, but found ${quoted(word)}.`);
  }

  cost(column: number): number {
    const word = this.#next(`the cost of column ${column}`);
    const cost = isWhole(word) ? Number(word) : (parseNumber(word, 'point') ?? parseNumber(word, 'comma'));
    if (cost === undefined)
      throw this.#fault(`expected the cost of column ${column}, but found ${quoted(word)}.`);
    return cost;
  }

  /** A count, and then as many numbers from 1 to `max`. */
  list(noun: string, owner: string, max: number): number[] {
    const length = this.whole(`the number of ${noun}s of ${owner}`, 0, max);
    const what = `a ${noun} of ${owner}`;
    return [...new Set(Array.from({ length }, () => this.whole(what, 1, max)))];
  }

  end(): void {
    const extra = this.#word.exec(this.#text);
    this.#position = extra?.index ?? 0;
    if (extra) throw this.#fault(`${quoted(extra[0])} follows the last row that the file announces.`);
  }

  #next(what: string): string {
    const match = this.#word.exec(this.#text);
    if (!match) throw this.#fault(`the file ends before ${what}. It may be cut short.`);
    this.#position = match.index;
    return match[0];
  }

  #fault(cause: string): InputError {
    return faultAt(lineAt(this.#text, this.#position), `in this OR-Library set cover file, ${cause}`);
  }
}

export function readOrLibrary(job: Job): Reading {
  const { costs, rows } = readMatrix(job);
  if (/\S/.test(TITLE.exec(withoutComments(job.text))?.[0] ?? ''))
    job.notices.push('The text above the first number was skipped.');
  if (costs.some((cost) => cost !== 1)) {
    job.notices.push(
      'The file gives its columns costs other than 1. They are not used: every column costs 1.',
    );
  }
  const columns = costs.map((_, index) => `c${index + 1}`);
  const holders = rows.map((row, index): [string, string[]] => [
    `row${index + 1}`,
    row.map((column) => `c${column}`),
  ]);
  return {
    instance: coverCircuit('set-cover', columns, holders),
    choices: [],
    preview: {
      summary: `A set cover problem: ${counted(rows.length, 'row')} to cover with the fewest of ${counted(costs.length, 'column')}.`,
      columns: ['row', 'covered by'],
      rows: holders.slice(0, PREVIEW_ROWS).map(([row, inputs]) => [row, listed(inputs, 8)]),
    },
  };
}

/** Also true of a damaged file, which must be refused and not read as a list of sets. */
export function looksLikeOrLibrary(job: Job): boolean {
  const lines = wordsByLine(numberText(job.text));
  const [first = [], ...rest] = lines;
  if (first.length === 0 || !first.every(isWhole) || lines.every((words) => words.length === 2)) return false;
  if (job.options.k === undefined && isReadable(job)) return true;
  if (
    first.length !== 2 ||
    (new Set(rest.map((words) => words.length)).size === 1 && rest.length === Number(first[1]))
  )
    return false;
  if (/(^|[\\/])(scp|rail)[^\\/]*$/i.test(job.fileName)) return true;
  // Costs repeat within a line, as members of a set do not, and they end where a line does.
  let costs = 0;
  for (const words of rest) {
    if (costs >= Number(first[1])) break;
    if (words.length > 2 && new Set(words).size < words.length) return true;
    costs += words.length;
  }
  return (
    job.options.k === undefined && costs === Number(first[1]) && costs > 2 && startsWithCount(rest, costs)
  );
}

/** Whether the line after the costs is a count, alone or with that many numbers. */
function startsWithCount(lines: string[][], costs: number): boolean {
  let seen = 0;
  const row = lines.find((words) => (seen += words.length) > costs);
  return row !== undefined && (row.length === 1 || Number(row[0]) === row.length - 1);
}

function isReadable(job: Job): boolean {
  try {
    return readMatrix(job).rows.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Of the text's first lines. */
function wordsByLine(text: string): string[][] {
  const lines = text.slice(0, 100_000).split('\n');
  return (text.length > 100_000 && lines.length > 2 ? lines.slice(0, -1) : lines)
    .filter((line) => /\S/.test(line))
    .map((line) => line.trim().split(/\s+/));
}

function numberText(text: string): string {
  return withoutComments(text).replace(TITLE, (title) => title.replace(/.+/g, ''));
}

function readMatrix(job: Job): Matrix {
  const text = numberText(job.text);
  const read = (body: typeof readByRows): Matrix => {
    const numbers = new NumberStream(text);
    const rowCount = numbers.whole('the number of rows', 0, job.limits.names);
    const matrix = body(numbers, rowCount, numbers.whole('the number of columns', 0, job.limits.names));
    numbers.end();
    checkLimit(
      matrix.rows.reduce((sum, row) => sum + row.length, 0),
      job.limits.memberships,
      'memberships',
    );
    return matrix;
  };
  try {
    return read(readByRows);
  } catch (error) {
    if (!isByColumns(text)) throw error;
    return read(readByColumns);
  }
}

/** In a "rail" file each line after the first is a cost, a count and that many rows. */
function isByColumns(text: string): boolean {
  const lines = wordsByLine(text).slice(1, 6);
  return lines.length > 1 && lines.every((words) => Number(words[1]) === words.length - 2);
}

function readByRows(numbers: NumberStream, rowCount: number, columnCount: number): Matrix {
  const costs = Array.from({ length: columnCount }, (_, column) => numbers.cost(column + 1));
  const rows = Array.from({ length: rowCount }, (_, row) =>
    numbers.list('column', `row ${row + 1}`, columnCount),
  );
  return { costs, rows };
}

function readByColumns(numbers: NumberStream, rowCount: number, columnCount: number): Matrix {
  const matrix: Matrix = { costs: [], rows: Array.from({ length: rowCount }, () => []) };
  for (let column = 1; column <= columnCount; column++) {
    matrix.costs.push(numbers.cost(column));
    for (const row of numbers.list('row', `column ${column}`, rowCount)) matrix.rows[row - 1]?.push(column);
  }
  return matrix;
}
