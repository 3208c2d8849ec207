// Which node of a scene is pointed at, by mouse, finger or keyboard, and picking it.
import { useState } from 'preact/hooks';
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
}

export function usePointing(scene: Scene | undefined, viewport: Viewport, pick?: (node: Node) => void) {
  const [last, setLast] = useState<Pointed>();
  const pointed = last?.scene === scene ? last : undefined;
  if (!scene) return { pointed, listeners: {} };

  const point = (event: MouseEvent) => {
    const node = scene.nodeAt(pointerAt(event, event.currentTarget as Element), viewport.camera);
    if (node !== pointed?.node) setLast(node === undefined ? undefined : { scene, node });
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
    onPointerMove: (event: PointerEvent) => event.pointerType === 'mouse' && !event.buttons && point(event),
    onPointerLeave: (event: PointerEvent) => event.pointerType === 'mouse' && setLast(undefined),
    onBlur: () => setLast(undefined),
    onKeyDown: claimKeys((event) => viewport.handleKey(event) || handleKey(event)),
    onClick(event: MouseEvent) {
      const node = point(event);
      if (node !== undefined) pick?.(scene.network.nodes[node]!);
    },
  };
  return { pointed, listeners };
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
