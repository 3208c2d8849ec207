import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { firstLoad } from './first-load.js';
import { button, findOnPath, shownCost, SITE_FOLDER, startSite } from './harness.js';
import { chooseExample, share, SMALL, type } from './visitor.js';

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

test('the first solved example needs at most 600 kB gzipped, with the module', async () => {
  const { files, total } = await firstLoad();
  expect(files.filter(({ file }) => file.endsWith('.wasm'))).toHaveLength(1);
  expect(total).toBeLessThanOrEqual(600_000);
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
      "script-src 'self' 'wasm-unsafe-eval'",
      "connect-src 'self'",
    ]),
  );
  const listing = (name) =>
    execFileSync('tar', ['-tzf', join(SITE_FOLDER, 'source', name)], { encoding: 'utf8' });
  expect(listing('redblue-source.tar.gz')).toContain('wasm/bindings.cpp');
  expect(listing('glpk-5.0.tar.gz')).toContain('src/glpk.h');
});

test("Firefox opens Chromium's link with Chromium's answer, and types, runs, stops and shares", async () => {
  const chosen = () => document.querySelector('.names')?.textContent;
  const chromiumPage = await site.open();
  await chooseExample(chromiumPage, 'Algorithm 1 at work');
  const expected = [
    await shownCost(chromiumPage),
    await (await chromiumPage.waitForFunction(chosen)).jsonValue(),
  ];
  const link = await share(chromiumPage);

  const firefox = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr', 'firefox'),
  });
  try {
    const page = await firefox.newPage();
    await page.setViewport({ width: 1280, height: 720 });
    const press = (text) =>
      page.locator(`::-p-xpath(//button[starts-with(normalize-space(), "${text}")])`).click();
    const cost = () =>
      page
        .locator('[data-testid=cost]')
        .map((element) => Number(element.textContent))
        .wait();
    await page.goto(link);
    expect([await cost(), await (await page.waitForFunction(chosen)).jsonValue()]).toEqual(expected);

    await press('A hard one');
    await page.waitForSelector('::-p-text(Best so far)');
    await press('Stop');
    expect(await cost()).toBeGreaterThan(0);
    await press('Weeds and flowers');
    await press('Edit');
    await page.locator('::-p-text(Kill every weed, and as few)').click();
    await page.keyboard.press('Home');
    await page.keyboard.type('cover: 1\n');
    await press('Run');
    expect(await cost()).toBe(1);
    await press('Share');
    await page.waitForFunction(() => document.querySelector('[aria-label=Link]').value.includes('#v1.'));
  } finally {
    await firefox.close();
  }
});
