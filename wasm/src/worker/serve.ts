// The worker's side: answers calls of the engine's methods, in order.
import { Engine, type InstanceSource } from '../engine.ts';
import { InputError, SolverError } from '../errors.ts';
import type { Progress, Solution, SolveOptions } from '../result.ts';
import type { Reply, Request } from './protocol.ts';

/** Methods that a worker offers beside the engine's. Each takes the engine first. */
export type Extras = Record<string, (engine: Engine, ...args: never[]) => unknown>;

type Call = Extract<Request, { type: 'call' }>;

const SLICE_SECONDS = 0.1;

/** Returns the listener for the worker's incoming messages. */
export function serve(post: (reply: Reply) => void, extras: Extras = {}): (request: Request) => void {
  let loading: Promise<Engine>;

  let shared: Solution[] = [];

  /** A worker hears messages only between the slices. */
  async function solveWithOthers(
    engine: Engine,
    [source, options]: unknown[],
    report: (progress: Progress) => void,
  ) {
    const slices = engine.solveInSlices(
      source as InstanceSource,
      options as SolveOptions,
      SLICE_SECONDS,
      report,
    );
    for (let slice = slices.next(); ; slice = slices.next(shared.splice(0))) {
      if (slice.done) return slice.value;
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  function invoke(engine: Engine, { id, method, args }: Call): unknown {
    const report = (progress: Progress) => post({ type: 'progress', id, progress });
    const allArgs = method === 'solve' || method === 'relax' ? [args[0], args[1], report] : args;
    const extra = extras[method];
    if (extra) return extra(engine, ...(allArgs as never[]));
    if (method === 'solve' && (args[1] as SolveOptions | undefined)?.worker !== undefined)
      return solveWithOthers(engine, args, report);
    return Reflect.apply(engine[method as keyof Engine], engine, allArgs);
  }

  async function answer(call: Call) {
    try {
      post({ type: 'value', id: call.id, value: await invoke(await loading, call) });
    } catch (error) {
      const badInput = error instanceof InputError;
      const message = error instanceof Error ? error.message : String(error);
      const line = badInput ? error.line : undefined;
      const result = error instanceof SolverError ? error.result : undefined;
      post({ type: 'error', id: call.id, badInput, message, line, result });
    }
  }

  return (request) => {
    // Only the newest few matter, and each costs a pass over the instance.
    if (request.type === 'share') return void (shared = [...shared.slice(-2), request.solution]);
    shared = [];
    if (request.type === 'call') return void answer(request);
    loading = Engine.create(request.module);
    // A failure is reported to each call that waits for the engine.
    loading.catch(() => {});
  };
}
