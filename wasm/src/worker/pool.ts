// Runs on one worker or several. A run that is stopped keeps what its workers had reported.
import type { Engine } from '../engine.ts';
import { InputError, SolverError } from '../errors.ts';
import { resultAfterFault } from '../fault.ts';
import type { Instance } from '../instance.ts';
import type { Progress, Result, SolveOptions } from '../result.ts';
import type { WorkerClient } from './client.ts';
import { closedTrace, Standing } from './standing.ts';
import { Workers, type Job, type WorkerJob } from './workers.ts';

export interface RunSettings {
  /** How many workers `best` may use. Default 1. */
  workers?: number;
  onProgress?(progress: Progress): void;
}

// The first worker has this long to itself: an easy instance then costs no start-up, and replays exactly.
const HEAD_START_SECONDS = 0.25;
const DEFAULT_TIME_LIMIT = 10;
// Lets a worker that has closed the gap by itself hand in its result, with its steps.
const CLOSING_GRACE_MS = 100;
const STOP_WARNING = 'A run that is stopped keeps its best answer, but not its steps or statistics.';

export class Pool extends Workers<Engine> {
  /** Kept for the next run's first worker, so that no helper takes it. */
  #spare: WorkerClient | undefined;

  /** Solves. After `stop`, the result holds the best answer so far, and after a fault the error does. */
  run(instance: Instance, options: SolveOptions = {}, settings: RunSettings = {}): Job<Result> {
    const standing = new Standing(instance, options);
    const jobs: WorkerJob<unknown>[] = [];
    const timers: ReturnType<typeof setTimeout>[] = [];
    const failures: Error[] = [];
    let interrupted = false;

    const endAll = () => {
      timers.forEach(clearTimeout);
      jobs.forEach((job) => job.stop());
    };
    const planHelpers = (elapsed: number) => {
      const start = Math.max(elapsed, HEAD_START_SECONDS);
      const helpers = helperOptions(options, settings.workers ?? 1, start);
      timers.push(setTimeout(() => standing.closed || helpers.forEach(launch), (start - elapsed) * 1000));
    };
    const report = (progress: Progress) => {
      if (timers.length === 0) planHelpers(progress.seconds);
      const merged = standing.merge(progress);
      if (!merged) return;
      settings.onProgress?.(merged);
      if (standing.closed && jobs.length > 1) timers.push(setTimeout(endAll, CLOSING_GRACE_MS));
    };
    const launch = (own: SolveOptions) => {
      const place = jobs.length;
      const job = this.start('solve', [instance, own], (progress) => {
        // Even a dearer answer may be the better one in some of its independent parts.
        const { solution } = progress;
        if (solution) jobs.forEach((other, index) => index !== place && other.share(solution));
        report(progress);
      });
      if (standing.solution) job.share(standing.solution);
      const accept = (result: Result | undefined) => {
        if (!result) return;
        standing.addResult(result);
        if (standing.closed || result.status === 'infeasible') endAll();
      };
      jobs.push({
        ...job,
        result: job.result.then(accept, (error: Error) => void failures.push(error)),
      });
    };

    this.#releaseSpare();
    const hasHelpers = helperOptions(options, settings.workers ?? 1, HEAD_START_SECONDS).length > 0;
    launch(hasHelpers ? { ...options, worker: 0 } : options);
    const finish = async () => {
      // The helpers join this list while it is being walked.
      for (const job of jobs) await job.result;
      endAll();
      const result = standing.result(interrupted || failures.length > 0);
      if (failures[0] && standing.hasResult) return withWarning(result, failures[0]);
      if (failures[0]) throw withAnswer(failures[0], instance, options, result);
      return interrupted && !standing.hasResult ? { ...result, warnings: [STOP_WARNING] } : result;
    };
    const stop = () => {
      interrupted = true;
      endAll();
    };
    return { result: finish(), stop };
  }

  /** Has a worker read this instance, so that a run which replaces a stopped one need not wait for that. */
  prepare(instance: Instance): void {
    this.#spare ??= this.take();
    const nothing = instance.problem === 'mmsa' ? { variables: [] } : { sets: [] };
    // The run meets the same failure, and reports it.
    this.#spare.call('evaluate', [instance, nothing]).catch(() => {});
  }

  #releaseSpare(): void {
    if (this.#spare) this.idle.push(this.#spare);
    this.#spare = undefined;
  }

  override close(): void {
    this.#releaseSpare();
    super.close();
  }
}

function helperOptions(options: SolveOptions, workers: number, elapsed: number): SolveOptions[] {
  const timeLimit = (options.timeLimit ?? DEFAULT_TIME_LIMIT) - elapsed;
  if ((options.algorithm ?? 'best') !== 'best' || options.list || timeLimit <= HEAD_START_SECONDS) return [];
  return Array.from({ length: workers - 1 }, (_, index) => ({ ...options, timeLimit, worker: index + 1 }));
}

/** A failed worker fails the run only if no other has finished. */
function withWarning(result: Result, failure: Error): Result {
  return { ...result, warnings: [...result.warnings, `A worker ended before its time. ${failure.message}`] };
}

function withAnswer(failure: Error, instance: Instance, options: SolveOptions, standing: Result): Error {
  if (failure instanceof InputError || !standing.solution) return failure;
  const result = resultAfterFault(instance.problem, options, standing);
  if (options.trace) result.trace = closedTrace(instance, result);
  return new SolverError(failure.message, result);
}
