import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { firstLoad } from './first-load.js';
import { button, shownCost, SITE_FOLDER, startSite } from './harness.js';
import { chooseExample, downloaded, SMALL, type } from './visitor.js';

const SINGLE_FILE = join(SITE_FOLDER, '../redblue.html');

let site;
let rewrite;
beforeAll(async () => (site = await startSite((file, bytes) => rewrite?.(file, bytes) ?? bytes)));
afterEach(() => ((rewrite = undefined), site.closePages()));
afterAll(() => site.close());

async function stopThenTypeAndSolve(page) {
  await chooseExample(page, 'A hard one');
  await page.getByText('Best so far').waitFor();
  await button(page, 'Stop').click();
  await shownCost(page);
  await type(page, SMALL);
  await button(page, 'Run').click();
  return shownCost(page);
}

test('the first solved example needs at most 400 kB gzipped, and 600 kB from its link', async () => {
  const modulesIn = ({ files }) => files.flatMap(({ file }) => /(\w+)-[\w-]{8}\.wasm$/.exec(file)?.[1] ?? []);
  const plain = await firstLoad();
  expect(modulesIn(plain)).toEqual(['starter']);
  expect(plain.total).toBeLessThanOrEqual(400_000);
  const linked = await firstLoad(plain.fragment);
  expect(modulesIn(linked)).toEqual(['redblue']);
  expect(linked.total).toBeLessThanOrEqual(600_000);
});

test('after one visit the site works without its host, and later picks up a new release', async () => {
  const page = await site.open('', { serviceWorkers: 'allow' });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  rewrite = () => {
    throw new Error('the host is gone');
  };
  await page.context().setOffline(true);
  await page.reload();
  expect(await stopThenTypeAndSolve(page)).toBe(2);

  const changes = {
    'index.html': ['<html', '<html data-release="2"'],
    'sw.js': ['"name":"', '"name":"next-'],
  };
  rewrite = (file, bytes) => changes[file] && String(bytes).replace(...changes[file]);
  await page.context().setOffline(false);
  await page.reload();
  expect(await page.locator('html').getAttribute('data-release')).toBe('2');
  const newestCache = () =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      return !registration.installing && !registration.waiting && (await caches.keys()).at(-1);
    });
  await expect.poll(newestCache, { timeout: 30_000 }).toEqual(expect.stringContaining('next-'));
});

test('the one-file page holds the module once, and solves from file://', async () => {
  const WASM_MAGIC_IN_BASE64 = 'AGFzbQEAAAA';
  expect(readFileSync(SINGLE_FILE, 'utf8').split(WASM_MAGIC_IN_BASE64).length - 1).toBe(1);
  const page = await site.open(pathToFileURL(SINGLE_FILE).href, { offline: true });
  expect(await shownCost(page)).toBe(3);
  expect(await stopThenTypeAndSolve(page)).toBe(2);
});

test('the site forbids eval and other hosts, and offers its source', () => {
  const [, policy] = /Content-Security-Policy" content="(.*?)"/.exec(
    readFileSync(join(SITE_FOLDER, 'index.html'), 'utf8'),
  );
  expect(policy.split('; ')).toEqual(
    expect.arrayContaining([
      "default-src 'none'",
      expect.stringMatching(/^script-src 'self' 'sha256-[^' ]+' 'wasm-unsafe-eval'$/),
      "connect-src 'self'",
    ]),
  );
  const listing = (name) =>
    execFileSync('tar', ['-tzf', join(SITE_FOLDER, 'source', name)], { encoding: 'utf8' });
  expect(listing('redblue-source.tar.gz')).toContain('wasm/bindings.cpp');
  expect(listing('glpk-5.0.tar.gz')).toContain('src/glpk.h');
});

test.each(['index.html', '../redblue.html'])('each link of %s to its source finds a file', async (file) => {
  const page = await site.open(file === 'index.html' ? '' : pathToFileURL(SINGLE_FILE).href);
  await button(page, 'About').click();
  await page.getByText('Licence and source').waitFor();
  const links = await page
    .locator('a:not([href^=http])')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  expect(links.length).toBeGreaterThanOrEqual(4);
  // The Pages workflow copies the one-file page into the site's folder.
  for (const folder of [SITE_FOLDER, join(SITE_FOLDER, file, '..')])
    expect(links.filter((link) => !existsSync(join(folder, link)))).toEqual([]);
  expect(await downloaded(page, 'Download BibTeX')).toContain(
    'doi       = {10.4230/LIPIcs.APPROX/RANDOM.2023.11}',
  );
});
