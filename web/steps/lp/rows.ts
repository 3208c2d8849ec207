// An LP's rows as a person writes them: no minus signs, and a lifted row divided by what it is given.
import type { LpColumn, LpRow } from '#redblue';

export interface Unknown extends Pick<LpColumn, 'symbol' | 'index' | 'blue'> {
  /** It is conditioned on what its row is given. */
  hat: boolean;
}

/** Without an `unknown` it is a constant. */
export interface Term {
  coefficient: number;
  unknown?: Unknown;
  /** Of the whole term. */
  value: number;
}

export interface WrittenRow {
  left: Term[];
  relation: LpRow['relation'];
  right: Term[];
  tight: boolean;
}

export const sumOf = (terms: Term[]) => terms.reduce((sum, { value }) => sum + value, 0);

/** `chance` is the value of the gate or variable that the row is given, if any. It must be positive. */
export function writeRow(row: LpRow, columns: LpColumn[], chance = 1): WrittenRow {
  const terms = row.columns.map((position, i): Term => {
    const coefficient = row.coefficients[i]!;
    const column = columns[position]!;
    const value = (coefficient * column.value) / chance;
    return { coefficient, value, unknown: unknownOf(column, row.given) };
  });
  terms.push({ coefficient: -row.bound, value: -row.bound });
  const side = (sign: number) =>
    terms
      .filter(({ coefficient }) => coefficient * sign > 0)
      .map((term) => ({ ...term, coefficient: term.coefficient * sign, value: term.value * sign }));
  return { left: side(1), relation: row.relation, right: side(-1), tight: row.tight };
}

function unknownOf(column: LpColumn, given: number | undefined): Unknown | undefined {
  const { symbol, index, blue } = column;
  if (column.given === given) return { symbol, index, blue, hat: given !== undefined };
  // A lifted row has each constant multiplied by what it is given.
  if (column.given === undefined) return undefined;
  // Gate j given variable h shares its column with h given j.
  return { symbol: 'w', index: column.given, hat: true };
}
