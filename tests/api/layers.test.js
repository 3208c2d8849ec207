import { expect, test } from 'vitest';
import { importFaults, readImports } from '../../wasm/toolchain/layers.mjs';

test.each([
  ['core/model/run', 'core/solve', /may not use/],
  ['core/search/local/annealing', 'core/search/bounds/lp_bound', /may not use/],
  ['web/state/work.ts', 'web/views/about/About.tsx', /may not use/],
  ['web/views/about/About.tsx', 'wasm/src/engine.ts', /may not use/],
  ['wasm/src/cli/arguments.ts', 'wasm/src/cli/commands.ts', /circle.*solve\.ts/s],
  ['core/model/instance', 'core/model/evaluate', /circle/],
])('the lint rule refuses %s using %s', (file, other, message) => {
  const imports = readImports();
  imports.get(file).push(other);
  expect(importFaults(imports).join('\n')).toMatch(message);
});
