import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { engine, LINKS } from '../api/support.js';
import { button, shownCost, startSite } from './harness.js';
import {
  alertText,
  atStep,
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
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const address = (page) => page.evaluate(() => location.href);
const nameIs = (page, name) =>
  expect.poll(() => page.getByLabel('Name of the instance').inputValue(), SOON).toBe(name);
const viewIs = (page, name) => page.locator('.header [aria-current=true]', { hasText: name }).waitFor();
const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

test('a reload and a copy of the address keep the example, its story, the options, the step and the view', async () => {
  const page = await site.open();
  await chooseExample(page, 'Most of the weeds');
  await shownCost(page);
  await page.getByLabel('Algorithm').selectOption('paper');
  await button(page, 'Walk through it').click();
  await button(page, 'Next step').click();
  await button(page, 'Next step').click();
  await atStep(page, 3);
  const guest = await site.open(await address(page));
  await reload(page);
  for (const each of [page, guest]) {
    await atStep(each, 3);
    await nameIs(each, 'Most of the weeds');
    await each.getByText('Kill at least four of the six weeds').waitFor();
    expect(await each.getByLabel('Algorithm').inputValue()).toBe('paper');
  }
  expect(decodeLink(await share(guest)).name).toBe('Most of the weeds');

  await button(page, 'Try it').click();
  await reload(page);
  await viewIs(page, 'Try it');
  expect(await savedNames(page)).toEqual([]);
});

test('Back and Forward move between instances, views and lesson pages, but not between steps', async () => {
  const page = await site.open();
  await shownCost(page);
  await chooseExample(page, 'The vault');
  await button(page, 'Walk through it').click();
  await button(page, 'Next step').click();
  await button(page, 'About').click();
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: /^2\./ }).click();
  await atStep(page, 3);
  await button(page, 'Next page').click();
  await atStep(page, 4);
  await button(page, 'Next step').click();
  await atStep(page, 5);

  await page.goBack();
  await heading(page, 'Guess the optimum');
  await atStep(page, 3);
  await page.goBack();
  await heading(page, 'Lessons');
  await page.goBack();
  await viewIs(page, 'About');
  await page.goBack();
  await nameIs(page, 'The vault');
  await atStep(page, 2);
  await page.goBack();
  await nameIs(page, 'Weeds and flowers');
  await page.getByText('No choice loses fewer flowers.').waitFor();

  await page.evaluate(() => history.go(5));
  await heading(page, 'Give up on the popular red elements');
  await atStep(page, 5);
});

test.each([
  ['an example', (page) => chooseExample(page, 'The vault'), { name: 'The vault' }],
  ['a file', (page) => pickFile(page, 'mine.txt', SMALL), { name: 'mine' }],
  [
    'a lesson',
    (page) =>
      button(page, 'Lessons')
        .click()
        .then(() => page.getByRole('button', { name: /^2\./ }).click()),
    { lesson: 'algorithm-1' },
  ],
])('%s that is opened while a link still loads is not replaced by it', async (_, openOwn, shown) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const prepare = (context) => context.route('**/*.wasm', (route) => released.then(() => route.continue()));
  const source = { instance: engine.parse('out = a & b') };
  const page = await site.open(encodeLink({ view: 'run', name: 'Linked', source, options: {} }), { prepare });
  await openOwn(page);
  release();
  await page.getByTestId('step').waitFor();
  await page.waitForFunction(() => history.state);
  expect(decodeLink(await address(page))).toMatchObject(shown);
});

test("a lesson's link keeps its step, and a student who has wandered off stays there", async () => {
  const page = await site.open(encodeLink({ view: 'lesson', lesson: 'algorithm-1', page: 1 }));
  await atStep(page, 4);
  await button(page, 'Next step').click();
  await atStep(await site.open(await share(page)), 5);

  await page.getByLabel('Algorithm').selectOption('greedy');
  await button(page, 'Show this page’s example').waitFor();
  await reload(page);
  await shownCost(page);
  expect(await page.getByLabel('Algorithm').inputValue()).toBe('greedy');
  await button(page, 'Show this page’s example').click();
  await atStep(page, 4);
});

test("the visitor's own text comes back as typed, errors and all, and Back keeps its Undo", async () => {
  const page = await site.open();
  await shownCost(page);
  await type(page, SMALL);
  await button(page, 'Run').click();
  expect(await shownCost(page)).toBe(2);
  await button(page, 'About').click();
  await page.goBack();
  expect(await button(page, 'Undo').isEnabled()).toBe(true);

  await type(page, `${SMALL}S4: nothing`);
  await alertText(page);
  await reload(page);
  await button(page, 'Edit').click();
  await expect.poll(() => editor(page).textContent(), SOON).toMatch(/typed by a student.*S4: nothing/);
  expect(await savedNames(page)).toHaveLength(1);
});

test('an instance too long for an address is found in storage, and elsewhere is said to be missing', async () => {
  const parameters = { sets: 3000, red: 900, blue: 40 };
  const instance = engine.generate({ family: 'uniform', parameters, seed: 1 });
  const options = { algorithm: 'greedy' };
  const { cost } = engine.solve(instance, options);
  const page = await site.open(encodeLink({ view: 'run', source: { instance }, name: 'linked', options }));
  for (const name of ['linked', 'filed']) {
    await nameIs(page, name);
    await shownCost(page);
    await reload(page);
    expect(await shownCost(page)).toBe(cost);
    await nameIs(page, name);
    const copy = await address(page);
    expect(copy.length).toBeLessThan(32_000);
    const guest = await site.open(copy);
    expect(await alertText(guest)).toContain(`“${name}” is missing from this link`);
    expect(await guest.getByTestId('cost').count()).toBe(0);
    if (name === 'filed') break;
    await page.getByLabel('Algorithm').selectOption('greedy');
    await pickFile(page, 'filed.json', JSON.stringify(instance));
  }
  expect(await savedNames(page)).toEqual(['filed']);
});

test('every released link opens, and that of a lesson opens its page', async () => {
  const page = await site.open();
  await shownCost(page);
  const follow = (link) =>
    page.evaluate((hash) => void (location.hash = hash), link.slice(link.indexOf('#')));
  for (const { link, state, cost } of LINKS.filter(({ state }) => state.view === 'run')) {
    await follow(link);
    // The page writes its own address, which has the instance's name, once it shows the link.
    await expect.poll(async () => decodeLink(await address(page)).name, SOON).toBeDefined();
    expect(await shownCost(page)).toBeGreaterThanOrEqual(cost);
    expect(decodeLink(await address(page))).toMatchObject({ source: state.source, options: state.options });
  }
  // These links have been given out. Change none.
  for (const { link, title } of JSON.parse(
    readFileSync(new URL('fixtures/lesson-links-version-1.json', import.meta.url)),
  )) {
    await follow(link);
    await heading(page, title);
  }
  expect(await page.getByRole('alert').count()).toBe(0);
});
