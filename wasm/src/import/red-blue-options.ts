// The options that change what is asked of any Red-Blue instance, whatever file it is from.
import { InputError } from '../errors.ts';
import type { Instance } from '../instance.ts';
import { withUniformWeight } from '../rule.ts';
import { withWeights } from '../weights.ts';
import { checkRange } from './choices.ts';
import type { ImportOptions, Job } from './types.ts';

export function adjustsRedBlue({ cover, twoSided, termCost, missCost }: ImportOptions): boolean {
  return Boolean(twoSided) || (cover ?? termCost ?? missCost) !== undefined;
}

/** Only the two-sided problem has a price for a miss. */
export function isTwoSided({ twoSided, missCost }: ImportOptions): boolean {
  return twoSided ?? missCost !== undefined;
}

export function adjusted(instance: Instance, { options, notices, limits }: Job): Instance {
  if (!adjustsRedBlue(options)) return instance;
  const { cover, termCost, missCost } = options;
  if (instance.problem !== 'rbsc' && instance.problem !== 'pnpsc') {
    const named =
      cover !== undefined || options.twoSided ? '"cover" and "two-sided"' : '"term-cost" and "miss-cost"';
    throw new InputError(`${named} are for Red-Blue instances, but this one is ${instance.problem}.`);
  }
  const twoSided = isTwoSided(options);
  if (twoSided && cover !== undefined) {
    throw new InputError(
      `"cover" and "${options.twoSided ? 'two-sided' : 'miss-cost'}" exclude each other: the two-sided problem requires no blue element.`,
    );
  }
  checkRange('The cost of a term', termCost, limits.weight);
  checkRange('The cost of a miss', missCost, limits.weight);
  let next = instance;
  if (twoSided || cover !== undefined) next = { ...next, problem: twoSided ? 'pnpsc' : 'rbsc', cover };
  if (next.problem === 'rbsc' && (next.weights?.blue || missCost !== undefined)) {
    notices.push('The costs of missing blue elements are not used: only the two-sided problem has them.');
    next = withWeights(next, next.weights);
  }
  if (termCost !== undefined) next = withUniformWeight(next, 'sets', termCost);
  return missCost === undefined ? next : withUniformWeight(next, 'blue', missCost);
}
