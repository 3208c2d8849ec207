// A fault in the solver loses no answer.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { costOf } from './checker.js';
import { CLI, engine, ROOT } from './support.js';

const instance = engine.generate({
  family: 'uniform',
  parameters: { sets: 400, red: 200, blue: 150 },
  seed: 1,
});

function withFailingClock(...args) {
  const words = ['--import', `${ROOT}tests/api/failing-clock.js`, ...args];
  return spawnSync(process.execPath, words, { input: JSON.stringify(instance), encoding: 'utf8', cwd: ROOT });
}

test.each([[[]], [['--threads', '2']]])(
  'the command line prints the answer and exits with 3 (%j)',
  (more) => {
    const { status, stdout, stderr } = withFailingClock(CLI, 'solve', '-', '--json', ...more);
    expect(stderr).toContain('unreachable');
    expect(status).toBe(3);
    const result = JSON.parse(stdout);
    expect(result).toMatchObject({ status: 'feasible', lowerBound: 0 });
    expect(costOf(instance, result.solution.sets)).toBe(result.cost);
  },
);

test('SolverError carries the answer, and the next call works', () => {
  const program = `
    import { readFileSync } from 'node:fs';
    import { solve, SolverError } from 'redblue';
    const error = await solve(readFileSync(0, 'utf8')).catch((caught) => caught);
    console.log(JSON.stringify([error instanceof SolverError, error.result, (await solve('out = a & b')).cost]));`;
  const [isSolverError, result, next] = JSON.parse(
    withFailingClock('--input-type=module', '-e', program).stdout,
  );
  expect(isSolverError).toBe(true);
  expect(costOf(instance, result.solution.sets)).toBe(result.cost);
  expect(next).toBe(2);
});

test("a listener's own error is passed on as it is", () => {
  const own = new RangeError('mine');
  const listener = () => {
    throw own;
  };
  expect(() => engine.solve('out = a | b', {}, listener)).toThrow(own);
});
