// The steps that turn one problem into another.
import { counted, grouped } from '#redblue';
import type { StepOf } from '../calls.ts';
import type { Accounts, Telling } from './account.ts';
import { stillNeeded } from './general.ts';

function routeFor(depth: number): string {
  if (depth === 2) return 'Depth 2 is Set Cover.';
  if (depth === 3) return 'Depth 3 is Red-Blue Set Cover.';
  if (depth === 4) return 'Depth 4 goes to Algorithm 2.';
  return depth % 2 === 0
    ? 'It goes to Lemma 4.1.'
    : 'One more layer, of one-input OR gates, makes the depth even for Lemma 4.1.';
}

function tellRewrite(step: StepOf<'rewrite'>): Telling {
  if (step.reason === 'pins') {
    const text = `What is forbidden is taken out. What is required costs ${grouped(step.requiredCost)}, and is free from here on. The next steps solve the rest.`;
    return { source: 'What if', text };
  }
  if (step.reason === 'layered') {
    const text = `In layered form, OR and AND gates alternate below the root. This circuit has depth t = ${step.depth} and size N = ${grouped(step.size)}. ${routeFor(step.depth)}`;
    return { source: 'Section 2', text };
  }
  const [sets, blue, red] = [step.instance.sets.length, step.instance.blue.length, step.instance.red.length];
  if (step.reason === 'partial') {
    const text = `Guess that the optimum misses at most ${grouped(step.missed)} of the ${counted(blue, 'blue element')}. Covering the other ${grouped(blue - step.missed)} with few red ones is Partial Red-Blue Set Cover.`;
    return { source: 'Section 1.1', text };
  }
  if (step.reason === 'two-sided') {
    const text = `Each of the ${counted(blue, 'blue element')} gets a set of its own, with one new red element: the price of missing it. Now every blue element must be covered.`;
    return { source: 'Two-sided error', text };
  }
  const text = `The OR gates become ${counted(blue, 'blue element')}, the AND gates ${counted(sets, 'set')}, and the variables ${counted(red, 'red element')}.`;
  return { source: 'Section 2', text };
}

export const reductions = {
  rewrite: { tell: tellRewrite },
  reduction: {
    tell: ({ round, needed, draws, paidAreFree, trialCosts, failedDraws }) => ({
      source: 'Claim 5.2 and Corollary 5.3',
      text: `Round ${round}: ${stillNeeded(needed, 'set')}. The ${paidAreFree && round > 1 ? 'elements not yet paid for' : 'elements'} turn red, and each set makes ${counted(draws, 'draw')} among ${counted(needed, 'new blue element')}. This is the best of ${counted(trialCosts.length, 'trial')}.`,
      formula: String.raw`\ell = \lceil \ln ${needed} \rceil + 1 = ${draws}, \quad k' = \lfloor ${needed} / \ell \rfloor`,
      table: {
        head: ['trial', 'union of the sets kept'],
        rows: trialCosts.map((cost, trial) => ({ cells: [String(trial + 1), String(cost)] })),
        note:
          failedDraws > 0
            ? `${counted(failedDraws, 'other draw')} left a blue element in no set.`
            : undefined,
      },
    }),
  },
  'keep-sets': {
    tell: (step, { name }) => ({
      source: 'Theorem 5.4',
      text: `${step.fallback ? 'The time is up, so the run takes the smallest sets left' : `The cover has ${counted(step.cover.length, 'set')}, and the round keeps ${step.sets.length}`}: ${name('set', step.sets)}. The union has ${counted(step.cost, 'element')}, and ${stillNeeded(step.stillNeeded, 'set')}.`,
      fallback: step.fallback,
    }),
    draw({ cover, sets }, board) {
      board.choose(sets);
      board.markNow('set', cover, { state: 'rejected' });
      board.markNow('set', sets, { state: 'on', focus: true });
    },
  },
} satisfies Partial<Accounts>;
