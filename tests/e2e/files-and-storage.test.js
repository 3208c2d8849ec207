import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { workbook } from '../api/workbook.js';
import { button, shownCost, startSite } from './harness.js';
import { alertText, downloaded, editor, pickFile, savedNames, share, SMALL, type } from './visitor.js';

const SOON = { timeout: 20_000 };
const TABLE = 'colour;size;ripe\r\nred;big;yes\r\ngreen;big;no\r\nred;small;yes\r\ngreen;small;no\r\n';

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const nameField = (page) => page.getByLabel('Name of the instance');

test('our own files open at once, and others after their questions; a bad one replaces nothing', async () => {
  const page = await site.open();
  await pickFile(page, 'mine.txt', SMALL);
  expect(await shownCost(page)).toBe(2);
  expect(JSON.parse(await downloaded(page, 'Result as JSON')).solution).toEqual({ sets: ['S1', 'S2'] });
  await button(page, 'Saved').click();
  expect(await downloaded(page, 'Download Text')).toBe(SMALL);
  expect(await downloaded(page, 'Download CPLEX LP')).toMatch(/^minimize/im);

  await pickFile(page, 'bad.json', '{"version": 7}');
  expect(await alertText(page)).toContain('version');
  await pickFile(page, 'fruit.csv', TABLE);
  await page.getByRole('cell', { name: 'green' }).first().waitFor();
  expect(await nameField(page).inputValue()).toBe('mine');
  expect(await button(page, 'Open and solve').isDisabled()).toBe(true);
  for (const value of ['ripe', 'yes']) {
    const option = page.locator('.import option', { hasText: new RegExp(`^${value}\\b(?!,)`) }).last();
    await option.locator('..').selectOption(await option.getAttribute('value'));
  }
  await page.getByText('Encoding · Columns').click();
  await page.getByLabel(/^size/).selectOption({ label: 'leave out' });
  await page.locator('.import').getByText('2 sets').waitFor();
  await button(page, 'Open and solve').click();
  expect(await shownCost(page)).toBe(0);
  expect(await page.locator('.rule code').textContent()).toBe('colour = red');
  expect(await downloaded(page, 'Result as CSV')).toContain('colour = red');

  await page.reload();
  expect(await shownCost(page)).toBe(0);
  expect(await savedNames(page)).toEqual(['fruit', 'mine']);
  await button(page, 'Delete mine').click();
  await button(page, 'Delete for good').click();
  await expect.poll(() => savedNames(page), SOON).toEqual(['fruit']);
});

test('a dropped file and pasted text open, names stay text, and a long link offers the file', async () => {
  const page = await site.open();
  await shownCost(page);
  const markup = '<img src=x onerror=alert(1)>';
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'dropped.txt'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, `out = "${markup}" & __proto__`);
  expect(await shownCost(page)).toBe(2);
  await page.locator('.names').getByText(markup).waitFor();
  expect(await page.locator('main img').count()).toBe(0);

  const names = Array.from({ length: 600 }, (_, index) => `x${(index ** 5).toString(36)}`);
  await page.evaluate((text) => navigator.clipboard.writeText(text), `out = ${names.join(' | ')}`);
  await page.keyboard.press('ControlOrMeta+v');
  await expect.poll(() => nameField(page).inputValue(), SOON).toBe('Pasted text');
  expect(await shownCost(page)).toBe(1);
  await share(page);
  await page.getByText('too long for chat programs').waitFor();
  expect(JSON.parse(await downloaded(page, 'Download the file instead')).variables).toEqual(names);
});

test('two tabs that edit one instance both keep their work, errors and all', async () => {
  const first = await site.open();
  await pickFile(first, 'ours.txt', SMALL);
  await expect.poll(() => savedNames(first), SOON).toEqual(['ours']);
  const second = await first.context().newPage();
  await second.goto(site.url);
  await shownCost(second);
  await type(second, 'out = second &');
  await alertText(second);
  await type(first, 'out = first');
  await first.getByText('Another tab has changed').waitFor();

  await expect.poll(() => savedNames(second), SOON).toEqual(['ours (2)', 'ours']);
  await second.reload();
  await button(second, 'Saved').click();
  await second.locator('.entry').last().click();
  await button(second, 'Edit').click();
  await expect.poll(() => editor(second).textContent(), SOON).toBe('out = second &');
});

test.each([
  [
    'full',
    () =>
      (IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      }),
  ],
  [
    'blocked',
    () => {
      for (const name of ['indexedDB', 'localStorage']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('denied', 'SecurityError');
          },
        });
      }
    },
  ],
])('storage that is %s gives a message, and keeps the instance', async (fault, script) => {
  const page = await site.open('', { prepare: (context) => context.addInitScript(script) });
  await shownCost(page);
  await type(page, SMALL);
  expect(await alertText(page)).toContain(`storage is ${fault}`);
  await button(page, 'Run').click();
  expect(await shownCost(page)).toBe(2);
  expect(await savedNames(page)).toHaveLength(1);
});

test('work stored by version 1 opens', async () => {
  const { records } = JSON.parse(readFileSync(new URL('fixtures/stored-version-1.json', import.meta.url)));
  const page = await site.open();
  await shownCost(page);
  await page.evaluate(async (stored) => {
    const opening = indexedDB.open('redblue');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('instances', 'readwrite');
    for (const { id, record } of stored) transaction.objectStore('instances').put(record, id);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, records);
  await page.reload();
  await shownCost(page);
  await button(page, 'Saved').click();
  for (const { record, cost } of records) {
    await page.locator('.entry', { hasText: record.name }).click();
    expect(await shownCost(page), record.name).toBe(cost);
  }
});

test('a model asks for the file that it includes, and a workbook for its sheet', async () => {
  const page = await site.open();
  await shownCost(page);
  const model = (name) => fileURLToPath(new URL(`../api/fixtures/cases/${name}`, import.meta.url));
  await page.getByLabel('Open file').setInputFiles(model('include.xml'));
  await page.getByLabel('Add or drop include-part.xml').setInputFiles(model('include-part.xml'));
  await button(page, 'Open and solve').click();
  await page.getByText('Read as a fault tree: 2 gates, 4 basic events.').waitFor();
  expect(await shownCost(page)).toBe(4);

  await pickFile(
    page,
    'two.xlsx',
    workbook({
      Notes: [['Hello']],
      Tests: [
        [1, 0, 0],
        [0, 1, 1],
      ],
    }),
  );
  await page.getByLabel('Which sheet').selectOption({ index: 2 });
  await button(page, 'Open and solve').click();
  await page.getByText('Read as a coverage matrix').waitFor();
  expect(await shownCost(page)).toBe(2);
});
