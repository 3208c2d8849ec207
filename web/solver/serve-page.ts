import { serve, type Extras, type Request } from '#redblue';

/** Makes this Web Worker answer the page's calls. */
export function servePage(extras: Extras): void {
  const listener = serve((reply) => postMessage(reply), extras);
  addEventListener('message', (event: MessageEvent<Request>) => listener(event.data));
  addEventListener('messageerror', () => {
    throw new Error('a message to the worker could not be read');
  });
}
