// Points, disks and squares to add, drag, resize and delete.
import { useState } from 'preact/hooks';
import type { RedBlueInstance } from '#redblue';
import { ZoomButtons } from '../../picture/controls.tsx';
import { summarise } from '../../picture/describe.ts';
import { markOf, type Marks } from '../../picture/marks.ts';
import type { Node } from '../../picture/network.ts';
import { SvgSurface } from '../../picture/Surface.tsx';
import type { Draft } from './draft.ts';
import { sameItem, type Item } from './edits.ts';
import { itemOf, planeActions } from './plane-actions.ts';
import { useDrag, type Tool } from './plane-drag.ts';
import { usePlaneView, type Lens } from './plane-view.ts';
import { HINTS, PlaneTools } from './PlaneTools.tsx';
import { WeightField } from './WeightField.tsx';

export function PlaneEditor({ draft, marks }: { draft: Draft<RedBlueInstance>; marks: Marks }) {
  const [tool, setTool] = useState<Tool>('move');
  const [selected, select] = useState<Item>();
  const view = usePlaneView(draft, (): boolean => drag.isActive());
  const { stage, network, viewport, scene, lens } = view;
  const drag = useDrag(draft, lens);
  const { listeners, addInMiddle, remove, figure, grip } = planeActions({
    draft,
    view,
    drag,
    tool,
    selected,
    select,
  });

  const nodeMarks = network.nodes.map((node) => markOf(marks, node));
  const chosen = network.nodes.findIndex((node) => sameItem(itemOf(node), selected));
  const primitives = scene && [
    ...scene.draw(nodeMarks, viewport.camera),
    ...(chosen < 0 ? [] : scene.highlight(chosen, viewport.camera)),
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
          {...listeners}
        >
          {primitives && (
            <SvgSurface drawing={{ ...scene, primitives }} label={summarise(network, nodeMarks)} />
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
        {figure && selected && <WeightField draft={draft} item={selected} />}
        <ZoomButtons viewport={viewport} />
      </div>
    </div>
  );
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
