// Another solver, HiGHS, must find our optimum in the exported files.
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { bruteForce } from './checker.js';
import { disguised, KINDS, Random, randomInstance } from './random.js';
import { engine } from './support.js';

const highs = await loadHighs();

function optimumOf(lp) {
  const { Status, ObjectiveValue } = highs.solve(lp);
  expect(Status).toBe('Optimal');
  return Math.round(ObjectiveValue) + 0;
}

/** MaxSAT as an integer program: a soft clause may be broken, at its weight. */
function wcnfAsLp(wcnf, classic) {
  const clauses = wcnf
    .trim()
    .split('\n')
    .filter((line) => !line.startsWith('c'))
    .map((line) => line.split(' '));
  const largest = Math.max(
    ...clauses.flatMap((clause) => (clause[0] === 'p' ? [] : clause.slice(1).map(Math.abs))),
  );
  const [variables, count, hard] = classic
    ? clauses.shift().slice(2).map(Number)
    : [largest, clauses.length, Infinity];
  expect(clauses).toHaveLength(count);
  for (const [weight] of clauses) expect(weight).toMatch(classic ? /^[1-9]\d*$/ : /^(h|[1-9]\d*)$/);
  const costs = [];
  const rows = clauses.map((clause, index) => {
    const literals = [...new Set(clause.slice(1, -1).map(Number))];
    const terms = literals.map((literal) => `${literal < 0 ? '-' : '+'} v${Math.abs(literal)}`);
    if (Number(clause[0]) < hard) costs.push(`${clause[0]} broken${index}`);
    if (Number(clause[0]) < hard) terms.push(`+ broken${index}`);
    return `${terms.join(' ')} >= ${1 - literals.filter((literal) => literal < 0).length}`;
  });
  const binaries = Array.from({ length: variables }, (_, index) => `v${index + 1}`);
  const objective = [...costs, ...binaries.map((name) => `0 ${name}`)].join('\n + ');
  return ['Minimize', objective, 'Subject To', ...rows, 'Binary', ...binaries, 'End'].join('\n');
}

describe.each(KINDS)('%s', (kind) => {
  const instances = [1, 2, 3, 4].map((seed) =>
    disguised(randomInstance(kind, new Random(seed)), new Random(seed)),
  );

  test('has its optimum in the LP file', () => {
    expect(instances.map((instance) => optimumOf(engine.write(instance, 'lp')))).toEqual(
      instances.map(bruteForce),
    );
  });

  test.each(['wcnf', 'wcnf2022'])('has its optimum in the %s file', (format) => {
    expect(
      instances.map((instance) => optimumOf(wcnfAsLp(engine.write(instance, format), format === 'wcnf'))),
    ).toEqual(instances.map(bruteForce));
  });
});
