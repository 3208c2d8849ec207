import type { Workers } from '../worker/workers.ts';
import type { Operations, Perform } from './functions.ts';

/** Gives each call a worker to itself, so that cancelling one leaves the others. */
export const inWorkers =
  (workers: Workers<Operations>): Perform =>
  (name, args, { onProgress, signal } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const fail = (reason: unknown) => {
        reject(reason);
        job.stop();
      };
      const abort = () => fail(signal?.reason);
      const job = workers.start(name, plain(args), (report) => {
        try {
          onProgress?.(report as never);
        } catch (error) {
          fail(error);
        }
      });
      signal?.addEventListener('abort', abort);
      job.result
        .then((value) => resolve(value!), reject)
        .finally(() => signal?.removeEventListener('abort', abort));
    });

/** A copy as of the call. Frameworks such as Vue wrap an app's data in proxies, which no worker can be sent. */
function plain<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(plain) as Value;
  const fields = Object.entries(value).filter(([, field]) => typeof field !== 'function');
  return Object.fromEntries(fields.map(([name, field]) => [name, plain(field)])) as Value;
}
