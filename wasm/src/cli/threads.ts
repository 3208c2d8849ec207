// The page's pool of workers, on Node's threads. Each thread runs this file too.
import type { Instance } from '../instance.ts';
import type { Result, SolveOptions } from '../result.ts';
import { serveThread, threadHost } from '../worker/node.ts';
import { Pool, type RunSettings } from '../worker/pool.ts';

export async function solveOnThreads(
  instance: Instance,
  options: SolveOptions,
  settings: RunSettings,
): Promise<Result> {
  const pool = new Pool(threadHost(new URL(import.meta.url)));
  try {
    return await pool.run(instance, options, settings).result;
  } finally {
    pool.close();
  }
}

serveThread();
