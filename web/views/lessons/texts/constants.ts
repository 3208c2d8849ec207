import { counted, grouped } from '#redblue';
import { stepsOfKind, walkOf } from '../../../steps/calls.ts';
import { namesOf } from '../../../steps/names.ts';
import { generate, optimumOf, solve } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';
import { randomSets } from './algorithm1.ts';

const PUBLISHED = { algorithm: 'paper', constants: 'published' } as const;
const published: Exhibit = { ...randomSets, options: PUBLISHED };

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
  pages: [
    {
      title: 'The proof chooses n₀',
      exhibit: published,
      write({ instance, standAt, find }) {
        const { budget } = standAt('set-aside');
        const least = find('sweep')
          .cells.filter(({ outcome }) => outcome === 'solved')
          .sort((a, b) => a.guess - b.guess)[0]!;
        return [
          String.raw`Algorithm 1 begins by setting aside $n_0$ red elements. The analysis balances two costs, and arrives at $n_0 = \mathrm{OPT} \cdot (4m \log n)^{1/3}$.`,
          `This run guesses ${find('discard-sets').guess} for OPT, which makes $n_0 = ${budget}$. Even the least guess that works, ${least.guess}, makes it ${least.scale}.`,
          `But the instance has only ${counted(namesOf(instance, 'red').length, 'red element')}.`,
        ];
      },
    },
    {
      title: 'Everything is free',
      exhibit: published,
      async write({ instance, result, standAt }) {
        const { sets } = standAt('take-sets');
        return [
          `With no red element left to count, every set looks free. The algorithm takes ${sets.length} of them, and never gets to its LPs.`,
          `After clean-up the answer costs ${result.cost}, and the optimum is ${await optimumOf(instance)}.`,
          {
            question: 'Has the theorem failed?',
            answer:
              'No. It promises a cost of about $n_0$, and at this size even covering every red element keeps that promise.',
          },
        ];
      },
    },
    {
      title: 'A larger instance is no cure',
      exhibit: published,
      write: async () => [
        'Here is the least $n_0$ on random instances of growing size, over the guesses that no proven bound rules out:',
        { head: ['sets $m$', 'red $n$', '$n_0$'], rows: await Promise.all([20, 100, 400].map(sizeRow)) },
        String.raw`The LPs only start to matter when the optimum is less than $n / (4m \log n)^{1/3}$: a tiny share of the red elements. That is the case that the proof is built for, as every other case is easy.`,
      ],
    },
    {
      title: 'Turn the constant into a dial',
      exhibit: randomSets,
      async write({ instance, result, standAt }) {
        const { cells, shown } = standAt('sweep');
        return [
          'The steps of the algorithm make sense for any $n_0$. So the sweep runs the same code for doubling values of it, and keeps the cheapest answer.',
          `The published column reaches ${(await solve(instance, PUBLISHED)).cost}. With $n_0 = ${cells[shown]!.scale}$ the LPs get work to do, and the cost is ${result.cost}.`,
          'As the published runs are among those tried, the sweep keeps their guarantee. Under Options you can switch between the two on any instance.',
        ];
      },
    },
  ],
};
