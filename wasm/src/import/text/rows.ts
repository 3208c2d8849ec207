// From text to rows of cells, for tables, edge lists and lists of sets.
import Papa from 'papaparse';
import { checkLimit, faultAt, occurrences } from './faults.ts';
import type { Job } from '../types.ts';

export interface Row {
  line: number;
  cells: string[];
  /** Whether an empty row stands before it. */
  afterGap?: boolean;
}

export interface Sheet {
  /** None is empty. */
  rows: Row[];
  /** A space stands for any run of white space. */
  delimiter: string;
}

// In order of preference: where commas split the rows as evenly as semicolons do, they are decimal commas.
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_CHARACTERS = 200_000;
const HEAD_CHARACTERS = 50_000;

/** `hashNames` is as for `withoutComments`. */
export function splitRows({ text: whole, limits }: Pick<Job, 'text' | 'limits'>, hashNames = false): Sheet {
  checkLimit(occurrences(whole, '\n'), 2 * limits.names, 'lines');
  const declared = /^"?sep=(.)"?[ \t,;]*$/im.exec(whole.slice(0, 40));
  const text = (declared ? whole.replace(declared[0], '') : whole).normalize('NFC');
  const delimiter =
    declared?.[1] ?? detectDelimiter(withoutComments(text.slice(0, SAMPLE_CHARACTERS), hashNames));
  checkLimit(occurrences(text, delimiter), 2 * limits.memberships, 'cells');
  const rows = delimiter === ' ' ? splitAtSpaces(text) : splitAt(delimiter, text);
  const isEmpty = (row?: Row) => row?.cells.every((cell) => cell === '');
  for (const [index, row] of rows.entries()) row.afterGap = isEmpty(rows[index - 1]);
  return { rows: rows.filter((row) => !isEmpty(row)), delimiter };
}

/** The text with its comment lines, which start with #, % or //, made empty. `hashNames` keeps a line such as `#oak elm`. */
export function withoutComments(text: string, hashNames = false): string {
  return text.replace(hashNames ? /^[ \t]*(#(?![^\s#])|%|\/\/).*/gm : /^[ \t]*(#|%|\/\/).*/gm, '');
}

/** The first lines, for evidence. They are whole, and several even if they are long. */
export function headOf(text: string): string {
  let end = 0;
  for (let lines = 0; lines < 4 && end >= 0; lines++) end = text.indexOf('\n', end + 1);
  if (end >= 0) end = text.indexOf('\n', Math.max(end, HEAD_CHARACTERS));
  return end < 0 ? text : text.slice(0, end);
}

export function isTotal(cell = ''): boolean {
  return /^(grand )?(totals?|sum):?$/i.test(cell);
}

export function filled({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

export function tally<T>(values: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The most frequent value, and of those the last to appear first. */
export function commonest<T>(values: T[]): [value: T | undefined, count: number] {
  let best: [T | undefined, number] = [undefined, 0];
  for (const entry of tally(values)) if (entry[1] >= best[1]) best = entry;
  return best;
}

function detectDelimiter(sample: string): string {
  const lines = sample
    .replace(/"[^"]*"|\{[^{}:\n]*: [^{}\n]*\}/g, '""')
    .split('\n')
    .filter((line) => /\S/.test(line));
  let best = { delimiter: ' ', score: 0 };
  for (const delimiter of DELIMITERS) {
    const split = lines.filter((line) => line.includes(delimiter));
    if (split.length * 3 < lines.length || isSpaceSeparated(delimiter, lines, split)) continue;
    const score = split.length + commonest(split.map((line) => occurrences(line, delimiter)))[1];
    // A header has no decimal commas, so a margin keeps a title from tipping the balance.
    if (score > best.score * 1.25) best = { delimiter, score };
  }
  return best.delimiter;
}

/** Whether tabs are only some of the white space, or commas only decimal marks. */
function isSpaceSeparated(delimiter: string, lines: string[], split: string[]): boolean {
  const hasInnerSpace = (line: string) => /[^\s] +[^\s]/.test(line);
  if (delimiter === ',')
    return split.every((line) => /^\s*[^\s,]+\s+[^\s,]+(\s+-?\d+(,\d+)?)+\s*$/.test(line));
  if (delimiter !== '\t') return false;
  if (!split.some((line) => line.trim().includes('\t')) && split.some(hasInnerSpace)) return true;
  const body = lines.slice(lines.indexOf(split[0] ?? ''), -1);
  return !split.some(hasInnerSpace) && body.some((line) => !line.includes('\t') && hasInnerSpace(line));
}

function splitAtSpaces(text: string): Row[] {
  const isPlain = !/["\u200b]/.test(text);
  const cellsOf = (line: string) =>
    isPlain
      ? (line.match(/\S+/g) ?? [])
      : Array.from(line.matchAll(/"([^"]*)"(?!\S)|\S+/g), ([word, inQuotes]) => tidy(inQuotes ?? word));
  return text.split('\n').map((line, index) => ({ line: index + 1, cells: cellsOf(line), afterGap: false }));
}

function splitAt(delimiter: string, source: string): Row[] {
  const text = withoutSpacesAroundQuotes(source, delimiter);
  const rows: Row[] = [];
  let [line, position] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw faultAt(line, 'a quoted cell is not closed properly. Write a quotation mark inside one as "".');
      }
      rows.push({ line, cells: data.map(tidy) });
      line += occurrences(text.slice(position, meta.cursor), '\n');
      position = meta.cursor;
    },
  });
  return rows;
}

/** Papa Parse sees a quoted cell only if the quote is its first character. */
function withoutSpacesAroundQuotes(text: string, delimiter: string): string {
  if (!text.includes('"')) return text;
  const edge = `[\\n\\u{${delimiter.charCodeAt(0).toString(16)}}]`;
  const cell = `(?<=^|${edge})[ \\u00a0]*("[^"]*(?:""[^"]*){0,1000}")[ \\u00a0]*(?=$|${edge})`;
  return text.replace(new RegExp(cell, 'gu'), '$1');
}

function tidy(cell: string): string {
  return /[\s\u200b]/.test(cell) ? cell.replaceAll('\u200b', '').replace(/\s+/g, ' ').trim() : cell;
}
