import { counted } from '#redblue';
import { decimal } from '../../../steps/names.ts';
import { generated } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';

const PAPER = { algorithm: 'paper' } as const;

const blackout: Exhibit = {
  name: 'Blackout',
  source: {
    text: `blackout = no_grid & no_backup
no_grid = storm | (line_a & line_b)
no_backup = (storm & flood) | atleast(2, diesel, battery, solar)
`,
  },
  options: PAPER,
};
const depth4: Exhibit = {
  name: 'Depth 4',
  source: generated('circuit', { variables: 8, top: 4, depth: 4 }, 2),
  // With a closer guess, this circuit's LP has no fractional point to show.
  options: { ...PAPER, replay: { guess: 8, scale: 1 } },
};
const secondCase: Exhibit = {
  name: 'The second case',
  source: generated('circuit', { variables: 8, top: 5, depth: 4 }, 5),
  options: { ...PAPER, replay: { guess: 2, scale: 1 } },
};
const depth6: Exhibit = {
  name: 'Depth 6',
  source: generated('circuit', { variables: 8, top: 3, depth: 6 }, 47),
  options: PAPER,
};

export const circuits: Lesson = {
  id: 'circuits',
  title: 'Circuits and depth',
  summary: 'From Set Cover to Algorithm 2 and the recursion.',
  pages: [
    {
      title: 'The fewest true variables',
      exhibit: blackout,
      write: ({ find, name }) => [
        'A monotone circuit has AND, OR and at-least gates, and no NOT. Minimum Monotone Satisfying Assignment asks for the fewest true variables that make its output true.',
        `This one describes a power failure. It comes about with ${counted(find('finish').cost, 'fault')}: ${name('node', find('finish').chosen)}.`,
        'Click a variable to flip it, and see which gates follow.',
      ],
    },
    {
      title: 'Layers',
      exhibit: blackout,
      write({ standAt }) {
        const step = standAt('rewrite');
        return [
          'The paper wants a tidy form: an AND at the root, then a layer of ORs, then ANDs, and so on down to the variables.',
          'Any circuit can be put that way. At-least gates are written out, and a wire that skips a layer gets a gate with one input.',
          `What makes the problem hard is the number of layers, $t$. Here it is ${step.reason === 'layered' && step.depth}.`,
          {
            question: 'Which problem is depth 2?',
            answer: 'Set Cover. Each OR is an element, and its variables are the sets that hold it.',
          },
        ];
      },
    },
    {
      title: 'Depth 3 is Red-Blue',
      exhibit: blackout,
      write({ standAt }) {
        standAt('rewrite', ({ reason }) => reason === 'depth-three');
        return [
          'This is the same circuit once more. Every OR must be true, as every blue element must be covered. An AND is a set, and to use it we pay for all its variables, the red elements.',
          'So depth 3 needs nothing new: Algorithm 1 solves it.',
        ];
      },
    },
    {
      title: 'Depth 4 needs a lifted LP',
      exhibit: depth4,
      write({ standAt }) {
        const { columns, rows } = standAt(
          'lifted-lp',
          ({ outcome, values }) => outcome === 'lifted' && values.some((value) => value < 1),
        );
        return [
          'With one more layer, a red element is no longer bought but covered, by any one of several variables. Sets cannot be sorted by their price in advance.',
          'Algorithm 2 lets the LP do the sorting. Beside each value it keeps conditional ones: how much of this variable is used, given that that gate is true?',
          `Even for this small circuit, that takes ${counted(columns, 'column')} and ${counted(rows, 'row')}. Step on to see the point rounded.`,
        ];
      },
    },
    {
      title: 'Two ways to round',
      exhibit: secondCase,
      write({ standAt, name }) {
        const { beta, gamma, variable, gates } = standAt('second-case');
        return [
          'Usually the gates can simply be drawn at random. That fails if the LP is a blend of many different answers, because a draw would pay for a piece of each.',
          `The conditional values reveal a blend. Here some variables are about ${decimal(beta / gamma)} times as likely given a gate as they are overall.`,
          `So the algorithm supposes that one of them, ${name('node', variable)}, is true. That singles out gates that belong together: ${name('node', gates)}.`,
        ];
      },
    },
    {
      title: 'Deeper: peel off two layers',
      exhibit: depth6,
      write({ standAt }) {
        const { depth, choices } = standAt('recurse');
        return [
          `For deeper circuits, Lemma 4.1 forgets the last two layers. The ${choices.length} AND gates above them become the variables of a circuit of depth ${depth}, which we know how to solve.`,
          'If that answer has few gates, greedy Set Cover can pay for what lies below them, and we are done.',
        ];
      },
    },
    {
      title: 'A failure becomes a cut',
      exhibit: depth6,
      write({ standAt, find }) {
        const { least } = standAt('cut');
        const { gates, tau } = find('oracle-answer');
        return [
          `Here the answer has ${counted(gates.length, 'gate')}, more than the limit of ${tau}. That tells us something: every answer seems to need many of these gates.`,
          `So the LP gets a new row, which asks for a total of at least ${least} on them. The gates that it then favours are taken in advance, and the call is made again.`,
          'Each pair of layers costs a square root: the ratio goes from $N^{1/3}$ to $N^{2/3}$, to $N^{5/6}$, and on towards $N$. Open the levels beside the picture to follow the calls.',
        ];
      },
    },
  ],
};
