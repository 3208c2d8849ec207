import { call } from '../../../solver/index.ts';
import { decimal } from '../../../steps/names.ts';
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

async function depthRow(depth: number) {
  const instance = await generate('gap', { vertices: VERTICES, depth });
  const [value, optimum] = await Promise.all([call('relaxation', instance), optimumOf(instance)]);
  if (value === null) throw new Error('an LP was not solved in time');
  return { cells: [depth, value, optimum, optimum / value].map(decimal) };
}

export const gap: Lesson = {
  id: 'integrality-gap',
  title: 'The integrality gap',
  summary: 'How an LP is fooled, and more so with depth.',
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
        'This is the gap of the plain LP, on small graphs. The paper argues more: on large ones even an SDP strengthened by Sherali–Adams has a gap that tends to $N$ as the depth grows.',
        'So the ratios of Lemma 4.1, which also tend to $N$, are hard to escape with such tools. Under Experiments you can plot the gap for more depths and seeds.',
      ],
    },
  ],
};
