// The plane that is being edited, as it lies on the screen.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point, RedBlueInstance } from '#redblue';
import { frameAround, type Frame } from '../../picture/layout/diagram.ts';
import { outlineOfPlane, placePlane } from '../../picture/layout/plane.ts';
import { networkOf } from '../../picture/network.ts';
import { diagramScene } from '../../picture/paint/diagram-scene.ts';
import { project, type Camera } from '../../picture/scene.ts';
import { finish } from '../../picture/slices.ts';
import { useSize, useViewport } from '../../picture/viewport.ts';
import type { Draft } from './draft.ts';
import type { Figure } from './edits.ts';

const MAX_ZOOM = 20;
// In pixels.
const MARGIN = 30;
const SMALLEST_RADIUS = 6;

export function usePlaneView({ shown, origin }: Draft<RedBlueInstance>, isDragging: () => boolean) {
  const stage = useRef<HTMLDivElement>(null);
  const size = useSize(stage);
  // The drawing needs no memberships, and in the middle of a drag they are stale.
  const network = useMemo(() => {
    const sets = shown.sets.map(({ name }) => ({ name, red: [], blue: [] }));
    return finish(networkOf({ ...shown, sets }));
  }, [shown]);

  // The frame stays still under edits, or the plane would slide away beneath the pointer.
  const [fitting, refit] = useState({});
  const frame = useMemo(
    () => size && frameAround(outlineOfPlane(network), size, MARGIN),
    [size, origin, fitting],
  );
  const viewport = useViewport(stage, size, MAX_ZOOM, isDragging);
  useEffect(viewport.fit, [origin, fitting]);
  return {
    stage,
    network,
    viewport: { ...viewport, fit: () => refit({}) },
    scene: size && frame && diagramScene(network, placePlane(network, size, frame), size),
    lens: frame && lensOf(frame, viewport.camera),
  };
}

export type PlaneView = ReturnType<typeof usePlaneView>;

/** Between the screen and the plane. Coordinates are no finer than a pixel, which keeps links short. */
function lensOf(frame: Frame, camera: Camera) {
  const scale = frame.scale * camera.k;
  const digits = Math.max(0, Math.min(15, Math.ceil(Math.log10(scale))));
  const tidy = (value: number) => Number(value.toFixed(digits));
  const centreOf = (figure: Figure) =>
    project(frame.toPicture('kind' in figure ? [figure.x, figure.y] : figure), camera);
  const toPlane = ([x, y]: Point) =>
    frame.toPlane([(x - camera.x) / camera.k, (y - camera.y) / camera.k]).map(tidy) as Point;
  return {
    centreOf,
    toPlane,
    radiusOf: (figure: Figure) => ('kind' in figure ? figure.radius * scale : 0),
    moved(figure: Figure, [dx, dy]: Point): Figure {
      const [left, top] = centreOf(figure);
      const [x, y] = toPlane([left + dx, top + dy]);
      return 'kind' in figure ? { ...figure, x, y } : [x, y];
    },
    resized: (figure: Figure, pixels: number): Figure =>
      'kind' in figure ? { ...figure, radius: tidy(Math.max(pixels, SMALLEST_RADIUS) / scale) } : figure,
  };
}

export type Lens = ReturnType<typeof lensOf>;
