// What the picture and its caption show in place of the run's last step, while the answer is questioned.
import { computed, signal } from '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Instance } from '#redblue';
import type { Marks } from '../../../picture/marks.ts';
import { activeRun, midRun, result } from '../../../state/run.ts';
import { baseline, pins, standing } from '../../../state/what-if.ts';
import { settledInstance } from '../../../state/work.ts';
import type { Overlay } from '../../../steps/StepThrough.tsx';
import { answerMarks } from './answer-marks.ts';
import { describeChange, describePins } from './change.ts';

/** What the panels ask to have drawn. The last to ask wins. */
const spotlights = signal<Overlay[]>([]);

export function useSpotlight(make: () => Overlay | undefined, inputs: unknown[]): void {
  const own = useMemo(make, inputs);
  useLayoutEffect(() => {
    if (!own) return undefined;
    spotlights.value = [...spotlights.value, own];
    return () => void (spotlights.value = spotlights.value.filter((other) => other !== own));
  }, [own]);
}

let drawn: { instance: Instance; marks: Marks } | undefined;

const whatIf = computed((): Overlay | undefined => {
  const instance = settledInstance.value;
  const isPinned = pins.value.size > 0;
  if (!instance || !(isPinned || activeRun.value?.live)) return (drawn = undefined);
  const now = standing.value;
  const before = isPinned ? baseline.value : undefined;
  const sentences = [isPinned && `${describePins(pins.value)}.`];
  if (now && before) sentences.push(describeChange(instance, before, now));
  else if (activeRun.value) sentences.push(now ? 'The search goes on.' : 'Solving…');
  if (result.value?.status === 'infeasible') sentences.push('That leaves no answer.');
  // Until the first new answer the picture stays as it is, as laying it out twice would delay that answer.
  if (now || !activeRun.value)
    drawn = { instance, marks: answerMarks(instance, now?.solution, pins.value, before?.solution) };
  return {
    marks: drawn?.instance === instance ? drawn.marks : undefined,
    source: isPinned ? 'What if' : 'So far',
    text: sentences.filter(Boolean).join(' '),
  };
});

export const overlay = computed(() =>
  midRun.value ? undefined : ((result.value && spotlights.value.at(-1)) ?? whatIf.value),
);
