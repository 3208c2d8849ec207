import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { encodeLink } from '../../wasm/src/link/codec.ts';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { savedNames, SMALL, type } from './visitor.js';

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const linkTo = (lesson, page) => encodeLink({ view: 'lesson', lesson, page });

/** Presses each choice in turn. Returns whether the answer was in sight before, and what it then began with. */
async function tryChoices(question) {
  const answer = question.querySelector('details > p');
  const wasShown = answer.checkVisibility();
  const verdicts = [];
  for (const choice of question.querySelectorAll('button')) {
    choice.click();
    await new Promise((resolve) => setTimeout(resolve));
    verdicts.push(answer.checkVisibility() && /^(Right|Not quite)/.exec(answer.textContent)?.[0]);
  }
  return { wasShown, verdicts };
}

test('every lesson can be finished and every question answered, and none touches the visitor’s work', async () => {
  const page = await site.open();
  await shownCost(page);
  await type(page, SMALL);
  const saved = await savedNames(page);
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: /^1\./ }).click();

  const lessons = page.getByRole('region', { name: 'Lessons' });
  const questionsByLesson = [0];
  for (let label; label !== 'Finish';) {
    const text = await lessons.locator('[aria-busy=false]').innerText();
    expect(text).not.toMatch(/undefined|NaN|Infinity|could not be computed|Show this page/);
    for (const question of await lessons.locator('.lesson-question').all()) {
      const { wasShown, verdicts } = await question.evaluate(tryChoices);
      expect(wasShown).toBe(false);
      expect(verdicts.filter((verdict) => verdict !== 'Not quite')).toEqual(['Right']);
      questionsByLesson[0]++;
    }
    const onward = lessons.locator('button.primary');
    label = await onward.textContent();
    if (label === 'Next lesson') questionsByLesson.unshift(0);
    await onward.dispatchEvent('click');
  }
  expect(questionsByLesson).toHaveLength(10);
  expect(questionsByLesson).not.toContain(0);

  await button(page, 'Lessons').click();
  expect(await savedNames(page)).toEqual(saved);
});

test('the figures answer to their controls, and a formula says what its symbols mean', async () => {
  const page = await site.open(linkTo('algorithm-1', 9));
  const follow = (...place) => page.evaluate((hash) => void (location.hash = hash), linkTo(...place));
  const stage = page.locator('.stage');
  await stage.getByText('The light sets cost most').waitFor();
  await page.getByRole('slider', { name: 'n₀' }).fill('10');
  await stage.getByText('The two costs are equal').waitFor();
  expect(await stage.locator('b').allTextContents()).toEqual([
    'n₀ = 100·OPT, so A = 100 = m1/3',
    '100',
    '100',
    '10,000',
  ]);
  await page.locator('.lesson-text [data-tex="m / A^2"]').hover();
  expect(await page.locator('.lesson-symbols dd').allTextContents()).toEqual([
    'the number of sets',
    'the dial: n₀ divided by OPT',
  ]);
  expect(await accessibilityProblems(page)).toEqual([]);

  await follow('algorithm-2', 2);
  await button(page, 'Toss the coins').click();
  await stage.getByText('The coins took gates from').waitFor();
  await button(page, 'Suppose s4').click();
  await stage.getByText('3 variables for 5 blue gates').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);

  // A link from when this page was in another lesson.
  await follow('circuits', 6);
  await page.getByTestId('step').getByText('cut (10)').waitFor();
  await button(page, 'Next page').click();
  await page.getByText('is far too small for this promise').waitFor();
  await button(page, 'Next page').click();
  await page.getByRole('heading', { name: 'The cut moves the LP' }).waitFor();
  await page.locator('[data-family="10"] .lp-row').waitFor();
});
