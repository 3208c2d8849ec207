// What a second worker gains, and what the whole command costs beyond its time limit.
import { solve, wholeCommand } from './product.mjs';
import { duration, geometricMean, summarise, table } from './report.mjs';

const SECONDS = 3;

export function workers(cases) {
  const row = table(`One worker and two, ${SECONDS} s`, ['instance', 'one', 'two']);
  const ratios = cases
    .filter(({ size }) => size === 'large')
    .map((item) => {
      const [one, two] = [1, 2].map((threads) => solve(item, 'best', SECONDS, '--threads', threads));
      row(item.name, ...[one, two].map(({ cost, lowerBound }) => `${cost} (≥ ${lowerBound})`));
      return two.cost / one.cost;
    });
  console.log();
  summarise(
    'Two over one',
    ratios,
    (all) =>
      `${geometricMean(all).toFixed(4)}; cheaper on ${all.filter((ratio) => ratio < 1).length}, dearer on ${all.filter((ratio) => ratio > 1).length}`,
  );
}

/** On the file as it is given, for the instance with most gates or sets. */
export function command(cases) {
  const parts = ({ instance }) => (instance.gates ?? instance.sets).length;
  const { name, given } = cases.reduce((a, b) => (parts(b) > parts(a) ? b : a));
  const { seconds, megabytes } = wholeCommand('solve', ...given, '--time-limit', 10, '--json');
  table('The whole command, with a limit of 10 s', ['instance', 'from start to exit', 'peak memory'])(
    name,
    duration(seconds),
    `${megabytes} MB`,
  );
}
