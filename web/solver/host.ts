// The browser's way to compile the module and to start a worker.
import moduleUrl from '../../dist/wasm/redblue.wasm?url';
import type { Reply, WorkerHost } from '#redblue';
import { withInstanceAsJson } from './instance-json.ts';

let compiled: Promise<WebAssembly.Module> | undefined;

async function fetchAndCompile(): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(moduleUrl);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // Not compileStreaming, which fails on static hosts that send the wrong media type.
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (error) {
    compiled = undefined;
    throw new Error(`its WebAssembly module did not load (${(error as Error).message}).`, { cause: error });
  }
}

export const browserHost = (Script: new () => Worker): WorkerHost => ({
  compile: () => (compiled ??= fetchAndCompile()),
  spawn(onReply, onCrash) {
    const worker = new Script();
    worker.onmessage = (event: MessageEvent<Reply>) => onReply(event.data);
    worker.onmessageerror = () => onCrash('its reply could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      onCrash(event.message || 'its worker did not start');
    };
    return {
      post: (request) => worker.postMessage(withInstanceAsJson(request)),
      terminate: () => worker.terminate(),
    };
  },
});
