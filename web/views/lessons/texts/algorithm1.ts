import { h } from 'preact';
import type { CoverChance } from '#redblue';
import type { StepOf } from '../../../steps/calls.ts';
import { decimal } from '../../../steps/names.ts';
import { Crossing } from '../figures/Crossing.tsx';
import { generated, optimumOf, proofAt } from '../lab.ts';
import type { Block, Exhibit, Facts, Lesson } from '../lesson.ts';
import { IN_EVERY_PROOF, OPT, tex } from './notation.ts';

const swept: Exhibit = {
  name: 'Algorithm 1 by example',
  source: generated('uniform', { sets: 10, red: 10, blue: 7, 'red-per-set': 4 }, 405),
  options: { algorithm: 'paper' },
};
/** This run discards sets, sets elements aside, has two classes and rounds a fractional point. */
const example: Exhibit = { ...swept, options: { ...swept.options, replay: { guess: 4, scale: 4 } } };

const isWorkedOut = ({ redChances }: StepOf<'rounding-decision'>) => redChances !== undefined;

function workedExpectation({ find, standAt, name }: Facts): Block[] {
  const { sets, x } = find('local-lp');
  const step = standAt('rounding-decision', isWorkedOut);
  const { set, lambda, ifTaken, ifLeft, taken, redChances = [], blueChances = [] } = step;
  const misses = ({ undecided }: CoverChance) =>
    undecided.map((later) => decimal(1 - x[sets.indexOf(later)]!));
  const cell = (chance: CoverChance, value: number) =>
    value === 0 || value === 1 ? decimal(value) : `1 − ${misses(chance).join('·')} = ${decimal(value)}`;
  const total = (chances: CoverChance[], side: 'ifTaken' | 'ifLeft') =>
    decimal(chances.reduce((sum, chance) => sum + chance[side], 0));
  const rows = (colour: 'red' | 'blue', chances: CoverChance[]) => [
    ...chances
      .filter((chance) => chance.ifTaken > 0)
      .map((chance) => ({
        cells: [name(colour, chance.element), cell(chance, chance.ifTaken), cell(chance, chance.ifLeft)],
      })),
    { cells: [colour, total(chances, 'ifTaken'), total(chances, 'ifLeft')], marked: true },
  ];
  const score = (side: 'ifTaken' | 'ifLeft') =>
    tex`${total(redChances, side)} - ${lambda.toFixed(3)} \cdot ${total(blueChances, side)}`;
  const later = sets.flatMap((other, j) =>
    other > set && x[j]! > 0 ? [`${name('set', other)} at ${decimal(x[j]!)}`] : [],
  );
  return [
    `Decide ${name('set', set)}, with the coins of ${later.join(' and ')} still to be tossed. These are the chances of being covered, for what is not set aside:`,
    {
      head: ['element', `with ${name('set', set)}`, 'without'],
      rows: [...rows('red', redChances), ...rows('blue', blueChances)],
    },
    `With it, the expected score is $${score('ifTaken')}$, or ${decimal(ifTaken)}. Without it, it is $${score('ifLeft')}$, or ${decimal(ifLeft)}. So ${name('set', set)} is ${taken ? 'taken' : 'left out'}.`,
  ];
}

const balance = (): Block => ({
  onStage: true,
  figure: h(Crossing, {
    size: ['m', 'sets'],
    dial: 'n₀',
    setting: (a) => `n₀ = ${a}·OPT, so A = ${a}`,
    lines: [
      { label: 'A: the elements set aside, and the heavy sets', start: 0, slope: 1 },
      { label: 'm/A²: the light sets', start: 1, slope: -2 },
      { label: 'm/A: all sets around i₀, with no LP', start: 1, slope: -1 },
    ],
    verdicts: [
      'The light sets cost most. Set more aside.',
      'The two costs are equal, and the larger of them is as small as it can be.',
      'What is set aside costs most. Set less aside.',
    ],
  }),
});

