import Papa from 'papaparse';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { engine } from '../api/support.js';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { alertText, downloaded, SMALL } from './visitor.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const PAST_THE_LAST = 1000;

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

async function open(text, settings) {
  const page = await site.open(
    encodeLink({ view: 'run', source: { instance: engine.parse(text) }, options: {}, step: PAST_THE_LAST }),
    settings,
  );
  await shownCost(page);
  return page;
}

/** The new plane's optimum is S1 and S3, with r1 and r3. */
async function newPlane(settings) {
  const page = await open(SMALL, settings);
  await button(page, 'Build').click();
  await button(page, 'New plane').click();
  await button(page, 'red point r1').waitFor();
  await answerSays(page, '2 red');
  return page;
}

const answerSays = (page, words) => page.getByTestId('live-answer').getByText(words).waitFor();
const costBecomes = (page, cost) =>
  page.getByTestId('cost').getByText(String(cost), { exact: true }).waitFor();
const statusSays = (page, words) => page.getByRole('status').getByText(words).waitFor();

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

const placeOf = (page, name) => middleOf(button(page, name));

test('a point is dragged, the answer follows before it is dropped, and one Undo takes it back', async () => {
  const page = await newPlane();
  const home = await placeOf(page, 'red point r2');
  const [x, y] = await placeOf(page, 'blue point b1');
  await page.mouse.move(...home);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 30, { steps: 4 });
  await answerSays(page, '3 red');
  // Longer than the pause after which the page starts a new step for Undo.
  await page.waitForTimeout(800);
  await page.mouse.move(x + 30, y - 10, { steps: 2 });
  await page.mouse.up();
  await costBecomes(page, 3);
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.keyboard.press('Control+z');
  await costBecomes(page, 2);
  expect(await placeOf(page, 'red point r2')).toEqual(home);
});

test('a finger drags a point, and a tap adds one', async () => {
  const page = await newPlane(PHONE);
  await page.getByRole('application', { name: 'Plane' }).scrollIntoViewIfNeeded();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  const [x, y] = await placeOf(page, 'blue point b1');
  await touch('touchStart', await placeOf(page, 'red point r2'));
  await touch('touchMove', [x + 60, y]);
  await touch('touchMove', [x + 30, y - 10]);
  await touch('touchEnd');
  await costBecomes(page, 3);

  await button(page, 'Red point').click();
  const [left, top] = await placeOf(page, 'red point r1');
  await page.touchscreen.tap(left + 30, top - 20);
  await costBecomes(page, 4);
});

test("a drawing tool draws on top of a point, and Undo is on a phone's first screen", async () => {
  const page = await newPlane(PHONE);
  for (const [tool, made] of [
    ['Disk', 'disk S4'],
    ['Red point', 'red point r4'],
  ]) {
    await button(page, tool).click();
    await page.touchscreen.tap(...(await placeOf(page, 'blue point b1')));
    await button(page, made).waitFor();
  }
  // A point is drawn at once, and is an edit once the core has accepted it.
  await expect.poll(() => decodeLink(page.url()).source.instance.red, { timeout: 20_000 }).toContain('r4');
  await page.evaluate(() => document.querySelector('.app').scrollTo(0, 0));
  await page.touchscreen.tap(...(await placeOf(page, 'Undo')));
  await button(page, 'red point r4').waitFor({ state: 'detached' });
});

test('the keyboard adds, moves, resizes and deletes', async () => {
  const page = await newPlane();
  await button(page, 'red point r1').press('Delete');
  await costBecomes(page, 1);
  await button(page, 'Square').press('Enter');
  const [x, y] = await placeOf(page, 'square S4');
  await page.keyboard.press('ArrowLeft');
  await expect
    .poll(() => placeOf(page, 'square S4'))
    .toEqual([expect.closeTo(x - 10, -0.5), expect.closeTo(y, -0.5)]);
  const grip = async () => (await middleOf(page.locator('.plane-grip')))[0];
  const before = await grip();
  await page.keyboard.press('+');
  await expect.poll(grip).toBeCloseTo(before + 10, -0.5);
});

test('the table edits memberships and names, and refuses a name that is in use', async () => {
  const page = await open(SMALL);
  await button(page, 'Build').click();
  await page.getByLabel('b3 in S1').check();
  await costBecomes(page, 1);
  await button(page, 'Add red element').click();
  await page.getByLabel('r4 in S1').check();
  await costBecomes(page, 2);

  await page.getByLabel('New name').fill('b1');
  await button(page, 'Rename').click();
  expect(await alertText(page)).toContain('"b1" is in use');
  await page.getByLabel('New name').fill('<i>x</i>');
  await button(page, 'Rename').click();
  expect(await page.getByLabel('<i>x</i> in S1').isChecked()).toBe(true);
  expect(await accessibilityProblems(page)).toEqual([]);
  await button(page, 'Delete').click();
  await costBecomes(page, 1);
});

