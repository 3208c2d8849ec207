// Which drawings suit a network, and how each is laid out.
import type { Size } from './drawing.ts';
import { isGraph, placeGraph, spreadVertices } from './layout/graph.ts';
import { layeringOf } from './layout/layering.ts';
import { placeLayers } from './layout/layers.ts';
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

export type Placement = (size: Size) => Job<Scene>;

/** Does the part of the layout that holds at any size, and gives the rest. */
export function* arrange(network: Network, view: Exclude<View, 'text'>): Job<Placement> {
  if (view === 'matrix') return (size) => matrixScene(network, size);
  const layering = view === 'layers' && (yield* layeringOf(network));
  const vertices = view === 'graph' && (yield* spreadVertices(network));
  return function* (size) {
    const diagram = layering
      ? placeLayers(network, layering, size)
      : vertices
        ? placeGraph(network, vertices, size)
        : placePlane(network, size);
    yield;
    return diagramScene(network, diagram, size);
  };
}
