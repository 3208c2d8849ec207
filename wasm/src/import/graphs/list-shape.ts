// What rows of cells could be, when nothing but their shape is known of them.
import type { Sample } from '../sample.ts';
import { isNumber, isWhole } from '../text/numbers.ts';
import { commonest, filled, type Row } from '../text/rows.ts';
import { hasEdgeHeader, namesEnds } from './edge-header.ts';
import { edgesOrSets } from './edges-or-sets.ts';
import { firstCellOfEdges, firstCellOfSets } from './first-cell.ts';
import { splitList, type List } from './list-rows.ts';

type Shape = 'table' | 'edges' | 'sets';

const LITTLE_WORD = /^(the|an|is|are|was|not|of|and|to|in|at|it|this|that|with|for|you|we)$/i;

const JUDGED_ROWS = 5000;

const shapes = new WeakMap<Sample, Shape[]>();

/** It looks at every row, as a list of sets may begin with thousands of pairs. The reader gets the same rows. */
export function shapeOf(sample: Sample): Shape[] {
  const shape = shapes.get(sample) ?? findShape(splitList(sample.job), sample.hasK);
  shapes.set(sample, shape);
  return shape;
}

function findShape(list: List, hasK: boolean): Shape[] {
  const { rows, delimiter } = list;
  if (rows.length === 0) return [];
  if (!hasK && looksLikeTable(list)) return isHeaded(rows) ? ['table'] : tableOrNamedSets(rows);
  if (rows.every(({ cells: [a = '', b = ''] }) => isFraction(a) || isFraction(b) || a === '-')) return [];
  if (hasK && rows.every(({ cells }) => cells.length === 2 && cells[0] && cells[1])) return ['edges'];
  if (
    hasK ? delimiter === ' ' && isProse(list) && !hasEdgeHeader(rows) : isProse(list) || !sharesMembers(list)
  )
    return [];
  const isNumbered = rows.every((row) => filled(row).length === 3 && isWhole(row.cells[0] ?? ''));
  if (isNumbered && firstCellOfEdges([], rows) === 'name') return ['edges'];
  const [heading = [], ...body] = rows.slice(0, JUDGED_ROWS).map(({ cells }) => cells);
  if (
    heading[0] === '' &&
    heading.length > 2 &&
    body.every((cells) => cells.length === heading.length && cells.every(Boolean))
  )
    return ['edges'];
  const shape = edgesOrSets(list);
  // Numbers after a name could be a neighbour and a weight.
  if (shape === 'edges' && rows.some(({ cells }) => cells[2]) && holdsNamedNumbers(rows))
    return new Set(rows.map((row) => filled(row).length)).size > 1 ? ['sets'] : ['edges', 'sets'];
  // A header would pass for one more set, and a column of row numbers for members.
  const mayBeHeaded =
    shape === 'sets' && delimiter !== ' ' && rows.length > 3 && looksLikeTable(list) && isHeaded(rows);
  return shape && !mayBeHeaded ? [shape] : ['edges', 'sets'];
}

/** Without a header, rows of one width are sets if no column keeps its values to itself, and no row repeats one. */
function tableOrNamedSets(rows: Row[]): Shape[] {
  const seconds = new Set(rows.map(({ cells }) => cells[1]));
  const mingle = rows.some(({ cells }) => cells.slice(2).some((cell) => seconds.has(cell)));
  if (!mingle || rows.map(filled).some((cells) => new Set(cells).size < cells.length)) return ['table'];
  const firstCell = firstCellOfSets(rows);
  return firstCell === 'member' ? ['table'] : firstCell === 'name' ? ['sets'] : ['table', 'sets'];
}

function holdsNamedNumbers(rows: Row[]): boolean {
  return rows.every((row) => filled(row).slice(1).every(isWhole)) && firstCellOfSets(rows) === 'name';
}

/** A measurement, which is neither a vertex nor a member. */
function isFraction(cell: string): boolean {
  return cell.includes('.') && isNumber(cell) && !Number.isInteger(Number(cell));
}

/** No cell of the first row comes again. */
function isHeaded([first, ...rest]: Row[]): boolean {
  const names = first ? filled(first) : [];
  const distinct = new Set(names);
  return (
    distinct.size === names.length && !rest.some(({ cells }) => cells.some((cell) => distinct.has(cell)))
  );
}

function looksLikeTable({ rows, delimiter }: List): boolean {
  const [width = 0, count] = commonest(rows.map(({ cells }) => cells.length));
  const first = rows[0]?.cells ?? [];
  if (delimiter === ' ' || width < 2 || namesEnds(first)) return false;
  const headed = isHeaded(rows);
  if (count < rows.length * 0.8 && !(headed && first.length === width && count * 2 > rows.length))
    return false;
  if (width === 2) {
    const left = new Set(rows.map((row) => row.cells[0]));
    const right = new Set(rows.map((row) => row.cells[1]));
    return right.size <= 3 ? headed : ![...right].some((cell) => left.has(cell)) && !hasEdgeHeader(rows);
  }
  // A spreadsheet pads a list of sets with empty cells.
  return headed || rows.every(({ cells }) => cells.at(-1) !== '');
}

function sharesMembers({ rows }: List): boolean {
  const seen = new Set<string>();
  for (const row of rows) {
    const members = filled(row);
    if (members.some((member) => seen.has(member))) return true;
    for (const member of members) seen.add(member);
  }
  return false;
}

/** Lines of prose, of code or of noise are no list. */
function isProse({ rows }: List): boolean {
  const members = rows.slice(0, JUDGED_ROWS).flatMap((row) => [...new Set(filled(row))]);
  const odd = members.filter((member) => /\p{Cc}|[(){}=<>]|\p{L}{2}[.!?:]$/u.test(member)).length;
  return (
    odd * 20 >= members.length ||
    [...new Set(members)].filter((member) => LITTLE_WORD.test(member)).length > 1
  );
}
