import {
  chosenNames,
  describeAnswer,
  type Answer,
  type Evaluation,
  type Instance,
  type Result,
} from '#redblue';
import { call } from '../../../solver/index.ts';
import { limitsReached } from '../../../state/run.ts';
import { work } from '../../../state/work.ts';
import { useAsync } from '../../../ui/use-async.ts';

const evaluations = new WeakMap<Result, Promise<Evaluation>>();

/** A result in words, those of the example's story if it has one. They are absent until the core has evaluated it. */
export function useAnswer(
  instance: Instance,
  result: Result,
): { answer?: Answer; evaluation?: Evaluation; error?: string } {
  const { solution } = result;
  const { value: evaluation, error } = useAsync(() => {
    if (solution && !evaluations.has(result)) evaluations.set(result, call('evaluate', instance, solution));
    return evaluations.get(result);
  }, [result]);
  if (solution && !evaluation) return { error };
  const plain = describeAnswer(instance, result, evaluation, limitsReached.get(result));
  const { story } = work.value;
  if (!story || !solution || !evaluation) return { answer: plain, evaluation };
  const counts = [chosenNames(solution).length, evaluation.paid.length, evaluation.satisfied.length] as const;
  const answer = {
    ...plain,
    headline: story.answer?.(...counts) ?? plain.headline,
    verdict: (result.status === 'optimal' && story.optimal) || plain.verdict,
    lists: plain.lists.map((list) => ({ ...list, heading: story.headings?.[list.heading] ?? list.heading })),
  };
  return { answer, evaluation };
}
