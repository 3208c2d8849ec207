// The tarball, installed in an empty folder.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fixturePath, ROOT } from './support.js';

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
