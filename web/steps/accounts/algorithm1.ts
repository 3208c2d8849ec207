// The steps of Algorithm 1 (Section 3 and Appendix A).
import { counted, grouped } from '#redblue';
import { decimal, namesOf } from '../names.ts';
import type { Accounts } from './account.ts';
import { stillNeeded } from './general.ts';

const TAKEN = {
  'no-red': ['Before any guess', 'Sets with no red element cost nothing'],
  'set-aside': ['Lemma 3.1', 'Sets whose red elements are all set aside count as free'],
  rounding: ['Algorithm 1', 'The rounding is done'],
} as const;

export const algorithm1 = {
  'discard-sets': {
    tell: ({ guess, sets }, { name }) => ({
      source: 'The guess of OPT',
      text: `If the optimum is ${grouped(guess)}, it has no set with more red elements than that. ${sets.length > 0 ? `So ${name('set', sets)} can go.` : 'No set is that large, so all of them stay.'}`,
    }),
    draw({ sets }, board) {
      board.mark('set', sets, { state: 'muted' });
      board.focus('set', sets);
    },
  },
  'set-aside': {
    tell({ budget, rounds, red }, { instance, name }) {
      const total = namesOf(instance, 'red').length;
      const outcome =
        red.length === 0
          ? 'That sets none aside.'
          : red.length === total
            ? `That is all ${grouped(total)} of them, so nothing is left for an LP to weigh.`
            : `It sets aside the most shared: ${name('red', red)}. They still cost if they are covered.`;
      return {
        source: 'Lemma 3.1',
        text: `The algorithm may stop counting n₀ = ${grouped(budget)} red elements, in ${counted(rounds, 'pass', 'passes')}. ${outcome}`,
        formula: String.raw`\left\lfloor \frac{n_0}{\lfloor \log r \rfloor + 1} \right\rfloor = ${Math.floor(budget / rounds)} \text{ in each pass}`,
      };
    },
    draw({ red }, board) {
      board.mark('red', red, { state: 'muted' });
      board.focus('red', red);
    },
  },
  'degree-classes': {
    tell: ({ classes, freeSets }, { name }) => ({
      source: 'Lemma 3.1',
      text:
        classes.length === 0
          ? 'No set has a red element left that counts. There are no degree classes, and this run solves no LP.'
          : `The sets fall into ${counted(classes.length, 'class', 'classes')} by how many red elements they had left in their pass, within a factor of 2. ${freeSets.length > 0 ? `None is left in ${name('set', freeSets)}.` : 'Each badge names a class α.'}`,
      table: {
        head: [String.raw`$\alpha$`, String.raw`$r_\alpha$`, String.raw`$J_\alpha$`],
        rows: classes.map(({ degree, sets }, part) => ({
          cells: [String(part + 1), decimal(degree), name('set', sets)],
        })),
      },
    }),
    draw({ classes, freeSets }, board) {
      classes.forEach(({ sets }, part) => board.mark('set', sets, { badge: `α${part + 1}` }));
      board.markNow('set', freeSets, { badge: 'free' });
    },
  },
  candidates: {
    tell({ round, leaders, sets }, { name }) {
      const { part, red, value } = leaders[0]!;
      return {
        source: 'Lemma 3.2',
        text: `Round ${round}: of all pairs of a class and a red element, class ${part + 1} with i₀ = ${name('red', red)} promises most for its red size. Its LP covers ${decimal(value)} blue with ${name('set', sets)}.`,
        table: {
          head: [String.raw`$\alpha$`, '$i_0$', 'LP', String.raw`$\mathrm{LP}/r_\alpha$`],
          rows: leaders.map((leader, rank) => {
            const bound = leader.exact ? '' : '≤ ';
            return {
              cells: [
                String(leader.part + 1),
                name('red', leader.red),
                bound + decimal(leader.value),
                bound + decimal(leader.score),
              ],
              marked: rank === 0,
            };
          }),
          note: leaders.every(({ exact }) => exact)
            ? undefined
            : 'Where a bound already loses, the LP is not solved.',
        },
      };
    },
    draw({ leaders, sets }, board) {
      board.markForRound('red', [leaders[0]!.red], { badge: 'i₀' });
      board.focus('red', [leaders[0]!.red]);
      board.focus('set', sets);
    },
  },
  'local-lp': {
    tell: (step, { name }) => ({
      source: 'LP (1)–(4)',
      text: `${step.fits ? `All the red elements near ${name('red', step.red)} fit the budget of ${step.budget}, so every x is 1.` : `With a budget of ${counted(step.budget, 'red element')}, the LP takes these shares x of the sets that hold ${name('red', step.red)}.`} Drawing each set with probability x would add ${decimal(step.expectedRed)} red and ${decimal(step.expectedBlue)} blue elements on average.`,
      formula: String.raw`\lambda \approx \frac{\mathrm{E}[\text{red}]}{\mathrm{E}[\text{blue}]} = \frac{${decimal(step.expectedRed)}}{${decimal(step.expectedBlue)}}`,
      table: {
        head: ['set', '$x_j$'],
        rows: step.sets.map((set, j) => ({ cells: [name('set', set), decimal(step.x[j]!)] })),
      },
    }),
    draw: ({ sets, x }, board) => board.showValues('set', sets, x),
  },
  'rounding-decision': {
    tell: ({ set, x, ifTaken, ifLeft, taken }, { name }) => ({
      source: 'Conditional expectations',
      text: `${name('set', set)} has x = ${decimal(x)}. The expected value of red − λ·blue is ${decimal(ifTaken)} with it and ${decimal(ifLeft)} without it, so it is ${taken ? 'taken' : 'left out'}.`,
      table: {
        head: ['choice', String.raw`$\mathrm{E}[\text{red} - \lambda \cdot \text{blue}]$`],
        rows: [
          { cells: ['take it', decimal(ifTaken)], marked: taken },
          { cells: ['leave it', decimal(ifLeft)], marked: !taken },
        ],
      },
    }),
    draw({ set, taken }, board) {
      board.markForRound('set', [set], { state: taken ? 'on' : 'rejected', fraction: undefined });
      board.focus('set', [set]);
    },
  },
  'partial-draws': {
    tell: (step, { name }) => ({
      source: 'Appendix A',
      text: `Only ${counted(step.stillNeeded, 'more blue element')} can count, so the rounding is also drawn at random ${counted(step.draws, 'time')}. ${step.drawWon ? 'A draw does better' : 'No draw beats the choice made'}: ${name('set', step.sets)}, with ${step.red} red for ${step.blue} blue.`,
      formula: String.raw`\frac{\text{red}}{\min(\text{blue}, k^*)} = \frac{${step.red}}{${Math.min(step.blue, step.stillNeeded)}}`,
    }),
    draw({ sets }, board) {
      board.endRound();
      board.markForRound('set', sets, { state: 'on' });
      board.focus('set', sets);
    },
  },
  'take-sets': {
    tell: (step, { name }) => ({
      source: TAKEN[step.reason][0],
      text: `${TAKEN[step.reason][1]}, and the answer gains ${name('set', step.sets)}. It covers ${counted(step.cost, 'red element')}, and ${stillNeeded(step.stillNeeded, 'blue element')}.`,
    }),
    draw({ sets }, board) {
      board.endRound();
      board.choose(sets);
      board.focus('set', sets);
    },
  },
} satisfies Partial<Accounts>;
