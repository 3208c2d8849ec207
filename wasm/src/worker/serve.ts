// The worker's side: answers calls of the engine's methods, in order.
import { Engine } from '../engine.ts';
import { InputError } from '../errors.ts';
import type { Progress } from '../result.ts';
import type { Reply, Request } from './protocol.ts';

/** Methods that a worker offers beside the engine's. Each takes the engine first. */
export type Extras = Record<string, (engine: Engine, ...args: never[]) => unknown>;

type Call = Extract<Request, { type: 'call' }>;

/** Returns the listener for the worker's incoming messages. */
export function serve(post: (reply: Reply) => void, extras: Extras = {}): (request: Request) => void {
  let loading: Promise<Engine>;

  function invoke(engine: Engine, { id, method, args }: Call): unknown {
    const extra = extras[method];
    if (extra) return extra(engine, ...(args as never[]));
    const report = (progress: Progress) => post({ type: 'progress', id, progress });
    const allArgs = method === 'solve' || method === 'relax' ? [args[0], args[1], report] : args;
    return Reflect.apply(engine[method as keyof Engine], engine, allArgs);
  }

  async function answer(call: Call) {
    try {
      post({ type: 'value', id: call.id, value: await invoke(await loading, call) });
    } catch (error) {
      const badInput = error instanceof InputError;
      const message = error instanceof Error ? error.message : String(error);
      post({ type: 'error', id: call.id, badInput, message, line: badInput ? error.line : undefined });
    }
  }

  return (request) => {
    if (request.type === 'call') return void answer(request);
    loading = Engine.create(request.module);
    // A failure is reported to each call that waits for the engine.
    loading.catch(() => {});
  };
}
