import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { encodeLink } from '../../wasm/src/link/codec.ts';
import { engine } from '../api/support.js';
import { cutText } from './cut-text.js';
import { accessibilityProblems, button, shownCost, startSite } from './harness.js';
import { downloaded } from './visitor.js';

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const rungsOf = (ladder) => ladder.getByRole('listitem').locator('b').allTextContents();

async function openLadder(instance) {
  const page = await site.open(
    encodeLink({ view: 'run', source: { instance }, options: { algorithm: 'greedy', timeLimit: 0.1 } }),
  );
  await shownCost(page);
  await button(page, 'Compare').click();
  await page.getByText('Lower bounds, from the plain LP up').click();
  return page.getByRole('group', { name: 'Ladder of relaxations' });
}

test('the ladder of the instance on the page climbs to its optimum', async () => {
  const ladder = await openLadder(engine.parse('out = (a | b) & (b | c) & (c | a)'));
  await ladder.getByText('Measured on').waitFor();
  expect(await rungsOf(ladder)).toEqual(['2', '2', '2', '1.5']);
  expect(await accessibilityProblems(ladder.page())).toEqual([]);
});

test('Stop keeps the rungs that were reached', async () => {
  const instance = engine.generate({
    family: 'gap',
    parameters: { vertices: 28, depth: 3, epsilon: 0.7 },
    seed: 1,
  });
  const ladder = await openLadder(instance);
  await ladder
    .getByRole('listitem')
    .filter({ hasText: /^Sherali.*≥/ })
    .waitFor();
  await button(ladder, 'Stop the ladder').click();
  await button(ladder, 'Climb again').waitFor();
  const [, sdp, lifted, plain] = await rungsOf(ladder);
  expect([sdp, lifted[0]]).toEqual(['–', '≥']);
  expect(Number(plain)).toBeCloseTo(engine.relax(instance, { plainOnly: true }).lp, 3);
});

function greedyExperiment(sizes) {
  const plan = { kind: 'ratio', family: 'uniform', seeds: 1, algorithms: ['greedy'], timeLimit: 0.1 };
  return encodeLink({ view: 'experiment', experiment: { ...plan, sizes } });
}

test('an experiment up to 3000 labels every tick, and exports its charts', async () => {
  const sizes = [10, 42, 173, 721, 3000];
  const page = await site.open(greedyExperiment(sizes));
  await page.getByText('Finished').waitFor();
  const chart = page.getByRole('img', { name: /^Time in seconds/ });
  await chart.getByText('3000').waitFor();
  expect(await chart.locator('[aria-label="x-axis tick label"] text').allTextContents()).toEqual(
    sizes.map(String),
  );
  expect(await page.locator('[aria-label$="tick label"] text').allTextContents()).not.toContain('');

  const svg = await downloaded(page, 'Save as SVG: Time in seconds');
  expect(svg).toMatch(/^<svg[^>]*xmlns=.*>3000<.*greedy/s);
  expect(svg).not.toMatch(/var\(|currentColor/);
  expect((await downloaded(page, 'Save as PNG: Time in seconds')).slice(1, 4)).toBe('PNG');
});

test('the ticks of the shortest times fit a phone', async () => {
  // The workers' clocks stand still, so that the times do not depend on the machine.
  const prepare = (context) =>
    context.route('**/worker-*.js', async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: `performance.now = () => 0;${await response.text()}` });
    });
  const viewport = { width: 390, height: 844 };
  const page = await site.open(greedyExperiment([10, 20]), { prepare, viewport });
  await page.getByText('Finished').waitFor();
  await page.getByText('0.00011').waitFor();
  expect(await cutText(page)).toEqual([]);
});
