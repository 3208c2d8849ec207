// The rows of an edge list or a list of sets, without their comments and title.
import { hasEdgeHeader, namesEnds } from './edge-header.ts';
import { isNumber } from '../text/numbers.ts';
import { filled, splitRows, withoutComments, type Row, type Sheet } from '../text/rows.ts';
import type { Job } from '../types.ts';

const TITLE_ROWS = 5;
const SENTENCE = /^\p{Lu}\S* .*\b\p{Ll}{2}/u;

export interface List extends Sheet {
  /** The rows above `rows` that were taken for a title. */
  title: Row[];
}

export function splitList(job: Job): List {
  // NetworkX ends a line with a dictionary of the edge's attributes.
  const text = withoutComments(job.text).replace(/ \{('[^{}\n]*)?\}[ \t]*$|[ \t]# .*/gm, '');
  const sheet = splitRows({ text, limits: job.limits });
  const rows = sheet.rows.map(withoutArrow);
  const start = job.options.header === 'no' ? 0 : titleLength(rows);
  return { delimiter: sheet.delimiter, title: rows.slice(0, start), rows: rows.slice(start) };
}

function withoutArrow(row: Row): Row {
  if (row.cells.length < 3 || !/^(--?|<?--?>|[–—→↔])$/.test(row.cells[1] ?? '')) return row;
  return { ...row, cells: row.cells.filter((_, column) => column !== 1) };
}

function titleLength(rows: Row[]): number {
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
