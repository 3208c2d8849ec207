// The package's entry for Node. A call works on the calling thread, unless it has a signal that may cancel it.
import type { Engine } from './engine.ts';
import { InputError } from './errors.ts';
import { loadEngine } from './load-engine.ts';
import { functionsOn, type Operations, type Perform } from './package/functions.ts';
import { inWorkers } from './package/in-workers.ts';
import { operations } from './package/operations.ts';
import { threadHost } from './worker/node.ts';
import { Workers } from './worker/workers.ts';

export * from './package/public.ts';

let loading: Promise<Engine> | undefined;

const here: Perform = async (name, args, { onProgress } = {}) => {
  let engine: Engine | undefined;
  try {
    engine = await (loading ??= loadEngine());
    const value = Reflect.apply(operations[name], undefined, [engine, ...args, onProgress]);
    // Waiting lets other calls in, and they must not find this one's instance held.
    return value instanceof Promise ? await value : value;
  } catch (error) {
    // After any other fault the module's memory is not to be trusted.
    if (!(error instanceof InputError)) loading = undefined;
    throw error;
  } finally {
    // The caller may change its instance in place.
    if (loading) engine?.release();
  }
};

const onThread: Perform = (name, args, control) => {
  const workers = new Workers<Operations>(threadHost(new URL('package/thread.js', import.meta.url)));
  // An idle thread would keep the process from ending.
  return inWorkers(workers)(name, args, control).finally(() => workers.close());
};

export const { solve, relax, gapWeights, check, read, convert, generate, link } = functionsOn(
  (name, args, control) => (control?.signal ? onThread : here)(name, args, control),
);
