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
  if (pins.value.size === 0 || result.status === 'unsolved') return answer;
  if (result.status !== 'infeasible')
    return {
      ...answer,
      verdict: `With these pins, ${answer.verdict.replace(/^./, (first) => first.toLowerCase())}`,
    };
  const verdict = `${result.reason?.replace(/^./, (first) => first.toUpperCase())}.`;
  return { ...answer, headline: 'There is no answer with these pins.', verdict, notes: [] };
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
