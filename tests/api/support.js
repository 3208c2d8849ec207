// What the tests of this folder share.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { importFile, importFiles } from '../../wasm/src/import/import-file.ts';
import { requireSource } from '../../wasm/src/import/require-source.ts';
import { loadEngine } from '../../wasm/src/load-engine.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = `${ROOT}dist/lib/cli/main.js`;
export const engine = await loadEngine();

export const fixturePath = (name) => `${ROOT}tests/api/fixtures/${name}`;
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');

/** A file of each format, with its options and its optimum. */
export const FILES = ['files.json', 'more-files.json'].flatMap((list) => JSON.parse(fixture(list)));

/** Links that have been given out: add to them, and change none. The second file's have weights, pins and views. */
export const LINKS = ['links.json', 'links-version-2.json'].flatMap((list) => JSON.parse(fixture(list)));

/** Imports a file that must leave no question open, and has the core validate it. */
export function open(content, options = {}, fileName = '') {
  return opened(importFile(engine, content, fileName, options));
}

/** The same for a packed file, or several: `files` has the content of each under its name. */
export async function openFiles(files, options) {
  const given = Object.entries(files).map(([name, content]) => ({ name, content }));
  return opened(await importFiles(engine, given, options));
}

function opened(imported) {
  const instance = engine.parse(requireSource(imported));
  return { ...imported, instance, said: [...imported.notices, ...(instance.caveats ?? [])].join('\n') };
}

/** The questions that a file leaves open. */
export function questions(content, options = {}, fileName = '') {
  return importFile(engine, content, fileName, options).choices.filter(({ missing }) => missing);
}

export function redblue(args, input = '') {
  return spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}
