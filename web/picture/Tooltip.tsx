import type { Instance } from '#redblue';
import { describeInputs, describeKind, describeMark, describeUsers } from './describe.ts';
import { markOf, type Marks } from './marks.ts';
import type { Network } from './network.ts';
import type { Pointed } from './pointing.ts';
import type { Camera } from './scene.ts';

interface TooltipProps {
  instance: Instance;
  /** The whole network, so that a node is described in full when only a part is drawn. */
  whole: Network;
  marks: Marks;
  pointed: Pointed;
  camera: Camera;
  /** It has a place of its own, and does not float beside the node. */
  docks: boolean;
  /** What picking it would do. */
  verb?: string;
}

const OFFSET = 22;

export function Tooltip({
  instance,
  whole,
  marks,
  pointed: { scene, node: shown, byKeyboard, byTouch },
  camera,
  docks,
  verb,
}: TooltipProps) {
  const { kind, name } = scene.network.nodes[shown]!;
  const index = whole.nodes.findIndex((node) => node.kind === kind && node.name === name);
  const node = whole.nodes[index]!;
  const state = describeMark(kind, whole.problem, markOf(marks, node));
  const label = instance.labels?.find(([labelled]) => labelled === name)?.[1];

  // It opens towards the middle, where there is room.
  const [x, y] = scene.locate(shown, camera);
  const place = {
    ...(x < scene.width / 2
      ? { left: Math.max(x, 0) + OFFSET }
      : { right: Math.max(scene.width - x, 0) + OFFSET }),
    ...(y < scene.height / 2
      ? { top: Math.max(y, 0) + OFFSET }
      : { bottom: Math.max(scene.height - y, 0) + OFFSET }),
  };
  return (
    <div class="picture-tooltip" style={docks ? undefined : place}>
      <p>
        <strong>{name}</strong> {describeKind(node, whole)}
        {state && `: ${state}`}
      </p>
      {verb && (
        <p class="picture-action">
          {byKeyboard ? 'Press Enter' : byTouch ? 'Tap again' : 'Click'} to {verb.toLowerCase()} it
        </p>
      )}
      {[label, ...describeInputs(whole, node, 8), ...describeUsers(whole, index)].map(
        (line) => line && <p class="hint">{line}</p>,
      )}
    </div>
  );
}
