// The entry of the page's workers.
import type { Request } from '../../wasm/src/worker/protocol.ts';
import { serve } from '../../wasm/src/worker/serve.ts';
import { commands } from './commands.ts';

const listener = serve((reply) => postMessage(reply), commands);
addEventListener('message', (event: MessageEvent<Request>) => listener(event.data));
addEventListener('messageerror', () => {
  throw new Error('a message to the worker could not be read');
});
