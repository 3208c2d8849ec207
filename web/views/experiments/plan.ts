// What an experiment asks for, and the instances that this comes to.
import { LINK_LIMITS, type Experiment, type GeneratorInfo, type ParameterInfo, type Recipe } from '#redblue';
import { clamp } from '../../picture/drawing.ts';

export const STARTING_POINTS: Record<Experiment['kind'], Experiment> = {
  ratio: {
    kind: 'ratio',
    family: 'uniform',
    sizes: [10, 17, 28, 48, 80],
    seeds: 3,
    algorithms: ['paper', 'greedy', 'low-degree'],
    timeLimit: 1,
  },
  gap: {
    kind: 'gap',
    family: 'gap',
    sizes: [3, 5, 7, 9],
    seeds: 3,
    algorithms: [],
    timeLimit: 1,
    parameters: { vertices: 20, epsilon: 0.7 },
  },
};

export interface Range {
  from: number;
  to: number;
  count: number;
}

export const rangeOf = (sizes: number[]): Range => ({
  from: Math.min(...sizes),
  to: Math.max(...sizes),
  count: sizes.length,
});

/** Sizes grow by a constant factor, and depths are the odd numbers. */
export function sizesIn(kind: Experiment['kind'], { from, to, count }: Range): number[] {
  if (to < from) return [];
  if (kind === 'gap') {
    return Array.from({ length: to - from + 1 }, (_, i) => from + i).filter((depth) => depth % 2 === 1);
  }
  const sizeAt = (i: number) => Math.round(from * (to / from) ** (i / Math.max(count - 1, 1)));
  return [...new Set(Array.from({ length: count }, (_, i) => sizeAt(i)))];
}

/** The parameter that an experiment's sizes set. */
export function variedParameter({ kind }: Experiment, { parameters }: GeneratorInfo): ParameterInfo {
  return (kind === 'gap' && parameters.find(({ name }) => name === 'depth')) || parameters[0]!;
}

/** A planted part must still hold one whole set. */
const SMALLEST_COUNT = 3;

/** As the size grows, the family's other counts keep the proportions that their defaults have. */
export function recipeFor(
  experiment: Experiment,
  generator: GeneratorInfo,
  size: number,
  seed: number,
): Recipe {
  const varied = variedParameter(experiment, generator);
  const scaled = generator.parameters
    .filter(({ scales }) => scales && varied.scales)
    .map(({ name, min, max, default: usual }) => [
      name,
      clamp(Math.round((usual * size) / varied.default), Math.max(min, SMALLEST_COUNT), max),
    ]);
  const parameters = { ...Object.fromEntries(scaled), ...experiment.parameters, [varied.name]: size };
  return { family: generator.family, parameters, seed };
}

/** Why it cannot be run, if so. The limits are those of a link, so whatever runs can be shared. */
export function faultOf(experiment: Experiment, generator: GeneratorInfo | undefined): string | undefined {
  const { kind, family, sizes, seeds, algorithms, timeLimit } = experiment;
  if (!generator) return `There is no family “${family}”. Choose one from the list.`;
  if (kind === 'gap' && family !== 'gap') return 'The gap experiment is for the family “gap” only.';
  if (sizes.length === 0)
    return kind === 'gap' ? 'The range holds no odd depth.' : 'The range ends before it begins.';
  if (sizes.length > LINK_LIMITS.experimentSizes)
    return `Choose at most ${LINK_LIMITS.experimentSizes} sizes.`;
  if (kind === 'ratio' && algorithms.length === 0) return 'Choose at least one algorithm.';
  if (sizes.length * seeds * Math.max(algorithms.length, 1) * timeLimit <= LINK_LIMITS.experimentSeconds)
    return;
  return `This could run for more than ${LINK_LIMITS.experimentSeconds / 60} minutes. Choose fewer sizes or seeds, or less time.`;
}
