import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { experimentCsv, meansOf, samplesOf } from '../../web/views/experiments/figures.ts';
import { faultOf, recipeFor, sizesIn, STARTING_POINTS } from '../../web/views/experiments/plan.ts';
import { trialOf } from '../../web/views/experiments/trial.ts';
import { engine } from '../api/support.js';

const { generators } = engine.catalog();
const generator = (name) => generators.find(({ family }) => family === name);
const { ratio, gap } = STARTING_POINTS;

function trial(results, lp) {
  const full = results.map(([algorithm, cost, lowerBound]) => ({ algorithm, cost, lowerBound, seconds: 1 }));
  return trialOf(10, { family: 'uniform', parameters: { sets: 10 }, seed: 1 }, full, lp);
}

test('sizes grow by a constant factor, and depths are odd', () => {
  expect(sizesIn('ratio', { from: 10, to: 80, count: 4 })).toEqual([10, 20, 40, 80]);
  expect(sizesIn('ratio', { from: 5, to: 6, count: 9 })).toEqual([5, 6]);
  expect(sizesIn('gap', { from: 4, to: 9, count: 1 })).toEqual([5, 7, 9]);
});

test('counts grow with the size, and nothing else does', () => {
  const uniform = generator('uniform');
  const usual = Object.fromEntries(
    uniform.parameters.map((parameter) => [parameter.name, parameter.default]),
  );
  const { parameters } = recipeFor(ratio, uniform, 3 * usual.sets, 1);
  expect(parameters).toEqual({ sets: 3 * usual.sets, red: 3 * usual.red, blue: 3 * usual.blue });
  expect(recipeFor(gap, generator('gap'), 7, 2).parameters).toEqual({ ...gap.parameters, depth: 7 });
});

test.each(generators)('$family can be generated at the sizes that the form starts with', (info) => {
  for (const size of ratio.sizes)
    expect(engine.generate(recipeFor(ratio, info, size, 1)).problem).toBe(info.problem);
});

test('an experiment that could not be shared or run is refused with its cause', () => {
  const fault = (changes) => faultOf({ ...ratio, ...changes }, generator(changes.family ?? 'uniform'));
  expect(fault({})).toBeUndefined();
  expect(fault({ family: 'nonsense' })).toMatch(/no family “nonsense”/);
  expect(fault({ sizes: [] })).toMatch(/range/);
  expect(fault({ algorithms: [] })).toMatch(/algorithm/);
  expect(fault({ seeds: 100, timeLimit: 60 })).toMatch(/minutes/);
});

test('a ratio is exact only where a bound meets an answer', () => {
  const proven = trial([
    ['best', 4, 4],
    ['greedy', 8, 0],
  ]);
  const open = trial([
    ['best', 4, 1],
    ['greedy', 8, 0],
    ['paper', 5, 2],
  ]);
  const samples = samplesOf({ ...ratio, algorithms: ['greedy'] }, [proven, open]);
  expect(samples).toMatchObject([
    { proven: true, least: 2, most: 2 },
    { proven: false, least: 2, most: 4 },
  ]);
  expect(meansOf(samples)).toMatchObject([
    { proven: false, provenRuns: 1, runs: 2, most: expect.closeTo(Math.sqrt(8)) },
  ]);
});

test('a run with no answer, or against a bound of 0, has no ratio and is counted', () => {
  const trials = [
    trial([['greedy', 3, 0]]),
    trial([
      ['best', 2, 2],
      ['greedy', undefined, 0],
    ]),
  ];
  expect(meansOf(samplesOf(ratio, trials))).toMatchObject([{ most: undefined, withoutRatio: 2 }]);
});

test('the gap lies between the bound and the answer, each over the LP', () => {
  const trials = [trial([['best', 6, 3]], 1.5)];
  expect(samplesOf(gap, trials)).toMatchObject([{ least: 2, most: 4, proven: false }]);
  const { data } = Papa.parse(experimentCsv(gap, trials).trim(), { header: true, dynamicTyping: true });
  expect(data).toMatchObject([
    { sets: 10, plain_lp: 1.5, gap_at_least: 2, gap_at_most: 4, optimum_proven: false },
  ]);
});
