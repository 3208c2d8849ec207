// Every instance as one kind of graph: sets point at their elements, and gates at their inputs.
import {
  costText,
  hasProbabilities,
  heldOutRows,
  usualWeight,
  type Gate,
  type Instance,
  type Origin,
  type Point,
  type Problem,
  type Shape,
  type WeightList,
} from '#redblue';
import type { Mark, NodeKind } from './marks.ts';
import type { Job } from './slices.ts';

export interface Node {
  kind: NodeKind;
  name: string;
  /** Indices into the network's nodes. */
  inputs: number[];
  gate?: Gate;
  isOutput?: boolean;
  point?: Point;
  shape?: Shape;
  /** If any node of its kind has a weight of its own. */
  weight?: { noun: 'weight' | 'probability'; text: string };
}

export interface Network {
  problem: Problem;
  origin?: Origin['kind'];
  /** Nodes of one kind stand together, in the instance's order. */
  nodes: Node[];
  links: number;
  /** It holds only what is marked. */
  isPart?: boolean;
}

const NO_INPUTS: number[] = [];

export function* networkOf(instance: Instance): Job<Network> {
  const nodes: Node[] = [];
  const indices = new Map<string, number>();
  const add = (node: Node) => indices.set(node.name, nodes.push(node) - 1);
  const resolve = (names: string[]) => names.map((name) => indices.get(name)!);

  if (instance.problem === 'mmsa') {
    for (const name of instance.variables) yield add({ kind: 'variable', name, inputs: NO_INPUTS });
    for (const gate of instance.gates) yield add({ kind: 'gate', name: gate.name, inputs: NO_INPUTS, gate });
    for (const node of nodes) if (node.gate) yield (node.inputs = resolve(node.gate.inputs));
    nodes[indices.get(instance.output)!]!.isOutput = true;
  } else if (instance.problem === 'mku') {
    for (const { elements } of instance.sets) {
      for (const name of elements)
        if (!indices.has(name)) yield add({ kind: 'red', name, inputs: NO_INPUTS });
    }
    for (const { name, elements } of instance.sets) {
      yield nodes.push({ kind: 'set', name, inputs: resolve(elements) });
    }
  } else {
    const { geometry } = instance;
    // They are red only in name, and would be counted among a rule's errors.
    const heldOut = heldOutRows(instance);
    const drawn = (names: string[]) =>
      heldOut.size > 0 ? names.filter((name) => !heldOut.has(name)) : names;
    for (const kind of ['blue', 'red'] as const) {
      for (const [i, name] of instance[kind].entries()) {
        if (!heldOut.has(name)) yield add({ kind, name, inputs: NO_INPUTS, point: geometry?.[kind][i] });
      }
    }
    for (const [i, { name, blue, red }] of instance.sets.entries()) {
      yield nodes.push({
        kind: 'set',
        name,
        inputs: resolve(blue.concat(drawn(red))),
        shape: geometry?.shapes[i],
      });
    }
  }
  yield* weigh(nodes, instance);
  return { problem: instance.problem, origin: instance.origin?.kind, nodes, links: countLinks(nodes) };
}

const WEIGHED: Record<WeightList, NodeKind> = {
  red: 'red',
  elements: 'red',
  blue: 'blue',
  sets: 'set',
  variables: 'variable',
};

function* weigh(nodes: Node[], instance: Instance): Job<void> {
  const noun = hasProbabilities(instance) ? 'probability' : 'weight';
  for (const list of Object.keys(instance.weights ?? {}) as WeightList[]) {
    const given = new Map(instance.weights?.[list]);
    for (const node of given.size > 0 ? nodes : []) {
      if (node.kind !== WEIGHED[list]) continue;
      yield (node.weight = { noun, text: costText(instance, given.get(node.name) ?? usualWeight(list)) });
    }
  }
}

export const holdsOthers = ({ kind }: Node) => kind === 'set' || kind === 'gate';

export const inputsNeeded = ({ op, inputs, min = 0 }: Gate) =>
  op === 'and' ? inputs.length : op === 'or' ? 1 : min;

const countLinks = (nodes: Node[]) => nodes.reduce((sum, node) => sum + node.inputs.length, 0);

export const isInPlay = (mark: Mark) =>
  mark.state === 'on' || Boolean(mark.focus) || (mark.fraction ?? 0) > 0;

/** In place of a flag of 1: the node is drawn, but without its links. */
const ASIDE = 2;

/** Flags the nodes that are in play or rejected, and the elements of such sets. Of true gates, only those that a true output needs. */
export function markedNodes({ nodes, problem }: Network, marks: Mark[]): Uint8Array {
  const kept = new Uint8Array(nodes.length);
  const needed = neededNodes(nodes, marks);
  marks.forEach((mark, index) => {
    const node = nodes[index]!;
    if (!isInPlay(mark) && mark.state !== 'rejected') return;
    if (node.gate && mark.state === 'on' && !mark.focus && needed?.has(index) === false) return;
    // What is forbidden would pass for a part of the answer. But an edge cannot be drawn without its ends.
    const isEdge = problem === 'mku' && node.inputs.length === 2;
    if (mark.pinned && mark.state === 'rejected' && !isEdge) return void (kept[index] = ASIDE);
    kept[index] = 1;
    if (node.kind === 'set') for (const element of node.inputs) kept[element] = 1;
  });
  return kept;
}

/** One reason why the output is true, if it is: each gate with as many of its true inputs as it needs. */
function neededNodes(nodes: Node[], marks: Mark[]): Set<number> | undefined {
  const output = nodes.findIndex(({ isOutput }) => isOutput);
  if (marks[output]?.state !== 'on') return undefined;
  const needed = new Set([output]);
  for (const index of needed) {
    const { gate, inputs } = nodes[index]!;
    const count = gate ? inputsNeeded(gate) : 0;
    const lit = inputs.filter((input) => marks[input]!.state === 'on');
    // Those that are needed anyway come first.
    for (const input of lit.sort((a, b) => Number(needed.has(b)) - Number(needed.has(a))).slice(0, count))
      needed.add(input);
  }
  return needed;
}

export function* partOf(network: Network, kept: Uint8Array): Job<Network> {
  const renumbered = new Int32Array(kept.length);
  let count = 0;
  kept.forEach((flag, index) => (renumbered[index] = flag ? count++ : -1));
  if (kept.every((flag) => flag === 1)) return { ...network, isPart: true };
  const nodes: Node[] = [];
  for (const [index, node] of network.nodes.entries()) {
    if (!kept[index]) continue;
    const linked = kept[index] === ASIDE ? NO_INPUTS : node.inputs;
    const inputs = linked.filter((input) => kept[input] === 1).map((input) => renumbered[input]!);
    yield nodes.push({ ...node, inputs });
  }
  return { ...network, nodes, links: countLinks(nodes), isPart: true };
}
