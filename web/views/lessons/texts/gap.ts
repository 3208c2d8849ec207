import { h } from 'preact';
import { call } from '../../../solver/index.ts';
import { decimal } from '../../../steps/names.ts';
import { GapWeights, Ladder } from '../../ladder/on-demand.ts';
import { generate, generated, optimumOf } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';

const VERTICES = 16;

const triangle: Exhibit = {
  name: 'A triangle',
  source: { text: 'out = ab & bc & ca\nab = a | b\nbc = b | c\nca = c | a\n' },
  options: { algorithm: 'exact' },
};
const glued: Exhibit = {
  name: 'The gap instance',
  source: generated('gap', { vertices: VERTICES, depth: 5 }),
  options: { algorithm: 'exact' },
};
const dense: Exhibit = {
  name: 'One denser graph',
  source: generated('gap', { vertices: VERTICES, depth: 3, epsilon: 0.7 }),
  options: { algorithm: 'exact' },
};

async function depthRow(depth: number) {
  const instance = await generate('gap', { vertices: VERTICES, depth });
  const [{ lp: value }, optimum] = await Promise.all([
    call('relax', instance, { plainOnly: true }),
    optimumOf(instance),
  ]);
  if (value === null) throw new Error('an LP was not solved in time');
  return { cells: [depth, value, optimum, optimum / value].map(decimal) };
}

export const gap: Lesson = {
  id: 'integrality-gap',
  title: 'The integrality gap',
  summary: 'How an LP is fooled, what stronger relaxations recover, and where they too fail.',
  pages: [
    {
      title: 'Half a variable',
      exhibit: triangle,
      write({ result, standAt }) {
        const { value } = standAt('exact-relaxation');
        const optimum = result.cost ?? 0;
        return [
          `Each of these OR gates needs one of two variables. An LP satisfies them all with half of each variable, for a total of ${decimal(value)}. A real answer needs ${optimum}.`,
          `The ratio, ${decimal(optimum / value)}, is the integrality gap.`,
          {
            question: 'Why should an algorithm designer care?',
            answer:
              'A proof that compares an answer with the LP’s value can never show a better ratio than the gap.',
          },
        ];
      },
    },
    {
      title: 'Random graphs, glued together',
      exhibit: glued,
      write({ standAt }) {
        standAt('start');
        return [
          `Section 7 builds a circuit from sparse random graphs, here with ${VERTICES} vertices each. An edge is an AND of its two ends. A vertex is an OR of a few edges of the next graph.`,
          'A small part of a sparse random graph has hardly more edges than vertices. So a real answer finds little to share, and is about as wide at the bottom as at the top.',
        ];
      },
    },
    {
      title: 'The LP shares what cannot be shared',
      exhibit: glued,
      write({ result, standAt }) {
        const { value } = standAt('exact-relaxation');
        return [
          'The LP spreads itself thinly. A small share of a vertex pays for that share of all its edges at once, as if the graph were dense.',
          `So the weight that it needs can shrink from layer to layer. It pays ${decimal(value)} in all, where the optimum is ${result.cost}.`,
        ];
      },
    },
    {
      title: 'The gap against depth',
      exhibit: glued,
      write: async () => [
        'These instances were solved just now:',
        { head: ['depth', 'LP', 'optimum', 'gap'], rows: await Promise.all([3, 5, 7].map(depthRow)) },
        'This is the gap of the plain LP, measured on small graphs. It is no evidence for Section 7, which is about much stronger relaxations.',
      ],
    },
    {
      title: 'A ladder of relaxations',
      exhibit: dense,
      write: ({ instance }) => [
        'Sherali–Adams multiplies each row of the LP by $x_v$ and by $1 - x_v$, and gives each product $x_u x_v$ an unknown of its own. The SDP also asks that the matrix of these be positive semidefinite.',
        { figure: h(Ladder, { instance }) },
        'At this size, one round of Sherali–Adams closes most of the gap.',
      ],
    },
    {
      title: 'What the paper argues for huge graphs',
      exhibit: glued,
      write: () => [
        'On huge graphs, with $m$ nodes in all, Section 7 sketches a proof that even the SDP with Sherali–Adams needs less weight in each layer than in the one before. With enough layers the gap is $m^{1-2\\varepsilon}$.',
        { figure: h(GapWeights, { epsilon: 0.2, depth: 31 }) },
        {
          question: 'Did the instances of this lesson show that gap?',
          answer:
            'No. They have $\\varepsilon \\ge 1/2$, where the bound says nothing. A smaller $\\varepsilon$ needs far larger graphs, just to have more edges than vertices.',
        },
        'As $\\varepsilon$ shrinks and the depth grows, the gap tends to $m$. So the ratios of Lemma 4.1, which do too, are hard to escape with such tools.',
      ],
    },
  ],
};
