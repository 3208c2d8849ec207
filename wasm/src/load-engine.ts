// Loads the built module under Node.
import { readFile } from 'node:fs/promises';
import { Engine } from './engine.ts';

// wasm/src and dist/lib lie equally deep, so this holds before and after compiling.
const MODULE_FILE = new URL('../../dist/wasm/redblue.wasm', import.meta.url);

let compiled: Promise<WebAssembly.Module> | undefined;

export function compileModule(): Promise<WebAssembly.Module> {
  return (compiled ??= readFile(MODULE_FILE).then((bytes) => WebAssembly.compile(bytes)));
}

export async function loadEngine(): Promise<Engine> {
  return Engine.create(await compileModule());
}
