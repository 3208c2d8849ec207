// A cover as rows of numbers. Its gates as objects take longer to make than its file takes to read, and the
// module has no use for them, so they are made when they are first asked for.
import type { CircuitInstance, Gate } from './instance.ts';

/** Row r is `members` from `starts[r]` up to `starts[r + 1]`: the indices of the variables that meet need r. */
export interface Rows {
  starts: Int32Array;
  members: Int32Array;
}

export interface Cover extends Rows {
  head: Omit<CircuitInstance, 'gates'>;
  nameOf(need: number): string;
}

const covers = new WeakMap<object, Cover>();

export const coverOf = (instance: object) => covers.get(instance);

export const rowCount = ({ starts }: Rows) => starts.length - 1;

export function rowsOf(lists: number[][]): Rows {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach(({ length }, row) => (starts[row + 1] = starts[row]! + length));
  const members = new Int32Array(starts.at(-1)!);
  lists.forEach((list, row) => members.set(list, starts[row]));
  return { starts, members };
}

/** The first `count` rows, by name. */
export function namedRows({ starts, members }: Rows, names: string[], count = Infinity): string[][] {
  const rows: string[][] = [];
  for (let row = 0; row < Math.min(count, starts.length - 1); row++) {
    const named = new Array<string>(starts[row + 1]! - starts[row]!);
    for (let at = 0; at < named.length; at++) named[at] = names[members[starts[row]! + at]!]!;
    rows.push(named);
  }
  return rows;
}

/** An AND over the needs, each an OR of its row. */
export function circuitOf(cover: Cover): CircuitInstance {
  const { head, nameOf } = cover;
  let gates: Gate[] | undefined;
  const circuit = {
    ...head,
    get gates(): Gate[] {
      if (gates) return gates;
      const needs = namedRows(cover, head.variables).map((inputs, need): Gate => ({
        name: nameOf(need),
        op: 'or',
        inputs,
      }));
      return (gates = [{ name: head.output, op: 'and', inputs: needs.map(({ name }) => name) }, ...needs]);
    },
  };
  covers.set(circuit, cover);
  return circuit;
}

/** `needs` counts the output's inputs. None of these makes a cover's gates. */
export function sizeOf(circuit: CircuitInstance): { gates: number; needs: number; wires: number } {
  const cover = coverOf(circuit);
  if (cover) {
    const needs = rowCount(cover);
    return { gates: needs + 1, needs, wires: needs + cover.members.length };
  }
  const { gates, output } = circuit;
  return {
    gates: gates.length,
    needs: gates.find(({ name }) => name === output)?.inputs.length ?? 0,
    wires: gates.reduce((sum, { inputs }) => sum + inputs.length, 0),
  };
}
