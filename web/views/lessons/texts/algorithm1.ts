import { counted } from '#redblue';
import { decimal } from '../../../steps/names.ts';
import { generated, optimumOf } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';

/** Its cheapest run discards sets, sets elements aside, has two classes and rounds a fractional point. */
export const randomSets: Exhibit = {
  name: 'Algorithm 1 by example',
  source: generated('uniform', { sets: 12, red: 12, blue: 6, 'red-per-set': 4 }, 162),
  options: { algorithm: 'paper' },
};

export const algorithm1: Lesson = {
  id: 'algorithm-1',
  title: 'Algorithm 1',
  summary: 'Small LPs around one red element, and their rounding.',
  pages: [
    {
      title: 'Guess the optimum',
      exhibit: randomSets,
      write({ standAt, name }) {
        const { guess, sets } = standAt('discard-sets');
        return [
          'The algorithm looks for a group of sets that covers much blue for little red, takes it, and repeats. To know what “little” is, it needs the optimum, OPT.',
          `So it guesses: it runs once for each power of two, and keeps the best result. This run guesses ${guess}. The proof needs a right guess, but a wrong one can give a good answer too.`,
          `A set with more than ${guess} red elements cannot be in an answer of that cost, which rules out ${name('set', sets)}.`,
        ];
      },
    },
    {
      title: 'Give up on the popular red elements',
      exhibit: randomSets,
      write({ standAt, name }) {
        const { budget, red } = standAt('set-aside');
        return [
          `A red element that lies in many sets is hard to avoid. Lemma 3.1 stops counting up to $n_0 = ${budget}$ of the most shared ones: here ${name('red', red)}.`,
          'That adds at most $n_0$ to the cost. In return, each red element that is left lies in few sets, so the group of sets around it is small.',
        ];
      },
    },
    {
      title: 'Compare like with like',
      exhibit: randomSets,
      write({ standAt, name }) {
        const { classes, freeSets } = standAt('degree-classes');
        return [
          String.raw`The sets are sorted into ${counted(classes.length, 'class', 'classes')}. In class $\alpha$, every set has between $r_\alpha$ and $2r_\alpha$ red elements that still count.`,
          `Nothing counts any more in ${name('set', freeSets)}, which is taken for free.`,
          {
            question: 'Why is it enough to work in one class at a time?',
            answer: String.raw`There are only about $\log n$ classes. So the optimum’s sets in one of them cover a $1/\log n$ share of the blue elements.`,
          },
        ];
      },
    },
    {
      title: 'Look around one red element',
      exhibit: randomSets,
      write({ standAt, name }) {
        const { leaders, sets } = standAt('candidates');
        return [
          'The optimum uses few red elements, so its sets must share them. Lemma 3.2 makes that precise: for some red element $i_0$, the optimum’s sets that hold it cover a lot of blue.',
          'We do not know which, so each is a candidate. An LP asks how much blue its sets can cover with a budget of OPT red elements.',
          `The winner is ${name('red', leaders[0]!.red)}, with the sets ${name('set', sets)}.`,
        ];
      },
    },
    {
      title: 'The LP answers in fractions',
      exhibit: randomSets,
      write({ standAt, name }) {
        const { sets, x, value, expectedRed, expectedBlue } = standAt('local-lp');
        const part = x.findIndex((share) => share > 0 && share < 1);
        return [
          `The LP covers ${decimal(value)} blue elements, by taking ${decimal(x[part]!)} of ${name('set', sets[part]!)}. No real answer can do that.`,
          `Read each $x_j$ as a probability instead. Tossing a coin for each set would add ${decimal(expectedRed)} red and ${decimal(expectedBlue)} blue elements on average.`,
          String.raw`The paper shows that this ratio is within about $m^{1/3}$ of the optimum’s own. “Read the LP” shows the program in full.`,
        ];
      },
    },
    {
      title: 'Round without luck',
      exhibit: randomSets,
      write({ standAt, walkTo, name }) {
        const { set, ifTaken, ifLeft } = standAt('rounding-decision', ({ taken }) => !taken);
        walkTo('finish');
        return [
          String.raw`No coins are needed. Let $\lambda$ be a little above that ratio, so that $\text{red} - \lambda \cdot \text{blue}$ is negative on average. Then decide the sets one by one, each the way that keeps the average lower.`,
          `For ${name('set', set)} it is ${decimal(ifTaken)} with the set and ${decimal(ifLeft)} without, so the set is left out.`,
          {
            question: 'Could this end with no set at all?',
            answer: 'No. The value starts below 0 and never rises, and the empty choice is worth exactly 0.',
          },
        ];
      },
    },
    {
      title: 'Repeat, and keep the best run',
      exhibit: randomSets,
      async write({ instance, result, standAt }) {
        const { cells } = standAt('sweep');
        return [
          'The rounds go on until every blue element is covered. Sets that turn out to be needless are then dropped.',
          `The grid shows all ${cells.length} runs. The best is ${result.cost}, and the optimum is ${await optimumOf(instance)}.`,
          'Click any cost to replay that run, and step through it to see where it goes another way.',
        ];
      },
    },
  ],
};
