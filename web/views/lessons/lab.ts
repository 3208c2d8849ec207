// Side computations for the lessons' numbers, which leave the page as it is.
import type { Instance, Result, SolveOptions } from '#redblue';
import { call } from '../../solver/index.ts';

export function generated(family: string, parameters: Record<string, number>, seed = 1) {
  return { recipe: { family, parameters, seed } };
}

export function generate(family: string, parameters: Record<string, number>): Promise<Instance> {
  return call('generate', generated(family, parameters).recipe);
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
