// The marks of an answer that is no step of a run: one with pins, one on its way, or one of a list.
import { closedTrace, type Instance, type Result, type Solution } from '#redblue';
import type { Mark, Marks, NodeKind } from '../../../picture/marks.ts';
import type { Pins } from '../../../state/asked.ts';
import { walkOf } from '../../../steps/calls.ts';
import { viewsAt } from '../../../steps/views-at.ts';
import { changeBetween } from './change.ts';

export const choiceKind = ({ problem }: Instance) => (problem === 'mmsa' ? 'variable' : 'set');

/** With `mark` on top of what these names have. */
function withMark(marks: Marks, kind: NodeKind, names: Iterable<string>, mark: Mark): Marks {
  const own = new Map(marks[kind]);
  for (const name of names) own.set(name, { ...own.get(name), ...mark });
  return { ...marks, [kind]: own };
}

/** `before` is the answer that it is compared with. */
export function answerMarks(
  instance: Instance,
  solution: Solution | undefined,
  pins: Pins,
  before?: Solution,
): Marks {
  const kind = choiceKind(instance);
  const trace = closedTrace(instance, { solution, cost: 0 } as Result);
  let marks = viewsAt(walkOf(instance, trace), trace.length - 1)[0].marks ?? {};
  if (solution && before) {
    const { left, came } = changeBetween(before, solution);
    const free = (names: string[]) => names.filter((name) => !pins.has(name));
    marks = withMark(marks, kind, free(left), { state: 'muted', meaning: 'left' });
    marks = withMark(marks, kind, free(came), { focus: true, meaning: 'came in' });
  }
  const pinned = (wanted: string) => [...pins.keys()].filter((name) => pins.get(name) === wanted);
  marks = withMark(marks, kind, pinned('required'), { state: 'on', pinned: true, meaning: 'required' });
  return withMark(marks, kind, pinned('forbidden'), {
    state: 'rejected',
    pinned: true,
    meaning: 'forbidden',
  });
}
