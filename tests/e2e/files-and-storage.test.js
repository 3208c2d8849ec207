import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { fixturePath } from '../api/support.js';
import { workbook } from '../api/workbook.js';
import { button, shownCost, startSite } from './harness.js';
import {
  alertText,
  downloaded,
  editor,
  pickFile,
  reload,
  savedNames,
  share,
  SMALL,
  type,
} from './visitor.js';

const SOON = { timeout: 20_000 };
const TABLE = 'colour;size;ripe\r\nred;big;yes\r\ngreen;big;no\r\nred;small;yes\r\ngreen;small;no\r\n';

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const nameField = (page) => page.getByLabel('Name of the instance');

async function opensEach(page, namesAndCosts) {
  await button(page, 'Saved').click();
  for (const [name, cost] of namesAndCosts) {
    await page.locator('.entry', { hasText: name }).click();
    expect(await shownCost(page), name).toBe(cost);
  }
}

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
  for (const [question, value] of [
    [/^Which column/, /^ripe/],
    [/^Which value/, /^yes/],
  ]) {
    const field = page.getByLabel(question);
    await field.selectOption(await field.locator('option', { hasText: value }).getAttribute('value'));
  }
  await page.getByText('Encoding · Columns').click();
  await page.getByLabel(/^size/).selectOption({ label: 'leave out' });
  await page.locator('.import').getByText('2 sets').waitFor();
  await button(page, 'Open and solve').click();
  expect(await shownCost(page)).toBe(0);
  expect(await page.locator('.rule code').textContent()).toBe('colour = red');
  expect(await downloaded(page, 'Result as CSV')).toContain('colour = red');

  await reload(page);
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
  await reload(second);
  await button(second, 'Saved').click();
  await second.locator('.entry').last().click();
  await button(second, 'Edit').click();
  await expect.poll(() => editor(second).textContent(), SOON).toBe('out = second &');
});

test.each([
  ['full', 'QuotaExceededError'],
  ['blocked', 'SecurityError'],
])('storage that is %s gives a message, and keeps the instance', async (fault, name) => {
  const refuse = (error) =>
    (IDBObjectStore.prototype.put = () => {
      throw new DOMException('', error);
    });
  const page = await site.open('', { prepare: (context) => context.addInitScript(refuse, name) });
  await shownCost(page);
  await type(page, SMALL);
  expect(await alertText(page)).toContain(`storage is ${fault}`);
  await button(page, 'Run').click();
  expect(await shownCost(page)).toBe(2);
  expect(await savedNames(page)).toHaveLength(1);
  expect(JSON.parse(await downloaded(page, 'Download all saved work')).instances[0].source.text).toBe(SMALL);
});

test('all saved work moves to another browser as one file, and replaces nothing there', async () => {
  const agree = () => Object.assign(navigator.storage ?? {}, { persist: async () => true });
  const first = await site.open('', { prepare: (context) => context.addInitScript(agree) });
  await button(first, 'Saved').click();
  await first.getByText('Safari does after a week').waitFor();
  await pickFile(first, 'mine.txt', SMALL);
  await first.getByText('has agreed to keep it').waitFor();
  await pickFile(first, 'Wałęsa.txt', 'out = Nguyễn & b');
  await expect.poll(() => savedNames(first), SOON).toEqual(['Wałęsa', 'mine']);
  expect(await downloaded(first, 'Result as CSV')).toMatch(/^\ufeff\w.*Nguyễn/s);
  await type(first, 'out = (unfinished');
  await alertText(first);
  await button(first, 'Saved').click();
  const backup = await downloaded(first, 'Download all saved work');

  const second = await site.open();
  await pickFile(second, 'mine.txt', 'out = other');
  await expect.poll(() => savedNames(second), SOON).toEqual(['mine']);
  await pickFile(second, 'cut.json', backup.slice(0, -30));
  expect(await alertText(second)).toContain('cut short');
  for (const restored of [2, 0]) {
    await pickFile(second, 'saved.json', backup);
    await second.getByText(`Restored ${restored} instances`).waitFor();
    expect(await savedNames(second)).toEqual(['mine', 'Wałęsa', 'mine (2)']);
  }
  const sources = (file) =>
    JSON.parse(file)
      .instances.map(({ source }) => source.text)
      .sort();
  expect(sources(await downloaded(second, 'Download all saved work'))).toEqual(
    [...sources(backup), 'out = other'].sort(),
  );
});

test.each([1, 2])('work stored with instances of version %i opens', async (version) => {
  const { records } = JSON.parse(
    readFileSync(new URL(`fixtures/stored-version-${version}.json`, import.meta.url)),
  );
  const page = await site.open();
  await pickFile(page, 'first.txt', SMALL);
  await expect.poll(() => savedNames(page), SOON).toEqual(['first']);
  await page.evaluate(async (stored) => {
    const put = async (database, store, key, value) => {
      const opening = indexedDB.open(database);
      opening.onupgradeneeded = () => opening.result.createObjectStore(store);
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction(store, 'readwrite');
      transaction.objectStore(store).put(value, key);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    };
    for (const { id, record, asked } of stored) {
      await put('redblue', 'instances', id, record);
      if (asked) await put('redblue-asked', 'options', id, asked);
    }
  }, records);
  await reload(page);
  await shownCost(page);
  await opensEach(
    page,
    records.map(({ record, cost }) => [record.name, cost]),
  );
});

test('the download of saved work of version 1 is restored, with its pins', async () => {
  const page = await site.open();
  await page.getByLabel('Open file').setInputFiles(fixturePath('saved-work-version-1.json'));
  await page.getByText('Restored 3 instances').waitFor();
  await opensEach(page, [
    ['Pinned', 2.5],
    ['Imported', 1],
    ['Generated', 3],
  ]);
});

test('a model asks for the file that it includes, and a workbook for its sheet', async () => {
  const page = await site.open();
  await shownCost(page);
  const model = (name) => fixturePath(`cases/${name}`);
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
