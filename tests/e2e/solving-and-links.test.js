import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { loadEngine } from '../../wasm/src/load-engine.ts';
import { button, shownCost, startSite } from './harness.js';
import {
  alertText,
  chooseExample,
  editor,
  pickFile,
  reload,
  savedNames,
  share,
  SMALL,
  type,
} from './visitor.js';

const SOON = { timeout: 20_000 };

let site;
let engine;
beforeAll(async () => ([site, engine] = await Promise.all([startSite(), loadEngine()])));
afterEach(() => site.closePages());
afterAll(() => site.close());

const linkTo = (text, more) =>
  encodeLink({ view: 'run', source: { instance: engine.parse(text) }, options: {}, ...more });

test('a typed instance is solved, shared at a step, and opened by someone else', async () => {
  const page = await site.open();
  await shownCost(page);
  await type(page, SMALL.replace('S2: b3', 'S2: b4'));
  expect(await alertText(page)).toMatch(/line 5.*b4/i);
  await expect
    .poll(() => page.locator('.cm-lintRange-error').allTextContents(), SOON)
    .toEqual(['S2: b4 r1 r2']);
  expect(await page.getByTestId('cost').count()).toBe(0);

  await type(page, SMALL);
  await page.getByLabel('Algorithm').selectOption('paper');
  await button(page, 'Run').click();
  expect(await shownCost(page)).toBe(2);
  await button(page, 'Previous step').click();
  const caption = await page.getByTestId('step').textContent();
  const link = await share(page);
  await page.getByText('local address').waitFor();
  await page.getByRole('img', { name: 'QR code' }).waitFor();

  const guest = await site.open(link);
  expect(await shownCost(guest)).toBe(2);
  expect(await guest.getByLabel('Algorithm').inputValue()).toBe('paper');
  expect(await guest.getByTestId('step').textContent()).toBe(caption);
  for (const name of ['Run', 'Stop', 'Share', 'Next step', 'Previous step']) {
    expect(await guest.getByRole('button', { name }).count(), name).toBe(1);
  }
  expect(await guest.getByLabel('Open file').count()).toBe(1);
  expect(await guest.getByRole('alert').count()).toBe(0);
  expect(await savedNames(guest)).toEqual([]);

  await page.getByLabel('Base address').fill('https://example.org/rb/');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => page.getByLabel('Link', { exact: true }).inputValue(), SOON)
    .toMatch('https://example.org/rb/#v1.');
  expect(await page.getByText('local address').count()).toBe(0);
  await page.getByText('Embed in a web page').click();
  await expect.poll(() => page.getByLabel('HTML').inputValue(), SOON).toMatch('<iframe');
  const [, embedded] = /src="(.*?)"/.exec(await page.getByLabel('HTML').inputValue());
  expect(decodeLink(embedded).layout).toBe('compact');
});

test('Stop keeps the best answer, its link holds the recipe and that answer, and the next run works', async () => {
  const page = await site.open();
  await chooseExample(page, 'A hard one');
  await page.getByText(/Best so far: \d+/).waitFor();
  expect(await page.getByTestId('cost').count()).toBe(0);
  await button(page, 'Stop').click();
  const cost = await shownCost(page);
  const { source, answer } = decodeLink(await share(page));
  expect(engine.evaluate(engine.generate(source.recipe), answer)).toMatchObject({ feasible: true, cost });

  await chooseExample(page, 'Weeds and flowers');
  expect(await shownCost(page)).toBe(3);
});

test("while a file is being opened, the last run's cost is not shown as its own", async () => {
  const prepare = (context) => context.route('**/file-worker-*.js', () => {});
  const page = await site.open('', { prepare });
  await chooseExample(page, 'A hard one');
  await page.getByText('Best so far').waitFor();
  await pickFile(page, 'mine.txt', SMALL);
  await page.getByText('Opening…').waitFor();
  expect(await button(page, 'Stop').isEnabled()).toBe(true);
  expect(await page.getByText('Best so far').count()).toBe(0);
});

test("a sharer's answer counts only if it solves the instance", async () => {
  const trap = 'blue: a b\nred: p q r s\nA: a p\nB: b q r\nC: a b q r\nD: s';
  const greedy = (sets) => linkTo(trap, { options: { algorithm: 'greedy' }, answer: { sets } });
  const page = await site.open(greedy(['D']));
  await page.getByText('does not solve its instance').waitFor();
  expect(await shownCost(page)).toBe(engine.solve(trap, { algorithm: 'greedy' }).cost);
  await page.goto(site.url + greedy(['C']));
  await page.getByText('answer of cost 2, which has been checked').waitFor();
  expect(await shownCost(page)).toBe(2);
});

test("a cut link says so and shows no cost, and no link touches the visitor's work", async () => {
  const page = await site.open();
  await shownCost(page);
  await type(page, SMALL);
  const link = linkTo('out = a & b & c & d');
  await page.goto(site.url + link.slice(0, -5));
  expect(await alertText(page)).toContain('link');
  expect(await page.getByTestId('cost').count()).toBe(0);

  await page.goto(site.url + link);
  expect(await shownCost(page)).toBe(4);
  await reload(page, site.url);
  expect(await shownCost(page)).toBe(2);
  await button(page, 'Edit').click();
  expect(await editor(page).textContent()).toContain('typed by a student');
});

test('the comparison lists every algorithm, and variants and conversions can be undone or kept apart', async () => {
  const page = await site.open();
  await shownCost(page);
  await button(page, 'Compare').click();
  await expect.poll(() => page.locator('.cost-cell').count(), SOON).toBe(6);
  expect(await page.getByRole('row', { name: /^greedy/ }).textContent()).toMatch(/^greedy4.*1\.33/);
  await page.getByText('The optimum is 3, and that is proven.').waitFor();

  await button(page, 'Solve').click();
  await button(page, 'Edit').click();
  await page.getByLabel('Blue to cover').selectOption({ label: 'at least…' });
  await page.getByText('Partial Red-Blue').first().waitFor();
  expect(await shownCost(page)).toBe(2);
  await button(page, 'Undo').click();
  expect(await shownCost(page)).toBe(3);
  await button(page, 'As a circuit').click();
  await page.getByText(/depth t\s=\s3/).waitFor();
  expect(await shownCost(page)).toBe(3);
});

test('the generator form gives the instance of its recipe, and refuses numbers out of range', async () => {
  const page = await site.open();
  await button(page, 'Generate').click();
  await page.getByLabel('Family').selectOption({ label: 'pairs' });
  await page.getByLabel('number of sets').fill('1000000000');
  await page.getByText('A whole number from 1 to').waitFor();
  await page.getByLabel('number of sets').fill('24');
  await button(page, 'Another seed').click();
  const recipe = { family: 'pairs', parameters: { sets: 24 }, seed: 2 };
  expect(await shownCost(page)).toBe(engine.solve(engine.generate(recipe)).cost);
  expect(decodeLink(await share(page)).source).toMatchObject({ recipe });
});

test('a module that did not load gives a message, and Run then works', async () => {
  const prepare = (context) => context.route('**/*.wasm', (route) => route.abort());
  const page = await site.open('', { prepare, allowErrors: true });
  expect(await alertText(page)).toContain('module did not load');
  await page.context().unrouteAll();
  await button(page, 'Run').click();
  expect(await shownCost(page)).toBe(3);
});
