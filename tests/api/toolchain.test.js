import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import semver from 'semver';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { importFaults, readImports } from '../../wasm/toolchain/layers.mjs';
import { tooNew } from '../../wasm/toolchain/old-browsers.mjs';
import { findChromium, FOR_BUILDING, FOR_NATIVE_CODE } from '../../wasm/toolchain/requirements.mjs';
import { adviceFor } from '../../wasm/toolchain/setup.mjs';

const folder = mkdtempSync(join(tmpdir(), 'redblue-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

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

test('the lint rule finds what the oldest browsers lack, however it is reached', () => {
  const lines = [
    `URL.canParse('');`,
    `new URL('a:').searchParams.size;`,
    `document.querySelector('div')?.showPopover();`,
    `requestIdleCallback(() => {});`,
    `const { canParse } = URL;`,
    `new Intl.Segmenter();`,
    `({ canParse: () => [1].toSorted().at(-1) }).canParse(); new Map().size;`,
  ];
  writeFileSync(join(folder, 'new.ts'), lines.join('\n'));
  const faults = tooNew([join(folder, 'new.ts')]);
  expect(faults.map((fault) => Number(/:(\d+):/.exec(fault)[1]))).toEqual([1, 2, 3, 4, 5, 6]);
  expect(faults[0]).toContain('canParse is not in Safari 16.4');
});

test('every package runs on every Node that `engines` allows', () => {
  const { packages } = JSON.parse(readFileSync(new URL('../../package-lock.json', import.meta.url)));
  const ours = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url))).engines.node;
  const narrower = Object.entries(packages).filter(
    ([, { engines }]) => !semver.subset(ours, engines?.node ?? '*'),
  );
  expect(narrower.map(([name, { engines }]) => `${name} ${engines.node}`)).toEqual([]);
});

test("the advice is in the words of the system's package manager", () => {
  const missing = [...FOR_BUILDING, ...FOR_NATIVE_CODE];
  expect(adviceFor(missing, 'apt')).toMatch(/apt-get install emscripten .*libeigen3-dev g\+\+ /);
  expect(adviceFor(missing, 'apt')).not.toContain('xcode');
  expect(adviceFor(missing, 'brew')).toMatch(
    /xcode-select --install\n +brew install emscripten .* eigen catch2 glpk\n/,
  );
  expect(adviceFor(missing, undefined)).not.toMatch(/apt-get|brew/);
});

test('the environment can name the browser, and a wrong name is an error', () => {
  vi.stubEnv('CHROME_BIN', process.execPath);
  expect(findChromium()).toBe(process.execPath);
  vi.stubEnv('CHROME_BIN', join(folder, 'none'));
  expect(findChromium).toThrow('CHROME_BIN');
});
