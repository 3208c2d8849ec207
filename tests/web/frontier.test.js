import { expect, test } from 'vitest';
import { frontier, nextTermCost } from '../../web/views/solve/rule/frontier.ts';

const rules = (...pairs) => pairs.map(([terms, loss]) => ({ terms, loss }));

test('a rule stays only if every shorter one is worse', () => {
  const found = rules([9, 10], [1, 50], [0, 90], [4, 50], [1, 40], [12, 10], [5, 20]);
  expect(frontier(found)).toEqual(rules([0, 90], [1, 40], [5, 20], [9, 10]));
});

test('the next cost of a term ties the shortest neighbours with room between them', () => {
  const known = rules([0, 90], [1, 40], [5, 20], [9, 10]);
  expect([[], [5], [5, 2.5]].map((tried) => nextTermCost(known, new Set(tried)))).toEqual([
    5,
    2.5,
    undefined,
  ]);
});