test('a student picks, pastes and compares', async () => {
  const page = await open(SMALL);
  await button(page, 'Try it').click();
  await button(page, 'S1').click();
  await statusSays(page, 'Not feasible, cost 1');
  await page.mouse.click(...(await middleOf(page.getByRole('img').getByText('S3'))));
  await statusSays(page, 'Feasible, cost 3');
  await button(page, 'Compare with the algorithms').click();
  await statusSays(page, 'The proven optimum is 2. Yours costs 1 more.');

  await page.getByText('Paste an answer').click();
  const paste = async (text) => {
    await page.getByLabel('Names, or a result').fill(text);
    await button(page, 'Check this answer').click();
  };
  await paste('S1, S9');
  expect(await alertText(page)).toContain('S9');
  expect(await button(page, 'S3').getAttribute('aria-pressed')).toBe('true');
  await paste('{"solution": {"sets": ["S1", "S2"]}}');
  await statusSays(page, 'Your answer is optimal');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a variable is flipped by a click and by the keyboard, and the gates follow', async () => {
  const page = await open('out = a & g\ng = a | b');
  const picture = (words) => page.getByRole('img', { name: words });
  const clickOnA = async () =>
    page.mouse.click(...(await middleOf(picture('gates').getByText('a', { exact: true }))));
  await button(page, 'Try it').click();
  await statusSays(page, 'Not feasible, cost 0');
  await clickOnA();
  await picture('2 gates, 2 true').waitFor();
  await clickOnA();
  await picture('2 variables; 2 gates.').waitFor();

  const stage = page.getByRole('application', { name: 'Picture' });
  await stage.press('ArrowDown');
  await stage.press('Enter');
  await picture('2 variables, 1 true').waitFor();
});

test('the picture zooms, has a text view, and is exported in three formats', async () => {
  const page = await open(SMALL);
  const label = page.getByRole('img').getByText('S1');
  const fitted = await middleOf(label);
  await page.mouse.move(...fitted);
  await page.getByText('Blue: b1, b2').waitFor();
  await button(page, 'Zoom in').click();
  await expect.poll(() => middleOf(label)).not.toEqual(fitted);
  await button(page, 'Fit the picture').click();
  await expect.poll(() => middleOf(label)).toEqual(fitted);

  const starts = { SVG: /^<svg.*>S1</s, PNG: /^.PNG/, TikZ: /\\begin\{tikzpicture\}.*\{S1\}/s };
  for (const [format, pattern] of Object.entries(starts)) {
    await page.getByText('Export', { exact: true }).click();
    expect(await downloaded(page, `Picture as ${format}`)).toMatch(pattern);
  }
  await page.getByLabel('Draw as').selectOption('text');
  expect(await page.getByRole('row', { name: /^S1/ }).textContent()).toMatch(
    /chosen.*Blue: b1, b2\. Red: r1/,
  );
});

const openExperiment = (changes) => {
  const experiment = {
    kind: 'ratio',
    family: 'uniform',
    seeds: 2,
    algorithms: ['greedy'],
    timeLimit: 5,
    ...changes,
  };
  return site.open(encodeLink({ view: 'experiment', experiment }));
};

const csvOf = async (page) =>
  Papa.parse((await downloaded(page, 'Download CSV')).trim(), { header: true, dynamicTyping: true }).data;

test('an experiment runs from its link, and its CSV holds what the core computes', async () => {
  const page = await openExperiment({ sizes: [10, 20] });
  await statusSays(page, 'Finished: 4 of 4');
  await page
    .getByRole('img', { name: /^Cost over the optimum/ })
    .getByText('∛m')
    .waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  const rows = await csvOf(page);
  expect(rows).toHaveLength(8);
  for (const { family, sets, red, blue, seed, algorithm, cost, proven_bound } of rows) {
    const instance = engine.generate({ family, parameters: { sets, red, blue }, seed });
    expect(cost).toBe(engine.solve(instance, { algorithm, seed }).cost);
    expect(proven_bound).toBe(engine.solve(instance, { algorithm: 'exact' }).cost);
  }

  await page.getByLabel('From (sets)').fill('2000');
  await page.getByLabel('To (sets)').fill('3000');
  await button(page, 'Run').click();
  await statusSays(page, 'Running');
  await button(page, 'Stop').click();
  await statusSays(page, 'Stopped: 0 of 4');
});

test('the gap experiment measures the plain LP of the instance in its link', async () => {
  const parameters = { vertices: 12, epsilon: 0.8 };
  const page = await openExperiment({
    kind: 'gap',
    family: 'gap',
    sizes: [3, 5],
    seeds: 1,
    algorithms: [],
    parameters,
  });
  await statusSays(page, 'Finished: 2 of 2');
  const lpAt = (depth) =>
    engine.relax(engine.generate({ family: 'gap', parameters: { ...parameters, depth }, seed: 1 }), {
      plainOnly: true,
    }).lp;
  expect((await csvOf(page)).map((row) => row.plain_lp)).toEqual([lpAt(3), lpAt(5)]);
});
