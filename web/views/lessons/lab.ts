// Where the lessons get their numbers. Side computations leave the page as it is.
import type { Inequality, InequalityName, Instance, Result, SolveOptions } from '#redblue';
import { call } from '../../solver/index.ts';

/** The block that shows these inequalities of a step, with the run's numbers. */
export function proofAt(step: { inequalities?: Inequality[] }, ...names: InequalityName[]) {
  const inequalities = names.map((name) => {
    const found = step.inequalities?.find((inequality) => inequality.name === name);
    if (!found) throw new Error(`its step lacks the inequality ${name}`);
    return found;
  });
  return { inequalities };
}

export function generated(family: string, parameters: Record<string, number>, seed = 1) {
  return { recipe: { family, parameters, seed } };
}

export function generate(family: string, parameters: Record<string, number>, seed = 1): Promise<Instance> {
  return call('generate', generated(family, parameters, seed).recipe);
}

export async function solve(instance: Instance, options: SolveOptions): Promise<Result & { cost: number }> {
  const result = await call('solve', instance, options);
  if (result.cost === undefined) throw new Error('a side computation gave no answer');
  return { ...result, cost: result.cost };
}

export async function optimumOf(instance: Instance): Promise<number> {
  const { status, cost } = await solve(instance, { algorithm: 'best' });
  if (status !== 'optimal') throw new Error('the optimum could not be proven in time');
  return cost;
}
