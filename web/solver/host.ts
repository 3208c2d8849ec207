// The page's way to compile the module and to start a worker. A visit without a link starts on the small
// part of the module that the first example runs (site/starter-module.ts), and fetches the whole when it needs more.
import starterUrl from 'virtual:starter-module';
import wholeUrl from '../../dist/wasm/redblue.wasm?url';
import { spawnWorker, type WorkerHost } from '#redblue';
import { withInstanceAsJson } from './instance-json.ts';

let isStarting = starterUrl !== undefined && !location.hash;
let compiled: Promise<WebAssembly.Module> | undefined;
let starter: WebAssembly.Module | undefined;

async function fetchAndCompile(part: boolean): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(part ? starterUrl! : wholeUrl);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    // Not compileStreaming, which fails on static hosts that send the wrong media type.
    const module = await WebAssembly.compile(await response.arrayBuffer());
    if (part) starter = module;
    return module;
  } catch (error) {
    compiled = undefined;
    throw new Error(`its WebAssembly module did not load (${(error as Error).message}).`, { cause: error });
  }
}

export const browserHost = (Script: new () => Worker): WorkerHost => ({
  spawn: spawnWorker(Script, withInstanceAsJson),
  compile: () => (compiled ??= fetchAndCompile(isStarting)),
  outgrow(module) {
    if (module === starter && isStarting) [isStarting, compiled] = [false, undefined];
    return module === starter;
  },
});
