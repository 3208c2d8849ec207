import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { encodeLink } from '../../wasm/src/link/codec.ts';
import { engine } from '../api/support.js';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { atStep, downloaded, savedNames, SMALL, type } from './visitor.js';

const RED_BLUE = { family: 'uniform', parameters: { sets: 12, red: 12, blue: 6 }, seed: 162 };
const DEPTH_4 = { family: 'circuit', parameters: { variables: 8, top: 4, depth: 4 }, seed: 2 };
const DEPTH_6 = { family: 'circuit', parameters: { variables: 8, top: 3, depth: 6 }, seed: 47 };
const MIN_K_UNION = { family: 'hypergraph', parameters: { sets: 10, elements: 10, k: 4 }, seed: 1 };

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

/** Opens a run of `paper` at the first step of this kind. */
async function openAt(recipe, kind, more = {}) {
  const options = { algorithm: 'paper', ...more };
  const { trace } = engine.solve(engine.generate(recipe), { ...options, trace: true });
  const step = trace.findIndex((candidate) => candidate.kind === kind);
  const page = await site.open(
    encodeLink({ view: 'run', source: { recipe }, options, step }, engine.catalog().generators),
  );
  await shownCost(page);
  return { page, trace, step };
}

const caption = (page) => page.getByTestId('step').textContent();

test.each([
  ['Algorithm 1', RED_BLUE],
  ['Algorithm 2', DEPTH_4],
  ['Lemma 4.1', DEPTH_6],
  ['Theorem 5.4', MIN_K_UNION],
])('%s can be stepped through both ways', async (title, recipe) => {
  const { page, trace } = await openAt(recipe, 'start');
  const captions = [await caption(page)];
  const programs = new Set();
  await button(page, 'Next step').focus();
  while (captions.length < trace.length) {
    await page.keyboard.press('Enter');
    captions.push(await caption(page));
    programs.add(await page.locator('.steps-code:has([aria-current]) h2').textContent());
  }
  expect(new Set(captions).size).toBe(trace.length);
  expect(programs).toContain(title);
  expect(await button(page, 'Next step').isDisabled()).toBe(true);

  await button(page, 'Previous step').click();
  for (const expected of captions.slice(0, -1).reverse()) {
    expect(await caption(page)).toBe(expected);
    await page.keyboard.press('ArrowLeft');
  }
});

test('the timeline scrubs, and Play goes on to the end', async () => {
  const { page, trace } = await openAt(RED_BLUE, 'start');
  await page.getByRole('slider', { name: 'Timeline' }).fill(String(trace.length - 4));
  await atStep(page, trace.length - 3);
  await page.getByLabel('Speed').selectOption('10');
  await button(page, 'Play').click();
  await atStep(page, trace.length);
  await button(page, 'Play').waitFor();
});

test('the LP of a step can be read and downloaded, and its formulas are typeset', async () => {
  const { page, trace, step } = await openAt(RED_BLUE, 'local-lp');
  await page.locator('.steps-formula math').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  await button(page, 'Read the LP').click();
  expect(await page.getByRole('dialog').locator('pre').textContent()).toBe(trace[step].lp);
  expect(await downloaded(page, 'Download the LP')).toBe(trace[step].lp);
});

test('a click in the sweep replays that run, and keeps the other costs', async () => {
  const { page, trace, step } = await openAt(RED_BLUE, 'sweep');
  const cells = page.getByRole('button', { name: /^Replay/ });
  const before = await cells.allTextContents();
  const worst = Math.max(...trace[step].cells.map(({ cost = 0 }) => cost));
  expect(worst).toBeGreaterThan(await shownCost(page));
  await cells.getByText(String(worst), { exact: true }).first().click();
  await expect.poll(() => shownCost(page), { timeout: 20_000 }).toBe(worst);
  expect(await cells.allTextContents()).toEqual(before);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('the levels of the recursion lead to its cuts', async () => {
  const { page } = await openAt(DEPTH_6, 'recurse');
  await page
    .getByRole('navigation', { name: 'Levels' })
    .getByRole('button', { name: /^Cut/ })
    .first()
    .click();
  expect(await caption(page)).toContain('cut (10)');
});

test('a round of Min k-Union shows both instances, and opens the Red-Blue one', async () => {
  const { page } = await openAt(MIN_K_UNION, 'reduction', { constants: 'published' });
  expect(await page.locator('.steps-view > h2').allTextContents()).toEqual([
    'Min k-Union',
    'Red-Blue, round 1',
  ]);
  await button(page, 'Go to round 2').click();
  await button(page, 'Open this Red-Blue instance').click();
  await page.getByTestId('step').getByText('The answer has').waitFor();
  await button(page, 'Back to the start').click();
  expect(await caption(page)).toContain('9 sets to cover the 3 blue elements');
});

test('a capped trace says so, and still ends with the answer', async () => {
  const recipe = { family: 'greedy-trap', parameters: { sets: 4200 }, seed: 1 };
  const { page } = await openAt(recipe, 'finish', { algorithm: 'greedy' });
  expect(await caption(page)).toContain('costs 2,100');
  expect(await page.getByText('This trace is capped').count()).toBe(1);
});

test('every lesson can be finished, and none touches the visitor’s work', async () => {
  const page = await site.open();
  await shownCost(page);
  await type(page, SMALL);
  const saved = await savedNames(page);
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: /^1\./ }).click();

  const lessons = page.getByRole('region', { name: 'Lessons' });
  const pressed = [];
  while (pressed.at(-1) !== 'Finish') {
    const text = await lessons.locator('[aria-busy=false]').innerText();
    expect(text).not.toMatch(/undefined|NaN|Infinity|could not be computed|Show this page/);
    expect(await lessons.locator('.temml-error').count()).toBe(0);
    if (pressed.length === 4) expect(await accessibilityProblems(page)).toEqual([]);
    const onward = lessons.locator('button.primary');
    pressed.push(await onward.textContent());
    await onward.dispatchEvent('click');
  }
  expect(pressed.filter((label) => label !== 'Next page')).toHaveLength(7);

  await button(page, 'Lessons').click();
  expect(await savedNames(page)).toEqual(saved);
});

test('a link opens a page of a lesson at its step', async () => {
  const page = await site.open(encodeLink({ view: 'lesson', lesson: 'circuits', page: 4 }));
  await page.getByTestId('step').getByText('the second case').waitFor();
  expect(await page.getByRole('heading', { name: 'Two ways to round' }).count()).toBe(1);
});
