// An instance's weights: looking them up, keeping them valid under edits, and saying what things cost.
import { IMPOSSIBLE, type Instance, type WeightList, type Weights } from './instance.ts';
import { grouped } from './wording.ts';

/** The most that the core keeps of a weight. */
const DECIMALS = 9;

export const usualWeight = (list: WeightList) => (list === 'sets' ? 0 : 1);

/** The names that each list of this instance's weights may hold. */
export function weighable(instance: Instance): Partial<Record<WeightList, string[]>> {
  if (instance.problem === 'mmsa') return { variables: instance.variables };
  if (instance.problem === 'mku')
    return { elements: [...new Set(instance.sets.flatMap(({ elements }) => elements))] };
  const lists = { red: instance.red, sets: instance.sets.map(({ name }) => name) };
  return instance.problem === 'pnpsc' ? { ...lists, blue: instance.blue } : lists;
}

/** With those of these weights that say something about it, and with the version that they need. */
export function withWeights<Some extends Instance>(instance: Some, given: Weights | undefined): Some {
  const weights: Weights = {};
  for (const [list, names] of Object.entries(given ? weighable(instance) : {}) as [WeightList, string[]][]) {
    const known = new Set(names);
    const kept = given?.[list]?.filter(([name, weight]) => known.has(name) && weight !== usualWeight(list));
    if (kept?.length) weights[list] = kept;
  }
  const next: Some = { ...instance, version: 2, weights };
  if (Object.keys(weights).length > 0) return next;
  delete next.weights;
  return { ...next, version: 1 };
}

/** Its weights are -ln of probabilities, and so is the cost of an answer. */
export function hasProbabilities({ origin, weights }: Instance): boolean {
  return origin?.kind === 'fault-tree' && weights !== undefined;
}

/** Of a weight or a cost: "0.012", "3.5e-7". It works on the logarithm, so a tiny one does not become 0. */
export function probabilityText(cost: number, digits = 3, round = Math.round): string {
  if (cost >= IMPOSSIBLE) return '0';
  const exponent = Math.floor(-cost / Math.LN10);
  const scale = 10 ** (digits - 1);
  const leading = round(10 ** (-cost / Math.LN10 - exponent) * scale) / scale;
  const [front, power] = leading >= 10 ? [1, exponent + 1] : [leading, exponent];
  return power >= -3 ? String(Number(`${front}e${power}`)) : `${front}e${power}`;
}

/** A weight, a cost or a bound, as its instance's user thinks of it: "1,204.5", or a probability. */
export function costText(instance: Instance, cost: number): string {
  return hasProbabilities(instance) ? probabilityText(cost) : grouped(cost);
}

/** Without the error of subtracting decimals in binary. */
export function costDifference(one: number, other: number): number {
  const digits = 15 - Math.floor(Math.log10(Math.max(one, other, 1)));
  return Number((one - other).toFixed(Math.max(0, Math.min(DECIMALS, digits - 1))));
}

/** Like `costText`, but a probability is rounded up, so that it stays a bound. */
export function costBoundText(instance: Instance, bound: number): string {
  // What the rounding of the weights has added is no reason to go up.
  const up = (value: number) => Math.ceil(value * (1 - 1e-7));
  return hasProbabilities(instance) ? probabilityText(bound, 3, up) : grouped(bound);
}
