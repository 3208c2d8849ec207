import { h } from 'preact';
import { Exponents, type Range } from '../figures/Exponents.tsx';
import type { Lesson } from '../lesson.ts';
import { tex } from './notation.ts';
import { greedy } from './red-blue.ts';

const RANGES: Range[] = [
  { problem: 'Red-Blue before the paper, in m', reached: { at: 1 / 2, label: '1/2 [2]' } },
  {
    problem: 'Red-Blue, or depth 3, in m',
    hard: { at: 1 / 4, label: '1/4, Theorem 1.6' },
    reached: { at: 1 / 3, label: '1/3, Theorem 1.3' },
  },
  { problem: 'Depth 4, in N', reached: { at: 1 / 3, label: '1/3, Theorem 1.4' } },
  { problem: 'Depths 5 and 6, in N', reached: { at: 2 / 3, label: '2/3, Theorem 1.5' } },
  { problem: 'Depths 7 and 8, in N', reached: { at: 5 / 6, label: '5/6, Theorem 1.5' } },
  { problem: 'Depth not fixed, in N', hard: { at: 1 / 3, label: '1/3 [5]' } },
];

const SOURCES = [
  'Carr, Doddi, Konjevod and Marathe. On the red-blue set cover problem. SODA 2000.',
  'Elkin and Peleg. The hardness of approximating spanner problems. Theory of Computing Systems 41, 2007.',
  'Dinur and Safra. On the hardness of approximating label-cover. Information Processing Letters 89, 2004.',
  'Chlamtáč, Dinitz and Makarychev. Minimizing the union. SODA 2017.',
  'Charikar, Naamad and Wirth. On approximating target set selection. APPROX 2016.',
];

const PICTURE = { figure: h(Exponents, { ranges: RANGES }), onStage: true };

const cited = (...numbers: number[]) =>
  numbers.map((number) => ({ aside: `[${number}] ${SOURCES[number - 1]}` }));

export const knownBounds: Lesson = {
  id: 'known-bounds',
  title: 'Where the paper stands',
  summary: 'What was known, what is new and what is open.',
  symbols: {
    m: 'the number of sets',
    N: 'the number of gates and variables',
    [tex`\varepsilon`]: 'a small number above 0',
  },
  pages: [
    {
      id: 0,
      title: 'What can be reached',
      exhibit: greedy,
      write: () => [
        PICTURE,
        tex`Red-Blue Set Cover comes from [1], with the ratio $2\sqrt{m}$ for $m$ sets that have one blue element each. Then [2] reached about $\sqrt{m}$ for any sets. For circuits of depth 4 or more, with $N$ gates and variables, nothing better than the trivial ratio was known.`,
        ...cited(1, 2),
      ],
    },
    {
      id: 1,
      title: 'What is hard',
      exhibit: greedy,
      write: () => [
        PICTURE,
        tex`Unless P = NP, Red-Blue has no ratio as small as $2^{\log^{1 - \varepsilon} m}$, for a small $\varepsilon > 0$ [3]. That is less than any power of $m$. The powers marked as hard rest on Dense-vs-Random conjectures: Theorem 1.6 carries one over from Min k-Union [4], and [5] has one for circuits whose depth is not fixed.`,
        ...cited(3, 4, 5),
      ],
    },
    {
      id: 2,
      title: 'What a gap shows',
      exhibit: greedy,
      write: () => [
        PICTURE,
        {
          question:
            'Section 7’s gap tends to $N$ as the depth grows. Does that make deep circuits hard to approximate?',
          choices: ['For every algorithm', 'Only for those relaxations'],
          right: 'Only for those relaxations',
          answer:
            'A gap limits the proofs that compare an answer with that relaxation. It is evidence of hardness, and no proof, so it is not in the picture.',
        },
      ],
    },
  ],
};
