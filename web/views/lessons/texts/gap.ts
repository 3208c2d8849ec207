import { h } from 'preact';
import type { Instance } from '#redblue';
import { call } from '../../../solver/index.ts';
import { decimal } from '../../../steps/names.ts';
import { GapWeights, Ladder } from '../../ladder/on-demand.ts';
import { GluedGraphs } from '../figures/GluedGraphs.tsx';
import { generate, generated, optimumOf } from '../lab.ts';
import type { Exhibit, Figure, Lesson } from '../lesson.ts';
import { tex } from './notation.ts';

const VERTICES = 12;
/** Its graphs can be drawn with no vertex on an edge. */
const SEED = 34;

const triangle: Exhibit = {
  name: 'A triangle',
  source: { text: 'out = ab & bc & ca\nab = a | b\nbc = b | c\nca = c | a\n' },
  options: { algorithm: 'exact' },
};
const glued: Exhibit = {
  name: 'The gap instance',
  source: generated('gap', { vertices: VERTICES, depth: 5 }, SEED),
  options: { algorithm: 'exact' },
};

/** `values` are the variables', or the names of those that are true. */
function graphs(circuit: Instance, values: number[] | { variables?: string[] } = []): Figure {
  if (circuit.problem !== 'mmsa') throw new Error('its example is not a circuit');
  const numbers = Array.isArray(values)
    ? values
    : circuit.variables.map((name) => Number(values.variables?.includes(name)));
  return { figure: h(GluedGraphs, { circuit, values: numbers }), onStage: true };
}

async function depthRow(depth: number) {
  const instance = await generate('gap', { vertices: VERTICES, depth }, SEED);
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
  symbols: {
    x_u: 'the LP’s value of node u, from 0 to 1',
    x_v: 'the LP’s value of node v, from 0 to 1',
    v: 'a gate or a variable',
    m: 'here, the number of nodes in the circuit',
    [tex`\varepsilon`]: 'sets the graphs’ density: the smaller it is, the sparser they are',
  },
  pages: [
    {
      id: 0,
      title: 'Half a variable',
      exhibit: triangle,
      write({ result, standAt }) {
        const { value } = standAt('exact-relaxation');
        const optimum = result.cost ?? 0;
        return [
          'The plain LP of a circuit gives each node a value from 0 to 1. An AND is at most each input, an OR at most their sum, and the output is 1. It is a relaxation: every real answer is a solution, so its least cost is at most the optimum.',
          `To warm up, each of these OR gates needs one of two variables. The LP satisfies them all with half of each variable, for a total of ${decimal(value)}. A real answer needs ${optimum}. The ratio, ${decimal(optimum / value)}, is the integrality gap.`,
          {
            question:
              'A proof compares an algorithm’s answer with the LP’s cost, and nothing else. What ratio can it show?',
            choices: ['Any, with a clever rounding', 'None below the gap'],
            right: 'None below the gap',
            answer: 'Even the best answer is that far above the LP.',
          },
        ];
      },
    },
    {
      id: 1,
      title: 'Random graphs, glued together',
      exhibit: glued,
      write: ({ instance, result }) => [
        graphs(instance, result.solution),
        `Section 7 builds a circuit from sparse random graphs, here two with up to ${VERTICES} vertices each. An edge is an AND of its two ends. The output needs one edge of each number in graph 1.`,
        'A vertex of graph 1 is an OR of the edges with its letter in graph 2. The vertices of the last graph are the variables, which we pay for.',
        `The picture shows what is true in the best answer, which costs ${result.cost}. A small part of a sparse random graph has hardly more edges than vertices. So a real answer finds little to share, and is about as wide in the last graph as in the first.`,
      ],
    },
    {
      id: 2,
      title: 'The LP shares what cannot be shared',
      exhibit: glued,
      write({ instance, result, find }) {
        const { value, values } = find('exact-relaxation');
        return [
          graphs(instance, values),
          'The LP spreads itself thinly. Half of each end buys half of an edge, where two fair coins would buy a quarter. So a share of a vertex pays for that share of all its edges at once, and an OR adds those shares up.',
          `The weight that it needs can thus shrink from graph to graph. It pays ${decimal(value)} in all, where the optimum is ${result.cost}.`,
        ];
      },
    },
    {
      id: 3,
      title: 'The gap against depth',
      exhibit: glued,
      write: async () => [
        'The picture is now the same instance as a circuit. Each graph is two of its layers. Instances with one, two and three graphs were solved just now:',
        { head: ['depth', 'LP', 'optimum', 'gap'], rows: await Promise.all([3, 5, 7].map(depthRow)) },
        'This is the gap of the plain LP, measured on small graphs. It is no evidence for Section 7, which is about much stronger relaxations.',
      ],
    },
    {
      id: 4,
      title: 'A ladder of relaxations',
      exhibit: glued,
      write: ({ instance, result }) => [
        graphs(instance, result.solution),
        'Let $x_v$ be the value of node $v$. One round of Sherali–Adams multiplies each row of the LP by $x_v$ and by $1 - x_v$, and gives each product $x_u x_v$ an unknown of its own. Algorithm 2’s lift is a part of this.',
        'The semidefinite program (SDP) also asks that the matrix of these unknowns be positive semidefinite, as a matrix of real products is.',
        { figure: h(Ladder, { instance }) },
        'At this size, one round of Sherali–Adams closes the gap.',
      ],
    },
    {
      id: 5,
      title: 'What the paper argues for huge graphs',
      exhibit: glued,
      write: ({ instance }) => [
        graphs(instance),
        tex`Now let the circuit have a huge number $m$ of nodes, and let a small $\varepsilon > 0$ set how sparse its graphs are. A real answer has about $m^{1-\varepsilon}$ true nodes in every layer.`,
        tex`But these relaxations cannot rule out a small, dense part hidden in a huge random graph. Section 7 sketches a proof that they can act as if there were one, and so need less weight in each graph than in the one before. With enough layers the weight falls to $m^{\varepsilon}$, and the gap is $m^{1-2\varepsilon}$.`,
        { figure: h(GapWeights, { epsilon: 0.2, depth: 31 }) },
        {
          question: tex`This lesson’s graphs have $\varepsilon = 1/2$. What gap does that promise for them?`,
          choices: ['None', tex`$\sqrt{m}$`, '$m$'],
          right: 'None',
          answer: tex`There $m^{1-2\varepsilon}$ is 1. A smaller $\varepsilon$ needs far larger graphs, just to have more edges than vertices.`,
        },
        tex`As $\varepsilon$ shrinks and the depth grows, the gap’s exponent tends to 1. So does that of the recursion’s ratio, and this suggests that such relaxations cannot prevent it.`,
      ],
    },
  ],
};
