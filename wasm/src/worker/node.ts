// Both ends of a thread in Node.
import { parentPort, Worker } from 'node:worker_threads';
import { compileModule } from '../load-engine.ts';
import type { WorkerHost } from './protocol.ts';
import { serve, type Extras } from './serve.ts';

export const threadHost = (script: URL): WorkerHost => ({
  compile: compileModule,
  spawn(onReply, onCrash) {
    // A thread that inherits this flag refuses to run a file.
    const runsText = process.execArgv.some((flag) => flag.startsWith('--input-type'));
    const thread = new Worker(script, runsText ? { execArgv: [] } : {});
    thread.on('message', onReply).on('error', ({ message }) => onCrash(message));
    return { post: (request) => thread.postMessage(request), terminate: () => void thread.terminate() };
  },
});

/** Makes this thread answer calls. The main thread has none to answer. */
export function serveThread(extras?: Extras): void {
  parentPort?.on(
    'message',
    serve((reply) => parentPort?.postMessage(reply), extras),
  );
}
