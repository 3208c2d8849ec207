// Questioning the answer: pins, the answer without them, and the list of the next best.
import { batch, computed, effect, signal } from '@preact/signals';
import { listed, type Instance, type SolveOptions } from '#redblue';
import { pool } from '../solver/index.ts';
import { NOTHING_ASKED, pinnedWithin, pinOptions, pinsOf, renaming, type Asked, type Pin } from './asked.ts';
import { saveAsked } from './library.ts';
import { clearMessages, notice } from './messages.ts';
import {
  activeRun,
  bestSoFar,
  options,
  result,
  run,
  setOptions,
  type Found,
  type RunRequest,
} from './run.ts';
import { settledInstance, workId } from './work.ts';

/** In seconds, for a solve that the visitor did not ask for. */
export const SIDE_TIME_LIMIT = 2;

export const FIRST_LIST_LENGTH = 10;

export const pins = computed(() => pinsOf(options.value));

/** The result, or while a new question is being answered, that of the last one. */
export const lastResult = computed(() => result.value ?? activeRun.value?.replaces);

/** The answer as it stands, during a run too. */
export const standing = computed(() => {
  const { solution, cost, lowerBound = 0 } = result.value ?? bestSoFar.value ?? {};
  return solution && cost !== undefined ? { solution, cost, lowerBound } : undefined;
});

const solver = computed(() => {
  const { algorithm, constants, inner, seed } = options.value;
  return [algorithm, constants, inner, seed].join();
});
const unpinned = signal<{ instance: Instance; solver: string; found?: Found } | undefined>(undefined);
const ownUnpinned = computed(() => {
  const known = unpinned.value;
  return known?.instance === settledInstance.value && known?.solver === solver.value ? known : undefined;
});

/** The same algorithm's answer without pins, to which one with pins is compared. */
export const baseline = computed(() => ownUnpinned.value?.found);

effect(() => {
  const instance = settledInstance.value;
  if (!instance || !standing.value) return;
  const found = standing.value;
  if (pins.value.size > 0)
    return void (result.value && !ownUnpinned.value && solveUnpinned(instance, options.value));
  // A run's first answers are poor, and do not replace what an earlier run has found.
  if (result.value || found.cost < (baseline.peek()?.cost ?? Infinity))
    unpinned.value = { instance, solver: solver.value, found };
});

/** After a link or an edit, the page has not seen the answer without pins. */
async function solveUnpinned(instance: Instance, asked: SolveOptions): Promise<void> {
  const waiting = (unpinned.value = { instance, solver: solver.value });
  const timeLimit = Math.min(asked.timeLimit ?? Infinity, SIDE_TIME_LIMIT);
  const job = pool.run(instance, { ...asked, ...NOTHING_ASKED, replay: undefined, timeLimit });
  // Without it, the page only says less.
  const { solution, cost, lowerBound = 0 } = (await job.result.catch(() => undefined)) ?? {};
  if (unpinned.value === waiting && solution && cost !== undefined)
    unpinned.value = { ...waiting, found: { solution, cost, lowerBound } };
}

let lastSettled: Instance | undefined;

// Under an edit, a pin follows its set or variable through a new name, and goes with it.
settledInstance.subscribe((instance) => {
  if (!instance) return;
  const before = lastSettled ?? instance;
  lastSettled = instance;
  if (pinnedWithin(instance, options.value) === options.value) return;
  const newName = renaming(before, instance);
  const followed = pinOptions([...pins.value].map(([name, pin]) => [newName(name), pin]));
  const kept = pinnedWithin(instance, followed);
  const lifted = [...pinsOf(followed).keys()].filter((name) => !pinsOf(kept).has(name));
  if (lifted.length > 0)
    notice.value = `No longer pinned, as the instance does not have it: ${listed(lifted)}.`;
  options.value = { ...options.value, ...kept };
});

effect(() => {
  const { require, forbid, list } = options.value;
  if (workId.value) void saveAsked(workId.value, { require, forbid, list });
});

/** Solves again at once. Until that ends, the page keeps its shape and shows each better answer. */
export function ask(changes: Asked, amend?: RunRequest['amend']): void {
  const replaces = lastResult.value;
  batch(() => {
    clearMessages();
    setOptions(changes);
    void run({ replaces, live: true, amend });
  });
}

/** Without `pin`, lifts it. */
export function setPin(name: string, pin: Pin | undefined): void {
  const next = new Map(pins.value);
  if (pin) next.set(name, pin);
  else next.delete(name);
  ask(pinOptions(next));
}

/** What pointing at a set or variable does: it asks for the opposite of the answer, or takes that back. */
export function flipOf(name: string, isChosen: boolean): { verb: string; act(): void } {
  if (pins.value.has(name)) return { verb: 'Unpin', act: () => setPin(name, undefined) };
  return isChosen
    ? { verb: 'Forbid', act: () => setPin(name, 'forbidden') }
    : { verb: 'Require', act: () => setPin(name, 'required') };
}

/** A finished result stays, as its answer is no worse for having had a list. */
export function closeList(): void {
  if (activeRun.value) ask({ list: undefined });
  else options.value = { ...options.value, list: undefined };
}
