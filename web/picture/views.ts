// Which drawings suit a network, and how each is laid out.
import type { Instance } from '#redblue';
import type { Size } from './drawing.ts';
import type { Diagram } from './layout/diagram.ts';
import { isGraph, placeGraph, spreadVertices } from './layout/graph.ts';
import { layeringOf, levelsOf } from './layout/layering.ts';
import { placeLayers } from './layout/layers.ts';
import { matrixOf } from './layout/matrix.ts';
import { placePlane } from './layout/plane.ts';
import { rosterOf } from './layout/roster.ts';
import { networkOf, type Network } from './network.ts';
import { diagramScene } from './paint/diagram-scene.ts';
import { matrixScene } from './paint/matrix-scene.ts';
import { rosterScene } from './paint/roster-scene.ts';
import type { Scene } from './scene.ts';
import type { Job } from './slices.ts';

export const VIEW_NAMES = {
  plane: 'Plane',
  graph: 'Graph',
  layers: 'Layers',
  roster: 'List',
  matrix: 'Matrix',
  text: 'Text',
};
export type View = keyof typeof VIEW_NAMES;

export const setFormIn = (view?: View) => (view === 'plane' ? 'region' : view === 'graph' ? 'edge' : 'pill');

/** Beyond these, a drawing is of no use even with the zoom. */
const LIMITS = {
  plane: { nodes: 1500, links: Infinity },
  graph: { nodes: 600, links: 900 },
  layers: { nodes: 300, links: 800 },
};

/** Within these, a person can read the names and follow the lines without it. */
const READABLE = { graph: { links: 300 }, layers: { links: 160, breadth: 36, depth: 16 } };

function hasReadableLayers(network: Network): boolean {
  const { links, breadth, depth } = READABLE.layers;
  if (network.links > links || network.nodes.length > breadth * depth) return false;
  const breadths: number[] = [];
  for (const level of levelsOf(network)) breadths[level] = (breadths[level] ?? 0) + 1;
  return breadths.length <= depth && breadths.every((count) => count <= breadth);
}

/** Whether its best view shows all of it legibly. If not, a picture starts on the marked part. */
export function isReadable(network: Network): boolean {
  const [view] = viewsOf(network);
  if (view === 'graph') return network.links <= READABLE.graph.links;
  return view === 'plane' || (view === 'layers' && hasReadableLayers(network));
}

/** Gates above gates have a shape that only layers show. A set cover file has just its output there. */
const isDeep = ({ nodes }: Network) =>
  nodes.some(({ gate, isOutput, inputs }) => gate && !isOutput && inputs.some((input) => nodes[input]!.gate));

/** The best one first. */
export function viewsOf(network: Network): View[] {
  const { nodes, links } = network;
  const fits = (view: keyof typeof LIMITS) =>
    nodes.length <= LIMITS[view].nodes && links <= LIMITS[view].links;
  const views: View[] = [];
  if (fits('plane') && nodes.some(({ point, shape }) => point ?? shape)) views.push('plane');
  if (fits('graph') && isGraph(network)) views.push('graph');
  const layers: View[] = fits('layers') ? ['layers'] : [];
  // In greedy order, the rows of a whole instance would pass for an answer.
  const wireless: View[] = network.isPart ? ['roster', 'matrix'] : ['matrix'];
  const wiresFirst = fits('layers') && (hasReadableLayers(network) || isDeep(network));
  return [...views, ...(wiresFirst ? [...layers, ...wireless] : [...wireless, ...layers]), 'text'];
}

/** Does the part of the layout that holds at any size, and gives the rest. Layers keep `model`'s order. */
export function* arrange(
  network: Network,
  view: Exclude<View, 'text'>,
  model?: Instance,
): Job<(size: Size) => Scene> {
  const drawn = (place: (size: Size) => Diagram) => (size: Size) => diagramScene(network, place(size), size);
  if (view === 'plane') return drawn((size) => placePlane(network, size));
  if (view === 'layers') {
    const other = model && (yield* networkOf(model));
    const layering = layeringOf(network, other && hasReadableLayers(other) ? other : undefined);
    return drawn((size) => placeLayers(network, layering, size));
  }
  if (view === 'graph') {
    const vertices = yield* spreadVertices(network);
    return drawn((size) => placeGraph(network, vertices, size));
  }
  if (view === 'roster') {
    const roster = yield* rosterOf(network);
    return (size) => rosterScene(network, roster, size);
  }
  const matrix = yield* matrixOf(network);
  return (size) => matrixScene(network, matrix, size);
}
