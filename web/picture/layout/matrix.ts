// The order of a matrix: a row for each set or gate, and a column for whatever one of those may hold.
import { holdsOthers, type Network } from '../network.ts';
import type { Job } from '../slices.ts';

export interface Matrix {
  /** The nodes of the rows, and of the columns. */
  owners: number[];
  members: number[];
  /** By node, and -1 for none. */
  rowOf: Int32Array;
  columnOf: Int32Array;
}

/** Up to this many rows and columns stay in the instance's order, where a name is easy to find. */
const FEW = 100;

/** Columns go by kind, and then by the first row that has them, which makes a staircase of any structure. */
export function* matrixOf({ nodes }: Network): Job<Matrix> {
  const owners = [...nodes.keys()].filter((i) => holdsOthers(nodes[i]!));
  const [firstKind, otherKind]: [number[], number[]] = [[], []];
  const placed = new Uint8Array(nodes.length);
  const place = (i: number) => {
    const { kind } = nodes[i]!;
    if (!placed[i] && kind !== 'set') (kind === nodes[0]!.kind ? firstKind : otherKind).push(i);
    placed[i] = 1;
  };
  if (nodes.length - owners.length > FEW || owners.length > FEW) {
    for (const owner of owners) yield nodes[owner]!.inputs.forEach(place);
  }
  for (const i of nodes.keys()) yield place(i);
  const members = firstKind.concat(otherKind);
  return {
    owners,
    members,
    rowOf: placesOf(owners, nodes.length),
    columnOf: placesOf(members, nodes.length),
  };
}

function placesOf(ordered: number[], nodeCount: number): Int32Array {
  const places = new Int32Array(nodeCount).fill(-1);
  ordered.forEach((node, place) => (places[node] = place));
  return places;
}
