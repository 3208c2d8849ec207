// The page's one run: its options, its progress, its result and the step that is shown.
import { batch, computed, signal } from '@preact/signals';
import {
  SolverError,
  type Instance,
  type Progress,
  type Result,
  type Solution,
  type SolveOptions,
} from '#redblue';
import { pool, type Job } from '../solver/index.ts';
import { instanceJson } from '../solver/instance-json.ts';
import { reportError } from './messages.ts';
import { readText, settledInstance, work } from './work.ts';

export const DEFAULT_OPTIONS = {
  algorithm: 'best',
  constants: 'sweep',
  inner: 'paper',
  timeLimit: 10,
  seed: 1,
} as const satisfies SolveOptions;

export type PageOptions = SolveOptions & Required<Pick<SolveOptions, keyof typeof DEFAULT_OPTIONS>>;

export interface RunRequest {
  /** The step to stand at afterwards. By default the last. */
  step?: number;
  /** Opens the error message, if it fails. */
  failure?: string;
  /** Changes the result before it is shown. */
  amend?(result: Result): Result;
  /** The picture shows each better answer as it comes. */
  live?: boolean;
  /** The result that stays on the page meanwhile. */
  replaces?: Result;
}

export interface Found {
  solution: Solution;
  cost: number;
  lowerBound: number;
}

export const LARGEST_SEED = 2 ** 32 - 1;
const DEFAULT_MOST_WORKERS = 8;
// Each worker holds its own copy of the instance, so a very large one gets fewer: together, this much JSON.
const POOL_CHARACTERS = 32_000_000;
// A worker that is this far past its time limit has hung, or has died without a word.
const OVERRUN_SECONDS = 30;
const CHART_RESOLUTION_SECONDS = 0.02;
const BETWEEN_ANSWERS_MS = 250;
// A run that lasts this long may well be stopped for another, which then finds a worker ready.
const SPARE_AFTER_MS = 100;
const SPARE_CHARACTERS = 2_000_000;

export const cores = navigator.hardwareConcurrency || 1;
export const options = signal<PageOptions>(DEFAULT_OPTIONS);
/** The options that the visitor chose, as against those that an example, a lesson or a link brought. */
export const ownOptions = signal<PageOptions>(DEFAULT_OPTIONS);
export const workers = signal(Math.min(cores, DEFAULT_MOST_WORKERS));
export const step = signal(0);
/** The improvements of the current or the last run, in order. */
export const progress = signal<Progress[]>([]);
/** The current run's best answer, a few times a second at most. */
export const bestSoFar = signal<Found | undefined>(undefined);
/** How many files, links or examples are being opened. Meanwhile the old result is not shown. */
export const opening = signal(0);

interface ActiveRun extends Pick<RunRequest, 'step' | 'live' | 'replaces'> {
  instance: Instance;
  job: Job<Result>;
  started: number;
  stopped?: boolean;
}

export const activeRun = signal<ActiveRun | undefined>(undefined);
export const running = computed(() => activeRun.value !== undefined);

const outcome = signal<{ instance: Instance; result: Result } | undefined>(undefined);
/** The finished run of the instance on the page. */
export const result = computed(() =>
  opening.value === 0 && outcome.value?.instance === settledInstance.value
    ? outcome.value?.result
    : undefined,
);

/** The step shown is not the result's last. */
export const midRun = computed(() => step.value < (result.value?.trace?.length ?? 0) - 1);

/** The time limit of each result that it, and not Stop, has ended. */
export const limitsReached = new WeakMap<Result, number>();

settledInstance.subscribe((current) => {
  if ((activeRun.value ?? outcome.value)?.instance !== current) discardRun();
});

/** Changes some options. The shown result goes, as it no longer belongs to them. */
export function setOptions(changes: SolveOptions): void {
  replaceOptions({ ...options.value, replay: undefined, ...changes });
}

/** Sets all options: those not given go back to their defaults. */
export function replaceOptions(all: SolveOptions): void {
  batch(() => {
    discardRun();
    options.value = { ...DEFAULT_OPTIONS, ...all };
  });
}

