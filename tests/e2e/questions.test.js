// Questioning an answer: weights, pins, the next best answers, the proof, and the report.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { engine } from '../api/support.js';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { alertText, chooseExample, downloaded, pickFile, reload } from './visitor.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** S1 and S3 cost 0.3; S1 and S2 cost 1.1; S4 and S3 cost 2.2; S4 and S2 cost 3. */
const SETS = engine.parse(`blue: b1 b2
red: r1 r2 r3 r4
S1: b1 r1
S2: b2 r2
S3: b2 r3
S4: b1 r4
weight r1: 0.1
weight r3: 0.2
weight r4: 2`);

/** Far too wide to be drawn whole. Event 0 of each train is its likeliest. */
const trains = ['a', 'b'].map((train) => Array.from({ length: 60 }, (_, index) => `${train}${index}`));
const TREE = {
  ...engine.parse(`top = left & right\nleft = ${trains[0].join(' | ')}\nright = ${trains[1].join(' | ')}`),
  version: 2,
  origin: { kind: 'fault-tree' },
  weights: {
    variables: trains.flatMap((names) =>
      names.map((name, index) => [name, Number(((2 + index) * Math.LN10).toFixed(9))]),
    ),
  },
};

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

async function open(instance, options = {}, more = {}, settings = {}) {
  const page = await site.open(
    encodeLink({ view: 'run', source: { instance }, options, step: 1000, ...more }),
    settings,
  );
  await page.getByTestId('step').waitFor();
  return page;
}

const drawn = (page, name) => page.locator('.picture-stage').getByText(new RegExp(`^${name}( |$)`));
const textOf = (locator) => expect.poll(() => locator.textContent(), { timeout: 10_000 });
const costIs = (page, cost) => textOf(page.getByTestId('cost')).toBe(String(cost));
const caption = (page) => textOf(page.getByTestId('step'));
const linkOf = (page) => decodeLink(page.url());

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('a click forbids, requires and unpins, and the picture stays where it is', async () => {
  const page = await open(SETS);
  await costIs(page, 0.3);
  const [s3, s4] = [await middleOf(drawn(page, 'S3')), await middleOf(drawn(page, 'S4'))];
  await page.mouse.click(...s3);
  await costIs(page, 1.1);
  await caption(page).toContain('S3 forbidden. S3 left, S2 came in, and it costs 0.8 more.');
  expect(await middleOf(drawn(page, 'S4'))).toEqual(s4);
  await page.mouse.click(...s4);
  await costIs(page, 3);
  await expect.poll(() => linkOf(page).options).toMatchObject({ require: ['S4'], forbid: ['S3'] });
  expect(await accessibilityProblems(page)).toEqual([]);

  // The answer without pins is worked out again.
  await reload(page);
  await textOf(page.getByRole('group', { name: 'Left' })).toBe('LeftS1 S3 ');
  await page.mouse.click(...(await middleOf(drawn(page, 'S3'))));
  await costIs(page, 2.2);
  await chooseExample(page, 'The vault');
  await expect.poll(() => linkOf(page).name).toBe('The vault');
  expect(linkOf(page).options).not.toHaveProperty('require');
});

test('a finger pins with its second tap, and the keyboard with Enter', async () => {
  const page = await open(SETS, {}, {}, PHONE);
  const s3 = await middleOf(drawn(page, 'S3'));
  await page.touchscreen.tap(...s3);
  await page.getByText('Tap again to forbid it').waitFor();
  expect(await shownCost(page)).toBe(0.3);
  await page.touchscreen.tap(...s3);
  await costIs(page, 1.1);

  const stage = page.getByRole('application', { name: 'Picture' });
  for (const key of ['Escape', 'ArrowDown', 'PageDown']) await stage.press(key);
  await page.getByText('Press Enter to forbid it').waitFor();
  await stage.press('Enter');
  await costIs(page, 3);
  await stage.press('Enter');
  await costIs(page, 1.1);
});

test('pins that leave no answer are named, and can be changed', async () => {
  const page = await open(SETS, { forbid: ['S4'] });
  await button(page, 'Forbid S3').click();
  await costIs(page, 1.1);
  await page.getByLabel('A set to pin').fill('S2');
  await button(page, 'Forbid').click();
  await textOf(page.locator('.sentence')).toMatch(
    /no answer with these pins. Forbidding "S2" and "S3" leaves.*b2/,
  );
  await page.getByLabel('Pin on S2', { exact: true }).selectOption('required');
  await costIs(page, 1.1);
  await button(page, 'Remove all pins').click();
  await costIs(page, 0.3);
});

