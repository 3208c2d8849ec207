import {
  chosenNames,
  describeAnswer,
  underPins,
  type Answer,
  type Evaluation,
  type Instance,
  type Result,
} from '#redblue';
import { call } from '../../../solver/index.ts';
import { limitsReached } from '../../../state/run.ts';
import { pins } from '../../../state/what-if.ts';
import { work } from '../../../state/work.ts';
import { useAsync } from '../../../ui/use-async.ts';

const evaluations = new WeakMap<Result, Promise<Evaluation>>();

export function evaluationOf(instance: Instance, result: Result): Promise<Evaluation> | undefined {
  const { solution } = result;
  if (solution && !evaluations.has(result)) evaluations.set(result, call('evaluate', instance, solution));
  return evaluations.get(result);
}

/** A result in words. They are absent until the core has evaluated it. */
export function useAnswer(
  instance: Instance,
  result: Result,
): { answer?: Answer; evaluation?: Evaluation; error?: string } {
  const { value: evaluation, error } = useAsync(() => evaluationOf(instance, result), [result]);
  return result.solution && !evaluation
    ? { error }
    : { answer: wordAnswer(instance, result, evaluation), evaluation };
}

/** In the words of the example's story if it has one, and under the page's pins. */
export function wordAnswer(instance: Instance, result: Result, evaluation?: Evaluation): Answer {
  const plain = describeAnswer(instance, result, evaluation, limitsReached.get(result));
  const answer = evaluation ? inStory(plain, result, evaluation) : plain;
  return pins.value.size > 0 ? underPins(answer, result) : answer;
}

function inStory(plain: Answer, { solution = {}, status }: Result, { paid, satisfied }: Evaluation): Answer {
  const { story } = work.value;
  if (!story) return plain;
  return {
    ...plain,
    headline: story.answer?.(chosenNames(solution).length, paid.length, satisfied.length) ?? plain.headline,
    verdict: (status === 'optimal' && story.optimal) || plain.verdict,
    lists: plain.lists.map((list) => ({ ...list, heading: story.headings?.[list.heading] ?? list.heading })),
  };
}

export function optimalWord({ caveats }: Instance): string {
  return caveats?.length ? 'optimal as read' : pins.value.size > 0 ? 'optimal with pins' : 'proven optimal';
}
