// node tests/bench/page.mjs FOLDER, after `npm run build`: how long each instance file blocks the page
// while it is opened, solved, stepped through, shared and shown in the editor.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { firstLoad } from '../e2e/first-load.js';
import { button, shownCost, startSite } from '../e2e/harness.js';

const TARGET_MS = 200;
const TIME_LIMIT_SECONDS = '1';
const STEPS = 3;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node tests/bench/page.mjs FOLDER');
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

async function longestBlock(site, file, algorithm) {
  const page = await site.open();
  await shownCost(page);
  await button(page, 'Options').click();
  await page.getByLabel('Time limit').fill(TIME_LIMIT_SECONDS);
  await button(page, 'Close').click();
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
const shown = ({ clock, processor }) => `${clock} (${processor})`;
const worst = { clock: 0, processor: 0 };
console.log('Longest block of the main thread in ms, by the clock (and in processor time)\n');
console.log('| instance | best | paper |\n|---|---|---|');
for (const name of readdirSync(folder).filter((file) => file.endsWith('.json'))) {
  const blocks = [];
  for (const algorithm of ['best', 'paper'])
    blocks.push(await longestBlock(site, join(folder, name), algorithm));
  for (const field in worst) worst[field] = Math.max(worst[field], ...blocks.map((block) => block[field]));
  console.log(`| ${name} | ${blocks.map(shown).join(' | ')} |`);
}
console.log(`\nLongest block: ${shown(worst)}. The target is at most ${TARGET_MS}.`);
await site.close();
