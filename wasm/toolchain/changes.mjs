// Skips a step whose inputs are as they were when it last succeeded.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';

const STAMPS = join(ROOT, 'build/stamps');

/**
 * The files at or below these paths, relative to the root.
 * @param {string[]} paths
 * @returns {string[]}
 */
export function filesIn(paths) {
  return paths.flatMap((path) => {
    const entry = statSync(join(ROOT, path), { throwIfNoEntry: false });
    if (!entry?.isDirectory()) return entry ? [path] : [];
    const names = readdirSync(join(ROOT, path)).filter((name) => name !== 'node_modules');
    return filesIn(names.sort().map((name) => join(path, name)));
  });
}

/**
 * @param {{ name: string, inputs: string[], outputs?: string[] }} step
 * @param {() => Promise<unknown>} action
 */
export async function ifChanged({ name, inputs, outputs = [] }, action) {
  const hash = createHash('sha256');
  for (const file of filesIn(inputs)) hash.update(file).update(readFileSync(join(ROOT, file)));
  const digest = hash.digest('hex');
  const stamp = join(STAMPS, name.replaceAll('/', '-'));
  const complete = outputs.every((output) => existsSync(join(ROOT, output)));
  if (complete && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  await action();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, digest);
}
