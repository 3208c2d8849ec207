import type { Instance, Result } from '#redblue';
import { result } from '../../../state/run.ts';
import { ask } from '../../../state/what-if.ts';
import { withSharedAnswer } from '../share/shared-answer.ts';

/** A run with a list has less time for its best answer, so a cheaper one that is on the page stays. */
export function askList(instance: Instance, list: number): void {
  const { solution, cost = Infinity } = result.value ?? {};
  const amend = (own: Result) =>
    solution && cost < (own.cost ?? Infinity)
      ? withSharedAnswer(instance, own, solution, cost, 'last run')
      : own;
  ask({ list }, amend);
}
