// An experiment's trials as rows: one for each run, their means for each size, and CSV.
import { toCsv, type Experiment } from '#redblue';
import type { Series } from './series.ts';
import { isProven, ratioOf, type Trial } from './trial.ts';

/** One run of one algorithm, or the gap of one instance. */
export interface Sample {
  size: number;
  series: Series;
  /** Cost over the proven bound, or in a gap experiment the cheapest answer over the LP. Exact if `proven`. */
  most?: number;
  /** Cost over the cheapest answer, or the proven bound over the LP. */
  least?: number;
  proven: boolean;
  cost?: number;
  /** The proven bound, or the LP value. */
  base?: number;
  seconds: number;
  cutShort: boolean;
}

export function samplesOf({ kind, algorithms }: Experiment, trials: Trial[]): Sample[] {
  return trials.flatMap((trial) => {
    const { size, bound, cheapest, lp } = trial;
    const shown = trial.measurements.filter(({ algorithm }) =>
      kind === 'gap' ? algorithm === 'best' : algorithms.includes(algorithm),
    );
    return shown.map(({ algorithm, cost, seconds, stoppedEarly }) => ({
      size,
      seconds,
      cutShort: stoppedEarly,
      proven: isProven(trial),
      series: algorithm,
      ...(kind === 'gap'
        ? { cost: cheapest, base: lp, most: ratioOf(cheapest, lp), least: ratioOf(bound, lp) }
        : { cost, base: bound, most: ratioOf(cost, bound), least: ratioOf(cost, cheapest) }),
    }));
  });
}

/** Ratios are geometric means, over the runs that have one; the rest are arithmetic. */
export interface Mean extends Sample {
  runs: number;
  provenRuns: number;
  /** Runs with no answer, or nothing but 0 to compare it with. */
  withoutRatio: number;
}

function mean(values: (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? known.reduce((sum, value) => sum + value) / known.length : undefined;
}

const geometricMean = (values: number[]) =>
  values.length > 0 ? Math.exp(mean(values.map(Math.log))!) : undefined;

export function meansOf(samples: Sample[]): Mean[] {
  const groups = new Map<string, Sample[]>();
  for (const sample of samples.toSorted((a, b) => a.size - b.size)) {
    const key = `${sample.size} ${sample.series}`;
    groups.set(key, [...(groups.get(key) ?? []), sample]);
  }
  return [...groups.values()].map((group) => {
    const rated = group.filter(({ most, least }) => most !== undefined && least !== undefined);
    return {
      ...group[0]!,
      most: geometricMean(rated.map(({ most }) => most!)),
      least: geometricMean(rated.map(({ least }) => least!)),
      cost: mean(group.map(({ cost }) => cost)),
      base: mean(group.map(({ base }) => base)),
      seconds: mean(group.map(({ seconds }) => seconds))!,
      proven: group.every(({ proven }) => proven),
      cutShort: group.some(({ cutShort }) => cutShort),
      runs: group.length,
      provenRuns: group.filter(({ proven }) => proven).length,
      withoutRatio: group.length - rated.length,
    };
  });
}

/** One row for each run, with all the parameters that make its instance again. */
export function experimentCsv({ kind, timeLimit }: Experiment, trials: Trial[]): string {
  const rows = trials
    .toSorted((a, b) => a.size - b.size || a.recipe.seed - b.recipe.seed)
    .flatMap((trial) =>
      trial.measurements.map(({ algorithm, status, cost, seconds, stoppedEarly }) => ({
        family: trial.recipe.family,
        ...trial.recipe.parameters,
        seed: trial.recipe.seed,
        time_limit: timeLimit,
        algorithm,
        status,
        cost,
        proven_bound: trial.bound,
        optimum_proven: isProven(trial),
        ...(kind === 'gap'
          ? {
              plain_lp: trial.lp,
              gap_at_least: ratioOf(trial.bound, trial.lp),
              gap_at_most: ratioOf(cost, trial.lp),
            }
          : { cost_over_bound: ratioOf(cost, trial.bound) }),
        seconds,
        stopped_early: stoppedEarly,
      })),
    );
  return toCsv([Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))]);
}
