// How one answer differs from another, in words.
import {
  chosenNames,
  costDifference,
  grouped,
  hasProbabilities,
  listed,
  probabilityText,
  shortened,
  type Instance,
  type ListedAnswer,
  type Solution,
} from '#redblue';
import type { Pin, Pins } from '../../../state/asked.ts';
import type { Found } from '../../../state/run.ts';

const LONGEST_NAME = 28;

export const fewNames = (names: string[], most = 3) =>
  listed(
    names.map((name) => shortened(name, LONGEST_NAME)),
    most,
  );

export function changeBetween(before: Solution, after: Solution): { left: string[]; came: string[] } {
  const onlyIn = (one: Solution, other: Solution) => {
    const others = new Set(chosenNames(other));
    return chosenNames(one).filter((name) => !others.has(name));
  };
  return { left: onlyIn(before, after), came: onlyIn(after, before) };
}

/** "costs 2 more than" or "has probability 0.001, against 0.02 for", to be followed by the other answer. */
function comparedCost(instance: Instance, cost: number, other: number): string {
  if (hasProbabilities(instance))
    return `has probability ${probabilityText(cost)}, against ${probabilityText(other)} for`;
  return cost === other ? 'costs as much as' : `costs ${surplus(cost, other)} than`;
}

function surplus(cost: number, other: number): string {
  return `${grouped(Math.abs(costDifference(cost, other)))} ${cost > other ? 'more' : 'less'}`;
}

/** "S3 left, 2 came in, and it costs 1 more." It is short, as a caption that grows would move the picture. */
export function describeChange(instance: Instance, before: ListedAnswer, after: ListedAnswer): string {
  const { left, came } = changeBetween(before.solution, after.solution);
  const some = (names: string[], verb: string) =>
    names.length === 0 ? [] : [`${names.length === 1 ? fewNames(names) : grouped(names.length)} ${verb}`];
  const parts = [...some(left, 'left'), ...some(came, 'came in')];
  if (parts.length === 0) return 'The answer stays as it is.';
  const price = hasProbabilities(instance)
    ? `its probability is ${probabilityText(after.cost)}`
    : `it costs ${after.cost === before.cost ? 'the same' : surplus(after.cost, before.cost)}`;
  return `${parts.join(', ')}, and ${price}.`;
}

export function describePrice(instance: Instance, { cost }: Pick<Found, 'cost'>, baseline: Found): string {
  const found = baseline.cost === baseline.lowerBound ? 'best' : 'answer found';
  return `It ${comparedCost(instance, cost, baseline.cost)} the ${found} without pins.`;
}

/** "S1 required; S2, S3 forbidden" */
export function describePins(pins: Pins): string {
  const part = (wanted: Pin) => {
    const names = [...pins.keys()].filter((name) => pins.get(name) === wanted);
    return names.length > 0 ? [`${fewNames(names)} ${wanted}`] : [];
  };
  return [...part('required'), ...part('forbidden')].join('; ');
}
