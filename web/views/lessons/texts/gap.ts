import { h } from 'preact';
import type { CircuitInstance, Instance } from '#redblue';
import { call } from '../../../solver/index.ts';
import { decimal } from '../../../steps/names.ts';
import { GapWeights, Ladder } from '../../ladder/on-demand.ts';
import { GluedGraphs, vertexWeights } from '../figures/GluedGraphs.tsx';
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

function asCircuit(instance: Instance): CircuitInstance {
  if (instance.problem !== 'mmsa') throw new Error('its example is not a circuit');
  return instance;
}

/** `values` are the variables', or the names of those that are true. */
function graphs(instance: Instance, values: number[] | { variables?: string[] } = []): Figure {
  const circuit = asCircuit(instance);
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
    u: 'a gate or a variable',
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
          'The plain LP of a circuit gives each node a value from 0 to 1. An AND is at most each input, an OR at most their sum, and the output is 1. It is a relaxation: every real answer is a solution, so it costs at most the optimum.',
          `In this warm-up, each OR needs one of two variables. The LP takes half of each, for ${decimal(value)}. A real answer needs ${optimum}. The ratio, ${decimal(optimum / value)}, is the integrality gap.`,
          {
            question: 'What ratio can a proof show, if it compares an answer only with the LP?',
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
      write({ instance }) {
        const { gates, output } = asCircuit(instance);
        const piles = gates.find(({ name }) => name === output)!.inputs.length;
        return [
          graphs(instance),
          'The warm-up’s gap cannot grow past 2, as we could round every half up. A large gap takes more layers, so from here on we use Section 7’s circuit. It is made of sparse random graphs, in which an edge is an AND of its two ends.',
          `The edges of graph 1 are dealt into ${piles} piles, and each shows its pile’s number. The output needs one true edge from every pile.`,
          'The vertices of graph 1 are named by letters, and the edges of graph 2 are dealt among them. Vertex a is an OR of the edges marked a. The vertices of graph 2 are the variables, which we pay for.',
        ];
      },
    },
    {
      id: 6,
      title: 'A real answer shares little',
      exhibit: glued,
      write: ({ instance, result }) => [
        graphs(instance, result.solution),
        `The picture shows all that is true in the best answer, which costs ${result.cost}. Follow it: each number has a true edge in graph 1. Both its ends have a true edge with their letter in graph 2, and we pay for the ends of those.`,
        'Edges are cheap only if they share their ends. But a small part of a sparse random graph has hardly more edges than vertices. So a real answer needs about as many vertices as edges in each graph, and gets no narrower on its way down.',
      ],
    },
    {
      id: 2,
      title: 'The LP shares what cannot be shared',
      exhibit: glued,
      write({ instance, result, find }) {
        const { value, values } = find('exact-relaxation');
        const [first] = vertexWeights(asCircuit(instance), values);
        return [
          graphs(instance, values),
          'The LP spreads itself thinly. Half of each end buys half of an edge, where two fair coins would buy a quarter. So a share of a vertex pays for that share of all its edges at once, and an OR adds those shares up.',
          'Call the total value of a graph’s vertices its weight. Spread over a whole graph with far more edges than vertices, a small weight would pay for a large one in the graph before.',
          `These graphs have few edges to spare, so the weight falls only from ${decimal(first!)} in graph 1 to ${decimal(value)} in graph 2. That is the LP’s cost, where the optimum is ${result.cost}.`,
        ];
      },
    },
    {
      id: 3,
      title: 'The gap against depth',
      exhibit: glued,
      write: async () => [
        'The picture is now the same instance as a circuit, of depth 5. Each graph is two of its layers. Instances with one, two and three graphs were solved just now:',
        { head: ['depth', 'LP', 'optimum', 'gap'], rows: await Promise.all([3, 5, 7].map(depthRow)) },
        `With only ${VERTICES} vertices to a graph, the LP’s cost hardly moves. The gap grows mostly because the optimum does: a real answer tends to get wider with each graph, and the LP need not.`,
        'This is no evidence for Section 7, which is about huge graphs and much stronger relaxations.',
      ],
    },
    {
      id: 4,
      title: 'A ladder of relaxations',
      exhibit: glued,
      write: ({ instance, result }) => [
        graphs(instance, result.solution),
        'Let $x_u$ and $x_v$ be the values of nodes $u$ and $v$. One round of Sherali–Adams multiplies each row of the LP by every $x_v$ and $1 - x_v$, and gives each product $x_u x_v$ an unknown of its own. Algorithm 2’s lift is a part of this.',
        'The semidefinite program (SDP) also asks that the matrix of these unknowns be positive semidefinite, as a matrix of real products is.',
        'Every real answer meets these rows too. So each relaxation costs at least as much as the one before, and at most the optimum.',
      ],
    },
    {
      id: 9,
      title: 'Climb the ladder',
      exhibit: glued,
      write: ({ instance, result }) => [
        graphs(instance, result.solution),
        'Here are the three relaxations of our example, solved just now:',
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
        tex`Now let the circuit have a huge number $m$ of nodes, and fix a small $\varepsilon > 0$. Graph 1 has about $m^{1-\varepsilon}$ piles, and two vertices are joined with a chance of about $1 / m^{1-\varepsilon}$. Then $m^{1-\varepsilon}$ vertices span only about as many edges, so a real answer needs that many in every graph.`,
        tex`But these relaxations cannot rule out a small, dense part hidden in a huge random graph. Section 7 sketches a proof that they can act as if there were one, and so need less weight in each graph than in the one before.`,
        tex`How dense may it seem? The SDP lets each of its vertices carry $m^{\varepsilon/4}$ edges. Sherali–Adams allows the graph’s own log-density: edges are vertices to the power $2/(2-\varepsilon)$. The tighter limit sets the next weight.`,
      ],
    },
    {
      id: 7,
      title: 'The weight, graph by graph',
      exhibit: glued,
      write: ({ instance }) => [
        graphs(instance),
        'Each bar is the exponent of a weight.',
        { figure: h(GapWeights, { epsilon: 0.2, depth: 31 }) },
      ],
    },
    {
      id: 8,
      title: 'A gap almost as large as the circuit',
      exhibit: glued,
      write: ({ instance }) => [
        graphs(instance),
        tex`With enough graphs the weight falls to $m^{\varepsilon}$. A real answer still costs $m^{1-\varepsilon}$, so the gap is $m^{1-2\varepsilon}$.`,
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
