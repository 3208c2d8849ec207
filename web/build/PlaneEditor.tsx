// Points, disks and squares to add, drag, resize and delete.
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point, RedBlueInstance } from '../../wasm/src/instance.ts';
import { ZoomButtons } from '../picture/controls.tsx';
import { summarise } from '../picture/describe.ts';
import { clamp } from '../picture/drawing.ts';
import { frameAround } from '../picture/layout/diagram.ts';
import { outlineOfPlane, placePlane } from '../picture/layout/plane.ts';
import { markOf, type Marks } from '../picture/marks.ts';
import { networkOf, type Node } from '../picture/network.ts';
import { diagramScene } from '../picture/paint/diagram-scene.ts';
import { finish } from '../picture/slices.ts';
import { SvgSurface } from '../picture/Surface.tsx';
import { ARROWS, claimKeys, pointerAt, useSize, useViewport } from '../picture/viewport.ts';
import type { Draft } from './draft.ts';
import { figureOf, placed, removed, sameItem, type Figure, type Item } from './edits.ts';
import { create, lensOf, useDrag, type Lens, type Tool } from './plane-gestures.ts';
import { HINTS, PlaneTools } from './PlaneTools.tsx';

const MARGIN = 40;
const MAX_ZOOM = 20;
/** In pixels: one press of a key, and how near a pointer must come to a shape's grip. */
const KEY_STEP = 10;
const GRIP_REACH = 18;

const itemOf = ({ kind, name }: Node) => ({ kind, name }) as Item;

export function PlaneEditor({ draft, marks }: { draft: Draft<RedBlueInstance>; marks: Marks }) {
  const plane = draft.shown;
  const [tool, setTool] = useState<Tool>('move');
  const [selected, select] = useState<Item>();
  const stage = useRef<HTMLDivElement>(null);
  const size = useSize(stage);
  const network = useMemo(() => finish(networkOf({ ...plane, sets: plane.sets.map(emptied) })), [plane]);

  // The frame stays still under edits, or the plane would slide away beneath the pointer.
  const [fitting, refit] = useState({});
  const frame = useMemo(
    () => size && frameAround(outlineOfPlane(network), size, MARGIN),
    [size, draft.origin, fitting],
  );
  const scene = size && frame && diagramScene(network, placePlane(network, size, frame), size);
  const viewport = useViewport(stage, size, MAX_ZOOM, () => drag.isActive());
  const { camera } = viewport;
  useEffect(viewport.fit, [draft.origin, fitting]);
  const lens = frame && lensOf(frame, camera);
  const drag = useDrag(draft, lens);

  const figure = selected && figureOf(plane, selected);
  const grip = figure && lens && gripOf(figure, lens);
  const nodeMarks = network.nodes.map((node) => markOf(marks, node));

  function press(event: PointerEvent) {
    if (!event.isPrimary || event.button || !scene || !lens) return;
    const at = pointerAt(event, stage.current!);
    const node = network.nodes[scene.nodeAt(at, camera) ?? -1];
    if (selected && grip && Math.hypot(at[0] - grip[0], at[1] - grip[1]) < GRIP_REACH)
      drag.grab(selected, at, true);
    else if (node && (tool === 'move' || node.point)) {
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
    if (!event.isPrimary || !size) return;
    const [x, y] = pointerAt(event, stage.current!);
    drag.moveTo([clamp(x, 0, size.width), clamp(y, 0, size.height)]);
  }

  function addInMiddle(kind: Exclude<Tool, 'move'>) {
    if (!size || !lens) return;
    const made = create(plane, kind, [size.width / 2, size.height / 2], lens);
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

  const chosen = network.nodes.findIndex((node) => sameItem(itemOf(node), selected));
  const primitives = scene && [
    ...scene.draw(nodeMarks, camera),
    ...(chosen < 0 ? [] : scene.highlight(chosen, camera)),
  ];
  return (
    <div class="picture">
      <PlaneTools tool={tool} onTool={setTool} onAdd={addInMiddle} onDelete={figure && remove} />
      <div class="picture-frame">
        <div
          ref={stage}
          class="picture-stage plane-stage"
          role="application"
          aria-label="Plane"
          aria-describedby="plane-hint"
          tabIndex={0}
          data-tool={tool}
          onPointerDown={press}
          onPointerMove={follow}
          onPointerUp={(event) => event.isPrimary && drag.drop()}
          onPointerCancel={drag.cancel}
          onKeyDown={claimKeys(handleKey)}
        >
          {primitives && (
            <SvgSurface drawing={{ ...size!, primitives }} label={summarise(network, nodeMarks)} />
          )}
          {lens &&
            network.nodes.map((node) => <Handle key={node.kind + node.name} {...{ node, lens, select }} />)}
          {grip && <span class="plane-grip" style={{ left: grip[0], top: grip[1] }} />}
        </div>
      </div>
      <div class="picture-bar plane-bar">
        <p id="plane-hint" class="hint">
          {HINTS[!figure ? (tool === 'move' ? 'move' : 'add') : grip ? 'shape' : 'point']}
        </p>
        <ZoomButtons viewport={{ ...viewport, fit: () => refit({}) }} />
      </div>
    </div>
  );
}

/** The drawing needs no memberships, and in the middle of a drag they are stale. */
const emptied = ({ name }: { name: string }) => ({ name, red: [], blue: [] });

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

/** Lets the keyboard and screen readers reach one thing. Pointers go through it to the stage. */
function Handle({ node, lens, select }: { node: Node; lens: Lens; select(item: Item): void }) {
  const [left, top] = lens.centreOf(node.shape ?? node.point!);
  const name = `${node.shape?.kind ?? `${node.kind} point`} ${node.name}`;
  return (
    <button
      class="plane-handle"
      aria-label={name}
      style={{ left, top }}
      onFocus={() => select(itemOf(node))}
    />
  );
}
