// What passes between a worker and its client.
import type { Progress, Result, Solution } from '../result.ts';

export type Request =
  | { type: 'load'; module: WebAssembly.Module }
  | { type: 'call'; id: number; method: string; args: unknown[] }
  /** Another worker's answer, for the solve that is running. */
  | { type: 'share'; solution: Solution };

export type Reply =
  | { type: 'value'; id: number; value: unknown }
  | { type: 'progress'; id: number; progress: Progress }
  | { type: 'error'; id: number; badInput: boolean; message: string; line?: number; result?: Result };

export interface WorkerHandle {
  post(request: Request): void;
  terminate(): void;
}

/** Starts a worker that runs `serve`. `onCrash` is for a worker that dies or cannot start. */
export type Spawn = (onReply: (reply: Reply) => void, onCrash: (message: string) => void) => WorkerHandle;

/** All that the client and the pool need from a browser or from Node. */
export interface WorkerHost {
  spawn: Spawn;
  /** Asked once for each worker, so it should remember a module that it has compiled. */
  compile(): Promise<WebAssembly.Module>;
  /** Says whether a module that failed was only a part of the whole. If so, `compile` gives the whole from now on. */
  outgrow?(module: WebAssembly.Module): boolean;
}
