// Sugiyama's method: nodes go into layers, long wires get a waypoint in each layer that they pass,
// and barycentre sweeps order the layers so that few wires cross.
import type { Network } from '../network.ts';

/** A slot is a node's index, or a number from `nodes.length` up for a waypoint. */
export interface Layering {
  layers: number[][];
  /** The slots of each wire, from its lower layer to its higher one. */
  routes: number[][];
}

const SWEEPS = 16;
/** Beyond this many, long wires run straight. */
const MAX_WAYPOINTS = 1500;

/** The nodes that it shares with `model` keep the order that they have there. */
export function layeringOf(network: Network, model?: Network): Layering {
  const levels = levelsOf(network);
  const ends = network.nodes.flatMap(({ inputs }, node) =>
    inputs.map((input): [number, number] => (levels[input]! < levels[node]! ? [input, node] : [node, input])),
  );
  const waypoints = ends.reduce((sum, [low, high]) => sum + levels[high]! - levels[low]! - 1, 0);
  const routes = ends.map(([low, high]) => {
    const passed = waypoints > MAX_WAYPOINTS ? 0 : levels[high]! - levels[low]! - 1;
    return [low, ...Array.from({ length: passed }, (_, i) => levels.push(levels[low]! + 1 + i) - 1), high];
  });
  const layers: number[][] = [];
  levels.forEach((level, slot) => (layers[level] ??= []).push(slot));
  const held = model ? holdOrder(layers, network, model) : [];
  return { layers: untangle(layers.filter(Boolean), routes, held), routes };
}

/** Sorts the layers whose nodes the model has too, and returns them. */
function holdOrder(layers: number[][], network: Network, model: Network): number[][] {
  const keyIn = ({ nodes }: Network, slot: number) => `${nodes[slot]?.kind} ${nodes[slot]?.name}`;
  const order = layeringOf(model).layers.flat();
  const ranks = new Map(order.map((slot, rank) => [keyIn(model, slot), rank]));
  const rankOf = (slot: number) => ranks.get(keyIn(network, slot));
  const shared = layers.filter((layer) => layer.every((slot) => rankOf(slot) !== undefined));
  return shared.map((layer) => layer.sort((a, b) => rankOf(a)! - rankOf(b)!));
}

/** The layer of each node. */
export const levelsOf = (network: Network) =>
  network.problem === 'mmsa' ? circuitLevels(network) : setLevels(network);

const setLevels = ({ nodes }: Network) => nodes.map(({ kind }) => ['blue', 'set', 'red'].indexOf(kind));

/** A gate stands above its inputs, and everything that feeds a gate as close below it as it can. */
function circuitLevels({ nodes }: Network): number[] {
  const users = nodes.map((): number[] => []);
  nodes.forEach(({ inputs }, gate) => inputs.forEach((input) => users[input]!.push(gate)));
  const waiting = nodes.map(({ inputs }) => inputs.length);
  const levels = nodes.map(({ gate }): number => (gate ? 1 : 0));
  const sorted = [...nodes.keys()].filter((node) => waiting[node] === 0);
  for (const node of sorted) {
    for (const user of users[node]!) {
      levels[user] = Math.max(levels[user]!, levels[node]! + 1);
      if (--waiting[user]! === 0) sorted.push(user);
    }
  }
  for (const node of sorted.reverse()) {
    const above = users[node]!.map((user) => levels[user]!);
    if (above.length > 0) levels[node] = Math.min(...above) - 1;
  }
  return levels;
}

/** Keeps the instance's own order unless a sweep has fewer crossings. */
function untangle(layers: number[][], routes: number[][], held: number[][]): number[][] {
  const below = layers.flat().map((): number[] => []);
  const above = below.map((): number[] => []);
  for (const route of routes) {
    route.slice(1).forEach((slot, i) => {
      below[slot]!.push(route[i]!);
      above[route[i]!]!.push(slot);
    });
  }
  const position: number[] = [];
  const number = (layer: number[]) => layer.forEach((slot, i) => (position[slot] = (i + 0.5) / layer.length));
  layers.forEach(number);

  let best = { layers: structuredClone(layers), crossings: countCrossings(layers, above, position) };
  for (let sweep = 0; sweep < SWEEPS && best.crossings > 0; sweep++) {
    // One-sided sweeps sort out trees; later, weighing both sides suits a layer with wires on each.
    const neighbours = (slot: number) =>
      sweep >= SWEEPS / 2 ? below[slot]!.concat(above[slot]!) : (sweep % 2 ? below : above)[slot]!;
    for (const layer of sweep % 2 ? layers : layers.toReversed()) {
      if (held.includes(layer)) continue;
      for (const slot of layer) {
        const near = neighbours(slot);
        if (near.length > 0) position[slot] = near.reduce((sum, n) => sum + position[n]!, 0) / near.length;
      }
      number(layer.sort((a, b) => position[a]! - position[b]!));
    }
    const crossings = countCrossings(layers, above, position);
    if (crossings < best.crossings) best = { layers: structuredClone(layers), crossings };
  }
  return best.layers;
}

function countCrossings(layers: number[][], above: number[][], position: number[]): number {
  let crossings = 0;
  for (const layer of layers) {
    const earlier: number[] = [];
    for (const slot of layer) {
      const ends = above[slot]!.map((end) => position[end]!);
      for (const end of ends.sort((a, b) => a - b)) {
        // As in insertion sort: each earlier end that has to make way is one crossing.
        let at = earlier.length;
        for (; at > 0 && earlier[at - 1]! > end; at--) earlier[at] = earlier[at - 1]!;
        earlier[at] = end;
        crossings += earlier.length - 1 - at;
      }
    }
  }
  return crossings;
}
