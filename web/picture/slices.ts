// Runs long computations a slice at a time, so that a huge instance never freezes the page.
import { useEffect, useMemo, useState } from 'preact/hooks';

/** A computation that yields wherever it may be interrupted. What it yields is ignored. */
export type Job<T> = Generator<unknown, T, void>;

const SLICE_MILLISECONDS = 20;
/** So a small picture appears at once, even on a busy machine. */
const STEPS_AT_ONCE = 128;

function advance<T>(job: Job<T>): T | undefined {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  for (let steps = 1; ; steps++) {
    const step = job.next();
    if (step.done) return step.value;
    if (steps % STEPS_AT_ONCE === 0 && performance.now() > deadline) return undefined;
  }
}

/** For a job that is known to be short. */
export function finish<T extends object>(job: Job<T>): T {
  for (;;) {
    const value = advance(job);
    if (value) return value;
  }
}

export async function inSlices<T extends object>(job: Job<T>): Promise<T> {
  for (;;) {
    const value = advance(job);
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve));
  }
}

/** Like `useMemo`. A short job's value is there at once; a long one's is `undefined` until it is done. */
export function useJob<T extends object>(start: () => Job<T> | undefined, inputs: unknown[]): T | undefined {
  const [, redraw] = useState<object>();
  const task = useMemo(() => {
    const job = start();
    return { job, value: job && advance(job) };
  }, inputs);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const resume = (job: Job<T>) => {
      timer = setTimeout(() => {
        task.value = advance(job);
        if (task.value) redraw(task);
        else resume(job);
      });
    };
    if (task.job && !task.value) resume(task.job);
    return () => clearTimeout(timer);
  }, [task]);
  return task.value;
}
