// The core, off the main thread.
import type { Engine } from '../../wasm/src/engine.ts';
import { WorkerClient, type ArgumentsOf, type ValueOf } from '../../wasm/src/worker/client.ts';
import { Pool } from '../../wasm/src/worker/pool.ts';
import type { commands } from './commands.ts';
import { browserHost } from './host.ts';

export type { Job } from '../../wasm/src/worker/pool.ts';

type Commands = {
  [Name in keyof typeof commands]: (typeof commands)[Name] extends (
    engine: Engine,
    ...args: infer Args
  ) => infer Value
    ? (...args: Args) => Value
    : never;
};
type Methods = Engine & Commands;

const shared = new WorkerClient<Methods>(browserHost);

/** A quick call, such as `call('evaluate', instance, solution)`. Calls share one worker, and end in order. */
export function call<Name extends keyof Methods>(
  method: Name,
  ...args: ArgumentsOf<Methods[Name]>
): Promise<ValueOf<Methods[Name]>> {
  return shared.call(method, args);
}

/** For what may take long: `pool.run(instance, options)` and `pool.start('relaxation', [instance, 5])`. */
export const pool = new Pool(browserHost);
