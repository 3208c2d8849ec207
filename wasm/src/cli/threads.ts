// The page's pool of workers, on Node's threads. Each thread runs this file too.
import { parentPort, Worker } from 'node:worker_threads';
import type { Instance } from '../instance.ts';
import { compileModule } from '../load-engine.ts';
import type { Result, SolveOptions } from '../result.ts';
import { Pool, type RunSettings } from '../worker/pool.ts';
import type { Spawn } from '../worker/protocol.ts';
import { serve } from '../worker/serve.ts';

const spawn: Spawn = (onReply, onCrash) => {
  const thread = new Worker(new URL(import.meta.url));
  thread.on('message', onReply).on('error', ({ message }) => onCrash(message));
  return { post: (request) => thread.postMessage(request), terminate: () => void thread.terminate() };
};

export async function solveOnThreads(
  instance: Instance,
  options: SolveOptions,
  settings: RunSettings,
): Promise<Result> {
  const pool = new Pool({ spawn, compile: compileModule });
  try {
    return await pool.run(instance, options, settings).result;
  } finally {
    pool.close();
  }
}

parentPort?.on(
  'message',
  serve((reply) => parentPort?.postMessage(reply)),
);
