// An edge list with further columns and a list of sets can look much alike.
import { hasEdgeHeader, namesEnds } from './edge-header.ts';
import { isNumber, isWhole } from '../text/numbers.ts';
import { filled, type Sheet } from '../text/rows.ts';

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
