// What the rows of an edge list or a list of sets say about themselves: their title, header and kind.
import { onLines } from './faults.ts';
import { isNumber, isWhole } from './numbers.ts';
import { filled, splitRows, withoutComments, type Row, type Sheet } from './rows.ts';
import type { Job } from './types.ts';

const TITLE_ROWS = 5;
const FIRST_END = /^(source|src|from|start|origin|tail|sender|parent)[ _-]?(node|vertex|id|name|node_?id)?$/i;
const SECOND_END =
  /^(target|tgt|dst|dest|destination|to|end|head|receiver|child)[ _-]?(node|vertex|id|name|node_?id)?$/i;
const END_NOUN =
  /^(node|vertex|id|name|person|user|friend|follower|partner|neighbou?r|first|second|left|right|von|nach|quelle|ziel)$/i;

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

export function noteTitle(title: Pick<Row, 'line'>[], notices: string[]): void {
  if (title.length > 0) notices.push(`Skipped as a title: ${onLines(title)}.`);
}

function withoutArrow(row: Row): Row {
  if (row.cells.length < 3 || !/^(--?|<?--?>|[–—→↔])$/.test(row.cells[1] ?? '')) return row;
  return { ...row, cells: row.cells.filter((_, column) => column !== 1) };
}

function titleLength(rows: Row[]): number {
  const top = rows.slice(0, TITLE_ROWS + 1);
  const header = top.findLastIndex(
    ({ cells }, index) => namesEnds(cells) && hasEdgeHeader(rows.slice(index)),
  );
  return header >= 0
    ? header
    : Math.max(
        0,
        top.findIndex((_, index) => !isTitle(rows, index)),
      );
}

function isTitle(rows: Row[], index: number): boolean {
  const [row, next] = [rows[index], rows[index + 1]];
  if (!row || !next || index + 2 >= rows.length) return false;
  const cells = filled(row);
  const words = cells.join(' ');
  if (cells.every(isNumber)) return false;
  const body = rows.slice(Math.min(index + TITLE_ROWS, rows.length - 2));
  const widths = new Set(body.map((other) => filled(other).length));
  const seen = new Set(rows.slice(index + 1).flatMap(filled));
  const recurring = cells.filter((cell) => seen.has(cell)).length;
  if (recurring * 2 >= cells.length) return false;
  const standsApart = next.afterGap === true && !rows[index + 2]?.afterGap;
  if (widths.size === 1 && widths.has(cells.length)) return standsApart;
  if (standsApart || body.every((other) => filled(other).every(isNumber))) return true;
  if (widths.size === 1 && cells.length === 1) return true;
  return (
    /^\p{Lu}\S* .*\b\p{Ll}{2}/u.test(words) &&
    (widths.size === 1 || (recurring === 0 && /( \S+){2}/.test(words)))
  );
}

/** The columns that a header calls source and target, or the like. */
export function namesEnds(header: string[]): [number, number] | undefined {
  const first = header.findIndex((cell) => FIRST_END.test(cell));
  const second = header.findIndex((cell) => SECOND_END.test(cell));
  return first >= 0 && second >= 0 ? [first, second] : undefined;
}

/** Whether the first row of an edge list is a header, as far as the rows show. */
export function hasEdgeHeader([first, ...rest]: Row[]): boolean {
  if (!first || (rest.length === 0 && !namesEnds(first.cells))) return false;
  const [a = '', b = ''] = first.cells;
  const [from, to] = namesEnds(first.cells) ?? [0, 1];
  const vertices = new Set(rest.flatMap(({ cells }) => [cells[from] ?? '', cells[to] ?? '']));
  if (namesEnds(first.cells))
    return !vertices.has(first.cells[from] ?? '') && !vertices.has(first.cells[to] ?? '');
  const headsNumbers = (cell: string, column: number) =>
    cell !== '' && !isNumber(cell) && rest.every(({ cells }) => isNumber(cells[column] ?? ''));
  if (vertices.has(a) || vertices.has(b)) return false;
  if (first.cells.some(headsNumbers)) return true;
  // "node1, node2" and "u, v" are headers, unless the vertices are named in the same way.
  const stem = /^(.+?)[ _.-]?[1a]\n\1[ _.-]?[2b]$/i.exec(`${a.slice(0, 60)}\n${b.slice(0, 60)}`)?.[1];
  if (stem) return ![...vertices].some((vertex) => vertex.startsWith(stem) && vertex.length <= a.length + 3);
  if (/^(u v|i j)$/i.test(`${a} ${b}`) || (END_NOUN.test(a) && END_NOUN.test(b))) return rest.length > 1;
  return /^(x y|a b)$/i.test(`${a} ${b}`) && [...vertices].every((vertex) => vertex.length > 1);
}

/** Whether further columns hold facts about an edge, or further members of a set. Undefined if either fits. */
export function edgesOrSets({ rows, delimiter }: Sheet): 'edges' | 'sets' | undefined {
  const lists = rows.map(filled);
  const widths = new Set(lists.map((cells) => cells.length));
  if (hasEdgeHeader(rows) && (widths.size === 1 || namesEnds(rows[0]?.cells ?? []))) return 'edges';
  const further = lists.flatMap((cells) => cells.slice(2));
  if (further.length === 0) return widths.size > 1 ? undefined : widths.has(2) ? 'edges' : 'sets';
  const ends = new Set(lists.flatMap((cells) => cells.slice(0, 2)));
  if ([...ends].every(isWhole)) {
    if (further.every(isWhole)) return wholeNumbersAre(lists, ends, delimiter);
    return widths.has(1) ? 'sets' : 'edges';
  }
  if (further.some((cell) => ends.has(cell) && !isNumber(cell))) return 'sets';
  if (further.every(isNumber)) return 'edges';
  if (widths.size > 1) return 'sets';
  if (further.some(isNumber)) return 'edges';
  const fewValues = new Set(further).size * 2 <= further.length;
  if (delimiter === ' ') return fewValues ? undefined : 'sets';
  return fewValues ? 'edges' : undefined;
}

/** A weight may equal an end of its edge, whereas a set repeats no member and is often sorted. */
function wholeNumbersAre(
  lists: string[][],
  ends: Set<string>,
  delimiter: string,
): 'edges' | 'sets' | undefined {
  const widths = new Set(lists.map((cells) => cells.length));
  const repeats = lists.some((cells) => new Set(cells).size < cells.length);
  if (widths.size > 1) return repeats && !widths.has(1) && widths.size === 2 ? undefined : 'sets';
  if (repeats) return 'edges';
  if (lists.length < 3) return undefined;
  const further = lists.flatMap((cells) => cells.slice(2));
  const sorted = lists.every((cells) => cells.slice(1).every((cell, at) => Number(cell) > Number(cells[at])));
  if (sorted)
    return further.filter((cell) => ends.has(cell)).length * 2 >= further.length ? 'sets' : undefined;
  return delimiter !== ' ' || new Set(further).size === 1 ? 'edges' : undefined;
}
