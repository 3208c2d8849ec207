// The steps of Lemma 4.1.
import { counted, grouped } from '#redblue';
import { nodesInLayers, type Board } from '../board.ts';
import { decimal } from '../names.ts';
import type { Accounts } from './account.ts';

const ENDINGS = {
  accepted: 'The oracle’s answer was accepted, so the loop ends.',
  'not-violated': 'The cut would not move the LP, which can happen below the published τ. The loop ends.',
  infeasible: 'No point within the budget meets all the cuts, so the loop ends.',
  'round-limit': 'The loop has used up its rounds.',
  'out-of-time': 'The time is up.',
};

function drawCover({ gates, variables }: { gates: number[]; variables: number[] }, board: Board): void {
  board.chooseOnly(variables);
  board.markForRound('node', gates, { badge: 'U' });
  board.focus('node', gates);
}

export const recursion = {
  'cutting-lp': {
    tell: ({ round, tau, nodes, values, high }, { name }) => ({
      source: 'Lemma 4.1, LP (6)–(9)',
      text:
        round === 1
          ? 'Round 1: the LP has no cut yet, so all zeros is a solution, and no gate is taken in advance.'
          : `Round ${round}: with ${counted(round - 1, 'cut')}, the LP puts weight on ${name('node', nodes)}. ${high.length > 0 ? `V⁺ takes in advance those with x ≥ 1/τ = ${decimal(1 / tau)}: ${name('node', high)}.` : `No x reaches 1/${tau}, so V⁺ is empty.`}`,
      formula: String.raw`V^+ = \{\, j : x_j \ge 1/\tau \,\}, \quad \tau = ${tau}`,
      table: {
        head: ['gate', '$x_j$'],
        rows: nodes.map((node, i) => ({
          cells: [name('node', node), decimal(values[i]!)],
          marked: high.includes(node),
        })),
      },
    }),
    draw({ nodes, values, high }, board) {
      board.endRound();
      board.chooseOnly([]);
      board.showValues('node', nodes, values);
      board.markForRound('node', high, { badge: 'V⁺' });
      board.focus('node', high);
    },
  },
  recurse: {
    tell: ({ depth, size, given, choices }, { name }) => ({
      source: 'Lemma 4.1, the oracle',
      text: `Cut off the last two layers${given.length > 0 ? `, and take ${name('node', given)} as true` : ''}. That leaves a circuit of depth ${depth} and size ${grouped(size)}, in which ${counted(choices.length, 'AND gate')} stand for the variables. ${choices.length === 0 ? 'It is true already.' : depth === 4 ? 'Algorithm 2 solves it.' : 'Lemma 4.1 solves it in turn.'}`,
    }),
    draw({ depth, given, choices }, board) {
      if (board.tense === 'past' || board.instance.problem !== 'mmsa') return;
      board.endRound();
      board.choose(given);
      board.mark(
        'node',
        nodesInLayers(board.instance, (layer) => layer > depth),
        { state: 'muted' },
      );
      board.focus('node', choices);
    },
  },
  'oracle-answer': {
    tell: ({ gates, tau, accepted, variables }) => ({
      source: 'Lemma 4.1',
      text: `The oracle needs a set U of ${counted(gates.length, 'gate')}. Greedy Set Cover below V⁺ and U gives an answer with ${counted(variables.length, 'variable')}. U is ${accepted ? `within τ = ${tau}, so it is accepted` : `larger than τ = ${tau}, so it calls for a cut`}.`,
      formula: String.raw`|U| = ${gates.length} ${accepted ? String.raw`\le` : '>'} \tau = ${tau}`,
    }),
    draw: drawCover,
  },
  cut: {
    tell: ({ gates, least, sum, violated }) => ({
      source: 'Lemma 4.1, cut (10)',
      text: `As the oracle needed so many, the ${counted(gates.length, 'gate')} outside V⁺ should have a total x of at least ${least}. They have ${decimal(sum)}, so ${violated ? 'the cut is added and the LP is solved again' : 'the cut holds already'}.`,
      formula: String.raw`\sum_{j \notin V^+} x_j \ge ${least}`,
    }),
    draw({ gates }, board) {
      board.chooseOnly([]);
      board.focus('node', gates);
    },
  },
  'cuts-end': {
    tell: ({ reason, variables }) => ({
      source: 'Lemma 4.1',
      text: `${ENDINGS[reason]} The run keeps the answer of its best round, with ${counted(variables.length, 'variable')}.`,
      fallback: reason !== 'accepted',
    }),
    draw({ variables }, board) {
      board.endRound();
      board.chooseOnly(variables);
    },
  },
  'accept-at-once': {
    tell: ({ ratio, choices, gates, variables }) => ({
      source: 'Lemma 4.1, an inner level',
      text: `This level’s published ratio, ${grouped(Math.round(ratio))}, is above its ${counted(choices, 'variable')}, so any answer meets it and no LP is needed. Greedy Set Cover below the oracle’s ${counted(gates.length, 'gate')} takes ${variables.length}.`,
    }),
    draw: drawCover,
  },
} satisfies Partial<Accounts>;
