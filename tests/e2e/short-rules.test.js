import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { passengers } from '../api/passengers.js';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { downloaded, pickFile } from './visitor.js';

const SOON = { timeout: 30_000 };

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const terms = (page) => page.locator('.rule code').allTextContents();

async function choose(page, question, answer) {
  const field = page.getByLabel(question);
  await field.selectOption(await field.locator('option', { hasText: answer }).first().getAttribute('value'));
}

test('a table starts on a short rule, a click picks another, and the address keeps it', async () => {
  const page = await site.open();
  await pickFile(page, 'passengers.csv', passengers(120));
  await choose(page, 'Which column', /^survived/);
  await choose(page, 'Which value', /^yes/);
  await page.getByLabel('Share of rows held out').fill('0.25');
  await page.getByLabel('Seed of the held-out rows').waitFor();
  await button(page, 'Open and solve').click();
  await page.locator('.trade-off[aria-busy="false"]').waitFor(SOON);
  expect((await terms(page)).length).toBeLessThan(4);
  expect(await page.getByRole('button', { name: /^\d+ terms?: .* held out/ }).count()).toBeGreaterThan(3);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.locator('.picture-key', { hasText: 'positive row' }).waitFor();

  const before = page.url();
  await page.getByRole('button', { name: /^1 term: / }).click();
  await expect.poll(() => terms(page), SOON).toEqual(['sex = female']);
  const { cost, errors } = JSON.parse(await downloaded(page, 'Result as JSON'));
  expect(errors.heldOut.rows).toBe(30);
  expect(await downloaded(page, 'Report')).toMatch(/>sex = female<\/td>(<td class="number">\d+<\/td>){3}/);
  await expect.poll(() => page.url(), SOON).not.toBe(before);
  const colleague = await site.open(page.url());
  expect(await shownCost(colleague)).toBe(cost);
  await colleague.getByText(/of the 30 held-out rows/).waitFor();
  await expect.poll(() => terms(colleague), SOON).toEqual(['sex = female']);
});

test("a tree's probabilities are chosen already, and can be declined", async () => {
  const tree = 'toplevel T; T or pipe both; both and a b; pipe prob=0.001; a prob=0.3; b lambda=1;';
  const page = await site.open();
  await pickFile(page, 'plant.dft', tree);
  await page.getByLabel('Mission time').fill('0.1');
  await page.getByText('mission time of 0.1').waitFor();
  await button(page, 'Open and solve').click();
  expect(await page.getByTestId('probability').textContent()).toBe('0.0285');

  await pickFile(page, 'plant.dft', tree);
  await choose(page, 'Use the probabilities', 'no');
  await page.locator('.import').getByText('Probabilities are not used').waitFor();
  await button(page, 'Open and solve').click();
  await expect.poll(() => shownCost(page), SOON).toBe(1);
});

test('probabilities that cannot be used name their event, and asking for them can be taken back', async () => {
  const page = await site.open();
  await pickFile(page, 'plant.dft', 'toplevel T; T or pipe pump; pipe prob=0.1; pump prob=7;');
  await page.getByText(/not used.*"pump" \(it is 7/).waitFor();
  await choose(page, 'Use the probabilities', 'yes');
  expect(await page.getByRole('alert').textContent()).toContain('"pump"');
  expect(await page.getByLabel('Use the probabilities').locator('option:checked').textContent()).toBe('yes');
  await choose(page, 'Use the probabilities', 'no');
  await button(page, 'Open and solve').click();
  await expect.poll(() => shownCost(page), SOON).toBe(1);
});
