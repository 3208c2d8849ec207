// node tests/bench/page.mjs FOLDER [pins], after `npm run build`: how soon a pin on each medium-*.json shows a new answer,
// and then how long each instance file blocks the page while it is opened, solved, stepped through, shared and edited.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { firstLoad } from '../e2e/first-load.js';
import { button, shownCost, startSite } from '../e2e/harness.js';

const NOTICED_MS = 200;
const TIME_LIMIT_SECONDS = '1';
const STEPS = 3;
const PINS = 5;
/** Far shorter than the search, so that all pins but the first interrupt one. */
const BETWEEN_PINS_MS = 700;

const [folder, only] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node tests/bench/page.mjs FOLDER [pins]');
  process.exit(2);
}

/** In milliseconds, by the clock and by the thread's own processor time. The two differ on a busy machine. */
function longestTask({ traceEvents }) {
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mainThreads = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf),
  );
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && mainThreads.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('the trace has no tasks of the main thread');
  const longest = (field) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000);
  return { clock: longest('dur'), processor: longest('tdur') };
}

async function openWithTimeLimit(site, seconds) {
  const page = await site.open();
  await shownCost(page);
  await button(page, 'Options').click();
  await page.getByLabel('Time limit').fill(seconds);
  await button(page, 'Close').click();
  return page;
}

/** Runs in the page: the milliseconds from a click that forbids something to the frame after the one with a new answer. */
async function timePin() {
  const { document, requestAnimationFrame } = globalThis;
  const frame = () => new Promise(requestAnimationFrame);
  const summary = document.querySelector('.result-summary');
  const chip =
    document.querySelector('[aria-label="Came in"] [title^=Forbid]') ??
    document.querySelector('[title^=Forbid]');
  if (!chip) return undefined;
  const started = performance.now();
  chip.click();
  await frame();
  while (summary.textContent.includes('…') || document.querySelector('.picture-waiting')) await frame();
  await frame();
  return Math.round(performance.now() - started);
}

async function pinTimes(site, file) {
  const page = await openWithTimeLimit(site, '3');
  await page.getByLabel('Open file').setInputFiles(file);
  await button(page, 'Previous step').waitFor();
  const times = [];
  for (let pin = 0; pin < PINS; pin++) {
    await page.waitForTimeout(BETWEEN_PINS_MS);
    times.push(await page.evaluate(timePin));
  }
  await site.closePages();
  return times.filter((time) => time !== undefined);
}

async function longestBlock(site, file, algorithm) {
  const page = await openWithTimeLimit(site, TIME_LIMIT_SECONDS);
  await page.getByLabel('Algorithm').selectOption(algorithm);
  await shownCost(page);
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });

  await page.getByLabel('Open file').setInputFiles(file);
  const back = button(page, 'Previous step');
  await back.waitFor();
  for (let step = 0; step < STEPS && (await back.isEnabled()); step++) await back.click();
  await button(page, 'Edit').click();
  await button(page, 'Share').click();
  await page.getByText('Copied to the clipboard.').waitFor();
  await page.waitForTimeout(300);
  const longest = longestTask(JSON.parse(await browser.stopTracing()));
  await site.closePages();
  return longest;
}

const { total } = await firstLoad();
console.log(`First solved example: ${Math.round(total / 1000)} kB gzipped\n`);

const site = await startSite();
const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
await reportPins();
if (only !== 'pins') await reportBlocks();
await site.close();

async function reportPins() {
  console.log('From a pin to a new answer on the screen in ms, for pins in a row\n');
  console.log('| instance | each pin |\n|---|---|');
  const all = [];
  for (const name of files.filter((file) => file.startsWith('medium-'))) {
    const times = await pinTimes(site, join(folder, name));
    all.push(...times);
    console.log(`| ${name} | ${times.join(', ')} |`);
  }
  all.sort((a, b) => a - b);
  console.log(
    `\nMedian: ${all[all.length >> 1]}. Slowest: ${all.at(-1)}. Over ${NOTICED_MS}: ${all.filter((time) => time > NOTICED_MS).length} of ${all.length}.\n`,
  );
}

async function reportBlocks() {
  const shown = ({ clock, processor }) => `${clock} (${processor})`;
  const worst = { clock: 0, processor: 0 };
  console.log('Longest block of the main thread in ms, by the clock (and in processor time)\n');
  console.log('| instance | best | paper |\n|---|---|---|');
  for (const name of files) {
    const blocks = [];
    for (const algorithm of ['best', 'paper'])
      blocks.push(await longestBlock(site, join(folder, name), algorithm));
    for (const field in worst) worst[field] = Math.max(worst[field], ...blocks.map((block) => block[field]));
    console.log(`| ${name} | ${blocks.map(shown).join(' | ')} |`);
  }
  console.log(`\nLongest block: ${shown(worst)}.`);
}
