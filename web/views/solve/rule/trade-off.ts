// Rules of several lengths, found by solving one table at several costs for a term. Between two known rules, the
// cost at which they tie gives a rule that beats both, if there is one.
import { batch, signal } from '@preact/signals';
import {
  errorsOf,
  uniformWeight,
  withUniformWeight,
  type RedBlueInstance,
  type Result,
  type RuleErrors,
} from '#redblue';
import { pool } from '../../../solver/index.ts';
import { reportError } from '../../../state/messages.ts';
import { limitsReached, options, run, showResult, type PageOptions } from '../../../state/run.ts';
import { edit, settledInstance } from '../../../state/work.ts';
import { frontier, nextTermCost, type Length } from './frontier.ts';

const MOST_SOLVES = 16;
const SOLVE_SECONDS = 1;
const LEAST_TERM_COST = 0.01;

export interface Candidate extends Length {
  /** The table at the cost for a term that gave this rule. */
  instance: RedBlueInstance;
  result: Result;
  errors: RuleErrors;
}

interface Sweep {
  table: RedBlueInstance;
  question: string;
  found: Candidate[];
  done: boolean;
}

export const sweep = signal<Sweep | undefined>(undefined);

export function candidateOf(instance: RedBlueInstance, result: Result): Candidate {
  const names = result.solution?.sets ?? [];
  const loss = (result.cost ?? 0) - names.length * (uniformWeight(instance, 'sets') ?? 0);
  return { instance, result, terms: names.length, loss, errors: errorsOf(instance, names) };
}

/** All that decides a rule, but for the rows and the cost of a term. */
function questionOf({ problem, cover, weights }: RedBlueInstance, asked: PageOptions): string {
  const { algorithm, seed, require, forbid } = asked;
  return JSON.stringify([problem, cover, weights?.red, weights?.blue, algorithm, seed, require, forbid]);
}

export function isSweepOf(known: Sweep | undefined, instance: RedBlueInstance): known is Sweep {
  return (
    known !== undefined &&
    (['sets', 'red', 'blue'] as const).every((list) => known.table[list] === instance[list]) &&
    known.question === questionOf(instance, options.value)
  );
}

/** Does nothing if this table has been swept already. It ends early when the page moves on. */
export async function startSweep(shown: Candidate): Promise<void> {
  const table = shown.instance;
  if (isSweepOf(sweep.value, table)) return;
  const asked = options.value;
  const timeLimit = Math.min(asked.timeLimit, SOLVE_SECONDS);
  let own = (sweep.value = { table, question: questionOf(table, asked), found: [shown], done: false });
  const tried = new Set<number>();
  const weightOfRows = (['red', 'blue'] as const)
    .flatMap((list) => table.weights?.[list] ?? [])
    .reduce((sum, [, weight]) => sum + Math.ceil(weight), table.red.length + table.blue.length);
  // The first gives the shortest rule of all, and the second the one with the fewest errors.
  const next = () =>
    [weightOfRows, LEAST_TERM_COST].find((cost) => !tried.has(cost)) ??
    nextTermCost(frontier(own.found), tried);
  for (let cost = next(); cost !== undefined && tried.size < MOST_SOLVES; cost = next()) {
    tried.add(cost);
    const instance = withUniformWeight(table, 'sets', cost);
    const job = pool.run(instance, { ...asked, list: undefined, replay: undefined, timeLimit, trace: true });
    const result = await job.result.catch((error: unknown) =>
      reportError(error, 'Rules of other lengths were not found.'),
    );
    if (sweep.value !== own) return;
    if (!isSweepOf(own, (settledInstance.value ?? {}) as RedBlueInstance))
      return void (sweep.value = undefined);
    if (!result) break;
    if (result.stoppedEarly) limitsReached.set(result, timeLimit);
    if (result.solution) sweep.value = own = { ...own, found: [...own.found, candidateOf(instance, result)] };
  }
  sweep.value = { ...own, done: true };
}

/** An edit of the cost of a term, so that links, reports and Undo know of it. */
export function pick({ instance, result }: Candidate): void {
  batch(() => {
    // With the title and labels as they are now.
    const next = {
      ...(settledInstance.value as RedBlueInstance),
      version: instance.version,
      weights: instance.weights,
    };
    edit(next);
    if (options.value.list) void run();
    else showResult(next, result);
  });
}
