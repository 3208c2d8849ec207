import { h } from 'preact';
import { counted } from '#redblue';
import { decimal, namesOf } from '../../../steps/names.ts';
import { Bars } from '../figures/Bars.tsx';
import { generate, generated, optimumOf, solve } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';

const trap = { name: 'A trap for greedy', source: generated('greedy-trap', { sets: 10 }) };
export const greedy: Exhibit = { ...trap, options: { algorithm: 'greedy' } };

async function growthRow(sets: number) {
  const instance = await generate('greedy-trap', { sets });
  const [{ cost }, optimum] = await Promise.all([
    solve(instance, { algorithm: 'greedy' }),
    optimumOf(instance),
  ]);
  return { sets, cost, optimum };
}

export const redBlue: Lesson = {
  id: 'red-blue',
  title: 'Red, blue, and how greedy fails',
  summary: 'The problem, and why the obvious method is not enough.',
  symbols: { m: 'the number of sets' },
  pages: [
    {
      id: 0,
      title: 'Cover the blue, spare the red',
      exhibit: greedy,
      write({ instance, standAt }) {
        standAt('start');
        return [
          `Here are ${counted(namesOf(instance, 'set').length, 'set')}. Each holds some blue elements and some red ones. Point at a set to see which.`,
          'We must choose sets that together cover every blue element. The price is the number of red elements that they cover as well.',
          'The sets themselves are free, and a red element is paid for once, however many chosen sets hold it. That sharing is what makes the problem hard.',
        ];
      },
    },
    {
      id: 1,
      title: 'Your turn',
      exhibit: { ...greedy, view: 'try' },
      write: async ({ instance }) => {
        const optimum = await optimumOf(instance);
        return [
          'Pick sets until every blue element is covered, and watch the cost as you go.',
          'Then look for a cheaper way. Which red elements could you use twice?',
          {
            question: 'How low can it go?',
            choices: ['1', '2', '3', '5'],
            right: String(optimum),
            answer: `The optimum is ${optimum}, and that is proven.`,
          },
        ];
      },
    },
    {
      id: 2,
      title: 'Greedy takes the best buy',
      exhibit: greedy,
      write({ standAt, walkTo, name }) {
        const pick = standAt('greedy-pick');
        walkTo('finish');
        return [
          'For ordinary Set Cover, greedy is about as good as any efficient method can be. So let us try it: always take the set with the fewest new red elements for each new blue one.',
          `Its first choice is ${name('set', pick.set)}, which pays ${pick.newCost} for ${counted(pick.newBlue, 'blue element')}. No set looks better.`,
          'Press the right arrow key, or the button under the picture, to see what it does next.',
        ];
      },
    },
    {
      id: 3,
      title: 'The best answer starts badly',
      exhibit: { ...trap, options: { algorithm: 'exact' } },
      write: async ({ instance, result }) => [
        `Greedy ends at ${(await solve(instance, { algorithm: 'greedy' })).cost}. The answer in the picture costs ${result.cost}.`,
        'Its first set is a worse buy than any that greedy took. But all its other sets hold the same red elements, so they are then free.',
        'A good method has to judge a group of sets together, by the red elements that they share.',
      ],
    },
    {
      id: 4,
      title: 'And it gets worse',
      exhibit: greedy,
      async write() {
        const runs = await Promise.all([10, 40, 160, 640].map(growthRow));
        const groups = runs.map(({ sets, cost, optimum }) => ({
          label: `${sets} sets`,
          values: [cost, optimum],
        }));
        return [
          {
            figure: h(Bars, { title: 'What the trap costs', series: ['greedy', 'optimum'], groups }),
            onStage: true,
          },
          'The same trap can be built with any number $m$ of sets. An answer’s ratio is its cost divided by the optimum. These runs were made just now:',
          {
            head: ['sets $m$', 'greedy', 'optimum', 'ratio'],
            rows: runs.map(({ sets, cost, optimum }) => ({
              cells: [sets, cost, optimum, decimal(cost / optimum)].map(String),
            })),
          },
          String.raw`Greedy’s ratio grows in step with $m$. The best ratio that any efficient method could guarantee used to be about $\sqrt{m}$. Chlamtáč, Makarychev and Vakilian’s paper brings it down to about $m^{1/3}$, and the next lesson shows how.`,
        ];
      },
    },
  ],
};
