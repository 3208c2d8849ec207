// For each kind of step: what to say, and what to draw.
import type { Result, Step } from '#redblue';
import type { Marks } from '../../picture/marks.ts';
import { Board, type Tense } from '../board.ts';
import { openersOf, type StepOf, type Walk } from '../calls.ts';
import { nameIn } from '../names.ts';
import type { Account, Accounts, Context, Telling } from './account.ts';
import { algorithm1 } from './algorithm1.ts';
import { algorithm2 } from './algorithm2.ts';
import { baselines } from './baselines.ts';
import { general } from './general.ts';
import { recursion } from './recursion.ts';
import { reductions } from './reductions.ts';
import { search } from './search.ts';

const ACCOUNTS: Accounts = {
  ...general,
  ...baselines,
  ...search,
  ...algorithm1,
  ...algorithm2,
  ...recursion,
  ...reductions,
};

function accountOf<Kind extends Step['kind']>(step: StepOf<Kind> & { kind: Kind }): Account<Kind> {
  return ACCOUNTS[step.kind];
}

export function tell({ trace, calls }: Walk, position: number, result: Result): Telling {
  const { instance } = calls[position]!;
  const context: Context = { instance, result, name: (list, which) => nameIn(instance, list, which) };
  const step = trace[position]!;
  return accountOf(step).tell(step, context);
}

/** The marks of a step, on the instance of its call. `tense` is `open` if a later step is the current one. */
export function marksAt(walk: Walk, position: number, tense: Tense = 'now'): Marks {
  const { trace, calls } = walk;
  const board = new Board(calls[position]!.instance);
  if (calls[position]!.positions.some((at) => trace[at]!.kind === 'take-variables')) board.colourGates();
  for (const last of [...openersOf(walk, position), position]) {
    if (calls[last]!.instance !== board.instance) continue;
    for (const at of calls[last]!.positions) {
      if (at > last) break;
      board.tense = at === position ? tense : at === last ? 'open' : 'past';
      const step = trace[at]!;
      accountOf(step).draw?.(step, board);
    }
  }
  return board.marks();
}
