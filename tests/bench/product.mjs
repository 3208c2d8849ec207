// Runs the built command line, in a fresh process each time.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { costOf } from '../api/checker.js';

const COMMAND = fileURLToPath(new URL('../../dist/lib/cli/main.js', import.meta.url));

export function node(script, args, options = {}) {
  return spawnSync(process.execPath, [script, ...args.map(String)], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    ...options,
  });
}

/** What the command prints. Throws its message if the input is refused. */
export function redblue(...args) {
  const { status, stdout, stderr } = node(COMMAND, args);
  if (status > 1) throw new Error(stderr.trim());
  return stdout;
}

/** The time and the peak memory of the whole process. */
export function wholeCommand(...args) {
  const atExit = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const start = performance.now();
  const { stderr } = node('--import', [`data:text/javascript,${atExit}`, COMMAND, ...args]);
  const kilobytes = Number(stderr.trim().split('\n').at(-1));
  return { seconds: (performance.now() - start) / 1000, megabytes: Math.round(kilobytes / 1024) };
}

/** The result, once its answer has been checked by code that the product does not share. */
export function solve({ name, file, instance, bestKnown }, algorithm, seconds, ...more) {
  const result = JSON.parse(
    redblue('solve', file, '--algorithm', algorithm, '--time-limit', seconds, '--json', ...more),
  );
  const cost = result.solution && costOf(instance, result.solution.sets ?? result.solution.variables);
  if (cost !== result.cost || result.lowerBound > Math.min(cost ?? Infinity, bestKnown ?? Infinity)) {
    throw new Error(`${algorithm} is wrong on ${name}: ${JSON.stringify(result).slice(0, 200)}`);
  }
  return result;
}
