// The picture of a step. In a round of the Min k-Union reduction there are two, side by side.
import { useMemo } from 'preact/hooks';
import { Picture, type PictureProps } from '../picture/Picture.tsx';
import type { Walk } from './calls.ts';
import { viewsAt } from './views-at.ts';

interface SceneProps {
  walk: Walk;
  position: number;
  /** In place of the step's own. */
  marks?: PictureProps['marks'];
  actionOn?: PictureProps['actionOn'];
}

export function Scene({ walk, position, marks, actionOn }: SceneProps) {
  const views = useMemo(
    (): ReturnType<typeof viewsAt> =>
      marks ? [{ instance: walk.calls[0]!.instance, marks }] : viewsAt(walk, position),
    [walk, position, marks],
  );
  return (
    <>
      {views.map(
        (view, index) =>
          view && (
            <div class="steps-view">
              {view.heading && <h2>{view.heading}</h2>}
              <Picture
                instance={view.instance}
                marks={view.marks}
                actionOn={actionOn}
                steady={marks !== undefined}
                beside={index > 0 ? views[0].instance : undefined}
              />
            </div>
          ),
      )}
    </>
  );
}
