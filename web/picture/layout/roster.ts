// An answer without wires: a row for each chosen set, with the elements that no row before it has.
// In a circuit, a row is a variable with the gates that it turns true, so a set cover file reads the same way.
import { inputsNeeded, type Network, type Node } from '../network.ts';
import type { Job } from '../slices.ts';

export interface Row {
  /** The last row may have none: its members are in no other. */
  head?: number;
  members: number[];
}

export interface Roster {
  rows: Row[];
  /** By node: all that a head holds, and all the heads that hold a member. */
  related: number[][];
}

/** The rows are in greedy order, so the first ones carry most of the answer. */
export function* rosterOf({ nodes, problem }: Network): Job<Roster> {
  const isHead = (node: number) => nodes[node]!.kind === 'set' || nodes[node]!.kind === 'variable';
  const related = nodes.map((): number[] => []);
  const turnOn = gatesTurnedOn(nodes);
  for (const [node, { inputs }] of nodes.entries()) {
    for (const input of new Set(inputs)) {
      if (!isHead(node) && !isHead(input)) continue;
      related[node]!.push(input);
      yield related[input]!.push(node);
    }
  }

  const placed = new Uint8Array(nodes.length);
  const fresh = (head: number) => related[head]!.filter((member) => !placed[member]);
  const gain = (head: number) =>
    fresh(head).filter((member) => problem === 'mku' || nodes[member]!.kind !== 'red').length;
  // A gain only falls, so a head waits in the bucket of its last known one.
  const buckets: number[][] = [];
  for (const head of [...nodes.keys()].filter(isHead)) yield (buckets[gain(head)] ??= []).push(head);
  const rows: Row[] = [];
  for (let wanted = buckets.length - 1; wanted >= 0; wanted--) {
    for (const head of buckets[wanted] ?? []) {
      const now = gain(head);
      if (now < wanted) yield (buckets[now] ??= []).push(head);
      else {
        const members = (problem === 'mmsa' ? turnOn(head) : fresh(head)).sort((a, b) => a - b);
        for (const member of members) placed[member] = 1;
        yield rows.push({ head, members });
      }
    }
  }
  const rest = [...nodes.keys()].filter((node) => !placed[node] && !isHead(node) && !nodes[node]!.isOutput);
  return { rows: rest.length > 0 ? [...rows, { members: rest }] : rows, related };
}

/** A function that sets one more variable true, and gives the gates below the output that become true with it. */
function gatesTurnedOn(nodes: Node[]): (variable: number) => number[] {
  const missing = nodes.map(({ gate }) => (gate ? inputsNeeded(gate) : 0));
  const readers = nodes.map((): number[] => []);
  nodes.forEach(({ gate, inputs }, node) => gate && inputs.forEach((input) => readers[input]!.push(node)));
  // Those that need nothing come with the first variable.
  let lit = [...nodes.keys()].filter((node) => nodes[node]!.gate && missing[node]! <= 0);
  return (variable) => {
    const turned = [variable, ...lit];
    lit = [];
    for (const node of turned)
      for (const reader of readers[node]!) if (--missing[reader]! === 0) turned.push(reader);
    return turned.filter((node) => node !== variable && !nodes[node]!.isOutput);
  };
}
