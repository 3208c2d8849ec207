// What the tests of this folder share.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { importFile } from '../../wasm/src/import/import-file.ts';
import { requireSource } from '../../wasm/src/import/require-source.ts';
import { loadEngine } from '../../wasm/src/load-engine.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = `${ROOT}dist/lib/cli/main.js`;
export const engine = await loadEngine();

export const fixturePath = (name) => `${ROOT}tests/api/fixtures/${name}`;
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');

/** Imports a file that must leave no question open, and has the core validate it. */
export function open(content, options = {}, fileName = '') {
  const imported = importFile(engine, content, fileName, options);
  return { ...imported, instance: engine.parse(requireSource(imported)), said: imported.notices.join('\n') };
}

/** The questions that a file leaves open. */
export function questions(content, options = {}, fileName = '') {
  return importFile(engine, content, fileName, options).choices.filter(({ missing }) => missing);
}

export function redblue(args, input = '') {
  return spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}
