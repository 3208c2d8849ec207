// The size of a picture's stage, and its pan and zoom by mouse, touch and keyboard.
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Point } from '#redblue';
import type { Size } from './drawing.ts';
import { FITTED, type Camera } from './scene.ts';

const ZOOM_STEP = 1.6;
const PAN_STEP = 60;
/** How far the picture can be dragged out of sight, as a share of the stage. */
const SLACK = 0.4;

export const ARROWS = new Map<string, Point>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

export const ZOOM_KEYS_HELP = 'Plus and minus zoom, 0 fits, and Shift with the arrow keys pans.';

/** `undefined` until the element has been laid out. While it is hidden, its last size holds. */
export function useSize(element: RefObject<HTMLElement>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = () => {
      const [width, height] = [target.clientWidth, target.clientHeight];
      if (width > 40 && height > 40) {
        setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
      }
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    return () => observer.disconnect();
  }, []);
  return size;
}

export interface Viewport {
  camera: Camera;
  zoomBy(steps: number): void;
  fit(): void;
  /** Pans, if need be, until this point of the screen is in sight. */
  reveal(point: Point): void;
  /** Says whether the key was one of the viewport's. */
  handleKey(event: KeyboardEvent): boolean;
}

export function pointerAt(event: MouseEvent, element: Element): Point {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** `isBusy` says when a gesture is for something else, such as dragging a point. */
export function useViewport(
  element: RefObject<HTMLElement>,
  size: Size | undefined,
  maxZoom: number,
  isBusy?: () => boolean,
): Viewport {
  const [camera, setCamera] = useState(FITTED);
  const behaviour = useMemo(() => zoom<HTMLElement, unknown>().clickDistance(4).duration(0), []);
  const { width, height } = size ?? { width: 0, height: 0 };
  behaviour
    .scaleExtent([1, maxZoom])
    .translateExtent([
      [-SLACK * width, -SLACK * height],
      [(1 + SLACK) * width, (1 + SLACK) * height],
    ])
    .filter((event: MouseEvent | { touches: { length: number } }) => {
      if (isBusy?.()) return false;
      // One finger scrolls the page, until the picture is zoomed in.
      return 'touches' in event
        ? event.touches.length > 1 || zoomTransform(element.current!).k > 1
        : !event.button;
    });

  const stage = () => select(element.current!);
  useLayoutEffect(() => {
    behaviour.on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => setCamera(event.transform));
    // Two quick clicks are two picks.
    stage().call(behaviour).on('dblclick.zoom', null);
  }, []);

  const panBy = (dx: number, dy: number) => behaviour.translateBy(stage(), dx / camera.k, dy / camera.k);
  const zoomBy = (steps: number) => behaviour.scaleBy(stage(), ZOOM_STEP ** steps);
  const fit = () => behaviour.transform(stage(), zoomIdentity);
  const outside = (at: number, length: number) => (at < 0 || at > length ? length / 2 - at : 0);
  return {
    camera,
    zoomBy,
    fit,
    reveal: ([x, y]) => panBy(outside(x, width), outside(y, height)),
    handleKey({ key, shiftKey }) {
      const arrow = ARROWS.get(key);
      if (arrow && shiftKey) panBy(-arrow[0] * PAN_STEP, -arrow[1] * PAN_STEP);
      else if (key === '+' || key === '=') zoomBy(1);
      else if (key === '-') zoomBy(-1);
      else if (key === '0') fit();
      else return false;
      return true;
    },
  };
}

/** A `keydown` listener that keeps the keys it uses from the page, and leaves the browser's shortcuts alone. */
export function claimKeys(handle: (event: KeyboardEvent) => boolean) {
  return (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !handle(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
