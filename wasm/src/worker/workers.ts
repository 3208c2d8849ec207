// Calls that can be stopped, each on a worker of its own. A worker cannot hear a message while it works,
// so stopping ends it. One that has finished waits for the next call.
import type { Progress, Solution } from '../result.ts';
import { WorkerClient, type ArgumentsOf, type ValueOf } from './client.ts';
import type { WorkerHost } from './protocol.ts';

export interface Job<Value> {
  result: Promise<Value>;
  stop(): void;
}

export interface WorkerJob<Value> extends Job<Value> {
  share(solution: Solution): void;
}

export class Workers<Methods> {
  readonly #host: WorkerHost;
  protected readonly idle: WorkerClient<Methods>[] = [];

  constructor(host: WorkerHost) {
    this.#host = host;
  }

  /** The result is `undefined` after `stop`. */
  start<Name extends keyof Methods & string>(
    method: Name,
    args: ArgumentsOf<Methods[Name]>,
    onProgress?: (progress: Progress) => void,
  ): WorkerJob<ValueOf<Methods[Name]> | undefined> {
    const client = this.take();
    let state: 'busy' | 'stopped' | 'done' = 'busy';
    const result = client
      .call(method, args, onProgress)
      .catch((error: unknown) => {
        if (state !== 'stopped') throw error;
        return undefined;
      })
      .finally(() => {
        if (state === 'busy') this.idle.push(client);
        state = 'done';
      });
    const stop = () => {
      if (state !== 'busy') return;
      state = 'stopped';
      client.terminate();
    };
    const share = (solution: Solution) => state === 'busy' && client.share(solution);
    return { result, stop, share };
  }

  /** Ends the idle workers, so that a Node process can exit. */
  close(): void {
    for (const client of this.idle.splice(0)) client.terminate();
  }

  protected take(): WorkerClient<Methods> {
    return this.idle.pop() ?? new WorkerClient(this.#host);
  }
}
