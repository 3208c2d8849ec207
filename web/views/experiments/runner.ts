// Runs an experiment on the page's workers. Its state outlives the view, so results survive a look elsewhere.
import { signal } from '@preact/signals';
import type { Experiment, GeneratorInfo, Result } from '#redblue';
import { pool, type Job } from '../../solver/index.ts';
import { messageOf } from '../../state/messages.ts';
import { cores, workers } from '../../state/run.ts';
import { recipeFor, variedParameter } from './plan.ts';
import { algorithmsToRun, trialOf, type Trial } from './trial.ts';

export interface Outcome {
  experiment: Experiment;
  /** What its sizes count. */
  unit: string;
  state: 'running' | 'finished' | 'stopped';
  trials: Trial[];
  /** Instances dealt with, those that failed included. */
  done: number;
  total: number;
  /** What could not be done, each said once. */
  problems: string[];
}

export const outcome = signal<Outcome | undefined>(undefined);

let current: AbortController | undefined;

export function stopExperiment(): void {
  current?.abort();
  if (outcome.value?.state === 'running') outcome.value = { ...outcome.value, state: 'stopped' };
}

export async function runExperiment(experiment: Experiment, generator: GeneratorInfo): Promise<void> {
  stopExperiment();
  const { signal: stopped } = (current = new AbortController());
  const unit = variedParameter(experiment, generator).name;
  // Seed by seed, so that the whole curve appears early, and is whole after Stop.
  const waiting = Array.from({ length: experiment.seeds }, (_, i) =>
    experiment.sizes.map((size) => ({ size, seed: i + 1 })),
  ).flat();
  outcome.value = {
    experiment,
    unit,
    state: 'running',
    trials: [],
    done: 0,
    total: waiting.length,
    problems: [],
  };

  const update = (change: (now: Outcome) => Partial<Outcome>) => {
    if (!stopped.aborted) outcome.value = { ...outcome.value!, ...change(outcome.value!) };
  };
  const complain = (subject: string, error: unknown) =>
    update(({ problems }) => ({ problems: [...new Set(problems).add(`${subject}: ${messageOf(error)}`)] }));

  /** A job that Stop has cut short is no measurement, so it throws. */
  async function finish<Value>(start: () => Job<Value>): Promise<Value> {
    stopped.throwIfAborted();
    const job = start();
    stopped.addEventListener('abort', job.stop);
    const value = await job.result.finally(() => stopped.removeEventListener('abort', job.stop));
    stopped.throwIfAborted();
    return value;
  }

  async function measure(size: number, seed: number): Promise<Trial> {
    const { timeLimit, kind } = experiment;
    const recipe = recipeFor(experiment, generator, size, seed);
    const instance = (await finish(() => pool.start('generate', [recipe])))!;
    const results: Result[] = [];
    for (const algorithm of algorithmsToRun(experiment)) {
      await finish(() => pool.run(instance, { algorithm, timeLimit, seed })).then(
        (result) => results.push(result),
        (error: unknown) => complain(algorithm, error),
      );
    }
    const lp =
      kind === 'gap'
        ? (await finish(() => pool.start('relax', [instance, { timeLimit, plainOnly: true }])))?.lp
        : undefined;
    if (lp === null) complain(`${unit} ${size}`, 'the LP was not solved within the time limit.');
    return trialOf(size, recipe, results, lp ?? undefined);
  }

  async function work() {
    while (waiting.length > 0 && !stopped.aborted) {
      const { size, seed } = waiting.shift()!;
      await measure(size, seed).then(
        (trial) => update(({ trials }) => ({ trials: [...trials, trial] })),
        (error: unknown) => complain(`${unit} ${size}`, error),
      );
      update(({ done }) => ({ done: done + 1 }));
    }
  }
  // One core is left to the page, or drawing the charts would show in the times.
  await Promise.all(Array.from({ length: Math.max(1, Math.min(workers.value, cores - 1)) }, work));
  update(() => ({ state: 'finished' }));
}
