// The caller's side of one worker. The worker starts at the first call, and again after it has ended.
import type { Engine } from '../engine.ts';
import { InputError, SolverError } from '../errors.ts';
import type { Progress, Result, Solution } from '../result.ts';
import type { Reply, Request, WorkerHandle, WorkerHost } from './protocol.ts';

export type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;
export type ValueOf<Method> = Method extends (...args: never[]) => infer Value ? Awaited<Value> : never;

/** A worker's extra methods as its caller sees them, without their first argument. */
export type Remote<Extras> = {
  [Name in keyof Extras]: Extras[Name] extends (engine: Engine, ...args: infer Args) => infer Value
    ? (...args: Args) => Value
    : never;
};

interface PendingCall {
  request: Request;
  resolve(value: unknown): void;
  reject(error: Error): void;
  onProgress?(progress: Progress): void;
}

export class WorkerClient<Methods = Engine> {
  readonly #host: WorkerHost;
  readonly #pending = new Map<number, PendingCall>();
  #worker: Promise<WorkerHandle> | undefined;
  #nextId = 0;

  constructor(host: WorkerHost) {
    this.#host = host;
  }

  /** Rejects with an `InputError` or a `SolverError`. `onProgress` is for `solve`. */
  call<Name extends keyof Methods & string>(
    method: Name,
    args: ArgumentsOf<Methods[Name]>,
    onProgress?: (progress: Progress) => void,
  ): Promise<ValueOf<Methods[Name]>> {
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      const request: Request = { type: 'call', id, method, args };
      this.#pending.set(id, { request, resolve, reject, onProgress });
      this.#send(request);
    });
  }

  share(solution: Solution): void {
    this.#worker?.then((handle) => handle.post({ type: 'share', solution })).catch(() => {});
  }

  /** Ends the worker, and rejects the calls that wait for it. */
  terminate(reason = 'The solver was stopped.', result?: Result): void {
    this.#end();
    for (const call of this.#pending.values()) call.reject(new SolverError(reason, result));
    this.#pending.clear();
  }

  #end(): void {
    this.#worker?.then(
      (handle) => handle.terminate(),
      () => {},
    );
    this.#worker = undefined;
  }

  #send(request: Request): void {
    const worker = (this.#worker ??= this.#start());
    worker
      .then((handle) => handle.post(request))
      .catch((error: Error) => {
        if (this.#worker === worker) this.terminate(`The solver could not start: ${error.message}`);
      });
  }

  #start(): Promise<WorkerHandle> {
    const worker: Promise<WorkerHandle> = this.#host.compile().then((module) => {
      const handle = this.#host.spawn(
        (reply) => this.#worker === worker && this.#receive(reply, module),
        (message) => {
          if (this.#worker === worker) this.terminate(`The solver crashed: ${message}`);
        },
      );
      handle.post({ type: 'load', module });
      return handle;
    });
    return worker;
  }

  #receive(reply: Reply, module: WebAssembly.Module): void {
    const call = this.#pending.get(reply.id);
    if (!call) return;
    if (reply.type === 'progress') return call.onProgress?.(reply.progress);
    // After a fault the module's memory is not to be trusted, so what follows gets a new worker.
    if (reply.type === 'error' && !reply.badInput)
      return this.#host.outgrow?.(module) ? this.#startAgain() : this.terminate(reply.message, reply.result);
    this.#pending.delete(reply.id);
    if (reply.type === 'value') call.resolve(reply.value);
    else call.reject(new InputError(reply.message, reply.line));
  }

  /** No call changes anything, so any can be repeated. */
  #startAgain(): void {
    this.#end();
    for (const { request } of this.#pending.values()) this.#send(request);
  }
}
