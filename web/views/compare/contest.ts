// Every algorithm on the instance of the page, one after the other and on one worker each, so that times compare.
import { computed, signal } from '@preact/signals';
import type { AlgorithmName, Instance, Result, SolveOptions } from '#redblue';
import { isSmall } from '../../state/size.ts';
import { pool, type Job } from '../../solver/index.ts';
import { NOTHING_ASKED } from '../../state/asked.ts';
import { catalog } from '../../state/catalog.ts';
import { messageOf } from '../../state/messages.ts';
import { options, stop } from '../../state/run.ts';
import { readText, settledInstance } from '../../state/work.ts';

export type Contender = Required<Pick<SolveOptions, 'algorithm' | 'constants'>>;

export interface Row {
  contender: Contender;
  result?: Result;
  /** Why it gave no result, such as that it is not for this problem. */
  refusal?: string;
}

export const comparison = signal<{ timeLimit: number; rows: Row[] } | undefined>(undefined);
export const activeRow = signal<{ index: number; job: Job<Result> } | undefined>(undefined);
export const comparing = computed(() => activeRow.value !== undefined);

let round = 0;

settledInstance.subscribe(discardComparison);

export async function compare(): Promise<void> {
  await readText();
  const instance = settledInstance.value;
  if (!instance) return;
  // The page's own run would take the cores that the comparison is timed on.
  if (!isSmall(instance)) stop();
  stopComparing();
  const own = round;
  const asked = { ...options.value, ...NOTHING_ASKED, replay: undefined, trace: false };
  const rows: Row[] = contenders().map((contender) => ({ contender }));
  comparison.value = { timeLimit: asked.timeLimit, rows };
  for (const [index, row] of rows.entries()) {
    const job = pool.run(instance, { ...asked, ...row.contender });
    activeRow.value = { index, job };
    await job.result.then(
      (result) => (row.result = result),
      (error: unknown) => (row.refusal = messageOf(error)),
    );
    if (comparison.value?.rows === rows) comparison.value = { ...comparison.value };
    if (round !== own) return;
  }
  activeRow.value = undefined;
}

/** The algorithm at work keeps its best answer so far, and the others do not start. */
export function stopComparing(): void {
  round++;
  activeRow.value?.job.stop();
  activeRow.value = undefined;
}

export function discardComparison(): void {
  stopComparing();
  comparison.value = undefined;
}

/** It chooses without the weights that this instance has. */
export function isForUnitCosts(algorithm: AlgorithmName, { weights }: Instance): boolean {
  return Boolean(weights && catalog.value?.algorithms.find(({ name }) => name === algorithm)?.unitCosts);
}

function contenders(): Contender[] {
  return (catalog.value?.algorithms ?? []).flatMap(({ name: algorithm }): Contender[] => [
    { algorithm, constants: 'sweep' },
    ...(algorithm === 'paper' ? [{ algorithm, constants: 'published' } as const] : []),
  ]);
}
