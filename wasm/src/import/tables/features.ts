// A typed column as features, each of which is the set of the rows that have it.
import type { TypedColumn } from './columns.ts';

export interface Feature {
  /** The set's name, "odor=f". */
  name: string;
  /** The same in a rule, "odor = f". */
  term: string;
  rows: number[];
}

/** For each row, whether it is positive. A held-out row has no class here, so no feature is made for its sake. */
export type Classes = (boolean | undefined)[];

/**
 * `budget` bounds the memberships of a numeric column. `thinned` says that thresholds were dropped for it.
 * `zeros` gives a 0/1 column the feature "= 0" too.
 */
export function featuresOf(
  column: TypedColumn,
  positive: Classes,
  budget: number,
  zeros: boolean,
): { features: Feature[]; thinned?: boolean } {
  const { name } = column;
  switch (column.kind) {
    case 'identifier':
      return { features: [] };
    case 'category': {
      const groups = [...rowsByValue(column.cells.map((cell) => cell || undefined))];
      const seen = groups.filter(([, rows]) => rows.some((row) => positive[row] !== undefined));
      return { features: seen.map(([value, rows]) => feature(name, '=', value, rows)) };
    }
    case '0/1': {
      const rows = rowsByValue(column.values);
      const ones = { name, term: name, rows: rows.get(1) ?? [] };
      return { features: zeros ? [ones, feature(name, '=', 0, rows.get(0) ?? [])] : [ones] };
    }
    case 'number':
      return thresholds(name, column.values, positive, budget);
  }
}

function feature(column: string, relation: string, value: string | number, rows: number[]): Feature {
  return { name: `${column}${relation}${value}`, term: `${column} ${relation} ${value}`, rows };
}

function rowsByValue<T>(values: (T | undefined)[]): Map<T, number[]> {
  const groups = new Map<T, number[]>();
  for (const [row, value] of values.entries()) {
    if (value === undefined) continue;
    if (!groups.has(value)) groups.set(value, []);
    groups.get(value)?.push(row);
  }
  return groups;
}

function thresholds(name: string, values: (number | undefined)[], positive: Classes, budget: number) {
  const ascending = [...rowsByValue(values)].sort(([a], [b]) => a - b);
  const sides = [
    { relation: '<=', groups: ascending },
    { relation: '>=', groups: ascending.toReversed() },
  ].map((side) => ({ ...side, cuts: usefulCuts(side.groups, positive) }));
  const memberships = sides.flatMap(({ cuts }) => cuts).reduce((sum, { size }) => sum + size, 0);
  const stride = Math.ceil(memberships / budget);
  const features = sides.flatMap(({ relation, groups, cuts }) => {
    const order = groups.flatMap(([, rows]) => rows);
    return cuts
      .filter((_, index) => index % stride === 0 || index === cuts.length - 1)
      .map(({ value, size }) => feature(name, relation, value, order.slice(0, size)));
  });
  return { features, thinned: stride > 1 };
}

/**
 * The thresholds that no other one beats: each ends on a positive row, and reaching the next positive row
 * would take in a negative one. So leaving out the rest changes no optimum.
 */
function usefulCuts(groups: [number, number[]][], positive: Classes): { value: number; size: number }[] {
  const cuts: { value: number; size: number }[] = [];
  let size = 0;
  let negativeSinceCut = true;
  for (const [value, rows] of groups) {
    size += rows.length;
    negativeSinceCut ||= rows.some((row) => positive[row] === false);
    if (!rows.some((row) => positive[row])) continue;
    if (!negativeSinceCut) cuts.pop();
    cuts.push({ value, size });
    negativeSinceCut = false;
  }
  return cuts;
}
