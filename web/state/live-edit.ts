// Edits by hand, after which a small instance is solved again.
import { SolverError, type Instance } from '#redblue';
import { isSmall } from './size.ts';
import { pool } from '../solver/index.ts';
import { reportError } from './messages.ts';
import { limitsReached, options, showResult } from './run.ts';
import { edit, redo, settledInstance, undo } from './work.ts';

const LIVE_TIME_LIMIT = 0.3;

let solving = false;

export function editAndSolve(next: Instance): void {
  edit(next);
  void solveLive();
}

export function undoAndSolve(): void {
  undo();
  void solveLive();
}

export function redoAndSolve(): void {
  redo();
  void solveLive();
}

/** A drag changes the instance faster than a worker starts, so each solve is left to end and the latest instance is next. */
async function solveLive(): Promise<void> {
  if (solving) return;
  solving = true;
  let solved: Instance | undefined;
  try {
    while (settledInstance.value && settledInstance.value !== solved && isSmall(settledInstance.value)) {
      solved = settledInstance.value;
      const asked = options.value;
      const timeLimit = Math.min(asked.timeLimit, LIVE_TIME_LIMIT);
      const result = await pool.run(solved, { ...asked, replay: undefined, timeLimit, trace: true }).result;
      if (result.stoppedEarly) limitsReached.set(result, timeLimit);
      // New options, or the Run button, have started a run of their own.
      if (options.value === asked && settledInstance.value === solved) showResult(solved, result);
    }
  } catch (error) {
    reportError(error);
    if (error instanceof SolverError && error.result && solved && solved === settledInstance.value)
      showResult(solved, error.result);
  } finally {
    solving = false;
  }
}
