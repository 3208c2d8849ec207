import { counted } from '#redblue';
import type { Exhibit, Lesson } from '../lesson.ts';

const blackout: Exhibit = {
  name: 'Blackout',
  source: {
    text: `blackout = no_grid & no_backup
no_grid = storm | (line_a & line_b)
no_backup = (storm & flood) | atleast(2, diesel, battery, solar)
`,
  },
  options: { algorithm: 'paper' },
};

export const circuits: Lesson = {
  id: 'circuits',
  title: 'Circuits and depth',
  summary: 'Set Cover and Red-Blue are the first two of a series.',
  symbols: { t: 'the depth: the number of layers below the output, with the variables' },
  pages: [
    {
      id: 0,
      title: 'The fewest true variables',
      exhibit: blackout,
      write: ({ find, name }) => [
        'A monotone circuit has AND, OR and at-least gates, and no NOT. Minimum Monotone Satisfying Assignment asks for the fewest true variables that make its output true.',
        `This one describes a power failure. It comes about with ${counted(find('finish').cost, 'fault')}: ${name('node', find('finish').chosen)}.`,
        'Click one of those to forbid it, and see the cheapest way without it.',
      ],
    },
    {
      id: 1,
      title: 'Layers',
      exhibit: blackout,
      write({ standAt }) {
        const step = standAt('rewrite');
        return [
          'The paper wants a tidy form: an AND at the root, then a layer of ORs, then ANDs, and so on down to the variables.',
          'Any circuit can be put that way. At-least gates are written out, and a wire that skips a layer gets a gate with one input.',
          `What makes the problem hard is its depth $t$: the number of layers below the root, with the variables. Here it is ${step.reason === 'layered' && step.depth}.`,
          {
            question: 'At depth 2, the root is an AND of ORs of variables. Which problem is that?',
            choices: ['Set Cover', 'Red-Blue Set Cover', 'Min k-Union'],
            right: 'Set Cover',
            answer: 'Each OR is an element, and its variables are the sets that hold it.',
          },
        ];
      },
    },
    {
      id: 2,
      title: 'Depth 3 is Red-Blue',
      exhibit: blackout,
      write({ standAt }) {
        standAt('rewrite', ({ reason }) => reason === 'depth-three');
        return [
          'This is the same circuit once more. Every OR must be true, as every blue element must be covered. An AND is a set, and to use it we pay for all its variables, the red elements.',
          'So depth 3 needs nothing new: Algorithm 1 solves it. The next two lessons take on depth 4, and then any depth.',
        ];
      },
    },
  ],
};
