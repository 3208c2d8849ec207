import { expect, test } from 'vitest';
import { reportLines } from '../../wasm/src/cli/report.ts';
import { describeGuarantee, provenanceNotes, ratioText } from '../../wasm/src/provenance.ts';
import { engine } from './support.js';

const generate = (family, parameters = {}) => engine.generate({ family, parameters, seed: 1 });

test('a ratio is rounded up, and its chance down', () => {
  expect([4.21, 1309.2, 3.01e12].map(ratioText)).toEqual(['4.3', '1,310', '3.1·10^12']);
  const likely = { theorem: 'Theorem 5.4', order: 'k', ratio: 2, failureChance: 0.065 };
  expect(describeGuarantee(likely)).toContain('at most 2 times the optimum, with probability at least 93%');
});

test.each([
  ['paper', 'uniform', 'Theorem 1.3'],
  ['paper', 'hypergraph', 'Theorem 5.4'],
  ['low-degree', 'uniform', 'The low-degree bound'],
  ['greedy', 'hypergraph', 'The greedy bound'],
])('%s on %s is within the ratio of %s', (algorithm, family, theorem) => {
  const instance = generate(family);
  const { cost, guarantee } = engine.solve(instance, { algorithm });
  expect(guarantee.theorem).toBe(theorem);
  expect(cost).toBeLessThanOrEqual(guarantee.ratio * engine.solve(instance, {}).cost);
});

test('the report says why there is no ratio, and what made the answer', () => {
  const instance = generate('circuit', { depth: 6 });
  const result = engine.solve(instance, {
    algorithm: 'paper',
    constants: 'published',
  });
  expect(result.guarantee).toEqual({
    theorem: 'Theorem 1.5',
    order: 'Õ(N^(2/3))',
    reason: expect.any(String),
  });
  expect(result.madeBy[0]).toMatchObject({ source: 'greedy-covers', count: result.cost });
  expect(reportLines(instance, result, engine.evaluate(instance, result.solution), {}).join('\n')).toMatch(
    /from greedy covers.*all-zero.*\nGuarantee: .*not certified/,
  );
});

test('an algorithm without a theorem has a reason, and no note', () => {
  const result = engine.solve(generate('uniform'), {});
  expect(result.guarantee).toEqual({ reason: expect.stringContaining('lower bound') });
  expect(provenanceNotes(result)).toEqual([]);
});

test('the steps shown lead to the answer, and choosing among equals is not reported as progress', () => {
  let swapped = 0;
  for (let seed = 1; seed <= 16; seed++) {
    const instance = engine.generate({
      family: 'uniform',
      parameters: { sets: 24, red: 12, blue: 10 },
      seed,
    });
    const answers = [];
    const result = engine.solve(instance, { algorithm: 'paper', trace: true }, (progress) => {
      if (progress.solution) answers.push(progress);
    });
    expect(new Set(answers.map(({ cost }) => cost)).size).toBe(answers.length);
    const taken = result.trace.flatMap((step) => (step.kind === 'take-sets' ? step.sets : []));
    expect(taken).toEqual(expect.arrayContaining(result.trace.at(-1).chosen));
    if (String(answers.at(-1).solution.sets) !== String(result.solution.sets)) swapped++;
  }
  expect(swapped).toBeGreaterThan(0);
});
