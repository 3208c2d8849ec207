import { h } from 'preact';
import { counted } from '#redblue';
import { decimal } from '../../../steps/names.ts';
import { Crossing } from '../figures/Crossing.tsx';
import { proofAt } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';
import { IN_EVERY_PROOF, OPT, tex } from './notation.ts';

/** Two pairs of gates satisfy its top. The oracle first picks the dear pair, and after one cut the cheap one. */
const example: Exhibit = {
  name: 'The recursion by example',
  source: {
    text: `variables: s1 s2 s3 s4 s5 s6
out = a1 & a2
a1 = b1 | b2
a2 = b2 | b3
b1 = and(c1)
b2 = c2 & c3
b3 = and(c4)
c1 = or(j1)
c2 = or(j2)
c3 = or(j3)
c4 = or(j4)
j1 = and(r1)
j2 = r3 & r4
j3 = r5 & r6
j4 = r1 & r2
r1 = or(s1)
r2 = or(s2)
r3 = or(s3)
r4 = or(s4)
r5 = or(s5)
r6 = or(s6)
`,
  },
  options: { algorithm: 'paper', replay: { guess: 2, scale: 1 } },
  isDeep: true,
};

export const recursion: Lesson = {
  id: 'recursion',
  title: 'The recursion',
  summary: 'Any depth, two layers at a time, and where cut (10) comes from.',
  symbols: {
    ...IN_EVERY_PROOF,
    N: 'the number of gates and variables',
    A_4: 'the oracle’s ratio: at depth 4, about the cube root of N',
    U: 'the last AND gates that the oracle chooses',
    [tex`\tau`]: 'the dial: how many gates the oracle may choose. 1/τ is the least value in V⁺',
    'V^+': 'the last AND gates whose value is at least 1/τ, which are taken in advance',
    x_j: 'the LP’s value of the last AND gate j, from 0 to 1',
    j: 'one of the last AND gates',
  },
  pages: [
    {
      id: 0,
      formerly: { lesson: 'circuits', page: 5 },
      title: 'Deeper: peel off two layers',
      exhibit: example,
      write({ standAt, find, name }) {
        standAt('rewrite');
        return [
          `This circuit has depth 6, and we can solve depth 4. So cut off the two lowest layers. The last AND gates, ${name('node', find('recurse').choices)}, then act as the variables of a circuit of depth 4, which we call the top.`,
          'Algorithm 2 will be our oracle for the top. With $N$ gates and variables, it chooses at most $A_4$ times as many of those gates as are needed, where $A_4$ is about $N^{1/3}$. Greedy Set Cover then buys variables for what lies below the chosen gates.',
        ];
      },
    },
    {
      id: 9,
      title: 'Two pairs, two prices',
      exhibit: example,
      write({ standAt, find, name }) {
        standAt('rewrite');
        const dear = find('oracle-answer');
        const cheap = find('oracle-answer', ({ accepted }) => accepted);
        const { high } = find('cutting-lp', ({ round }) => round === 2);
        const row = (gates: number[], { variables, cost }: typeof dear) => ({
          cells: [name('node', gates), name('node', variables), String(cost)],
        });
        return [
          'The catch is that the oracle only counts gates. In this example, either of two pairs makes the top true:',
          {
            head: ['gates', 'their variables', 'cost'],
            rows: [row(dear.gates, dear), row([...high, ...cheap.gates], cheap)],
          },
          'To the oracle they are equally good. It cannot see that the second pair needs fewer variables, and shares them. We shall steer it with an LP that sees only the bottom.',
        ];
      },
    },
    {
      id: 1,
      title: 'Few gates are cheap',
      exhibit: example,
      write({ standAt, find }) {
        const { guess, gates } = standAt('discard-gates');
        const { scale } = find('sweep').cells.find((cell) => cell.published && cell.guess === guess)!;
        return [
          tex`Guess the optimum, $${OPT}$. This run guesses the true one, ${guess}. Discard each of the last AND gates that alone would cost more than that, even with fractions of variables. That discards ${gates.length || 'none'} here.`,
          tex`Any gate that is left costs at most about $${OPT}$, since greedy Set Cover is within a logarithm of a fractional cover. So fix a limit $\tau$. If the oracle chooses at most $\tau$ gates, we can pay for them one by one, and the ratio is about $\tau$.`,
          'But the best answer may have a great many gates, and be cheap only because they share. Those are for the LP to find.',
          {
            aside: tex`This run has $\tau = ${find('cutting-lp').tau}$, which is not the paper’s constant. That would be ${scale}, more than there are gates to choose, so the oracle’s first answer would always be accepted.`,
          },
        ];
      },
    },
    {
      id: 2,
      title: 'An LP for the bottom',
      exhibit: example,
      explore: { showsRows: true, family: '6' },
      write({ standAt }) {
        standAt('cutting-lp');
        return [
          tex`The LP gives each of the last AND gates a value $x_j$ from 0 to 1. It is at most the value of each OR gate below it, which is at most the sum of its variables. The variables add up to at most $${OPT}$. The best answer, written in zeros and ones, meets all these rows.`,
          'No row says yet that the output must be true, so all zeros is a solution. All that the LP will ever know about the top, it learns from the oracle’s failures.',
        ];
      },
    },
    {
      id: 10,
      title: 'Large values are cheap too',
      exhibit: example,
      write({ standAt }) {
        standAt('cutting-lp');
        return [
          tex`Let $V^+$ be the gates with $x_j \ge 1/\tau$. We take them in advance, and tell the oracle that they are true. With all zeros, $V^+$ starts empty.`,
          {
            question:
              'Suppose that $V^+$ has 1,000 gates. What is the best bound that we have on their cost together?',
            choices: [`$${OPT}$`, tex`$\tau \cdot ${OPT}$`, tex`$1000 \cdot ${OPT}$`],
            right: tex`$\tau \cdot ${OPT}$`,
            answer: tex`Multiply the variables’ values by $\tau$, and they cover all that lies below $V^+$, however many gates it has. Greedy Set Cover does about as well.`,
          },
        ];
      },
    },
    {
      id: 3,
      title: 'Ask the oracle',
      exhibit: example,
      write({ standAt, name }) {
        const step = standAt('oracle-answer');
        return [
          tex`The oracle chooses a set $U$ of gates that, with $V^+$, makes the top true. If it has at most $\tau$ gates, we are done: $V^+$ and $U$ cost about $\tau \cdot ${OPT}$ each.`,
          `Here it chooses ${name('node', step.gates)}, marked U, which need ${counted(step.variables.length, 'variable')}. Those are too many gates, so the call has failed.`,
          proofAt(step, 'lemma-4.1-accept'),
        ];
      },
    },
    {
      id: 11,
      title: 'What the failure proves',
      exhibit: example,
      write({ standAt }) {
        standAt('oracle-answer');
        return [
          'The call was not wasted. The oracle has a guarantee, so a large answer from it shows that there is no very small one.',
          {
            question: tex`The oracle is within a factor $A_4$ of the fewest gates, and it needed more than $\tau$. How many gates outside $V^+$ must the best answer have?`,
            choices: [tex`More than $\tau / A_4$`, tex`More than $\tau$`, tex`More than $\tau A_4$`],
            right: tex`More than $\tau / A_4$`,
            answer: tex`If $\tau / A_4$ gates were enough, the oracle would have found at most $A_4$ times that many, which is $\tau$.`,
          },
        ];
      },
    },
    {
      id: 4,
      formerly: { lesson: 'circuits', page: 6 },
      title: 'A failure becomes a cut',
      exhibit: example,
      write({ standAt }) {
        const { least, tau, oracleRatio } = standAt('cut');
        return [
          tex`So every way to make the top true has more than $\tau / A_4$ gates outside $V^+$, and the best answer to the whole circuit is one such way. Gates come in whole numbers, so it meets this row:`,
          tex`$\sum_{j \notin V^+} x_j \ge \lfloor \tau / A_4 \rfloor + 1$`,
          tex`This is the paper’s cut (10). We add it to the LP, which keeps the best answer as a solution. Here $\tau = ${tau}$ and $A_4 = ${decimal(oracleRatio)}$, so it asks for a total of ${least}.`,
          {
            aside:
              'This program takes $A_4 = N^{1/3}$, without the logarithms that the paper leaves unstated. So its cuts could exclude the best answer, and it never reports a bound from them.',
          },
        ];
      },
    },
    {
      id: 8,
      title: 'Is the cut of any use?',
      exhibit: example,
      write({ standAt }) {
        const step = standAt('cut');
        const { tau, oracleRatio, sum } = step;
        const [weight] = proofAt(step, 'lemma-4.1-low-weight').inequalities;
        return [
          tex`Only if the present solution breaks it. Outside $V^+$ there are at most $N$ gates, each below $1/\tau$, so their total is below $N / \tau$. The cut is sure to be broken if $N / \tau \le \tau / A_4$. The paper chooses $\tau$ that large.`,
          tex`Our $\tau = ${tau}$ is far too small for this promise: $N / \tau$ is ${decimal(weight!.right)}, and $\tau / A_4$ only ${decimal(tau / oracleRatio)}. But $N / \tau$ is the worst case. Here the total is ${decimal(sum)}, so the cut is broken all the same.`,
          proofAt(step, 'lemma-4.1-low-weight', 'lemma-4.1-violated'),
          { aside: 'If a cut is not broken, this program ends the run with its best answer so far.' },
        ];
      },
    },
    {
      id: 5,
      title: 'The cut moves the LP',
      exhibit: example,
      explore: { showsRows: true, family: '10' },
      write({ standAt, name }) {
        const { high } = standAt('cutting-lp', ({ round }) => round === 2);
        return [
          'All zeros is no longer a solution. The LP has to put weight on some gates, and it has to pay for them within its budget.',
          `It picks ${name('node', high)}, whose value reaches $1/\\tau$. So that gate is the new $V^+$. We forget the oracle’s last answer, and ask again with ${name('node', high)} true.`,
          {
            aside:
              'The paper may take any solution of the LP. This program prefers gates with few inputs. Another gate would meet the cut too, and might gain nothing: the cut secures only the ratio.',
          },
        ];
      },
    },
    {
      id: 6,
      title: 'And changes the answer',
      exhibit: example,
      write({ standAt, find, walkTo, name }) {
        const step = standAt('oracle-answer', ({ accepted }) => accepted);
        walkTo('finish');
        return [
          `Now the oracle needs only ${name('node', step.gates)}, which is within $\\tau$. Together with $V^+$ that takes ${name('node', step.variables)}. The cost has fallen from ${find('oracle-answer').cost} to ${step.cost}, the optimum.`,
          proofAt(step, 'lemma-4.1-accept', 'lemma-4.1-high-cover', 'lemma-4.1-oracle-cover'),
        ];
      },
    },
    {
      id: 12,
      title: 'Why the cuts must end',
      exhibit: example,
      write() {
        return [
          'Here one cut was enough. With the paper’s $\\tau$, each failure gives a row that the present solution breaks and the best answer meets. Given such a row each time, the Ellipsoid method stops after polynomially many rounds. It cannot run out of solutions, so it stops at a success.',
          {
            aside:
              'The Ellipsoid method is too slow in practice. redblue solves the LP again by the simplex method for a few rounds, and so does not claim the theorem’s ratio.',
          },
        ];
      },
    },
    {
      id: 7,
      title: 'How large must τ be?',
      exhibit: example,
      write() {
        const figure = h(Crossing, {
          size: ['N', 'nodes'],
          dial: 'τ',
          setting: (tau) => `τ = ${tau}`,
          lines: [
            { label: 'τ/A₄: the weight that the cut asks for', start: -1 / 3, slope: 1 },
            { label: 'N/τ: the most that the LP can have outside V⁺', start: 1, slope: -1 },
          ],
          verdicts: [
            'The LP may meet the cut already. Then a failure teaches it nothing, and we are stuck.',
            'This is the least τ at which every failure moves the LP.',
            'Every failure moves the LP, but the ratio τ is larger than it has to be.',
          ],
        });
        return [
          { figure, onStage: true },
          tex`The ratio is about $\tau$, so we want it small. But the cut must be broken each time, which takes $N / \tau \le \tau / A_4$. Move the slider to the least $\tau$ that will do: $\tau = \sqrt{N A_4}$.`,
          tex`With $A_4 = N^{1/3}$, depth 6 has the ratio $N^{2/3}$. That algorithm can be the oracle for depth 8, and so on. This is Lemma 4.1.`,
          {
            question: 'What is the ratio at depth 8?',
            choices: ['$N^{3/4}$', '$N^{5/6}$', '$N$'],
            right: '$N^{5/6}$',
            answer: tex`It is $\sqrt{N \cdot N^{2/3}}$. Every two layers halve the exponent’s distance from 1. That is Theorem 1.5.`,
          },
        ];
      },
    },
  ],
};
