// The picture of a step. In a round of the Min k-Union reduction there are two, side by side.
import { useMemo } from 'preact/hooks';
import type { Instance } from '#redblue';
import type { Marks } from '../picture/marks.ts';
import { Picture, type PictureProps } from '../picture/Picture.tsx';
import { marksAt } from './accounts/index.ts';
import { roundAt, type Walk } from './calls.ts';

interface SceneProps {
  walk: Walk;
  position: number;
  onPick?: PictureProps['onPick'];
}

interface View {
  instance: Instance;
  marks?: Marks;
  heading?: string;
}

function viewsAt(walk: Walk, position: number): [View, View?] {
  const step = walk.trace[position]!;
  const view = (at: number, tense?: 'open') => ({
    instance: walk.calls[at]!.instance,
    marks: marksAt(walk, at, tense),
  });
  const round = roundAt(walk, position);
  if (!round)
    return [
      step.kind === 'rewrite'
        ? { instance: step.instance }
        : finalView(view(position), step.kind === 'finish'),
    ];
  const [opener, { instance, round: number }] = round;
  const innerPosition = step.kind === 'keep-sets' ? position - 1 : position;
  const inner =
    innerPosition > opener
      ? view(innerPosition, innerPosition < position ? 'open' : undefined)
      : { instance };
  return [
    { ...(step.level > 0 ? view(opener, 'open') : view(position)), heading: 'Min k-Union' },
    { ...inner, heading: `Red-Blue, round ${number}` },
  ];
}

/** With two-sided error, the blue elements that the answer misses are part of its cost. */
function finalView({ instance, marks }: { instance: Instance; marks: Marks }, isAnswer: boolean): View {
  if (!isAnswer || instance.problem !== 'pnpsc') return { instance, marks };
  const blue = new Map(
    instance.blue.map((name) => [name, marks.blue?.get(name) ?? { state: 'rejected' as const }]),
  );
  return { instance, marks: { ...marks, blue } };
}

export function Scene({ walk, position, onPick }: SceneProps) {
  const views = useMemo(() => viewsAt(walk, position), [walk, position]);
  return (
    <>
      {views.map(
        (view) =>
          view && (
            <div class="steps-view">
              {view.heading && <h2>{view.heading}</h2>}
              <Picture instance={view.instance} marks={view.marks} onPick={onPick} />
            </div>
          ),
      )}
    </>
  );
}
