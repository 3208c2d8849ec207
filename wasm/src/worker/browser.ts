// Both ends of a Web Worker.
import type { Reply, Request, Spawn } from './protocol.ts';
import { serve, type Extras } from './serve.ts';

/** `prepare` may change a request before it is sent. */
export const spawnWorker =
  (Script: new () => Worker, prepare = (request: Request) => request): Spawn =>
  (onReply, onCrash) => {
    const worker = new Script();
    worker.onmessage = (event: MessageEvent<Reply>) => onReply(event.data);
    worker.onmessageerror = () => onCrash('its reply could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      onCrash(event.message || 'its worker did not start');
    };
    return { post: (request) => worker.postMessage(prepare(request)), terminate: () => worker.terminate() };
  };

/** Makes this Web Worker answer calls. */
export function serveWorker(extras: Extras): void {
  const listener = serve((reply) => postMessage(reply), extras);
  addEventListener('message', (event: MessageEvent<Request>) => listener(event.data));
  addEventListener('messageerror', () => {
    throw new Error('a message to the worker could not be read');
  });
}
