import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { encodeLink } from '../../wasm/src/link/codec.ts';
import { decimal, RELATIONS } from '../../web/steps/names.ts';
import { engine } from '../api/support.js';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { atStep, chooseExample, downloaded } from './visitor.js';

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

const inFocus = (page) => page.locator('.picture-stage path[fill*="focus"]');

test("a step has its proof's inequalities, and its LP opens into rows that light up their nodes", async () => {
  const { page, trace, step } = await openAt(RED_BLUE, 'local-lp');
  const { lp, lpRows, inequalities } = trace[step];
  const proof = page.getByRole('list', { name: 'What the proof needs' });
  await proof.locator('math').first().waitFor();
  expect(await proof.locator('b').allTextContents()).toEqual(
    inequalities.map(
      ({ left, relation, right }) => `${decimal(left)} ${RELATIONS[relation]} ${decimal(right)}`,
    ),
  );

  await button(page, 'Explore the LP').click();
  await page.locator('.lp-family math').nth(3).waitFor();
  expect(await page.locator('.lp-number').allTextContents()).toEqual(['(1)', '(2)', '(3)', '(4)']);
  const own = lpRows.filter(({ family }) => family === '4');
  const tight = own.filter((row) => row.tight).length;
  await button(page, `${own.length} rows, ${tight} tight`).click();
  const rows = page.locator('.lp-row');
  expect(await rows.filter({ hasText: 'tight' }).count()).toBe(tight);
  expect(await rows.first().textContent()).toMatch(/^xS\d+ ≤ yr\d+[\d.]+ [=≤] [\d.]+/);
  expect(await inFocus(page).count()).toBe(0);
  await rows.first().hover();
  await expect.poll(() => inFocus(page).count()).toBe(2);
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await downloaded(page, 'Download the LP')).toBe(lp);
  await button(page, 'Close the LP').click();
  await page.getByRole('group', { name: 'Pseudocode' }).waitFor();
});

test('a click on a variable or a gate conditions the picture and the rows of a lifted LP', async () => {
  const page = await site.open(encodeLink({ view: 'lesson', lesson: 'algorithm-2', page: 1 }));
  const picture = page.getByRole('application', { name: 'Picture' });
  const halves = picture.getByText('0.5', { exact: true });
  const click = (name) => picture.getByText(name, { exact: true }).click({ force: true });
  const budget = page.locator('[data-family="11"]');
  await budget.getByRole('button').click();
  await budget.getByText('1.5 ≤ 2').waitFor();
  await halves.first().waitFor();

  await click('s1');
  await page.getByRole('heading', { name: /given s1/ }).waitFor();
  await halves.first().waitFor({ state: 'detached' });
  expect(await budget.locator('.lp-row').textContent()).toMatch(/^ŵs\d.* ≤ 22 = 2 tight$/);
  await click('j4');
  await page.getByText('Only its red gates and the variables have values.').waitFor();
  await click('b1');
  await page.getByText('The lift conditions only on AND gates and variables.').waitFor();
  await click('s5');
  await page.getByText('s5 has the value 0').waitFor();
  await halves.first().waitFor();
});

test('the gallery’s example of depth 6 makes a cut', async () => {
  const page = await site.open();
  await chooseExample(page, 'Depth 6');
  await page.getByRole('heading', { name: /six layers/ }).waitFor();
  await button(page, 'Walk through it').click();
  await button(page, 'Next step').click();
  await button(page, 'Next step').click();
  await page.getByRole('navigation', { name: 'Levels' }).getByRole('button', { name: /^Cut/ }).click();
  expect(await caption(page)).toContain('the cut is added');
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
