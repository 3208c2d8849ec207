// The picture of a step. In a round of the Min k-Union reduction there are two, side by side.
import { useMemo } from 'preact/hooks';
import { Picture, type PictureProps } from '../picture/Picture.tsx';
import type { Walk } from './calls.ts';
import { viewsAt } from './views-at.ts';

interface SceneProps {
  walk: Walk;
  position: number;
  onPick?: PictureProps['onPick'];
}

export function Scene({ walk, position, onPick }: SceneProps) {
  const views = useMemo(() => viewsAt(walk, position), [walk, position]);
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
                onPick={onPick}
                beside={index > 0 ? views[0].instance : undefined}
              />
            </div>
          ),
      )}
    </>
  );
}
