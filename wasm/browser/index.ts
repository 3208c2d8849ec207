// The package's entry for browsers. It is bundled with its worker and the module inside, so that an app's own
// bundler has no file to find.
import { functionsOn, type Operations } from '../src/package/functions.ts';
import { inWorkers } from '../src/package/in-workers.ts';
import { spawnWorker } from '../src/worker/browser.ts';
import { Workers } from '../src/worker/workers.ts';
import Script from './worker.ts?worker&inline';

export * from '../src/package/public.ts';

let compiled: Promise<WebAssembly.Module> | undefined;

/** A chunk of its own, which an app loads at its first call. */
async function compile(): Promise<WebAssembly.Module> {
  try {
    const { default: address } = await import('../../dist/wasm/redblue.wasm?url');
    // Not fetched, as an app's Content-Security-Policy may forbid data: addresses.
    const bytes = atob(address.slice(address.indexOf(',') + 1));
    return await WebAssembly.compile(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch (error) {
    compiled = undefined;
    throw error;
  }
}

const workers = new Workers<Operations>({
  spawn: spawnWorker(Script),
  compile: () => (compiled ??= compile()),
});

export const { solve, relax, gapWeights, check, read, convert, generate, link } = functionsOn(
  inWorkers(workers),
);
