// The tarball, installed in an empty folder.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fixturePath, ROOT } from '../api/support.js';
import { startSite } from './harness.js';

const folder = mkdtempSync(join(tmpdir(), 'redblue-'));
const bin = join(folder, 'node_modules/.bin/redblue');
// Under `npm test` these would point the inner npm at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);
const run = (command, args, cwd = folder) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  const tarball = run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], ROOT).trim();
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`]);
});

afterAll(() => rmSync(folder, { recursive: true }));

test('redblue solve works', () => {
  expect(JSON.parse(run(bin, ['solve', fixturePath('pumps.xml'), '--json'])).cost).toBe(3);
});

test('redblue serve gives the site, and the single file is there too', async () => {
  const server = spawn(bin, ['serve', '--port', '0']);
  try {
    const address = String(await once(server.stdout, 'data')).trim();
    expect(await (await fetch(address)).text()).toMatch(/<title>.*redblue/i);
    expect(() => run(bin, ['serve', '--port', new URL(address).port])).toThrow(/in use/);
  } finally {
    server.kill();
  }
  expect(existsSync(join(folder, 'node_modules/redblue/dist/redblue.html'))).toBe(true);
});

test('the API works, and has types', () => {
  const program = `
    import { check, convert, generate, InputError, link, read, solve, type Result } from 'redblue';
    const { instance } = await read('a b\\nb c\\nc a\\nc d', { k: 3 });
    const result: Result = await solve(instance, { algorithm: 'exact' });
    const { feasible } = await check(instance, result.solution ?? {});
    const text = await convert(await generate('uniform', { sets: 12 }), 'text');
    const address = await link(text, 'https://example.org/');
    // @ts-expect-error: the types know the algorithms.
    const refused = await solve(text, { algorithm: 'magic' }).catch((error) => error instanceof InputError);
    console.log(result.cost, feasible, address.slice(0, 24), refused);`;
  writeFileSync(join(folder, 'use.ts'), program);
  run(join(ROOT, 'node_modules/.bin/tsc'), [
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  ]);
  expect(run(process.execPath, ['use.js'])).toBe('3 true https://example.org/#v1. true\n');
});

/** Runs in Node and in a page. It ends only if the signal works: the time limit is an hour. */
const CANCELLING = `
  const instance = await generate('uniform', { sets: 400, red: 200, blue: 150 });
  const controller = new AbortController();
  const { signal } = controller;
  let seen;
  const onProgress = ({ solution }) => solution && ((seen = solution), controller.abort());
  const nameOf = ({ name }) => name;
  const cancelled = solve(instance, { timeLimit: 3600, signal, onProgress }).catch(nameOf);
  const beside = solve('out = a & (b | c)', { signal: new AbortController().signal });
  const outcomes = [
    await cancelled,
    (await check(instance, seen)).feasible,
    (await beside).cost,
    await relax(instance, { signal }).catch(nameOf),
    await solve('a = b\\nout = (', { signal: new AbortController().signal }).catch((error) => error instanceof InputError && error.line),
  ];`;
const CANCELLED = ['AbortError', true, 2, 'AbortError', 2];

test('a signal cancels one call, and the process then ends', () => {
  const program = `import { check, generate, InputError, relax, solve } from 'redblue';
    ${CANCELLING}
    console.log(JSON.stringify(outcomes));`;
  expect(JSON.parse(run(process.execPath, ['--input-type=module', '-e', program]))).toEqual(CANCELLED);
});

test('a Vite app has the same functions in Chromium, and can cancel them', async () => {
  writeFileSync(
    join(folder, 'index.html'),
    '<link rel="icon" href="data:,"><script type="module" src="./app.js"></script>',
  );
  writeFileSync(
    join(folder, 'app.js'),
    `import * as redblue from 'redblue';
    const { check, convert, gapWeights, generate, InputError, link, read, relax, solve } = redblue;
    window.names = Object.keys(redblue);
    window.cancel = async () => { ${CANCELLING} return outcomes; };
    window.use = async () => {
      const { instance: graph } = await read(new TextEncoder().encode('a b\\nb c\\nc a\\nc d'), { k: 3 });
      const { cost } = await solve(new Proxy(graph, {}));
      const { lp } = await relax('out = a & b');
      const { gap } = await gapWeights(0.1, 9);
      return [cost, lp, gap, await convert(graph, 'text'), await link(graph, 'https://example.org/')];
    };`,
  );
  // Otherwise it breaks in an app whose page declares no charset.
  const entry = readFileSync(join(folder, 'node_modules/redblue/dist/browser/index.js'));
  expect(entry.every((byte) => byte < 128)).toBe(true);
  const warnings = [];
  const onLog = (_level, { message }) => warnings.push(message);
  await build({
    root: folder,
    base: './',
    logLevel: 'error',
    build: { chunkSizeWarningLimit: 2000, rolldownOptions: { onLog, checks: { bundlerTimings: false } } },
  });
  expect(warnings.join('\n')).toBe('');

  const node = await import('../../dist/lib/index.js');
  const { instance } = await node.read('a b\nb c\nc a\nc d', { k: 3 });
  const app = await startSite(undefined, join(folder, 'dist'));
  try {
    const page = await app.open();
    expect((await page.evaluate(() => window.names)).sort()).toEqual(Object.keys(node).sort());
    expect(await page.evaluate(() => window.cancel())).toEqual(CANCELLED);
    expect(await page.evaluate(() => window.use())).toEqual([
      3,
      (await node.relax('out = a & b')).lp,
      (await node.gapWeights(0.1, 9)).gap,
      await node.convert(instance, 'text'),
      await node.link(instance, 'https://example.org/'),
    ]);
  } finally {
    await app.close();
  }
});
