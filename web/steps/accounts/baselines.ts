// The steps of `greedy` and `low-degree`, and of greedy Set Cover at depth 2.
import { counted } from '#redblue';
import type { Board } from '../board.ts';
import { decimal } from '../names.ts';
import type { Accounts } from './account.ts';
import { stillNeeded } from './general.ts';

function drawPick(choice: number, board: Board): void {
  board.choose([choice]);
  board.focus('choice', [choice]);
}

export const baselines = {
  'greedy-pick': {
    tell(step, { instance, name }) {
      const set = name('set', step.set);
      if (instance.problem === 'mku') {
        const text = `${set} adds least to the union: ${counted(step.newCost, 'element')}. The union has ${step.cost}, and ${stillNeeded(step.stillNeeded, 'set')}.`;
        return { source: 'Greedy', text };
      }
      return {
        source: 'Greedy',
        text: `${set} is the best buy, with ${counted(step.newCost, 'new red element')} for ${counted(step.newBlue, 'new blue one')}. The cost is ${step.cost}, and ${stillNeeded(step.stillNeeded, 'blue element')}.`,
        formula: String.raw`\frac{\text{new red}}{\text{new blue}} = \frac{${step.newCost}}{${step.newBlue}}`,
      };
    },
    draw: ({ set }, board) => drawPick(set, board),
  },
  'greedy-witness': {
    tell({ gate, variables }, { instance, name }) {
      const node = instance.problem === 'mmsa' ? instance.variables.length + gate : gate;
      const text = `The cheapest way found to make ${name('node', node)} true has ${counted(variables.length, 'variable')}: ${name('node', variables)}.`;
      return { source: 'Greedy', text };
    },
    draw({ gate, variables }, board) {
      if (board.instance.problem !== 'mmsa') return;
      const node = board.instance.variables.length + gate;
      board.chooseOnly(variables);
      board.mark('node', [node], { badge: String(variables.length) });
      board.focus('node', [node]);
    },
  },
  'low-degree-sweep': {
    tell: ({ bounds, costs, best }) => ({
      source: 'Low degree',
      text: `The method tries ${counted(bounds.length, 'bound')} on the red size of a set. The steps that follow are those of the best one, ${best}.`,
      table: {
        head: ['bound', 'cost'],
        rows: bounds.map((bound, i) => ({
          cells: [String(bound), String(costs[i])],
          marked: bound === best,
        })),
      },
    }),
  },
  'low-degree-filter': {
    tell: ({ bound, threshold, droppedSets, ignoredRed }) => ({
      source: 'Low degree',
      text: `It drops ${counted(droppedSets.length, 'set')} with more than ${counted(bound, 'red element')}, and ignores ${counted(ignoredRed.length, 'red element')} lying in more than ${decimal(threshold)} of the other sets.`,
      formula: String.raw`\sqrt{m / \log k} = ${decimal(threshold)}`,
    }),
    draw({ droppedSets, ignoredRed }, board) {
      board.mark('set', droppedSets, { state: 'muted' });
      board.mark('red', ignoredRed, { state: 'muted' });
    },
  },
  'low-degree-pick': {
    tell: (step, { name }) => ({
      source: 'Low degree',
      text: `${name('set', step.set)} has the least weight for each new blue element: ${decimal(step.weight)} for ${step.newBlue}. The cost is ${step.cost}, and ${stillNeeded(step.stillNeeded, 'blue element')}.`,
    }),
    draw: ({ set }, board) => drawPick(set, board),
  },
  'cover-pick': {
    tell: (step, { name }) => ({
      source: 'Depth 2 is Set Cover',
      text: `${name('node', step.variable)} satisfies the most open OR gates: ${name('node', step.satisfied)}. Now ${stillNeeded(step.stillNeeded, 'gate')}.`,
    }),
    draw: ({ variable }, board) => drawPick(variable, board),
  },
} satisfies Partial<Accounts>;
