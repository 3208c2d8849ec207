import type { Problem } from './instance.ts';
import type { Progress, Result, SolveOptions } from './result.ts';

/** The last answer of a solver that has failed. It was checked, but a bound of that solver's is not to be trusted. */
export function resultAfterFault(
  problem: Problem,
  { algorithm = 'best' }: SolveOptions,
  { cost, probability, solution, seconds }: Progress,
): Result {
  return {
    problem,
    algorithm,
    status: cost === 0 ? 'optimal' : 'feasible',
    cost,
    probability,
    lowerBound: 0,
    solution,
    stoppedEarly: false,
    seconds,
    stats: { lpSolves: 0, cuts: 0 },
    warnings: ['The solver failed. This is the best checked answer that it had found, with no bound.'],
  };
}
