// How far past its time limit each algorithm runs on the large instances.
import { solve } from './product.mjs';
import { duration, table } from './report.mjs';

const ALGORITHMS = ['best', 'paper', 'exact', 'greedy', 'low-degree'];
const LIMITS = [0.2, 2];

export function limits(cases) {
  const large = cases.filter(({ size }) => size === 'large');
  if (large.length === 0) return;
  const row = table('The longest run on a large instance', ['time limit', 'allowed', ...ALGORITHMS]);
  for (const limit of LIMITS) {
    const longest = ALGORITHMS.map((algorithm) => {
      const fitting = large.filter(({ instance }) => algorithm !== 'low-degree' || instance.red);
      return Math.max(0, ...fitting.map((item) => solve(item, algorithm, limit).seconds));
    });
    row(...[limit, 1.1 * limit + 0.25, ...longest].map(duration));
  }
}
