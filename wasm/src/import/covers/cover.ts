import type { CircuitInstance, Gate } from '../../instance.ts';
import { UniqueNames } from '../text/names.ts';

/** Set Cover as a circuit of depth 2: an AND over the elements, each an OR of the sets that hold it. */
export function coverCircuit(
  kind: 'set-cover' | 'set-list',
  sets: string[],
  holders: Iterable<[element: string, sets: string[]]>,
): CircuitInstance {
  const names = new UniqueNames(sets);
  const gates = Array.from(holders, ([element, inputs]): Gate => ({
    name: names.claim(element),
    op: 'or',
    inputs,
  }));
  const all: Gate = { name: names.claim('covered'), op: 'and', inputs: gates.map(({ name }) => name) };
  return {
    version: 1,
    problem: 'mmsa',
    origin: { kind },
    variables: sets,
    gates: [all, ...gates],
    output: all.name,
  };
}
