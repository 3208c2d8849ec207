// Evidence of graph files that have no keyword, and that would pass for an edge list or a list of sets.
import type { Sample } from '../sample.ts';
import { isNumber, isWhole } from '../text/numbers.ts';
import { filled } from '../text/rows.ts';
import { Words } from '../text/words.ts';

const ONE_SIDE = /^(user|customer|person|actor|author|student|reader|doc(ument)?|set|row)[ _-]?(id)?$/i;
const OTHER_SIDE =
  /^(item|movie|film|product|paper|book|course|song|artist|group|tag|term|word|element|col(umn)?)[ _-]?(id)?$/i;

/** "VERTICES EDGES [FORMAT [WEIGHTS]]", and then each vertex's neighbours: every edge is there from both ends. */
export function isMetis({ job }: Sample): boolean {
  const words = new Words(job.text);
  const header = words.skipTitle() ? words.restOfLine() : [];
  const [vertices = NaN, edges = NaN, format = 0, weights = 1] = header;
  if (header.length > 4 || !(edges > 0) || !/^[01]{1,3}$/.test(String(format))) return false;
  const skipped = (format >= 100 ? 1 : 0) + (format % 100 >= 10 ? weights : 0);
  const step = 1 + (format % 10);
  const top = words.line;
  // An empty line is a vertex without edges, unless it is only a gap. Each numbering has a sum in which
  // the two ends of an edge cancel out.
  let [byLine, byRank, rank, ends] = [0, 0, 0, 0];
  const term = (from: number, to: number) => (from === to ? NaN : ((from - to) * (from + to)) % 1_000_003);
  while (words.nextLine()) {
    const values = words.restOfLine();
    if (++rank > vertices) return false;
    for (let at = skipped; at < values.length; at += step, ends++) {
      const neighbour = values[at]!;
      if (!(neighbour >= 1 && neighbour <= vertices)) return false;
      byLine += term(words.line - top, neighbour);
      byRank += term(rank, neighbour);
    }
  }
  return ends === 2 * edges && (byLine === 0 || byRank === 0);
}

/** Weaker, for a file whose counts do not add up. */
export function hasLinesOfNeighbours(sample: Sample): boolean {
  const lists = sample.headList().rows.map(filled);
  return (
    lists.every((cells) => cells.every(isWhole)) &&
    new Set(lists.slice(1).map(({ length }) => length)).size > 1
  );
}

/** "ROWS COLUMNS ENTRIES" with two different sizes, as in Matrix Market, and then the entries. */
export function isRectangular({ job, head }: Sample): boolean {
  const words = new Words(job.text);
  const [rows = 0, columns = 0, entries, more] = words.skipTitle() ? words.restOfLine() : [];
  if (entries === undefined || more !== undefined || rows === columns) return false;
  if (/^\s*%%MatrixMarket/i.test(head)) return true;
  let count = 0;
  for (; words.nextLine(); count++) {
    const [row = NaN, column = NaN, value] = words.restOfLine();
    if (!(row <= rows && column <= columns) || value !== undefined) return false;
  }
  return count === entries && count > 2;
}

/** Under a header such as "user, item", user 1 is not item 1. */
export function hasTwoNumberings(sample: Sample): boolean {
  const [[a = '', b = ''] = [], ...rows] = sample.hasK
    ? sample.headList().rows.map(({ cells }) => cells)
    : [];
  const firsts = new Set(rows.map((cells) => cells[0]));
  return (
    ONE_SIDE.test(a) &&
    OTHER_SIDE.test(b) &&
    rows.some(([, second = '']) => isWhole(second) && firsts.has(second))
  );
}

/** "NODE RELATION NODE …": the second cell is one of a few words, which stand nowhere else. */
export function isSif(sample: Sample, named: boolean): boolean {
  const { rows, delimiter } = sample.headList();
  const lists = rows.map(filled).filter((cells) => cells.length > 1);
  if (lists.length === 0 || lists.some((cells) => cells.length === 2)) return false;
  if (named) return true;
  if (!sample.hasK && !/\s/.test(delimiter)) return false;
  const relations = new Set(lists.map((cells) => cells[1] ?? ''));
  const sources = new Set(lists.map((cells) => cells[0]));
  const targets = lists.flatMap((cells) => cells.slice(2));
  const isWord = (relation: string) => !isNumber(relation) && !sources.has(relation);
  const areFew =
    relations.size * 2 <= lists.length || [...relations].every((relation) => /^p[pdr]$/.test(relation));
  return (
    lists.length > 1 &&
    areFew &&
    [...relations].every(isWord) &&
    !targets.some((cell) => relations.has(cell)) &&
    targets.some((cell) => sources.has(cell))
  );
}
