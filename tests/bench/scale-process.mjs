// node scale-process.mjs FILE: one solve, timed from the start of this process.
import { readFileSync } from 'node:fs';
import { loadEngine } from '../../dist/lib/load-engine.js';

const engine = await loadEngine();
let first;
const { cost, lowerBound } = engine.solve(readFileSync(process.argv[2], 'utf8'), {}, (progress) => {
  first ??= { seconds: performance.now() / 1000, cost: progress.cost };
});
console.log(
  JSON.stringify({ first, cost, lowerBound, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }),
);