test('a large tree stays a tree, and speaks in probabilities', async () => {
  const page = await open(TREE);
  await textOf(page.getByTestId('probability')).toBe('1e-4');
  await page.mouse.click(...(await middleOf(drawn(page, 'a0'))));
  await textOf(page.getByTestId('probability')).toBe('1e-5');
  await textOf(drawn(page, 'a1')).toBe('a1 (0.001)');
  expect(await drawn(page, 'a0').count()).toBe(1);
  expect(await drawn(page, 'a2').count()).toBe(0);
  expect(await page.getByLabel('Draw as').inputValue()).toBe('layers');
});

test('a long search shows its answers as they come', async () => {
  const hard = engine.generate({
    family: 'uniform',
    parameters: { sets: 600, red: 300, blue: 120 },
    seed: 1,
  });
  const page = await open(hard, { algorithm: 'greedy', timeLimit: 60 });
  await page.getByLabel('Algorithm').selectOption('best');
  await button(page, 'Run').click();
  await page.getByText(/^Best so far/).waitFor();
  await button(page, 'Stop').click();
  await page.locator('.names button').first().dispatchEvent('click');
  await textOf(page.getByTestId('cost-so-far')).toMatch(/^\d+$/);
  await caption(page).toMatch(/forbidden.*came in/);
  expect(await page.getByTestId('cost').count()).toBe(0);
  await button(page, 'Stop').click();
  await shownCost(page);
});

test('the next best answers are listed and drawn, and so are the needs', async () => {
  const page = await open(SETS, { require: ['S1'] });
  await page.getByText('Next best answers').click();
  const rows = page.getByRole('list', { name: 'Next best answers' }).getByRole('button');
  await expect.poll(() => rows.allTextContents()).toEqual(['1S1, S3 0.3', '2S1, S2 1.1']);
  await page.getByText('These 2 are the only minimal answers.').waitFor();
  await textOf(page.getByRole('group', { name: 'In both' })).toBe('In bothS1 ');
  // The sentence comes after the list, and moves its rows.
  await page.getByText('With these pins, no answer').waitFor();
  await rows.last().hover();
  await caption(page).toContain('Against the first, S3 left, S2 came in');
  expect(await drawn(page, 'S2').getAttribute('font-weight')).toBe('600');
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByText('Why nothing is cheaper').click();
  await page
    .getByText('No answer with these pins costs less than 0.3. What is required costs 0.1.')
    .waitFor();
  await textOf(page.getByRole('list', { name: 'Needs' })).toBe('1b2 costs one of r2, r30.2');
  expect(await page.locator('.picture-stage').getByText('1', { exact: true }).count()).toBe(3);
});

test('a weight is edited by hand, and saved work keeps its pins until their set is deleted', async () => {
  const page = await open(SETS, { forbid: ['S2'] });
  await button(page, 'Build').click();
  await button(page, 'r3 (0.2)').click();
  await page.getByLabel('Weight', { exact: true }).fill('5');
  await costIs(page, 5.1);
  await page.getByLabel('Weight', { exact: true }).fill('-1');
  await page.getByText('A number from 0 to').waitFor();

  await reload(page, site.url);
  await costIs(page, 5.1);
  await button(page, 'Build').click();
  await button(page, 'S2').click();
  await page.getByLabel('New name').fill('S9');
  await button(page, 'Rename').click();
  await page.getByLabel('Pin on S9', { exact: true }).waitFor();
  await button(page, 'Delete').click();
  await page.getByText('No longer pinned, as the instance does not have it: S9.').waitFor();
  await costIs(page, 5.1);
});

test('a report has no script, says it all, and is restored by Open file', async () => {
  const hostile = '</template><script>alert(1)</script>';
  const instance = { ...SETS, caveats: [`Left out: ${hostile}`], labels: [['S1', hostile]] };
  const page = await open(SETS);
  await pickFile(page, 'plant <b>.json', JSON.stringify(instance));
  await page.getByText('optimal as read').waitFor();
  await button(page, 'Forbid S3').click();
  await costIs(page, 1.1);
  const html = await downloaded(page, 'Report');
  expect(html).not.toMatch(/<script/i);

  const reader = await site.open('about:blank');
  await reader.setContent(html);
  expect(await reader.getByRole('heading', { level: 1 }).textContent()).toBe('plant <b>.json');
  expect(await reader.locator('body').innerText()).toMatch(
    /every blue element.*must not have S3.*Cost 1\.1.*Caveats\s+Left out: <\/template>.*S2, S4\s+3\s+yes.*costs less than 1\.1/s,
  );
  expect(await reader.getByRole('img').getByText('r1 (0.1)').count()).toBe(1);
  expect(await accessibilityProblems(reader)).toEqual([]);

  const colleague = await open(TREE);
  await pickFile(colleague, 'report.html', html);
  await costIs(colleague, 1.1);
  await expect
    .poll(() => linkOf(colleague))
    .toMatchObject({ source: { instance }, options: { forbid: ['S3'] } });
  await pickFile(colleague, 'cut.html', html.slice(0, -200));
  expect(await alertText(colleague)).toContain('This report does not hold its instance');
});
