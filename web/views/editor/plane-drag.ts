// Adding, moving and resizing one thing in a plane with a pointer.
import { useRef } from 'preact/hooks';
import type { Point, RedBlueInstance } from '#redblue';
import type { Draft } from './draft.ts';
import { elementsOf, figureOf, freshName, placed, type Figure, type Item } from './edits.ts';
import type { Lens } from './plane-view.ts';

export type Tool = 'move' | 'blue' | 'red' | 'disk' | 'square';

// All in pixels.
const NEW_RADIUS = 60;
const CLICK_SLOP = 4;

/** What `tool` makes at this point of the screen. */
export function create(
  plane: RedBlueInstance,
  tool: Exclude<Tool, 'move'>,
  at: Point,
  lens: Lens,
): [Item, Figure] {
  const [x, y] = lens.toPlane(at);
  if (tool === 'blue' || tool === 'red')
    return [{ kind: tool, name: freshName(tool[0]!, elementsOf(plane)) }, [x, y]];
  return [
    { kind: 'set', name: freshName('S', plane.sets) },
    lens.resized({ kind: tool, x, y, radius: 0 }, NEW_RADIUS),
  ];
}

interface Drag {
  item: Item;
  figure: Figure;
  from: Point;
  resizing: boolean;
  /** The plane as the drag has left it so far, if it has changed anything. */
  plane?: RedBlueInstance;
  moved?: boolean;
}

/** A drag is previewed as it goes, and becomes one edit at its end. */
export function useDrag({ shown, preview, commit }: Draft<RedBlueInstance>, lens: Lens | undefined) {
  const drag = useRef<Drag>();
  return {
    isActive: () => drag.current !== undefined,
    grab(item: Item, from: Point, resizing: boolean) {
      drag.current = { item, figure: figureOf(shown, item)!, from, resizing };
    },
    /** Dragging on from where a shape was added gives it its size. */
    grabNew([item, figure]: [Item, Figure], from: Point) {
      drag.current = {
        item,
        figure,
        from,
        resizing: item.kind === 'set',
        plane: placed(shown, item, figure),
      };
      preview(drag.current.plane);
    },
    moveTo([x, y]: Point) {
      const now = drag.current;
      if (!now || !lens) return;
      const shift: Point = [x - now.from[0], y - now.from[1]];
      now.moved ||= Math.hypot(...shift) > CLICK_SLOP;
      if (!now.moved) return;
      const [left, top] = lens.centreOf(now.figure);
      const isSquare = 'kind' in now.figure && now.figure.kind === 'square';
      const reach = (isSquare ? Math.max : Math.hypot)(Math.abs(x - left), Math.abs(y - top));
      const figure = now.resizing ? lens.resized(now.figure, reach) : lens.moved(now.figure, shift);
      preview((now.plane = placed(shown, now.item, figure)));
    },
    drop() {
      if (drag.current?.plane) commit(drag.current.plane);
      drag.current = undefined;
    },
    cancel() {
      if (drag.current) preview();
      drag.current = undefined;
    },
  };
}
