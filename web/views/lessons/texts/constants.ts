import { counted, grouped } from '#redblue';
import { stepsOfKind, walkOf } from '../../../steps/calls.ts';
import { namesOf } from '../../../steps/names.ts';
import { generate, generated, optimumOf, solve } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';
import { IN_EVERY_PROOF, OPT, tex } from './notation.ts';

const PUBLISHED = { algorithm: 'paper', constants: 'published' } as const;
const swept: Exhibit = {
  name: 'Constants by example',
  source: generated('uniform', { sets: 10, red: 11, blue: 6, 'red-per-set': 3 }, 459),
  options: { algorithm: 'paper' },
};
const published: Exhibit = { ...swept, options: { ...PUBLISHED, replay: { guess: 4, scale: 20 } } };

async function sizeRow(sets: number) {
  const red = sets / 2;
  const instance = await generate('uniform', { sets, red, blue: sets / 4 });
  const { trace = [], lowerBound } = await solve(instance, { ...PUBLISHED, trace: true });
  const { cells } = stepsOfKind(walkOf(instance, trace), 'sweep')[0]![1];
  const plausible = cells.filter(({ guess, outcome }) => guess >= lowerBound && outcome === 'solved');
  return { cells: [sets, red, Math.min(...plausible.map(({ scale }) => scale))].map(grouped) };
}

export const constants: Lesson = {
  id: 'published-constants',
  title: 'Why the published constants do nothing',
  summary: 'A proof for huge instances meets a small one.',
  symbols: {
    ...IN_EVERY_PROOF,
    m: 'the number of sets',
    n: 'the number of red elements',
    n_0: 'how many red elements Algorithm 1 may set aside',
  },
  pages: [
    {
      id: 0,
      title: 'The proof chooses n₀',
      exhibit: published,
      write({ instance, standAt, find }) {
        const { budget } = standAt('set-aside');
        return [
          tex`Algorithm 1 begins by setting aside $n_0$ red elements. With $m$ sets, $n$ red elements and an optimum of $${OPT}$, its two costs cross at $n_0 = ${OPT} \cdot (4m \log n)^{1/3}$. That is the last lesson’s $m^{1/3}$, with its constant and logarithm.`,
          `Here is a new example, on which that choice does harm. This run guesses its true optimum, ${find('discard-sets').guess}, which makes $n_0 = ${budget}$.`,
          `But this example has only ${counted(namesOf(instance, 'red').length, 'red element')}.`,
          {
            aside:
              'This is the value in the paper’s analysis, and the one that this program, redblue, calls published. The paper’s pseudocode prints a larger one still.',
          },
        ];
      },
    },
    {
      id: 1,
      title: 'Everything is free',
      exhibit: published,
      async write({ instance, result, standAt }) {
        const { sets } = standAt('take-sets');
        return [
          `With nearly every red element set aside, most sets look free. The algorithm takes ${sets.length} of them, and never gets to its LPs.`,
          `After clean-up the answer costs ${result.cost}, and the optimum is ${await optimumOf(instance)}.`,
          {
            question: 'Has the theorem failed?',
            choices: ['Yes', 'No'],
            right: 'No',
            answer:
              'It promises a cost of about $n_0$, and at this size even covering every red element keeps that promise.',
          },
        ];
      },
    },
    {
      id: 2,
      title: 'A larger instance is no cure',
      exhibit: published,
      write: async () => [
        'Here is $n_0$ on random instances of growing size. It is that of the least guess that is not proven too low, and still it exceeds $n$:',
        { head: ['sets $m$', 'red $n$', '$n_0$'], rows: await Promise.all([20, 100, 400].map(sizeRow)) },
        tex`The LPs only start to matter when the optimum is less than $n / (4m \log n)^{1/3}$: a tiny share of the red elements. That is the case that the proof is built for. In every other, any answer at all is within the ratio.`,
      ],
    },
    {
      id: 3,
      title: 'Turn the constant into a dial',
      exhibit: swept,
      async write({ instance, result, standAt }) {
        const { cells, shown } = standAt('sweep');
        return [
          'The steps of the algorithm make sense for any $n_0$. So redblue’s default, the sweep, runs the same code for doubling values of it, and keeps the cheapest answer.',
          `The published column reaches ${(await solve(instance, PUBLISHED)).cost}. With $n_0 = ${cells[shown]!.scale}$ the LPs get work to do, and the cost is ${result.cost}.`,
          'The published runs are among those tried, so a sweep that finishes keeps their guarantee. One that runs out of time may have skipped them, and its result then claims none. Under Options you can switch between the two on any instance.',
        ];
      },
    },
  ],
};
