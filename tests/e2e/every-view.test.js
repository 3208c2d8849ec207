import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';

const PHONE = { width: 390, height: 844 };

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

test('every example opens and has an answer', async () => {
  const page = await site.open();
  await shownCost(page);
  const entries = await page.locator('.entry').filter({ hasNotText: 'A hard one' }).all();
  expect(entries.length).toBeGreaterThan(10);
  for (const entry of entries) {
    await entry.click();
    await page.getByTestId('cost').or(page.getByRole('alert')).waitFor();
    expect(await page.getByRole('alert').allTextContents()).toEqual([]);
    expect(await entry.getAttribute('aria-current')).toBe('true');
  }
});

// Each stop is the buttons to press, and what shows that the view has been drawn.
const TOUR = [
  [['Generate', 'Options'], '[role=dialog]'],
  [['Edit', 'Share'], '.qr'],
  [['Close', 'Saved', 'Compare'], '.cost-cell'],
  [['Examples', 'See mail.csv'], '.import table'],
  [['Lessons', 'Build'], '.stage button'],
  [['Try it'], '.stage button'],
  [['Experiments'], '.stage button'],
  [['About'], '.about'],
  [['Presenter view'], '[data-testid=step]'],
];

test.each([
  ['light, on a laptop', { colorScheme: 'light' }],
  ['dark, on a phone', { colorScheme: 'dark', viewport: PHONE, reducedMotion: 'reduce' }],
])('axe-core finds nothing serious, and nothing scrolls sideways: %s', async (_, settings) => {
  const page = await site.open('', settings);
  await shownCost(page);
  const problems = await accessibilityProblems(page);
  for (const [buttons, drawn] of TOUR) {
    for (const name of buttons) await button(page, name).first().click();
    await page.locator(drawn).first().waitFor();
    const overflows = await page.evaluate(() =>
      [...document.querySelectorAll('html, .app')].some(({ scrollWidth }) => scrollWidth > innerWidth),
    );
    const found = [...(await accessibilityProblems(page)), ...(overflows ? ['too wide'] : [])];
    problems.push(...found.map((problem) => `${buttons.at(-1)}: ${problem}`));
  }
  expect(problems).toEqual([]);
});

test('the keyboard alone reaches an example, solves, and opens and closes a panel', async () => {
  const page = await site.open();
  await shownCost(page);
  const tabTo = async (text, key = 'Tab') => {
    const arrived = () =>
      page.evaluate((start) => document.activeElement.textContent.startsWith(start), text);
    for (let presses = 0; presses < 60 && !(await arrived()); presses++) await page.keyboard.press(key);
    await page.keyboard.press('Enter');
  };
  await tabTo('Most of the weeds');
  expect(await shownCost(page)).toBe(2);
  await tabTo('Share', 'Shift+Tab');
  await page.getByText('Copied to the clipboard.').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Share');
});
