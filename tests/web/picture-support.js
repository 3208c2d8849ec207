// Lays out and draws an instance as the page does, without a browser.
import { markOf } from '../../web/picture/marks.ts';
import { networkOf } from '../../web/picture/network.ts';
import { FITTED } from '../../web/picture/scene.ts';
import { finish } from '../../web/picture/slices.ts';
import { arrange } from '../../web/picture/views.ts';

export const SIZE = { width: 800, height: 600 };

export const network = (instance) => finish(networkOf(instance));

export const sceneOf = (instance, view, size = SIZE) => finish(arrange(network(instance), view))(size);

export function draw(scene, marks = {}, camera = FITTED) {
  const nodeMarks = scene.network.nodes.map((node) => markOf(marks, node));
  return { width: scene.width, height: scene.height, primitives: scene.draw(nodeMarks, camera) };
}

export const texts = ({ primitives }) =>
  primitives.filter(({ type }) => type === 'text').map(({ text }) => text);
