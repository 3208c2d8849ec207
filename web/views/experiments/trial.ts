// One instance of an experiment, with everything that is measured on it.
import type { AlgorithmName, Experiment, Recipe, Result } from '#redblue';

export interface Measurement extends Pick<Result, 'status' | 'cost' | 'seconds' | 'stoppedEarly'> {
  algorithm: AlgorithmName;
}

export interface Trial {
  size: number;
  recipe: Recipe;
  measurements: Measurement[];
  /** The optimum lies between these two. `cheapest` is absent if there is no answer. */
  bound: number;
  cheapest?: number;
  /** The value of the plain LP, in a gap experiment. */
  lp?: number;
}

export const isProven = ({ bound, cheapest }: Trial) => bound === cheapest;

/** `best` always runs, as the source of the optimum or its bound. */
export const algorithmsToRun = ({ algorithms }: Experiment) => [
  ...new Set<AlgorithmName>(['best', ...algorithms]),
];

const LP_TOLERANCE = 1e-6;

/** Any algorithm's answer may be the best one, and so may any algorithm's bound, or the LP's. */
export function trialOf(size: number, recipe: Recipe, results: Result[], lp?: number): Trial {
  const costs = results.flatMap(({ cost }) => cost ?? []);
  return {
    size,
    recipe,
    lp,
    bound: Math.max(Math.ceil((lp ?? 0) - LP_TOLERANCE), 0, ...results.map(({ lowerBound }) => lowerBound)),
    cheapest: costs.length > 0 ? Math.min(...costs) : undefined,
    measurements: results.map(({ algorithm, status, cost, seconds, stoppedEarly }) => ({
      algorithm,
      status,
      cost,
      seconds,
      stoppedEarly,
    })),
  };
}

/** Nothing over nothing is 1, and anything else over nothing has no ratio. */
export function ratioOf(value: number | undefined, base: number | undefined): number | undefined {
  if (value === undefined || base === undefined) return undefined;
  return base > 0 ? value / base : value === 0 ? 1 : undefined;
}
