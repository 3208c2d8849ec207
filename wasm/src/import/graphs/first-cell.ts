// Whether the first cell of each line names or numbers it, or is a member like the others.
import { chooseAmong } from '../choices.ts';
import { isNumber, isWhole } from '../text/numbers.ts';
import { filled, type Row } from '../text/rows.ts';
import type { Choice } from '../types.ts';
import { soundLikeEnds } from './edge-header.ts';

/** Undefined if either fits. */
type FirstCell = 'name' | 'member' | undefined;

const NUMBERING =
  /^(|#|no\.?|nr\.?|n°|row|line|index|idx|unnamed: 0|(edge|link|row)[ _-]?(id|no|nr|number)?)$/i;

export function chooseFirstCell(chosen: FirstCell, question: string): Choice {
  return chooseAmong('firstCell', question, ['name', 'member'], chosen);
}

export function firstCellOfSets(rows: Row[]): FirstCell {
  const firsts = rows.map(({ cells }) => cells[0] ?? '');
  if (rows.length < 2 || firsts.includes('')) return 'member';
  const lists = rows.map(filled);
  const isSorted = () =>
    lists.every((cells) => cells.every((cell, at) => at === 0 || Number(cell) > Number(cells[at - 1])));
  if (rows.length > 2 && lists.every((cells) => Number(cells[0]) === cells.length - 1) && !isSorted())
    return undefined;
  if (new Set(firsts).size < rows.length) return 'member';
  const members = lists.flatMap((cells) => cells.slice(1));
  const distinct = new Set(members);
  if (firsts.some((cell) => distinct.has(cell)))
    return rows.length > 3 && countsRows(firsts) && !isSorted() ? undefined : 'member';
  if (distinct.size === 0) return 'member';
  if (standApart(firsts, [...distinct])) return 'name';
  return rows.length < 3 || distinct.size === members.length || (isSorted() && !countsRows(firsts))
    ? 'member'
    : undefined;
}

/** `heading` is empty if there is none. */
export function firstCellOfEdges(heading: string[], rows: Row[]): FirstCell {
  if (rows.length < 2 || rows.some(({ cells }) => !cells[2])) return 'member';
  const [firsts = [], seconds = [], thirds = []] = [0, 1, 2].map((column) =>
    rows.map(({ cells }) => cells[column] ?? ''),
  );
  if (new Set(firsts).size < rows.length) return 'member';
  const [left, right] = [new Set(seconds), new Set(thirds)];
  const [a, b = '', c = ''] = heading;
  const isPrivate = firsts.every((cell) => !left.has(cell) && !right.has(cell));
  if (a !== undefined && NUMBERING.test(a)) return 'name';
  if (
    a !== undefined &&
    soundLikeEnds(b, c, []) &&
    (isPrivate || !soundLikeEnds(a, b, []) || /^id$/i.test(a))
  )
    return 'name';
  const meet = seconds.some((cell) => right.has(cell));
  if (!thirds.some(isNumber))
    return isPrivate && (meet || (countsRows(firsts) && !seconds.some(isNumber))) ? 'name' : 'member';
  const mayNumber = a === undefined || /id$/i.test(a);
  return mayNumber && meet && rows.length > 2 && right.size > 1 && countsRows(firsts) && thirds.every(isWhole)
    ? undefined
    : 'member';
}

function countsRows(cells: string[]): boolean {
  const start = Number(cells[0]);
  return start <= 1 && cells.every((cell, row) => cell === String(start + row));
}

/** Names such as GROWTH beside members such as g1, or S1 and S2 beside e1 and e2. */
function standApart(names: string[], members: string[]): boolean {
  const styleOf = (name: string) =>
    name
      .replace(/\p{Lu}+/gu, 'A')
      .replace(/\p{Ll}+/gu, 'a')
      .replace(/\d+/g, '0');
  const stemOf = (name: string) => name.replace(/\d+$/, '0');
  const differ = (feature: (name: string) => string) => {
    const own = new Set(names.map(feature));
    return own.size * 2 <= names.length && !members.some((member) => own.has(feature(member)));
  };
  return differ(styleOf) || differ(stemOf);
}
