// The steps that open and close a run.
import {
  costBoundText,
  counted,
  grouped,
  hasProbabilities,
  probabilityText,
  type Instance,
  type SweepAlgorithm,
  type SweepCell,
} from '#redblue';
import { choiceNoun } from '../../picture/describe.ts';
import type { Accounts } from './account.ts';

/** The parameter that each sweep varies beside the guess. */
export const SCALE_NAMES: Record<SweepAlgorithm, string> = {
  'algorithm-1': 'n₀',
  'algorithm-2': 'sampling factor',
  recursion: 'τ',
  'min-k-union': 'multiple of k′ kept',
  'two-sided': 'blue elements that may be missed',
};

export function describeCell(algorithm: SweepAlgorithm, { guess, scale, published }: SweepCell): string {
  if (algorithm === 'min-k-union')
    return published ? 'Theorem 5.4 as printed' : `up to ${scale}·k′ sets kept in each round`;
  if (algorithm === 'two-sided')
    return scale === 0
      ? 'a set for missing each blue element'
      : `up to ${counted(scale - 1, 'blue element')} missed`;
  return `OPT guessed as ${grouped(guess)} and ${published ? 'the published ' : ''}${SCALE_NAMES[algorithm]} = ${grouped(scale)}`;
}

export function stillNeeded(count: number, noun: string): string {
  return count === 0
    ? `no more ${noun}s are needed`
    : `${counted(count, noun)} ${count === 1 ? 'is' : 'are'} still needed`;
}

function describeWeightedGoal(instance: Instance): string {
  if (instance.problem === 'mmsa') {
    const logarithms = hasProbabilities(instance)
      ? ' A weight is −ln of a probability, so the cheapest answer is the likeliest.'
      : '';
    return `Make the output of ${counted(instance.gates.length, 'gate')} true, with variables of the least total weight.${logarithms}`;
  }
  const sets = counted(instance.sets.length, 'set');
  if (instance.problem === 'mku')
    return `Choose ${grouped(instance.k)} of the ${sets}, with the lightest union.`;
  const paid = 'the weights of those sets and of the red elements that they cover';
  if (instance.problem === 'pnpsc')
    return `Choose among ${sets}, and pay ${paid}, and of the blue ones that they miss.`;
  return `Choose among ${sets} to cover ${counted(instance.cover ?? instance.blue.length, 'blue element')}, and pay ${paid}.`;
}

function describeGoal(instance: Instance): string {
  if (instance.weights) return describeWeightedGoal(instance);
  if (instance.problem === 'mmsa') {
    return `Make the output of ${counted(instance.gates.length, 'gate')} true, with as few of the ${counted(instance.variables.length, 'variable')} as possible.`;
  }
  const sets = counted(instance.sets.length, 'set');
  if (instance.problem === 'mku')
    return `Choose ${grouped(instance.k)} of the ${sets}, with the smallest union.`;
  const [blue, red] = [
    counted(instance.blue.length, 'blue element'),
    counted(instance.red.length, 'red one'),
  ];
  if (instance.problem === 'pnpsc')
    return `Choose among ${sets}. Each of the ${blue} costs 1 if it is missed, and each of the ${red} if it is covered.`;
  const share = instance.cover === undefined ? '' : `${grouped(instance.cover)} of `;
  return `Choose among ${sets} to cover ${share}the ${blue}, and as few of the ${red} as possible.`;
}

export const general = {
  start: {
    tell: (_step, { instance, result }) => ({
      source: 'The problem',
      text:
        result.status === 'infeasible'
          ? `${describeGoal(instance)} That cannot be done, so no algorithm runs.`
          : describeGoal(instance),
    }),
  },
  sweep: {
    tell({ algorithm, cells, shown }) {
      const made = cells.filter(({ outcome }) => outcome !== 'skipped').length;
      const cell = cells[shown]!;
      const which =
        made === 1
          ? 'The steps that follow are those of one run,'
          : `The algorithm is run ${grouped(made)} times. The steps that follow are those of the cheapest run,`;
      return {
        source: cells.every(({ published }) => published) ? 'The published constants' : 'The sweep',
        text: `${which} with ${describeCell(algorithm, cell)}, which ends at cost ${cell.cost}.`,
      };
    },
  },
  prune: {
    tell: ({ dropped, costBefore, cost }, { name }) => ({
      source: 'Clean-up',
      text: `The answer does not need ${name('choice', dropped)}. Dropping ${dropped.length === 1 ? 'it' : 'them'} ${cost < costBefore ? `lowers the cost from ${costBefore} to` : 'leaves the cost at'} ${cost}.`,
    }),
    draw({ chosen, dropped }, board) {
      board.showAnswer(chosen);
      board.markNow('choice', dropped, { state: 'rejected', focus: true });
    },
  },
  finish: {
    tell({ chosen, cost, lowerBound, stoppedEarly }, { instance }) {
      const likely = hasProbabilities(instance);
      const limit = likely
        ? `be likelier than ${costBoundText(instance, lowerBound)}`
        : `cost less than ${grouped(lowerBound)}`;
      const bound = lowerBound > 0 ? `No answer can ${limit}.` : '';
      const optimal = instance.caveats?.length
        ? 'That is optimal for the instance as it was read.'
        : 'That is proven optimal.';
      const proof = lowerBound === cost ? optimal : bound;
      return {
        source: 'The answer',
        text: `${stoppedEarly ? 'The run was cut short, and its best answer' : 'The answer'} has ${counted(chosen.length, choiceNoun(instance))} and ${likely ? `the probability ${probabilityText(cost)}` : `costs ${grouped(cost)}`}. ${proof}`,
      };
    },
    draw: ({ chosen }, board) => board.showAnswer(chosen),
  },
} satisfies Partial<Accounts>;
