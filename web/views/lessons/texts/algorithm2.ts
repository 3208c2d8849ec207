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

function valueOf(point: StepOf<'lifted-lp'>, node: number, given?: number): number {
  const { nodes, values } = point.conditioned.find((each) => each.given === given) ?? point;
  return values[nodes.indexOf(node)] ?? 0;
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
    W: 'the weight of some AND gates: the total of their values',
    'X_h^{(j)}': 'the LP’s value of “both gate j and variable h”',
    J_0: 'the heaviest bucket of AND gates: those whose value is about x₀',
    x_0: 'the value of the gates in J₀, within a factor of 2',
    [WEIGHT]: 'the weight of J₀: about how many gates the coins take',
    J_1: 'the suspect gates of J₀: those that have a group with β/γ > A and βD > A·OPT/x(J₀)',
    [tex`\beta`]: 'the value of each variable in one group of a gate, given that gate',
    [tex`\gamma`]: 'the plain value of each variable in that group',
    D: 'how many variables that group has',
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
          tex`Each wire from $j$ to a blue gate has an unknown too, at most $x_j$: its service. Rows make the service add up to about $\Delta x_j$ for gate $j$, to at most about 1 for a blue gate, and to about $|B|$ in all.`,
          tex`A good part of any answer is that even, for some $\Delta$ (Lemma 6.2). So we try each power of two. Here $\Delta = ${delta}$.`,
        ];
      },
    },
    {
      id: 9,
      title: 'The rule of shares',
      exhibit: example,
      write({ standAt, find }) {
        const { open, delta } = find('guess-delta');
        const [whole] = proofAt(standAt('lifted-lp'), 'claim-6.4-lower').inequalities;
        return [
          tex`Call the total value of some AND gates their weight. Gates of weight $W$ hand out about $\Delta W$ of service. No blue gate takes more than about 1, so they serve at least about $\Delta W$ different blue gates.`,
          tex`All the gates together hand out about $|B|$. So in every solution of the LP, the whole weight is about $|B| / \Delta$ (Claim 6.4). Here it is ${decimal(whole!.left)}, and $|B| / \Delta = ${decimal(open.length / delta)}$.`,
          tex`A tenth of the whole weight thus serves about $\Delta \cdot |B| / (10 \Delta)$ blue gates: a tenth of them. The same goes for any share. This is the rule of shares (Claim 6.5).`,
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
            answer: `Toss the coins and see. They take gates from different answers, and each of those brings its own ${variables} variables.`,
          },
        ];
      },
    },
    {
      id: 16,
      title: 'Pull one answer out',
      exhibit: example,
      write({ standAt }) {
        standAt('lifted-lp');
        const { answers, variables } = BLEND;
        return [
          { figure: h(Blend, {}), onStage: true },
          'The LP’s own values, which we shall call plain, do not say which gates belong together. Now click a variable, to keep only the answers in which it is true. That is conditioning on it, and the new values are those given it.',
          `The gates that share the variable rise from ${decimal(1 / answers)} to 1, and all others vanish. We can now take ${BLEND.blue} gates, and pay for just ${variables} variables.`,
          'A real solution of the LP is not so tidy. The rest of this lesson finds out when it is enough like a blend for this to pay.',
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
          `Click ${gate} in the picture: given it, ${own} rises from ${decimal(valueOf(point, variable))} to ${decimal(valueOf(point, variable, gates[0]))}. Then click ${own}, and see which gates rise with it and which vanish.`,
        ];
      },
    },
    {
      id: 10,
      title: 'Keep one bucket of gates',
      exhibit: example,
      write({ standAt, find }) {
        standAt('lifted-lp');
        const step = find('buckets');
        return [
          'To round, we want gates that are alike. So sort the AND gates into buckets by value: near 1, near 1/2, near 1/4, and so on. Tiny values hardly count, so the number of buckets is only a logarithm.',
          tex`The heaviest bucket therefore has about the whole weight, and we forget the others. Call it $J_0$, the value of its gates $x_0$, and its weight $${WEIGHT}$.`,
          tex`Here it has ${step.j0.length} gates with $x_0 = ${decimal(step.x0)}$, so $${WEIGHT} = ${decimal(step.weight)}$. Coins would take about that many gates.`,
          proofAt(step, 'lemma-6.7-weight'),
        ];
      },
    },
    {
      id: 11,
      title: 'One bucket for each red gate',
      exhibit: example,
      explore: { showsRows: false },
      write({ standAt, find, name }) {
        const { instance } = find('rewrite');
        const point = standAt('lifted-lp');
        const { gates, beta, gamma } = find('second-case');
        const count = instance.problem === 'mmsa' ? instance.variables.length : 0;
        const variables = point.nodes.filter((node) => node < count && valueOf(point, node, gates[0]) > 0);
        return [
          'How would we pay for a gate $j$ of $J_0$? Take one of its red gates. Given $j$, the variables below that add up to at least 1.',
          tex`Sort them into buckets by two values: $\beta$, given $j$, and $\gamma$, the plain one. Again there are few buckets, so one has about all of that sum, and thus at least about $1 / \beta$ variables (Lemma 6.8).`,
          tex`That one bucket is enough. Draw each of its variables with probability about $\beta$, and the red gate is very likely true.`,
          tex`Click ${name('node', gates[0]!)}. Its red gates rely on ${name('node', variables)}, each with $\beta = ${decimal(beta)}$ and $\gamma = ${decimal(gamma)}$.`,
        ];
      },
    },
    {
      id: 12,
      title: 'What a gate costs',
      exhibit: example,
      explore: { showsRows: false },
      write({ standAt, find, name }) {
        standAt('lifted-lp');
        const row = (gates: string, ...numbers: number[]) => ({ cells: [gates, ...numbers.map(decimal)] });
        return [
          tex`Each red gate of $j$ now has its bucket. Merge those with the same $\beta$ and $\gamma$ into a group, and let $D$ be its number of variables. Drawing a group costs about $\beta D$.`,
          tex`A gate may rely on several groups, each with its own $\beta$, $\gamma$ and $D$. But they are few, so it costs about as much as its dearest one.`,
          'Gates that have a group with about the same three numbers form a class. Here each gate has one group:',
          {
            head: ['class', tex`$\beta$`, tex`$\gamma$`, '$D$'],
            rows: [
              ...find('buckets').classes.map(({ gates, beta, gamma, size }) =>
                row(name('node', gates), beta, gamma, size),
              ),
              row('the imagined blend', 1, 1 / BLEND.answers, BLEND.variables),
            ],
          },
        ];
      },
    },
    {
      id: 4,
      title: 'Detect a blend',
      exhibit: example,
      write({ standAt, name }) {
        const { j1, a, threshold, classes } = standAt('buckets');
        const { beta, gamma, size } = classes.find(({ inP1 }) => inP1)!;
        return [
          tex`Take a dial $A$: we are willing to pay $A \cdot ${OPT}$ for the $${WEIGHT}$ gates that coins take. A group is dear if it costs more than one gate’s part of that: $\beta D > A \cdot ${OPT} / ${WEIGHT}$.`,
          tex`A gate is suspect if it has a group that is dear, and also far likelier given the gate: $\beta / \gamma > A$. That is the mark of a blend. The suspects are called $J_1$.`,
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
        standAt('buckets');
        return [
          tex`If fewer than half of $J_0$ are suspect, coins do work. Take each of the others with probability $x_0$. They have about the whole weight, so they serve about $|B|$ blue gates. Pool their groups of each $\beta$, and draw each variable of a pool just once, with probability about $\beta$.`,
          tex`Where $\beta / \gamma \le A$, a variable is drawn at most $A$ times as often as the LP pays for it. That totals $A \cdot ${OPT}$.`,
          tex`The other groups are not dear, or their gates would be suspect. So each costs at most $A \cdot ${OPT} / ${WEIGHT}$, for about $${WEIGHT}$ gates: $A \cdot ${OPT}$ again.`,
          'So this first case has the ratio $A$ (Lemma 6.10).',
        ];
      },
    },
    {
      id: 13,
      title: 'The second way: condition',
      exhibit: example,
      write({ standAt, find, name }) {
        const { j0, j1 } = standAt('buckets');
        return [
          tex`Here ${j1.length} of the ${j0.length} gates are suspect, which is half. Classes are few, so one class of suspects has about the whole weight. Keep only that: ${name('node', find('second-case').j2)}.`,
          tex`From now on, $\beta$, $\gamma$ and $D$ describe the group that puts a gate in this class. One group will do, as it only shows what to condition on. We shall pay in another way.`,
          {
            question: 'What should we condition on?',
            choices: ['A gate with few variables', 'A variable in many gates’ groups'],
            right: 'A variable in many gates’ groups',
            answer:
              'Given a gate, we only learn how to pay for that gate. Given a variable, we get a whole new solution of the LP.',
          },
        ];
      },
    },
    {
      id: 14,
      title: 'A variable that many gates share',
      exhibit: example,
      explore: { showsRows: false },
      write({ standAt, name }) {
        const step = standAt('second-case');
        return [
          tex`Think of the LP as a random answer. About $${WEIGHT}$ gates of the class are true, and each uses $\beta D$ true variables of its group. As the groups are dear, that makes over $A \cdot ${OPT}$ uses.`,
          tex`But only $${OPT}$ variables are true. So some variable $h_0$, when it is true, has about $A$ uses or more. Take all the gates with $h_0$ in their group. Given $h_0$, they weigh at least about $A$.`,
          `Here it is ${name('node', step.variable)}, with ${name('node', step.gates)}. Click it to see the values given it.`,
          proofAt(step, 'lemma-6.11-weight'),
        ];
      },
    },
    {
      id: 15,
      title: 'How much those gates serve',
      exhibit: example,
      explore: { showsRows: false },
      write({ standAt, find }) {
        const [point, { j0, weight }] = [find('lifted-lp'), find('buckets')];
        const step = standAt('second-case');
        const after = j0.reduce((sum, gate) => sum + valueOf(point, gate, step.variable), 0);
        return [
          tex`A weight of $A$, out of how much? The values given $h_0$ solve the same LP, with the same $\Delta$. So their whole weight is again about $|B| / \Delta$, as $${WEIGHT}$ is. Conditioning moves weight between gates, but keeps about the same total: here ${decimal(weight)} before, and ${decimal(after)} after.`,
          tex`So our gates have about the share $A / ${WEIGHT}$ of the new solution. The rule of shares holds for it too, and they serve at least about $|B| \cdot A / ${WEIGHT}$ blue gates.`,
          proofAt(step, 'lemma-6.12-blue'),
        ];
      },
    },
    {
      id: 6,
      title: 'What conditioning buys',
      exhibit: example,
      explore: { showsRows: false },
      write({ standAt, find, name }) {
        const point = find('lifted-lp');
        const step = standAt('second-case');
        const { variable, gates } = step;
        const row = (label: string, given?: number) => {
          const least = Math.min(...gates.map((gate) => valueOf(point, gate, given)));
          return { cells: [label, decimal(least), decimal(point.guess / least)] };
        };
        return [
          tex`If gates have the value $x_0$, the variables below each of their red gates add up to at least $x_0$. Divided by $x_0$, they cover all in full, for $${OPT} / x_0$.`,
          tex`Each of our gates makes $h_0$ likelier by $\beta / \gamma > A$. By Bayes’ rule, $h_0$ makes the gate likelier by the same factor, so its value is over $A x_0$. Yet the budget is still $${OPT}$.`,
          tex`So given $h_0$, the same gates are $A$ times cheaper: $${OPT} / (A x_0)$.`,
          {
            head: ['values', 'each gate', 'cost bound'],
            rows: [row('plain'), { ...row(`given ${name('node', variable)}`, variable), marked: true }],
          },
          proofAt(step, 'lemma-6.11-lower'),
        ];
      },
    },
    {
      id: 7,
      title: 'Pay for those gates',
      exhibit: example,
      write({ standAt, walkTo, name }) {
        const step = standAt('draw-variables');
        walkTo('finish');
        return [
          `Draw the variables with about those divided values as probabilities. Here that gives ${name('node', step.drawn)}. These ${counted(step.drawn.length, 'variable')} make further gates true too, and so the output. They are optimal.`,
          tex`At most $m$ gates make up the weight $${WEIGHT}$, so $x_0$ is at least about $${WEIGHT} / m$. The cost $${OPT} / (A x_0)$ is thus at most about $${OPT} \cdot m / (A \cdot ${WEIGHT})$.`,
          tex`Divide that by the $|B| \cdot A / ${WEIGHT}$ blue gates served, and each costs $m / A^2$ times $${OPT} / |B|$. So the second case has the ratio $m / A^2$.`,
          proofAt(step, 'lemma-6.12-cost'),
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
          'If few gates are suspect, coins have the ratio $A$. If many are, that very fact gives us a variable to condition on. That buys $A$ twice: the gates that share it weigh $A$, and they are $A$ times cheaper to cover. So the ratio is $m / A^2$.',
          'The instance decides which case we meet, so we make the worse of the two as good as we can: $A = m / A^2$, or $A = m^{1/3}$.',
          'A circuit of $N$ gates and variables has $m \\le N$, so the ratio is about $N^{1/3}$. That is Theorem 1.4.',
        ];
      },
    },
  ],
};
