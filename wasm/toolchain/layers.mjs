// The lint rule that keeps includes and imports from running upward or in a circle.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn } from './changes.mjs';
import { ROOT } from './shell.mjs';

// From the bottom up. A file belongs to the longest prefix of its path. It may use its own layer and
// those in earlier rows, but not the others of its row.
const LAYERS = [
  ['core/model/'],
  ['core/lp/', 'core/baseline/'],
  ['core/paper/', 'core/search/presolve/', 'core/io/'],
  [
    'core/paper/red_blue/',
    'core/paper/relaxations/',
    'core/search/local/',
    'core/search/bounds/',
    'core/generate/',
  ],
  ['core/paper/layering/', 'core/paper/k_union/', 'core/search/'],
  ['core/paper/depth_four/'],
  ['core/paper/any_depth/'],
  ['core/paper/paper'],
  ['core/'],
  ['wasm/bindings'],
  ['wasm/src/'],
  ['wasm/src/cli/', 'wasm/src/for-page', 'wasm/browser/'],
  ['web/solver/'],
  ['web/state/'],
  ['web/ui/'],
  ['web/picture/'],
  ['web/steps/'],
  ['web/views/'],
  ['web/'],
  ['web/site/', 'wasm/toolchain/'],
  ['web/vite.config', 'wasm/browser/vite.config'],
];

/** A header and its source count as one file. @param {string} file */
const unitOf = (file) => file.replace(/\.(h|cpp)$/, '');

/** For each source file, the project's files that it uses. */
export function readImports() {
  /** @type {Map<string, string[]>} */
  const imports = new Map();
  for (const file of filesIn(['core', 'wasm', 'web']).filter((name) => /\.(h|cpp|tsx?|m?js)$/.test(name))) {
    const text = readFileSync(join(ROOT, file), 'utf8');
    const included = [...text.matchAll(/^#include "(.*)"/gm)].map(([, name]) => `core/${name}`);
    const imported = [...text.matchAll(/\b(?:from |import[ (])'(\.[^'?]*|#redblue)/g)].map(([, name = '']) =>
      name === '#redblue' ? 'wasm/src/for-page.ts' : join(dirname(file), name),
    );
    const used = [...(imports.get(unitOf(file)) ?? []), ...included.map(unitOf), ...imported];
    imports.set(
      unitOf(file),
      used.filter((other) => other !== unitOf(file) && !other.startsWith('dist/') && other.includes('/')),
    );
  }
  return imports;
}

/** @param {Map<string, string[]>} imports */
export function importFaults(imports) {
  const upward = [...imports].flatMap(([file, used]) =>
    used.filter((other) => !mayUse(file, other)).map((other) => `${file} may not use ${other}`),
  );
  return [...new Set(upward), ...circles(imports).map((files) => `a circle: ${files.join(' → ')}`)];
}

/** @type {(file: string, other: string) => boolean} */
function mayUse(file, other) {
  if (file.startsWith('web/') && other.startsWith('wasm/src/')) return other === 'wasm/src/for-page.ts';
  const [own, used] = [layerOf(file), layerOf(other)];
  return own.prefix === used.prefix || used.row < own.row;
}

/** @param {string} file */
function layerOf(file) {
  return LAYERS.flatMap((prefixes, row) => prefixes.map((prefix) => ({ prefix, row })))
    .filter(({ prefix }) => file.startsWith(prefix))
    .reduce((a, b) => (b.prefix.length > a.prefix.length ? b : a), { prefix: '', row: Infinity });
}

/** @param {Map<string, string[]>} imports */
function circles(imports) {
  /** @type {string[][]} */
  const found = [];
  const seen = new Set();
  /** @type {(file: string, path: string[]) => void} */
  const visit = (file, path) => {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file]);
    if (seen.has(file)) return;
    seen.add(file);
    for (const other of new Set(imports.get(file))) visit(other, [...path, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return found;
}
