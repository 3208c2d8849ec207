// One of the paper's LPs as a step records it, with the values of the point in use.

/** All three are absent for an LP that is too long. A trace with many LPs keeps only the text of later ones. */
export interface TracedLp {
  /** In CPLEX format. */
  lp?: string;
  lpColumns?: LpColumn[];
  lpRows?: LpRow[];
}

/** Each lies between 0 and 1. */
export interface LpColumn {
  /** In the text. */
  name: string;
  /** The paper's letter; `xl` is x_j^ℓ. */
  symbol: 'x' | 'y' | 'z' | 'w' | 'xl';
  /** In LP (1)–(4), the set of an x, the red element of a y and the blue one of a z. Otherwise a node. */
  index: number;
  /** The ℓ of x_j^ℓ. */
  blue?: number;
  /** The column is X^(h), the lift of its symbol by the variable h. X_h^(j) is the column of X_j^(h). */
  given?: number;
  /** LP (6)–(9) is minimised, and the others are maximised. */
  objective: number;
  value: number;
}

/** The paper's numbers, and Appendix B's X_h^(h) = w_h (`self`) and X^(a) ≤ the value of a (`bound`). */
export type LpFamily = `${2 | 3 | 4 | 6 | 7 | 8 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17}` | 'self' | 'bound';

/** Σ coefficient · column, in its relation to `bound`. A row that its neighbours imply is left out. */
export interface LpRow {
  family: LpFamily;
  /** The row is Appendix B's lift of its family by this variable or gate. */
  given?: number;
  /** Positions in `lpColumns`. */
  columns: number[];
  coefficients: number[];
  relation: '<=' | '>=' | '=';
  bound: number;
  /** Of the sum. */
  value: number;
  tight: boolean;
}
