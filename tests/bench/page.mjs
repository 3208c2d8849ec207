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

/** Runs in the page. The browser reports only tasks of 50 ms and more. */
function watchLongTasks() {
  globalThis.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      globalThis.longestTask = Math.max(globalThis.longestTask, duration);
  }).observe({ type: 'longtask' });
}

async function longestBlock(site, file, algorithm) {
  const page = await site.open();
  await shownCost(page);
  await button(page, 'Options').click();
  await page.getByLabel('Time limit').fill(TIME_LIMIT_SECONDS);
  await button(page, 'Close').click();
  await page.getByLabel('Algorithm').selectOption(algorithm);
  await shownCost(page);
  await page.evaluate(watchLongTasks);

  await page.getByLabel('Open file').setInputFiles(file);
  const back = button(page, 'Previous step');
  await back.waitFor();
  for (let step = 0; step < STEPS && (await back.isEnabled()); step++) await back.click();
  await button(page, 'Edit').click();
  await button(page, 'Share').click();
  await page.getByText('Copied to the clipboard.').waitFor();
  await page.waitForTimeout(300);
  const longest = await page.evaluate(() => globalThis.longestTask);
  await site.closePages();
  return Math.round(longest);
}

const { total } = await firstLoad();
console.log(`First solved example: ${Math.round(total / 1000)} kB gzipped\n`);

const site = await startSite();
const shown = (milliseconds) => (milliseconds ? `${milliseconds} ms` : 'under 50 ms');
let worst = 0;
console.log('| instance | longest block with best | with paper |\n|---|---|---|');
for (const name of readdirSync(folder).filter((file) => file.endsWith('.json'))) {
  const blocks = [];
  for (const algorithm of ['best', 'paper'])
    blocks.push(await longestBlock(site, join(folder, name), algorithm));
  worst = Math.max(worst, ...blocks);
  console.log(`| ${name} | ${blocks.map(shown).join(' | ')} |`);
}
console.log(`\nLongest block: ${shown(worst)} (target: at most ${TARGET_MS} ms)`);
await site.close();
