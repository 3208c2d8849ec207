// The likeliest cut sets of each Open-PSA tree in a folder, beside SCRAM, which lists them all.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { costOf } from '../api/checker.js';
import { redblue } from './product.mjs';
import { duration, geometricMean, summarise, table } from './report.mjs';

const LENGTH = 100;
// SCRAM prints six digits.
const TOLERANCE = 1e-5;

export function cutSets(_cases, scratch, { folders, pattern, scramLimit }) {
  const trees = folders.flatMap(treesIn).filter(({ name }) => pattern.test(name));
  if (trees.length === 0) return;
  const row = table(`The ${LENGTH} likeliest cut sets`, [
    'tree',
    'likeliest',
    'last listed',
    'proven',
    'solve',
    'whole command',
    'SCRAM',
    'its cut sets',
    'agrees with',
  ]);
  const measured = trees.flatMap(({ name, file, recorded }) => {
    const own = listOf(file);
    if (!own) return [];
    const { probabilities, answersProven, seconds, whole } = own;
    const peer = scram(file, join(scratch, 'report.xml'), scramLimit);
    const ends = [probabilities[0], probabilities[LENGTH - 1]];
    const agrees = [
      peer.probabilities && verdict('SCRAM', peer.probabilities.slice(0, LENGTH), probabilities),
      recorded && verdict('the record', recorded, ends),
    ];
    row(
      name,
      probabilities[0]?.toExponential(3),
      probabilities.at(-1)?.toExponential(3),
      `${answersProven} of ${probabilities.length}`,
      duration(seconds),
      duration(whole),
      peer.failure ?? duration(peer.seconds),
      peer.probabilities?.length,
      agrees.filter(Boolean).join(', ') || undefined,
    );
    return [{ ...own, peer }];
  });
  console.log();
  summarise(
    'All proven',
    measured.filter(({ answersProven, probabilities }) => answersProven === probabilities.length),
    (group) => `the slowest solve takes ${duration(Math.max(...group.map(({ seconds }) => seconds)))}`,
  );
  summarise(
    'SCRAM finished',
    measured.filter(({ peer }) => !peer.failure),
    (group) =>
      `it takes ${geometricMean(group.map(({ peer, whole }) => peer.seconds / whole)).toFixed(1)} times as long as the whole command`,
  );
}

/** A `cut-sets.csv` beside the trees may record each one's `likeliest` and `100th_likeliest`. */
function treesIn(folder) {
  const record = join(folder, 'cut-sets.csv');
  const rows = existsSync(record) ? Papa.parse(readFileSync(record, 'utf8'), { header: true }).data : [];
  return readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => {
      const known = rows.find(({ file }) => file === name);
      const recorded = known && [known.likeliest, known['100th_likeliest']].filter(Boolean).map(Number);
      return { name, file: join(folder, name), recorded };
    });
}

/** Each listed cut set is checked for its cost, and for being minimal. A refused tree gives nothing. */
function listOf(file) {
  let instance;
  try {
    instance = JSON.parse(redblue('convert', file, '--weights'));
  } catch (error) {
    return void console.error(`${file} is left out: ${error.message}`);
  }
  const started = performance.now();
  const printed = redblue('solve', file, '--weights', '--list', LENGTH, '--json');
  const whole = (performance.now() - started) / 1000;
  const { answers = [], answersProven = 0, seconds } = JSON.parse(printed);
  for (const { cost, solution } of answers) {
    const events = solution.variables;
    const isNeeded = (_, at) => costOf(instance, events.toSpliced(at, 1)) === Infinity;
    if (costOf(instance, events) !== cost || !events.every(isNeeded))
      throw new Error(`${file}: ${events.join(' ')} is not a minimal cut set of cost ${cost}`);
  }
  return { probabilities: answers.map(({ probability }) => probability), answersProven, seconds, whole };
}

function scram(file, report, limit) {
  const started = performance.now();
  const flags = ['--probability', '1', '--ccf', '1', '--cut-off', '0', '--no-indent', '-o', report];
  const { error, status } = spawnSync('scram', [...flags, file], { timeout: limit * 1000, stdio: 'ignore' });
  const seconds = (performance.now() - started) / 1000;
  if (error) return { failure: error.code === 'ETIMEDOUT' ? `over ${limit} s` : 'not installed' };
  if (status !== 0) return { failure: 'failed' };
  const products = readFileSync(report, 'utf8').matchAll(/<product order="\d+" probability="([^"]+)"/g);
  rmSync(report);
  return { seconds, probabilities: Array.from(products, ([, text]) => Number(text)).sort((a, b) => b - a) };
}

function verdict(peer, wanted, found) {
  if (wanted.every((value, at) => Math.abs(found[at] - value) <= TOLERANCE * value)) return peer;
  process.exitCode = 1;
  return `**NOT ${peer}**`;
}
