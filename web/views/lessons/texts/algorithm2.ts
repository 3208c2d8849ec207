import { h } from 'preact';
import { counted } from '#redblue';
import type { StepOf } from '../../../steps/calls.ts';
import { decimal } from '../../../steps/names.ts';
import { BLEND, Blend } from '../figures/Blend.tsx';
import { Crossing } from '../figures/Crossing.tsx';
import { proofAt } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';
import { IN_EVERY_PROOF, OPT, tex } from './notation.ts';

/** Its first round has a fractional lifted point, and takes the second case with all the published constants. */
const example: Exhibit = {
  name: 'Algorithm 2 by example',
  source: {
    text: `variables: s1 s2 s3 s4 s5 s6
out = b1 & b2 & b3 & b4
b1 = j2 | j4
b2 = j1 | j3
b3 = j3 | j6
b4 = j1 | j5
j1 = and(r1)
j2 = and(r2)
j3 = r3 & r4
j4 = r3 & r6
j5 = r4 & r6
j6 = r5 & r6
r1 = or(s4)
r2 = or(s2)
r3 = or(s1)
r4 = s1 | s5
r5 = s1 | s3
r6 = s4 | s6
`,
  },
  options: { algorithm: 'paper', constants: 'published', replay: { guess: 2, scale: 432 } },
};

function valueOf(point: StepOf<'lifted-lp'>, node: number, given?: number): string {
  const { nodes, values } = point.conditioned.find((each) => each.given === given) ?? point;
  return decimal(values[nodes.indexOf(node)] ?? 0);
}

const WEIGHT = 'x(J_0)';

