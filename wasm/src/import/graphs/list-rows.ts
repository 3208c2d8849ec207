// The rows of an edge list or a list of sets, without their comments and title.
import { chooseYesOrNo } from '../choices.ts';
import { noteTitle, onLines } from '../text/faults.ts';
import { isNumber } from '../text/numbers.ts';
import { filled, isTotal, splitRows, withoutComments, type Row, type Sheet } from '../text/rows.ts';
import type { Choice, Job } from '../types.ts';
import { hasEdgeHeader, namesEnds } from './edge-header.ts';
import { hashLinesAre } from './hash-lines.ts';

const TITLE_ROWS = 5;
const JUDGED_ROWS = 20_000;
const SENTENCE = /^\p{Lu}\S* .*\b\p{Ll}{2}/u;

export interface List extends Sheet {
  /** The rows above `rows` that were taken for a title, and any below that adds them up. */
  title: Row[];
  totals: Row[];
  choices: Choice[];
}

// The evidence and the reader share one list.
const lists = new WeakMap<Job, List>();

export function splitList(job: Job): List {
  const list = lists.get(job) ?? listOf(job);
  lists.set(job, list);
  return list;
}

export function noteSkipped({ title, totals, choices }: List, notices: string[]): void {
  noteTitle(title, notices);
  if (totals.length > 0) notices.push(`Skipped as a row of totals: ${onLines(totals)}.`);
  if (choices.some(({ chosen }) => chosen === 'yes'))
    notices.push('Lines that start with # were taken for comments.');
}

function listOf(job: Job): List {
  const hashLines = hashLinesAre(job);
  const hashNames = hashLines === 'names';
  // NetworkX ends a line with a dictionary of the edge's attributes.
  const text = withoutComments(job.text, hashNames).replace(/ \{('[^{}\n]*)?\}[ \t]*$|[ \t]# .*/gm, '');
  const sheet = splitRows({ text, limits: job.limits }, hashNames);
  const rows = sheet.rows.map(withoutArrow);
  const totals = endsWithTotals(rows) ? rows.splice(-1) : [];
  const title = rows.splice(0, job.options.header === 'no' ? 0 : titleLength(rows));
  const areComments = hashLines === 'unclear' ? undefined : !hashNames;
  const choices =
    hashLines === 'none'
      ? []
      : [chooseYesOrNo('comments', 'Are the lines that start with # comments?', areComments)];
  return { delimiter: sheet.delimiter, title, rows, totals, choices };
}

function endsWithTotals(rows: Row[]): boolean {
  const last = rows.at(-1);
  const [word = '', ...sums] = last ? filled(last) : [];
  if (
    rows.length < 3 ||
    !isTotal(word) ||
    !sums.every((cell) => isNumber(cell) || /^(-|all|\d+ \p{L}+)$/iu.test(cell))
  )
    return false;
  return rows.every((row) => row === last || !row.cells.includes(word));
}

function withoutArrow(row: Row): Row {
  if (row.cells.length < 3 || !/^(--?|<?--?>|[–—→↔])$/.test(row.cells[1] ?? '')) return row;
  return { ...row, cells: row.cells.filter((_, column) => column !== 1) };
}

function titleLength(all: Row[]): number {
  const rows = all.slice(0, JUDGED_ROWS);
  const top = rows.slice(0, TITLE_ROWS + 1);
  const header = top.findLastIndex((row, index) => namesEnds(row.cells) && hasEdgeHeader(rows.slice(index)));
  if (header >= 0) return header;
  let length = 0;
  while (length < TITLE_ROWS && startsWithTitle(rows.slice(length))) length++;
  return length;
}

/** A title's words do not come again, and it stands apart or differs in shape from the rows below. */
function startsWithTitle([first, ...rest]: Row[]): boolean {
  const cells = first ? filled(first) : [];
  if (rest.length < 2 || cells.every(isNumber)) return false;
  // A header leaves the column of row numbers without a name.
  if (first?.cells[0] === '' && cells.length > 1 && cells.length + 1 === rest[0]?.cells.length) return false;
  const seen = new Set(rest.flatMap(filled));
  const recurring = cells.filter((cell) => seen.has(cell)).length;
  if (recurring * 2 >= cells.length) return false;
  if (rest[0]?.afterGap && !rest[1]?.afterGap) return true;
  const body = belowTitle(rest).map(filled);
  const isEven = body.every((other) => other.length === body[0]?.length);
  if (isEven && cells.length === body[0]?.length) return false;
  if (body.flat().every(isNumber) || (isEven && cells.length === 1)) return true;
  const words = cells.join(' ');
  return SENTENCE.test(words) && (isEven || (recurring === 0 && words.split(' ').length > 2));
}

/** Rows that are surely no further line of a title. */
function belowTitle(rows: Row[]): Row[] {
  if (rows.length > 3 * TITLE_ROWS) return rows.slice(TITLE_ROWS);
  const gap = rows.slice(0, Math.min(TITLE_ROWS, rows.length - 1)).findIndex((row) => row.afterGap);
  return rows.slice(Math.max(0, gap));
}
