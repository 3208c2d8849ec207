// Whether the first row of an edge list is a header, and which columns it calls the ends.
import { isNumber } from '../text/numbers.ts';
import type { Row } from '../text/rows.ts';

const FIRST_END = /^(source|src|from|start|origin|tail|sender|parent)[ _-]?(node|vertex|id|name|node_?id)?$/i;
const SECOND_END =
  /^(target|tgt|dst|dest|destination|to|end|head|receiver|child)[ _-]?(node|vertex|id|name|node_?id)?$/i;
const END_NOUN =
  /^(node|vertex|id|name|person|user|friend|follower|partner|neighbou?r|first|second|left|right|von|nach|quelle|ziel)$/i;

/** The columns that a header calls source and target, or the like. */
export function namesEnds(header: string[]): [number, number] | undefined {
  const first = header.findIndex((cell) => FIRST_END.test(cell));
  const second = header.findIndex((cell) => SECOND_END.test(cell));
  return first >= 0 && second >= 0 ? [first, second] : undefined;
}

export function hasEdgeHeader([first, ...rest]: Row[]): boolean {
  if (!first) return false;
  const named = namesEnds(first.cells);
  const [from, to] = named ?? [0, 1];
  const endsOf = ({ cells }: Row) => [cells[from] ?? '', cells[to] ?? ''];
  const [a = '', b = ''] = endsOf(first);
  const isEnd = (cell = '') => cell === a || cell === b;
  if (rest.some(({ cells }) => isEnd(cells[from]) || isEnd(cells[to]))) return false;
  if (named) return true;
  const headsNumbers = (cell: string, column: number) =>
    cell !== '' && !isNumber(cell) && rest.every(({ cells }) => isNumber(cells[column] ?? ''));
  return (
    rest.length > 0 &&
    (first.cells.some(headsNumbers) ||
      soundLikeEnds(a, b, rest.flatMap(endsOf)) ||
      namesLaterEnds(first, rest))
  );
}

/** As in "edge, node1, node2". */
function namesLaterEnds({ cells: [, a = '', b = ''] }: Row, rest: Row[]): boolean {
  const vertices = rest.slice(0, 1000).flatMap(({ cells }) => cells.slice(1, 3));
  return !vertices.includes(a) && !vertices.includes(b) && soundLikeEnds(a, b, vertices);
}

/** "node1, node2" and "x, y" are headers, unless the vertices are named in the same way. */
export function soundLikeEnds(a: string, b: string, vertices: string[]): boolean {
  const pair = `${a.slice(0, 60)}\n${b.slice(0, 60)}`;
  const stem = /^(.+?)[ _.-]?[1a]\n\1[ _.-]?[2b]$/i.exec(pair)?.[1];
  if (stem) return !vertices.some((vertex) => vertex.startsWith(stem) && vertex.length <= a.length + 3);
  if (/^(x\ny|a\nb)$/i.test(pair)) return vertices.every((vertex) => vertex.length > 1);
  return /^(u\nv|i\nj)$/i.test(pair) || (END_NOUN.test(a) && END_NOUN.test(b));
}
