// Which node of a scene is pointed at, by mouse, finger or keyboard, and picking it.
import { useMemo, useRef, useState } from 'preact/hooks';
import { clamp } from './drawing.ts';
import type { Node } from './network.ts';
import type { Scene } from './scene.ts';
import { ARROWS, claimKeys, pointerAt, type Viewport } from './viewport.ts';

export const POINTING_KEYS_HELP =
  'The up and down arrows visit the nodes, and Page Up and Page Down skip a kind.';

export interface Pointed {
  scene: Scene;
  node: number;
  byKeyboard?: boolean;
  byTouch?: boolean;
}

/** With `asksFirst`, a finger's first tap on a node only points at it, as a finger cannot hover. */
export function usePointing(
  scene: Scene | undefined,
  viewport: Viewport,
  pick?: (node: Node) => void,
  asksFirst = false,
) {
  const [last, setLast] = useState<Pointed>();
  const touches = useRef(false);
  const pointed = useMemo(() => (last && scene ? carriedTo(scene, last) : undefined), [last, scene]);
  if (!scene) return { pointed, listeners: {} };

  const point = (event: MouseEvent) => {
    const node = scene.nodeAt(pointerAt(event, event.currentTarget as Element), viewport.camera);
    if (node !== pointed?.node)
      setLast(node === undefined ? undefined : { scene, node, byTouch: touches.current });
    return node;
  };

  const handleKey = ({ key }: KeyboardEvent) => {
    if (pointed && key === 'Escape') setLast(undefined);
    else if (pointed && pick && (key === 'Enter' || key === ' ')) pick(scene.network.nodes[pointed.node]!);
    else {
      const node = nodeAfterKey(scene, pointed, key);
      if (node === undefined) return false;
      setLast({ scene, node, byKeyboard: true });
      viewport.reveal(scene.locate(node, viewport.camera));
    }
    return true;
  };

  const listeners = {
    onPointerDown: (event: PointerEvent) => (touches.current = event.pointerType !== 'mouse'),
    onPointerMove(event: PointerEvent) {
      touches.current = event.pointerType !== 'mouse';
      if (!touches.current && !event.buttons) point(event);
    },
    onPointerLeave: (event: PointerEvent) => event.pointerType === 'mouse' && setLast(undefined),
    onBlur: () => setLast(undefined),
    onKeyDown: claimKeys((event) => viewport.handleKey(event) || handleKey(event)),
    onClick(event: MouseEvent) {
      const node = point(event);
      if (asksFirst && touches.current && node !== pointed?.node) return;
      if (node !== undefined) pick?.(scene.network.nodes[node]!);
    },
  };
  return { pointed, listeners };
}

/** The keyboard keeps its place when the picture is laid out anew. */
function carriedTo(scene: Scene, last: Pointed): Pointed | undefined {
  if (last.scene === scene) return last;
  if (!last.byKeyboard) return undefined;
  const { kind, name } = last.scene.network.nodes[last.node]!;
  const node = scene.order.find(
    (index) => scene.network.nodes[index]!.kind === kind && scene.network.nodes[index]!.name === name,
  );
  return node === undefined ? undefined : { ...last, scene, node };
}

function nodeAfterKey(
  { order, network }: Scene,
  pointed: Pointed | undefined,
  key: string,
): number | undefined {
  // Left and right belong to the step-through, until the keyboard has entered the picture.
  if (!pointed?.byKeyboard) return ['ArrowUp', 'ArrowDown', 'PageDown'].includes(key) ? order[0] : undefined;
  const place = order.indexOf(pointed.node);
  const differs = (node: number) => network.nodes[node]!.kind !== network.nodes[pointed.node]!.kind;
  if (key === 'PageDown') return order.slice(place).find(differs) ?? pointed.node;
  if (key === 'PageUp') return order.slice(0, place).findLast(differs) ?? pointed.node;
  const arrow = ARROWS.get(key);
  return arrow && order[clamp(place + arrow[0] + arrow[1], 0, order.length - 1)];
}
