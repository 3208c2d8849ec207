// The answer to what is being built, renewed as it changes.
import { useMemo } from 'preact/hooks';
import type { Instance, Result } from '#redblue';
import { pinnedWithin } from '../../state/asked.ts';
import { isSmall } from '../../state/size.ts';
import { solutionMarks, type Marks } from '../../picture/marks.ts';
import { call, pool } from '../../solver/index.ts';
import { options } from '../../state/run.ts';
import { wordAnswer } from '../solve/results/use-answer.ts';
import { settle } from './draft.ts';
import type { SetSystem } from './edits.ts';
import { useLatest } from '../../ui/use-latest.ts';

/** In seconds: short enough for the answer to follow a drag. */
const DRAG_TIME_LIMIT = 0.15;

export interface LiveAnswer {
  marks: Marks;
  sentence: string;
}

const UNSOLVED: LiveAnswer = { marks: {}, sentence: '' };

/** The page's own `result` where it is for what is shown; in the middle of a drag, a quick solve with its options. */
export function useLiveAnswer(shown: SetSystem, instance: Instance, result: Result | undefined): LiveAnswer {
  const known = shown === instance ? result : undefined;
  const wanted = known !== undefined || isSmall(shown);
  const question = useMemo(() => (wanted ? { shown, known } : undefined), [shown, known]);
  const { value, error } = useLatest(question, ({ shown, known }) =>
    known ? explain(shown, known) : solve(shown),
  );
  if (!wanted) return UNSOLVED;
  return value ?? { ...UNSOLVED, sentence: error ?? '' };
}

async function solve(draft: SetSystem): Promise<LiveAnswer> {
  const instance = await settle(draft);
  const asked = {
    ...pinnedWithin(instance, options.peek()),
    replay: undefined,
    list: undefined,
    timeLimit: DRAG_TIME_LIMIT,
  };
  return explain(instance, await pool.run(instance, asked).result);
}

async function explain(instance: Instance, result: Result): Promise<LiveAnswer> {
  const evaluation = result.solution && (await call('evaluate', instance, result.solution));
  const { headline, verdict } = wordAnswer(instance, result, evaluation);
  const marks = evaluation ? solutionMarks(instance, result.solution!, evaluation) : {};
  return { marks, sentence: `${headline} ${verdict}` };
}