export const algorithm1: Lesson = {
  id: 'algorithm-1',
  title: 'Algorithm 1',
  summary: 'Small LPs around one red element, and why the exponent is ⅓.',
  symbols: {
    ...IN_EVERY_PROOF,
    m: 'the number of sets',
    n: 'the number of red elements',
    k: 'the number of blue elements',
    '|B|': 'the number of blue elements not yet covered',
    F: 'how many times the optimum’s price a round pays for a blue element',
    n_0: 'how many red elements may be set aside: A·OPT',
    A: 'the dial: n₀ divided by OPT',
    r: 'how many red elements count in each set of a class, within a factor of 2',
    [tex`r_\alpha`]: 'the r of class α',
    [tex`\alpha`]: 'a class of sets with about equally many red elements',
    i_0: 'the red element whose sets a round chooses from',
    x_j: 'how far the LP takes set j, from 0 to 1',
    y_i: 'how far the LP pays for red element i',
    [tex`z_\ell`]: 'how far the LP covers blue element ℓ',
    j: 'a set',
    i: 'a red element',
    [tex`\ell`]: 'a blue element',
    [tex`\theta`]: 'the least x of a heavy set: OPT/(rA)',
    [tex`\lambda`]: 'the price of a blue element in red ones: a little above expected red over expected blue',
    e: 'Euler’s number, 2.718…',
    O: '“at most a constant times”',
  },
  pages: [
    {
      id: 0,
      title: 'Guess the optimum',
      exhibit: example,
      write({ standAt, name }) {
        const { guess, sets } = standAt('discard-sets');
        return [
          tex`With $m$ sets, we want to pay at most about $m^{1/3}$ times the cost of the best answer, $${OPT}$. “About” hides constants and logarithms, which formulas write as $\text{logs}$. Point at a formula to see its symbols.`,
          tex`The algorithm takes a group of sets in each round. If $|B|$ blue elements are left, the optimum covers them for $${OPT} / |B|$ red ones each. Suppose that every round pays at most $F$ times that price. Then halving the blue elements costs about $F \cdot ${OPT}$, and the number of halvings is a logarithm. So the ratio is about $F$.`,
          `We do not know $${OPT}$, so we try each power of two. This run guesses the true optimum, ${guess}. A set with more red elements than that is not in the best answer, which rules out ${name('set', sets)}.`,
        ];
      },
    },
    {
      id: 1,
      title: 'Give up on the popular red elements',
      exhibit: example,
      write({ standAt, find, name }) {
        const { guess } = find('discard-sets');
        const { scale } = find('sweep').cells.find((cell) => cell.published && cell.guess === guess)!;
        const { red, budget } = standAt('set-aside');
        return [
          tex`A red element that lies in many sets is hard to avoid. So we set aside up to $n_0$ of the most shared, and treat them as free: here ${name('red', red)}. Write $n_0 = A \cdot ${OPT}$, where $A$ is a dial that we shall set later. We may pay for them all in the end, which adds $A$ to our ratio.`,
          tex`What do we get for it? Say that each set has about $r$ red elements, so there are $mr$ memberships in all. At most $n_0$ elements can lie in more than $mr / n_0$ sets each, and those are now gone. So every red element that still counts lies in at most about $mr / n_0$ sets.`,
          {
            aside: `This run has $n_0 = ${budget}$. The paper’s constant would be ${scale}, and the next lesson says why we avoid it.`,
          },
        ];
      },
    },
    {
      id: 11,
      title: 'The largest sets go first',
      exhibit: example,
      write({ standAt }) {
        const step = standAt('set-aside');
        const { budget, rounds } = step;
        return [
          'That count took all sets to be of one size. They are not, so Lemma 3.1 works in passes. It starts with all sets waiting, and with a limit: the most red elements in any set.',
          'A pass first sets aside its part of $n_0$: the red elements that lie in most waiting sets. Only then does it count what each waiting set has left. Those with at least half the limit become a class, and wait no longer. Then the limit is halved.',
          'So a class is settled in its own pass. An element that a later pass sets aside is not free for it: its LP still pays for that.',
          `Here $n_0 = ${budget}$ is split among ${rounds} passes, so each may set aside ${Math.floor(budget / rounds)}.`,
          proofAt(step, 'lemma-3.1-aside'),
        ];
      },
    },
    {
      id: 2,
      title: 'Compare like with like',
      exhibit: example,
      write({ standAt, name }) {
        const step = standAt('degree-classes');
        return [
          tex`The passes made ${step.classes.length} classes. In class $\alpha$, each set has $r_\alpha$ to $2r_\alpha$ red elements that count, so our bound holds among them. We write just $r$. ${name('set', step.freeSets)} has none left, and is taken for free.`,
          proofAt(step, 'lemma-3.1-degree'),
          { aside: 'A small example lies far below such bounds.' },
          {
            question: 'A round uses one class only. With $n$ red elements, what factor can that lose?',
            choices: ['None', tex`About $\log n$`, 'About $n$'],
            right: tex`About $\log n$`,
            answer: tex`There are only about $\log n$ classes, as the limit halves in each pass. So in one of them, the optimum’s sets cover a $1/\log n$ share of the blue.`,
          },
        ];
      },
    },
    {
      id: 3,
      title: 'Look around one red element',
      exhibit: example,
      write({ standAt, name }) {
        const { leaders, sets } = standAt('candidates');
        return [
          tex`The optimum pays for only $${OPT}$ red elements, so its sets must share them. Let each blue element pick one of the optimum’s sets that covers it, and cast a vote for each of that set’s $r$ red elements.`,
          tex`In the best class that makes about $|B| \, r$ votes, for only $${OPT}$ candidates. So some red element, $i_0$, gets about $|B| \, r / ${OPT}$ votes. The optimum’s sets that hold $i_0$ cover that many blue elements. This is Lemma 3.2.`,
          `So we need only the few sets around one red element. We do not know which, so a linear program (LP) rates each red element in each class. The winner covers the most blue, divided by $r$. Here it is ${name('red', leaders[0]!.red)}, with ${name('set', sets)}.`,
        ];
      },
    },
    {
      id: 7,
      title: 'An LP for those sets',
      exhibit: example,
      explore: { showsRows: true, family: '2' },
      write: ({ standAt }) => [
        tex`The LP asks how much blue the sets around $i_0$ can cover, with a budget of $${OPT}$ red elements. It takes a share $x_j$ of each set $j$, pays a share $y_i$ of each red element $i$, and covers a share $z_\ell$ of each blue element $\ell$.`,
        tex`Three of its rules, or rows, will matter. The $y_i$ add up to at most $${OPT}$. A set has $x_j \le y_i$ for each of its red elements. And $z_\ell$ is at most 1, and at most the total $x_j$ of its sets. In the LP explorer, point at a row to see its nodes.`,
        tex`For the right $i_0$, the optimum’s own sets are one solution. So the winning LP covers at least about $|B| \, r / ${OPT}$ blue elements.`,
        proofAt(standAt('local-lp'), 'inequality-5'),
      ],
    },
    {
      id: 4,
      title: 'The LP answers in fractions',
      exhibit: example,
      write({ standAt, find, name }) {
        const step = standAt('local-lp');
        const { element, undecided, ifLeft } = find('rounding-decision', isWorkedOut).blueChances!.find(
          (chance) => chance.undecided.length === 2 && chance.ifTaken < 1,
        )!;
        const [first, second] = undecided.map((set) => step.x[step.sets.indexOf(set)]!) as [number, number];
        return [
          `The LP covers ${decimal(step.value)} blue elements. Read each $x_j$ as a probability, and toss a coin for each set.`,
          {
            question: `${name('blue', element)} lies in ${name('set', undecided)}, which have ${decimal(first)} and ${decimal(second)}. How likely is it to be covered?`,
            choices: [first * second, ifLeft, Math.min(1, first + second)].map(decimal),
            right: decimal(ifLeft),
            answer: tex`It is missed only if both coins fail: $1 - ${decimal(1 - first)} \cdot ${decimal(1 - second)}$. That is less than the LP counted, but never less than $1 - 1/e$, or 63%, of it.`,
          },
          tex`So the coins still cover about $|B| \, r / ${OPT}$ blue elements. If they cost $r F$ red ones, a blue element has the price $F \cdot ${OPT} / |B|$ that we asked for.`,
          proofAt(step, 'expected-blue'),
        ];
      },
    },
    {
      id: 8,
      title: 'Heavy sets and light sets',
      exhibit: example,
      write: ({ standAt }) => [
        tex`Call a set heavy if its $x_j$ is at least $\theta = ${OPT} / (rA)$, and otherwise light.`,
        tex`Heavy sets share their red elements. Each of those has $y_i \ge \theta$, and the budget is $${OPT}$. So even if we take every heavy set, we pay at most $${OPT} / \theta = rA$.`,
        tex`Light sets are few, and seldom taken. At most about $mr / n_0$ sets hold $i_0$, each light one is taken with a chance below $\theta$, and each brings about $r$ red elements. With $n_0 = A \cdot ${OPT}$, that multiplies to $(mr / n_0) \cdot \theta \cdot r = r \cdot m / A^2$.`,
        tex`That is $rF$ in all, with $F = A + m / A^2$.`,
        proofAt(standAt('local-lp'), 'expected-red'),
      ],
    },
    {
      id: 9,
      title: 'Why the exponent is ⅓',
      exhibit: example,
      write({ standAt }) {
        standAt('local-lp');
        return [
          balance(),
          tex`The ratio has two parts. A larger $n_0 = A \cdot ${OPT}$ wastes more on what is set aside, and on heavy sets: that is $A$. But it makes the light sets cheaper: that is $m / A^2$. Move the slider to make the larger part small.`,
          'The best setting is where they cross. There $A = m / A^2$, so $A^3 = m$, and both costs are $m^{1/3}$.',
        ];
      },
    },
    {
      id: 12,
      title: 'What the LP buys',
      exhibit: example,
      write({ standAt }) {
        standAt('local-lp');
        return [
          balance(),
          tex`The square in $m / A^2$ is the LP’s doing. $A$ helps twice: there are $A$ times fewer sets around $i_0$, and each light one is $A$ times less likely.`,
          tex`Taking all those sets, with no LP, would cost $(mr / n_0) \cdot r$. As $r \le ${OPT}$, that is up to $r \cdot m / A$: the dashed line.`,
          {
            question: 'What is the best ratio without the LP?',
            choices: ['$m^{1/3}$', '$m^{1/2}$', '$m$'],
            right: '$m^{1/2}$',
            answer:
              '$A$ then helps only once, and $A = m / A$ gives the square root. That was the best known before this paper.',
          },
        ];
      },
    },
    {
      id: 5,
      title: 'Round without luck',
      exhibit: example,
      write({ standAt, find }) {
        const { expectedRed, expectedBlue, lambda } = find('local-lp');
        standAt('rounding-decision');
        return [
          tex`The coins are good on average: here they cover ${decimal(expectedRed)} new red elements for ${decimal(expectedBlue)} blue ones. To be sure to do as well, let $\lambda = ${lambda.toFixed(3)}$ be just above that price, and give each outcome the score $\text{red} - \lambda \cdot \text{blue}$. Its expected value is just below 0.`,
          'Now decide the sets one by one. The expected score is an average of its values with the set and without it, so one of the two is no higher. Choose it. This is the method of conditional expectations.',
          {
            question: 'Could this end with no set at all?',
            choices: ['Yes', 'No'],
            right: 'No',
            answer: tex`The score stays below 0, and the empty choice scores 0. So we get some blue, at a price below $\lambda$.`,
          },
        ];
      },
    },
    {
      id: 10,
      title: 'One decision in full',
      exhibit: example,
      write(facts) {
        facts.walkTo('finish');
        return workedExpectation(facts);
      },
    },
    {
      id: 6,
      title: 'Repeat, and keep the best run',
      exhibit: swept,
      async write({ instance, result, standAt }) {
        const { cells } = standAt('sweep');
        return [
          tex`The rounds go on until all $k$ blue elements are covered. With its logarithms, the ratio is $O(m^{1/3} \log^{4/3} n \log k)$. That is Theorem 1.3.`,
          `The grid has a run for each guess of $${OPT}$ and each $n_0$: ${cells.length} in all. The best costs ${result.cost}, and the optimum is ${await optimumOf(instance)}. Click a cost to replay that run, and see where it goes another way.`,
          {
            aside:
              'Trying many values of $n_0$, and dropping needless sets at the end, are this program’s additions to the paper.',
          },
        ];
      },
    },
  ],
};
