// A table's rule, row by row: what each term finds, and the errors on the rows it was made from and on those held out.
import type { Instance, RedBlueInstance } from './instance.ts';
import type { Errors, RuleErrors } from './result.ts';
import { usualWeight, weighable, withWeights } from './weights.ts';
import { counted, grouped } from './wording.ts';

/** Its rows are training rows. */
export interface Term {
  name: string;
  text: string;
  finds: string[];
  /** No other term of the rule finds them. */
  findsAlone: string[];
  getsWrong: string[];
}

// A held-out row is a red element of weight 0, whose name gives its class. So it travels with the instance,
// in every Red-Blue problem, and no solver can learn from it.
const HELD_OUT = / \(held-out (positive|negative)\)$/;

export const heldOutName = (row: string, isPositive: boolean) =>
  `${row} (held-out ${isPositive ? 'positive' : 'negative'})`;

export function isTable(instance: Instance): instance is RedBlueInstance {
  return instance.origin?.kind === 'table' && (instance.problem === 'rbsc' || instance.problem === 'pnpsc');
}

/** Whether each held-out row is positive. */
export function heldOutRows({ weights, origin }: RedBlueInstance): Map<string, boolean> {
  const rows = new Map<string, boolean>();
  if (origin?.kind !== 'table') return rows;
  for (const [name, weight] of weights?.red ?? []) {
    const side = weight === 0 && HELD_OUT.exec(name)?.[1];
    if (side) rows.set(name, side === 'positive');
  }
  return rows;
}

/** With one cost for every term (`sets`), or for every miss (`blue`). */
export function withUniformWeight(
  instance: RedBlueInstance,
  list: 'sets' | 'blue',
  weight: number,
): RedBlueInstance {
  const weights = weighable(instance)[list]?.map((name): [string, number] => [name, weight]);
  return withWeights(instance, { ...instance.weights, [list]: weights });
}

/** That cost, unless they differ. */
export function uniformWeight(instance: RedBlueInstance, list: 'sets' | 'blue'): number | undefined {
  const given = instance.weights?.[list] ?? [];
  const weights = new Set(given.map(([, weight]) => weight));
  if (given.length === 0 || given.length < instance[list].length) weights.add(usualWeight(list));
  return weights.size === 1 ? [...weights][0] : undefined;
}

function setsNamed({ sets }: RedBlueInstance, names: string[]) {
  const chosen = new Set(names);
  return sets.filter(({ name }) => chosen.has(name));
}

/** Those that find the most come first. */
export function termsOf(instance: RedBlueInstance, names: string[]): Term[] {
  const sets = setsNamed(instance, names);
  const [labels, heldOut] = [new Map(instance.labels), heldOutRows(instance)];
  const finders = new Map<string, number>();
  for (const { blue } of sets) for (const row of blue) finders.set(row, (finders.get(row) ?? 0) + 1);
  return sets
    .map(({ name, red, blue }) => ({
      name,
      text: labels.get(name) ?? name,
      finds: blue,
      findsAlone: blue.filter((row) => finders.get(row) === 1),
      getsWrong: red.filter((row) => !heldOut.has(row)),
    }))
    .sort((a, b) => b.finds.length - a.finds.length);
}

export function errorsOf(instance: RedBlueInstance, names: string[]): RuleErrors {
  const matched = new Set(setsNamed(instance, names).flatMap(({ red, blue }) => [...red, ...blue]));
  const count = (positive: string[], negative: string[]): Errors => ({
    rows: positive.length + negative.length,
    falsePositives: negative.filter((row) => matched.has(row)).length,
    falseNegatives: positive.filter((row) => !matched.has(row)).length,
  });
  const heldOut = heldOutRows(instance);
  const red = (side: boolean | undefined) => instance.red.filter((row) => heldOut.get(row) === side);
  const training = count(instance.blue, red(undefined));
  return heldOut.size > 0 ? { training, heldOut: count(red(true), red(false)) } : { training };
}

/** The field `errors` of a result or an evaluation, which only a table with held-out rows has. */
export function heldOutErrors(instance: Instance, names: string[] | undefined): { errors?: RuleErrors } {
  return names && isTable(instance) && heldOutRows(instance).size > 0
    ? { errors: errorsOf(instance, names) }
    : {};
}

export function describeErrors({ training, heldOut }: RuleErrors): string | undefined {
  if (!heldOut) return undefined;
  const wrong = ({ rows, falsePositives, falseNegatives }: Errors, kind: string) => {
    const errors = falsePositives + falseNegatives;
    return `${grouped(errors)} of the ${counted(rows, `${kind} row`)} (${((100 * errors) / rows).toFixed(1)}%)`;
  };
  return (
    `It is wrong on ${wrong(training, 'training')}, and on ${wrong(heldOut, 'held-out')}, ` +
    `with ${describeKinds(heldOut.falsePositives, heldOut.falseNegatives)} there.`
  );
}

export function describeKinds(falsePositives: number, falseNegatives: number): string {
  return `${counted(falsePositives, 'false positive')} and ${counted(falseNegatives, 'false negative')}`;
}
