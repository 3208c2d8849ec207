import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { engine } from '../api/support.js';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { atStep, chooseExample } from './visitor.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const openLesson = (lesson, page, settings, more) =>
  site.open(encodeLink({ view: 'lesson', lesson, page, ...more }), settings);
const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

test("a remote's one button runs through a lesson's pages, answers and steps, and the other goes back", async () => {
  const page = await openLesson('red-blue', 0);
  await atStep(page, 1);
  await button(page, 'Presenter view').click();
  const press = (key = 'PageDown') => page.keyboard.press(key);
  // Whatever the lecturer has last touched keeps the focus.
  await page.getByRole('application', { name: 'Picture' }).focus();
  await press();
  await page.getByText('Try it yourself').waitFor();
  const answer = page.getByText('The optimum is 2');
  expect(await answer.isVisible()).toBe(false);
  await press();
  await answer.waitFor();
  await press();
  await heading(page, 'Greedy takes the best buy');
  await atStep(page, 2);
  expect(await accessibilityProblems(page)).toEqual([]);

  const timeline = page.getByRole('slider', { name: 'Timeline' });
  const steps = Number(await timeline.getAttribute('max')) + 1;
  await timeline.focus();
  for (let number = 3; number <= steps; number++) {
    await press();
    await atStep(page, number);
  }
  await press();
  await page.getByText('The answer in the picture costs').waitFor();
  await page.getByTestId('step').getByText('proven optimal').waitFor();
  await press('PageUp');
  await heading(page, 'Greedy takes the best buy');
  await atStep(page, steps);
  await press('ArrowLeft');
  await atStep(page, steps - 1);

  await page.reload();
  await atStep(page, steps - 1);
  await button(page, 'Leave presenter view').waitFor();
});

test('the remote stops at every step between two pages of one run', async () => {
  const page = await openLesson('algorithm-1', 2, {}, { layout: 'presenter' });
  await atStep(page, 5);
  await page.keyboard.press('PageDown');
  await page.getByText('There are only about').waitFor();
  // A press would first scroll to whatever the formulas have pushed out of sight.
  await page.waitForFunction(() => !document.querySelector('.lesson-text .formula:not(:has(math))'));
  await page.locator('.lesson-text').evaluate((text) => (text.scrollTop = text.scrollHeight));
  await page.keyboard.press('PageDown');
  await atStep(page, 6);
  await heading(page, 'Compare like with like');
  await page.keyboard.press('PageDown');
  await atStep(page, 7);
  await heading(page, 'Look around one red element');
});

test('a page may have a picture of its own', async () => {
  const page = await openLesson('red-blue', 4);
  await page.locator('.stage').getByText('greedy 320').waitFor();
  await button(page, 'Previous page').click();
  await page.getByRole('application', { name: 'Picture' }).waitFor();
});

test("on a phone, a lesson's picture, caption and text are in sight together, and a tooltip hides none of them", async () => {
  const page = await openLesson('algorithm-1', 4, PHONE);
  const picture = page.getByRole('application', { name: 'Picture' });
  const label = await picture.getByText('S5', { exact: true }).boundingBox();
  await page.touchscreen.tap(label.x + label.width / 2, label.y + label.height / 2);
  const parts = [
    page.locator('.picture-tooltip'),
    picture,
    page.getByTestId('step'),
    page.getByText('The LP covers'),
    button(page, 'Next page'),
  ];
  let edge = 0;
  for (const part of parts) {
    const { y, height } = await part.boundingBox();
    expect(y).toBeGreaterThanOrEqual(edge);
    edge = y + height;
  }
  expect(edge).toBeLessThanOrEqual(844);
  expect((await picture.boundingBox()).height).toBeGreaterThan(220);
});

test("on a phone, the recursion's picture names the gates that its text speaks of", async () => {
  const page = await openLesson('recursion', 3, PHONE);
  const picture = page.getByRole('application', { name: 'Picture' });
  for (const gate of ['j1', 'j2', 'j3', 'j4']) await picture.getByText(gate, { exact: true }).waitFor();
  const { y, height } = await page.getByText('The oracle chooses a set').boundingBox();
  expect(y + height).toBeLessThanOrEqual((await button(page, 'Next page').boundingBox()).y);
});

test('pseudocode appears when someone steps, and the banner then has the cost so far and no rule', async () => {
  const page = await site.open();
  const code = page.getByRole('group', { name: 'Pseudocode' });
  await page.getByRole('heading', { name: /kill every weed/ }).waitFor();
  await chooseExample(page, 'A trap for greedy');
  const cost = await shownCost(page);
  expect(await code.count()).toBe(0);
  await button(page, 'Walk through it').click();
  await code.waitFor();
  const { trace } = engine.solve(engine.generate({ family: 'greedy-trap', parameters: {}, seed: 1 }), {
    algorithm: 'greedy',
    trace: true,
  });
  for (const step of trace.slice(0, 3)) {
    await page
      .getByTestId('cost-so-far')
      .getByText(String(step.cost ?? 0), { exact: true })
      .waitFor();
    await button(page, 'Next step').click();
  }
  expect(await shownCost(page)).toBe(cost);

  await chooseExample(page, 'Spam filter');
  await page.locator('.rule').waitFor();
  await button(page, 'Walk through it').click();
  await page.getByText('Nothing is chosen yet.').waitFor();
  expect(await page.locator('.rule').isVisible()).toBe(false);
  await page.getByText('Where it ends').click();
  await page.locator('.rule').waitFor();

  await chooseExample(page, 'Server room');
  await page.getByText('Fewer never do.').waitFor();
  expect(await page.getByText(/^Probabilities/).count()).toBe(1);
});

test('a run that reaches its limit says so and offers more time, but a stopped one does not', async () => {
  const recipe = { family: 'uniform', parameters: { sets: 600, red: 300, blue: 120 }, seed: 1 };
  const link = { view: 'run', source: { recipe }, options: { timeLimit: 0.05 }, step: 10_000 };
  const page = await site.open(encodeLink(link, engine.catalog().generators));
  await page.getByText('within the time limit of 0.05 s').waitFor();
  await button(page, 'Give it 1 s').click();
  await button(page, 'Give it 6 s').click();
  await page.getByText(/Best so far/).waitFor();
  await button(page, 'Stop').click();
  await page.getByText('in the time that it had').waitFor();
  expect(await page.getByRole('button', { name: /^Give it/ }).count()).toBe(0);
  expect(decodeLink(await page.evaluate(() => location.href)).options.timeLimit).toBe(6);
});
