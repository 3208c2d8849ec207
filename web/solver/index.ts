// The core, off the main thread.
import { Pool, WorkerClient, type ArgumentsOf, type Engine, type Remote, type ValueOf } from '#redblue';
import type { commands } from './commands.ts';
import type { fileCommands } from './file-commands.ts';
import FileWorker from './file-worker.ts?worker';
import { browserHost } from './host.ts';
import SolverWorker from './worker.ts?worker';

export type { Job } from '#redblue';

type Methods = Engine & Remote<typeof commands>;
type FileMethods = Remote<typeof fileCommands>;

const solverHost = browserHost(SolverWorker);
const shared = new WorkerClient<Methods>(solverHost);
const files = new WorkerClient<FileMethods>(browserHost(FileWorker));

export const readFile = (...args: ArgumentsOf<FileMethods['readFile']>) => files.call('readFile', args);
export const listFormats = () => files.call('formats', []);

/** A quick call, such as `call('evaluate', instance, solution)`. Calls share one worker, and end in order. */
export function call<Name extends keyof Methods>(
  method: Name,
  ...args: ArgumentsOf<Methods[Name]>
): Promise<ValueOf<Methods[Name]>> {
  return shared.call(method, args);
}

/** For what may take long: `pool.run(instance, options)` and `pool.start('relax', [instance])`. */
export const pool = new Pool(solverHost);
