// From the numbers in a trace to the names in its instance.
import { listed, shortened, type Instance } from '#redblue';

/** `node` is a circuit's variables followed by its gates, and `choice` what a solution lists. */
export type List = 'set' | 'red' | 'blue' | 'node' | 'choice';

const LONGEST_NAME = 28;
const MOST_LISTED = 4;

const known = new WeakMap<Instance, Record<List, string[]>>();

export function namesOf(instance: Instance, list: List): string[] {
  if (!known.has(instance)) known.set(instance, listsOf(instance));
  return known.get(instance)![list];
}

function listsOf(instance: Instance): Record<List, string[]> {
  if (instance.problem === 'mmsa') {
    const node = instance.variables.concat(instance.gates.map(({ name }) => name));
    return { set: [], red: [], blue: [], node, choice: node };
  }
  const set = instance.sets.map(({ name }) => name);
  const red =
    instance.problem === 'mku'
      ? [...new Set(instance.sets.flatMap(({ elements }) => elements))]
      : instance.red;
  return { set, red, blue: 'blue' in instance ? instance.blue : [], node: [], choice: set };
}

/** "S1", or "S1, S4, S5, S7 and 3 more". */
export function nameIn(instance: Instance, list: List, which: number | number[]): string {
  const names = namesOf(instance, list);
  return (
    listed(
      [which].flat().map((index) => shortened(names[index] ?? '?', LONGEST_NAME)),
      MOST_LISTED,
    ) || 'none'
  );
}

/** To at most two decimals, or two digits if that would hide it. */
export function decimal(value: number): string {
  const small = Math.abs(value) < 0.01 && Math.abs(value) >= 1e-6;
  return String(Number(small ? value.toPrecision(2) : value.toFixed(2))).replace('-', '−');
}

export const RELATIONS = { '<=': '≤', '<': '<', '>=': '≥', '=': '=' };

/** A power of two below 1 as a fraction. */
export const powerOfTwo = (value: number) => (value < 1 ? `1/${Math.round(1 / value)}` : String(value));
