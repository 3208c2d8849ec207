// Runs long computations a slice at a time, so that a huge instance never freezes the page.
import { useEffect, useMemo, useState } from 'preact/hooks';

/** A computation that yields wherever it may be interrupted. What it yields is ignored. */
export type Job<T> = Generator<unknown, T, void>;

const SLICE_MILLISECONDS = 20;

function advance<T>(job: Job<T>): T | undefined {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    if (performance.now() > deadline) return undefined;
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
