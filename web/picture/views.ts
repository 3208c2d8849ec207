// Which drawings suit a network, and how each is laid out.
import type { Size } from './drawing.ts';
import type { Diagram } from './layout/diagram.ts';
import { isGraph, placeGraph, spreadVertices } from './layout/graph.ts';
import { layeringOf } from './layout/layering.ts';
import { placeLayers } from './layout/layers.ts';
import { matrixOf } from './layout/matrix.ts';
import { placePlane } from './layout/plane.ts';
import type { Network } from './network.ts';
import { diagramScene } from './paint/diagram-scene.ts';
import { matrixScene } from './paint/matrix-scene.ts';
import type { Scene } from './scene.ts';
import type { Job } from './slices.ts';

export const VIEW_NAMES = {
  plane: 'Plane',
  graph: 'Graph',
  layers: 'Layers',
  matrix: 'Matrix',
  text: 'Text',
};
export type View = keyof typeof VIEW_NAMES;

/** Beyond these, a drawing is a hairball. */
const LIMITS = {
  plane: { nodes: 1500, links: Infinity },
  graph: { nodes: 600, links: 900 },
  layers: { nodes: 300, links: 800 },
};

/** The best one first. */
export function viewsOf(network: Network): View[] {
  const { nodes, links } = network;
  const fits = (view: keyof typeof LIMITS) =>
    nodes.length <= LIMITS[view].nodes && links <= LIMITS[view].links;
  const views: View[] = [];
  if (fits('plane') && nodes.some(({ point, shape }) => point ?? shape)) views.push('plane');
  if (fits('graph') && isGraph(network)) views.push('graph');
  if (fits('layers')) views.push('layers');
  return [...views, 'matrix', 'text'];
}

/** Does the part of the layout that holds at any size, and gives the rest. */
export function* arrange(network: Network, view: Exclude<View, 'text'>): Job<(size: Size) => Scene> {
  const drawn = (place: (size: Size) => Diagram) => (size: Size) => diagramScene(network, place(size), size);
  if (view === 'plane') return drawn((size) => placePlane(network, size));
  if (view === 'layers') {
    const layering = layeringOf(network);
    return drawn((size) => placeLayers(network, layering, size));
  }
  if (view === 'graph') {
    const vertices = yield* spreadVertices(network);
    return drawn((size) => placeGraph(network, vertices, size));
  }
  const matrix = yield* matrixOf(network);
  return (size) => matrixScene(network, matrix, size);
}