export const algorithm2: Lesson = {
  id: 'algorithm-2',
  title: 'Algorithm 2',
  summary: 'Depth 4: an LP that blends answers, and what conditioning buys.',
  symbols: {
    ...IN_EVERY_PROOF,
    m: 'the number of AND gates below the blue gates',
    N: 'the number of gates and variables',
    '|B|': 'the number of blue gates not yet true',
    x_j: 'the LP’s value of AND gate j, from 0 to 1',
    w_h: 'the LP’s value of variable h, from 0 to 1',
    j: 'an AND gate',
    h: 'a variable',
    [tex`\Delta`]: 'about how many blue gates each AND gate of the answer serves',
    'X_h^{(j)}': 'the LP’s value of “both gate j and variable h”',
    J_0: 'the AND gates whose value is about x₀, which carry much of the weight',
    x_0: 'the value of the gates in J₀, within a factor of 2',
    [WEIGHT]: 'the total value of J₀: about how many gates a draw takes',
    J_1: 'the suspect gates of J₀: those with β/γ > A and βD > A·OPT/x(J₀)',
    [tex`\beta`]: 'a variable’s value given a gate that relies on it',
    [tex`\gamma`]: 'that variable’s plain value',
    D: 'how many such variables the gate relies on',
    A: 'the dial: how much we will overpay before we condition',
    h_0: 'the variable that is supposed true',
  },
  pages: [
    {
      id: 0,
      title: 'One more layer',
      exhibit: example,
      write({ standAt }) {
        standAt('rewrite');
        return [
          'At depth 4, the OR gates at the top play the blue elements: each must be true. The $m$ AND gates below them play the sets. An AND gate serves its blue gates, and needs all its red gates.',
          'What is new is that a red gate has no price of its own. It is an OR of variables, and we pay for those. One variable may satisfy many red gates, so Algorithm 1’s counts of red elements no longer tell us what anything costs.',
          tex`The plan stays. Guess the optimum $${OPT}$, and work in rounds. With $|B|$ blue gates left, a round should pay at most about $m^{1/3} \cdot ${OPT} / |B|$ variables for each that it serves.`,
          { aside: 'This run guesses the true optimum, and all its constants are the paper’s.' },
        ];
      },
    },
    {
      id: 1,
      title: 'An LP for one round',
      exhibit: example,
      explore: { showsRows: true },
      write({ standAt }) {
        const { guess, delta } = standAt('lifted-lp');
        return [
          tex`The LP gives every node a value from 0 to 1: $x_j$ to AND gate $j$, and $w_h$ to variable $h$. An AND gate is at most each of its inputs, an OR gate at most their sum, and the variables add up to at most $${OPT} = ${guess}$.`,
          tex`It must serve a fair share of the blue gates, and do so evenly. Each AND gate serves about $\Delta$ of them, and no blue gate is served many times. A good part of any answer is that even (Lemma 6.2), and we try each power of two for $\Delta$. Here it is ${delta}.`,
          'Call the total value of some AND gates their weight. Evenness gives the rule of shares, which we shall use twice: gates with a tenth of all the weight serve at least about a tenth of the blue gates, and so for any share (Claim 6.5).',
        ];
      },
    },
    {
      id: 2,
      title: 'The trouble with a blend',
      exhibit: example,
      write({ standAt }) {
        standAt('lifted-lp');
        const { answers, variables } = BLEND;
        return [
          { figure: h(Blend, {}), onStage: true },
          `Why not toss a coin for each gate, as before? Leave the example for a moment, and imagine ${answers} best answers with nothing in common. Each has ${variables} variables, which all its AND gates need. Their average is a solution of the LP, with ${decimal(1 / answers)} on every AND gate and variable.`,
          {
            question: `Each AND gate is taken with probability ${decimal(1 / answers)}. How many variables will that usually need?`,
            choices: [`About ${variables}`, 'Several times as many'],
            right: 'Several times as many',
            answer: `Toss the coins and see. They take about as many gates as one answer has, but from different answers, and each brings its own ${variables} variables. With more answers in the blend, it gets worse.`,
          },
          'The plain values do not say which gates belong together. Now click a variable, to keep only the answers in which it is true. That is conditioning, and it pulls one answer out of the blend.',
        ];
      },
    },
    {
      id: 3,
      formerly: { lesson: 'circuits', page: 3 },
      title: 'Depth 4 needs a lifted LP',
      exhibit: example,
      explore: { showsRows: false },
      write({ standAt, find, name }) {
        const point = standAt('lifted-lp');
        const { variable, gates } = find('second-case');
        const [gate, own] = [name('node', gates[0]!), name('node', variable)];
        return [
          tex`An LP has no list of answers to filter. So we lift it: it gets an unknown $X_h^{(j)}$ for “both gate $j$ and variable $h$”, and likewise for a variable with any other node. As with probabilities, $X_h^{(j)} / x_j$ is the value of $h$ given $j$, and $X_h^{(j)} / w_h$ is that of $j$ given $h$.`,
          tex`New rows make these values behave. Given a gate, its red gates must be fully covered. Given a variable, all the values must solve the LP again, within the same budget $${OPT}$. Any real answer meets these rows, so we lose nothing.`,
          `Click ${gate} in the picture: given it, ${own} rises from ${valueOf(point, variable)} to ${valueOf(point, variable, gates[0])}. Then click ${own}, and see which gates rise with it and which vanish.`,
        ];
      },
    },
    {
      id: 4,
      title: 'Detect a blend',
      exhibit: example,
      write({ standAt, name }) {
        const { x0, j0, j1, a, weight, threshold, classes } = standAt('buckets');
        const { beta, gamma, size } = classes.find(({ inP1 }) => inP1)!;
        return [
          tex`Sort the AND gates by value, within factors of 2, and keep the heaviest group, $J_0$. Its gates have about the value $x_0 = ${decimal(x0)}$. Here it has ${j0.length} gates, so its weight is $${WEIGHT} = ${decimal(weight)}$, and coins would take about that many.`,
          tex`Given a gate, the variables’ values cover its red gates in full, so they tell us how to pay for it. Group those too, and say that it relies on $D$ variables, each with the value $\beta$ given the gate, and the plain value $\gamma$. Drawing each with probability about $\beta$ satisfies the gate, and costs $\beta D$. In the imagined blend, $\beta = 1$, $\gamma = ${decimal(1 / BLEND.answers)}$ and $D = ${BLEND.variables}$.`,
          tex`Now take a dial $A$: we are willing to pay $A \cdot ${OPT}$. A gate is dear if it costs more than its part of that, $\beta D > A \cdot ${OPT} / ${WEIGHT}$. It is suspect if it is dear and makes its variables far likelier, $\beta / \gamma > A$, as a gate in a blend does. The suspects are called $J_1$.`,
          tex`Here $A = m^{1/3} = ${decimal(a)}$. The gates ${name('node', j1)} have $\beta / \gamma = ${decimal(beta / gamma)}$ and $\beta D = ${decimal(beta * size)} > ${decimal(threshold)}$, so they are suspect.`,
        ];
      },
    },
    {
      id: 5,
      formerly: { lesson: 'circuits', page: 4 },
      title: 'Two ways to round',
      exhibit: example,
      write({ standAt }) {
        const { j0, j1 } = standAt('buckets');
        return [
          tex`If fewer than half of $J_0$ are suspect, coins do work. Take each of the others with probability $x_0$. They have much of the weight, so by the rule of shares they serve a good share of the blue gates. Then draw their variables, once for all these gates, each with probability about $\beta$.`,
          tex`That is cheap for one of two reasons. Where $\beta / \gamma \le A$, a variable is drawn at most $A$ times as often as the LP pays for it, which totals $A \cdot ${OPT}$. Where a gate is not dear, it costs at most $A \cdot ${OPT} / ${WEIGHT}$, and we took about $${WEIGHT}$ gates. So this first case has the ratio $A$ (Lemma 6.10).`,
          {
            question: `Here ${j1.length} of the ${j0.length} are suspect, so the second case applies. What should it condition on?`,
            choices: ['A gate with few variables', 'A variable that many suspects rely on'],
            right: 'A variable that many suspects rely on',
            answer:
              'Given a gate, we only learn how to pay for that gate. Given a variable, we get a whole new solution of the LP, in which the gates that share it stand out.',
          },
        ];
      },
    },
    {
      id: 6,
      title: 'What conditioning buys',
      exhibit: example,
      explore: { showsRows: false },
      write({ standAt, name }) {
        const step = standAt('second-case');
        return [
          `Suppose that one variable, $h_0$, is true, and take all the suspects that rely on it. Here it is ${name('node', step.variable)}, with ${name('node', step.gates)}. Click it to see the values given it. We gain a factor of $A$ twice.`,
          tex`First, these gates become likelier. A gate makes $h_0$ likelier by $\beta / \gamma > A$, so by Bayes’ rule $h_0$ makes the gate likelier by the same factor. Its value rises from $x_0$ to over $A x_0$, and yet the budget is still $${OPT}$.`,
          tex`Second, there are many of them. Think of the LP as a random answer. It has about $${WEIGHT}$ suspects, which use $\beta D$ variables each: over $A \cdot ${OPT}$ uses, as they are dear. But it has only $${OPT}$ variables. So some variable, when it is true, is used by about $A$ true gates or more. That is our $h_0$: given it, its gates weigh at least about $A$.`,
          proofAt(step, 'lemma-6.11-lower', 'lemma-6.11-weight'),
        ];
      },
    },
    {
      id: 7,
      title: 'Pay for those gates',
      exhibit: example,
      write({ standAt, find, walkTo, name }) {
        const step = standAt('draw-variables');
        walkTo('finish');
        return [
          tex`Given $h_0$, each of our gates has a value over $A x_0$. So dividing the variables’ values by $A x_0$ covers all their red gates in full, and we draw the variables with about those probabilities. That costs $${OPT} / (A x_0)$, where the plain values would have cost $${OPT} / x_0$.`,
          tex`At most $m$ gates make up the weight $${WEIGHT}$, so $x_0$ is at least about $${WEIGHT} / m$. The cost is thus at most about $${OPT} \cdot m / (A \cdot ${WEIGHT})$.`,
          tex`For that we get gates of weight $A$, out of about $${WEIGHT}$ in all. By the rule of shares, they serve about $|B| \cdot A / ${WEIGHT}$ blue gates. Divide the cost by that, and $${WEIGHT}$ cancels: a blue gate costs $m / A^2$ times $${OPT} / |B|$. So the second case has the ratio $m / A^2$ (Lemma 6.12).`,
          proofAt(step, 'lemma-6.12-cost'),
          proofAt(find('second-case'), 'lemma-6.12-blue'),
          `Here the draw gives ${name('node', step.drawn)}. These ${counted(step.drawn.length, 'variable')} make the output true, and are optimal.`,
        ];
      },
    },
    {
      id: 8,
      title: 'The same balance again',
      exhibit: example,
      write() {
        const figure = h(Crossing, {
          size: ['m', 'AND gates'],
          dial: 'A',
          setting: (a) => `A = ${a}`,
          lines: [
            { label: 'A: the first case, with coins', start: 0, slope: 1 },
            { label: 'm/A²: the second case, with conditioning', start: 1, slope: -2 },
          ],
          verdicts: [
            'We condition on too weak a sign, and gain too little from it.',
            'Both cases have the same ratio, so the worse of them is as good as it can be.',
            'We put up with too much of a blend, and the coins overpay.',
          ],
        });
        return [
          { figure, onStage: true },
          'If few gates are suspect, coins have the ratio $A$. If many are, that very fact gives us a variable to condition on. Given it, the gates that share it are $A$ times cheaper to cover, and about $A$ of them share that cost. That has the ratio $m / A^2$.',
          'The instance decides which case we meet, so we make the worse of the two as good as we can: $A = m / A^2$, or $A = m^{1/3}$.',
          'A circuit of $N$ gates and variables has $m \\le N$, so the ratio is about $N^{1/3}$. That is Theorem 1.4.',
        ];
      },
    },
  ],
};
