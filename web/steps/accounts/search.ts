// The steps of `best` and `exact`.
import { counted, grouped, type AnswerMethod, type BoundMethod } from '#redblue';
import { decimal } from '../names.ts';
import type { Accounts } from './account.ts';
import { choiceNoun } from '../../picture/describe.ts';

/** A name for each method, and how it goes about its work. */
const METHODS: Record<AnswerMethod | BoundMethod, [name: string, how: string]> = {
  greedy: ['Greedy', 'Taking the best buy again and again'],
  presolve: ['Presolve', 'Settling the choices that are forced'],
  annealing: ['Local search', 'Changing one choice at a time, sometimes for the worse,'],
  weighting: ['Local search', 'Giving more weight to what stays uncovered'],
  rebuilding: ['Local search', 'Tearing out a part of the answer and building it anew'],
  swapping: ['Local search', 'Swapping things in and out'],
  'another-worker': ['Local search', 'Taking over what another worker has found'],
  'disjoint-cuts': ['Lower bound', 'Counting needs that have nothing in common'],
  'cost-sharing': ['Lower bound', 'Sharing out each cost among the needs that could cause it'],
  counting: ['Lower bound', 'Counting how many sets can fit on few elements'],
  lagrangian: ['Lower bound', 'Putting a price on each thing that has to be covered'],
  'cutting-planes': ['Lower bound', 'Rounding up the value of an LP relaxation with cuts'],
  lp: ['Lower bound', 'Rounding up the value of an LP relaxation'],
  'branch-and-bound': ['Branch and bound', 'Searching every case that could still be better'],
  'branch-and-cut': ['Branch and cut', 'Splitting the LP into cases'],
};

const interval = (lowerBound: number, cost: number) => String.raw`${lowerBound} \le \mathrm{OPT} \le ${cost}`;

export const search = {
  presolve: {
    tell: (step) => ({
      source: 'Presolve',
      text: `As a circuit, the instance has ${counted(step.variablesBefore, 'variable')} and ${counted(step.gatesBefore, 'gate')}. Settling what is forced, free or dominated fixes a cost of ${grouped(step.forcedCost)}, and leaves ${grouped(step.variables)} and ${grouped(step.gates)} of them in ${counted(step.parts, 'independent part')}.`,
    }),
  },
  answer: {
    tell: ({ method, chosen, cost, lowerBound }, { instance }) => ({
      source: METHODS[method][0],
      text: `${METHODS[method][1]} gives an answer with ${counted(chosen.length, choiceNoun(instance))} that costs ${grouped(cost)}.`,
      formula: interval(lowerBound, cost),
    }),
    draw: ({ chosen }, board) => board.showAnswer(chosen),
  },
  bound: {
    tell: ({ method, lowerBound, cost }) => ({
      source: METHODS[method][0],
      text: `${METHODS[method][1]} proves that every answer costs at least ${grouped(lowerBound)}. ${lowerBound === cost ? 'That meets the best answer, so the search is over.' : `The best answer so far costs ${grouped(cost)}.`}`,
      formula: interval(lowerBound, cost),
    }),
  },
  'exact-program': {
    tell: ({ columns, rows }) => ({
      source: 'Integer program',
      text: `The instance becomes an integer program with ${counted(columns, 'variable')} and ${counted(rows, 'constraint')}.`,
    }),
  },
  'exact-relaxation': {
    tell: ({ value, values }) => ({
      source: 'LP relaxation',
      text: `With fractions allowed, the least cost is ${decimal(value)}. The picture shows the ${counted(values.filter((share) => share > 0).length, 'share')} that it pays.`,
    }),
    draw({ values }, board) {
      const paid = [...values.keys()].filter((index) => values[index]! > 0);
      board.showAnswer([]);
      board.showValues(
        board.instance.problem === 'mmsa' ? 'node' : 'red',
        paid,
        paid.map((index) => values[index]!),
      );
    },
  },
} satisfies Partial<Accounts>;
