import type { Instance, RunLink } from '#redblue';
import { call } from '../../../solver/index.ts';
import { obeys } from '../../../state/asked.ts';

/** The cost of the link's answer, if it has one that solves the instance and keeps to the pins. */
export async function carriedCost(
  shared: Instance,
  { answer, options }: RunLink,
): Promise<number | undefined> {
  if (!answer || !obeys(answer, options)) return undefined;
  const evaluation = await call('evaluate', shared, answer).catch(() => undefined);
  return evaluation?.feasible ? evaluation.cost : undefined;
}
