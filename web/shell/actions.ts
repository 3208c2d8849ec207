// What the header's controls do, which depends on the view.
import { computed } from '@preact/signals';
import type { SolveOptions } from '#redblue';
import { compare, comparing, stopComparing } from '../views/compare/contest.ts';
import { acceptImport, canAccept, cancelImport, pendingImport } from '../views/solve/files/open-file.ts';
import { isSmall } from '../state/size.ts';
import { lessonPicture } from '../state/lesson.ts';
import { errorMessage, notice } from '../state/messages.ts';
import { opening, run, running, setOptions, setOwnOptions, stop } from '../state/run.ts';
import { view } from '../state/view.ts';
import { isEmpty, settledInstance } from '../state/work.ts';
import { openAddress } from './start.ts';

export const canStop = computed(() => running.value || comparing.value);
export const showsResult = computed(
  () => (view.value === 'solve' || view.value === 'build') && !pendingImport.value && !lessonPicture.value,
);

export function pressRun(): void {
  errorMessage.value = undefined;
  // Whatever is being opened is solved when it is there.
  if (opening.value > 0) return;
  const pending = pendingImport.value;
  if (pending && canAccept(pending)) return acceptImport();
  if (pending?.reading && !pending.error)
    return void (notice.value = 'First answer the questions about the file, or cancel.');
  cancelImport();
  if (isEmpty.value) return void openAddress();
  if (view.value === 'compare') return void compare();
  if (view.value === 'try') view.value = 'solve';
  // Clears `replay`: Run is always the whole sweep.
  setOptions({});
  void run();
}

export function pressStop(): void {
  stop();
  stopComparing();
}

/** A small instance is solved again at once, so that a class sees what the option does. */
export function chooseOptions(changes: SolveOptions): void {
  errorMessage.value = undefined;
  setOwnOptions(changes);
  if (isSmall(settledInstance.value) && view.value !== 'compare') void run();
}
