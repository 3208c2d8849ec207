// What pointers, keys and the tools do in the plane editor.
import type { Point, RedBlueInstance } from '#redblue';
import { clamp } from '../../picture/drawing.ts';
import type { Node } from '../../picture/network.ts';
import { ARROWS, claimKeys, pointerAt } from '../../picture/viewport.ts';
import type { Draft } from './draft.ts';
import { figureOf, placed, removed, type Figure, type Item } from './edits.ts';
import { create, type Tool, type useDrag } from './plane-drag.ts';
import type { Lens, PlaneView } from './plane-view.ts';

/** In pixels: one press of a key, a shape's grip, and how near a pointer must come to that. */
const KEY_STEP = 10;
const GRIP_SIZE = 14;
const GRIP_REACH = 18;

export const itemOf = ({ kind, name }: Node) => ({ kind, name }) as Item;

interface Editor {
  draft: Draft<RedBlueInstance>;
  view: PlaneView;
  drag: ReturnType<typeof useDrag>;
  tool: Tool;
  selected?: Item;
  select(item?: Item): void;
}

export function planeActions({ draft, view, drag, tool, selected, select }: Editor) {
  const { stage, network, viewport, scene, lens } = view;
  const plane = draft.shown;
  const figure = selected && figureOf(plane, selected);
  const grip = figure && lens && gripOf(figure, lens);

  function press(event: PointerEvent) {
    if (!event.isPrimary || event.button || !scene || !lens) return;
    const at = pointerAt(event, stage.current!);
    const node = network.nodes[scene.nodeAt(at, viewport.camera) ?? -1];
    // A drawing tool draws, whatever is near. Only the grip itself is left to resize the shape just drawn.
    const reach = tool === 'move' ? GRIP_REACH : GRIP_SIZE / 2;
    if (selected && grip && Math.hypot(at[0] - grip[0], at[1] - grip[1]) < reach)
      drag.grab(selected, at, true);
    else if (node && tool === 'move') {
      select(itemOf(node));
      drag.grab(itemOf(node), at, false);
    } else if (tool === 'move') return select(undefined);
    else {
      const made = create(plane, tool, at, lens);
      select(made[0]);
      drag.grabNew(made, at);
    }
    stage.current!.setPointerCapture(event.pointerId);
  }

  function follow(event: PointerEvent) {
    if (!event.isPrimary || !scene) return;
    const [x, y] = pointerAt(event, stage.current!);
    drag.moveTo([clamp(x, 0, scene.width), clamp(y, 0, scene.height)]);
  }

  function addInMiddle(kind: Exclude<Tool, 'move'>) {
    if (!scene || !lens) return;
    const made = create(plane, kind, [scene.width / 2, scene.height / 2], lens);
    select(made[0]);
    draft.commit(placed(plane, ...made));
    stage.current!.focus();
  }

  function remove() {
    if (selected && figure) draft.commit(removed(plane, selected) as RedBlueInstance);
    select(undefined);
    stage.current!.focus();
  }

  function handleKey(event: KeyboardEvent): boolean {
    const changed = figure && lens && afterKey(figure, event, lens);
    if (changed) draft.commit(placed(plane, selected!, changed));
    else if (event.key === 'Escape' && drag.isActive()) drag.cancel();
    else if (event.key === 'Escape' && figure) select(undefined);
    else if ((event.key === 'Delete' || event.key === 'Backspace') && figure) remove();
    else return viewport.handleKey(event);
    return true;
  }

  const listeners = {
    onPointerDown: press,
    onPointerMove: follow,
    onPointerUp: (event: PointerEvent) => event.isPrimary && drag.drop(),
    onPointerCancel: drag.cancel,
    onKeyDown: claimKeys(handleKey),
  };
  return { listeners, addInMiddle, remove, figure, grip };
}

/** Where a shape is resized from, on the screen. */
function gripOf(figure: Figure, lens: Lens): Point | undefined {
  const [x, y] = lens.centreOf(figure);
  return 'kind' in figure ? [x + lens.radiusOf(figure), y] : undefined;
}

function afterKey(figure: Figure, { key, shiftKey }: KeyboardEvent, lens: Lens): Figure | undefined {
  const arrow = ARROWS.get(key);
  if (arrow && !shiftKey) return lens.moved(figure, [arrow[0] * KEY_STEP, arrow[1] * KEY_STEP]);
  const growth = key === '+' || key === '=' ? KEY_STEP : key === '-' ? -KEY_STEP : 0;
  return growth && 'kind' in figure ? lens.resized(figure, lens.radiusOf(figure) + growth) : undefined;
}
