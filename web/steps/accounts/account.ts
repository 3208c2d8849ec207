import type { Instance, Result, Step } from '#redblue';
import type { Board } from '../board.ts';
import type { StepOf } from '../calls.ts';
import type { List } from '../names.ts';

export interface Context {
  instance: Instance;
  result: Result;
  name(list: List, which: number | number[]): string;
}

export interface Table {
  /** With formulas between dollar signs. The cells are plain text, and may hold users' names. */
  head: string[];
  rows: { cells: string[]; marked?: boolean }[];
  note?: string;
}

/** What the page says about one step. */
export interface Telling {
  /** The part of the paper, or the method, that the step comes from. */
  source: string;
  text: string;
  /** TeX with this instance's numbers, and never its names. */
  formula?: string;
  table?: Table;
  /** The step departs from the algorithm's usual path. */
  fallback?: boolean;
}

export interface Account<Kind extends Step['kind']> {
  tell(step: StepOf<Kind>, context: Context): Telling;
  draw?(step: StepOf<Kind>, board: Board): void;
}

export type Accounts = { [Kind in Step['kind']]: Account<Kind> };