/** Whether the page's options are these, on top of the defaults. */
export function hasOptions(wanted: SolveOptions): boolean {
  const whole = { ...DEFAULT_OPTIONS, ...wanted };
  const names = Object.keys({ ...whole, ...options.value }) as (keyof SolveOptions)[];
  return names.every((name) => JSON.stringify(whole[name]) === JSON.stringify(options.value[name]));
}

export function setOwnOptions(changes: SolveOptions): void {
  ownOptions.value = { ...ownOptions.value, ...changes };
  setOptions(changes);
}

/** Solves the instance on the page. Gives no result if it fails without an answer, or if another run or instance takes over. */
export async function run(request: RunRequest = {}): Promise<Result | undefined> {
  discardRun();
  if (work.value.unread) await readText();
  const instance = settledInstance.value;
  if (!instance) return undefined;

  const isActive = () => activeRun.value?.job === job;
  const showAnswer = pacedAnswers(isActive);
  const onProgress = (point: Progress) => {
    if (!isActive()) return;
    if (progress.value.length === 0 && instanceJson(instance).length <= SPARE_CHARACTERS)
      setTimeout(() => isActive() && pool.prepare(instance), SPARE_AFTER_MS);
    addProgress(point);
    showAnswer(point);
  };
  const job = pool.run(
    instance,
    { ...options.value, trace: true },
    { workers: workersFor(instance), onProgress },
  );
  batch(() => {
    discardRun();
    activeRun.value = { instance, job, started: performance.now(), ...request };
  });
  const watchdog = setTimeout(job.stop, (options.value.timeLimit + OVERRUN_SECONDS) * 1000);
  const finished = await job.result.then(request.amend).catch((error: unknown) => {
    if (isActive()) reportError(error, request.failure);
    return error instanceof SolverError ? error.result : undefined;
  });
  clearTimeout(watchdog);
  // Receiving a long trace and drawing it are each slow, so they get a task each.
  await new Promise((resolve) => setTimeout(resolve));
  if (activeRun.value?.job !== job) return undefined;
  if (finished?.stoppedEarly && !activeRun.value.stopped)
    limitsReached.set(finished, options.value.timeLimit);
  batch(() => {
    activeRun.value = undefined;
    bestSoFar.value = undefined;
    if (finished) showResult(instance, finished, request.step);
  });
  return finished;
}

/** Ends the run, which keeps its best answer so far. */
export function stop(): void {
  const active = activeRun.value;
  if (!active) return;
  active.stopped = true;
  active.job.stop();
}

export function showResult(instance: Instance, finished: Result, at = Infinity): void {
  batch(() => {
    outcome.value = { instance, result: finished };
    step.value = Math.max(0, Math.min(at, (finished.trace?.length ?? 0) - 1));
  });
}

function workersFor(instance: Instance): number {
  const affordable = Math.floor(POOL_CHARACTERS / instanceJson(instance).length);
  return Math.max(1, Math.min(workers.value, affordable));
}

function discardRun(): void {
  stop();
  batch(() => {
    activeRun.value = undefined;
    outcome.value = undefined;
    progress.value = [];
    bestSoFar.value = undefined;
  });
}

/** Shows the first answer at once. Of those that follow closely, only the last is drawn. */
function pacedAnswers(isActive: () => boolean): (point: Progress) => void {
  let waiting: Found | undefined;
  let pausing = false;
  const show = () => {
    pausing = waiting !== undefined && isActive();
    if (!pausing) return;
    bestSoFar.value = waiting;
    waiting = undefined;
    setTimeout(show, BETWEEN_ANSWERS_MS);
  };
  return ({ solution, cost, lowerBound }) => {
    if (solution && cost !== undefined) waiting = { solution, cost, lowerBound };
    if (!pausing) show();
  };
}

function addProgress({ seconds, cost, lowerBound }: Progress): void {
  const points = progress.value;
  const crowded = seconds - (points.at(-2)?.seconds ?? -Infinity) < CHART_RESOLUTION_SECONDS;
  progress.value = [...(crowded ? points.slice(0, -1) : points), { seconds, cost, lowerBound }];
}
