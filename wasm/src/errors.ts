import type { Result } from './result.ts';

/** The input or the options are at fault. The message names the cause, and the line if there is one. */
export class InputError extends Error {
  override name = 'InputError';
  /** Counted from 1. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** The solver failed on good input, for example by running out of memory. */
export class SolverError extends Error {
  override name = 'SolverError';
  /** The best checked answer before the fault, if there was one. */
  readonly result: Result | undefined;

  constructor(message: string, result?: Result) {
    super(message);
    this.result = result;
  }
}
