import { expect, test } from 'vitest';
import {
  costBoundText,
  costDifference,
  costText,
  probabilityText,
  withWeights,
} from '../../wasm/src/weights.ts';

const SETS = {
  version: 1,
  problem: 'rbsc',
  red: ['r'],
  blue: ['b'],
  sets: [{ name: 'r', red: [], blue: [] }],
};

test('only the whole part of a cost is grouped', () => {
  expect([1234.56789, 0.000125, 1234567].map((cost) => costText(SETS, cost))).toEqual([
    '1,234.56789',
    '0.000125',
    '1,234,567',
  ]);
});

test("a fault tree's cost is a probability, however small", () => {
  const tree = { origin: { kind: 'fault-tree' }, weights: { variables: [] } };
  const texts = [1, 0.25, 0.001, 1e-5, 3.456e-7].map((chance) => costText(tree, -Math.log(chance)));
  expect(texts).toEqual(['1', '0.25', '0.001', '1e-5', '3.46e-7']);
  expect([2.1e-5, 2.101e-5].map((chance) => costBoundText(tree, -Math.log(chance)))).toEqual([
    '2.1e-5',
    '2.11e-5',
  ]);
  expect(probabilityText(400 * Math.LN10 - Math.LN2)).toBe('2e-400');
  expect(costText({ ...tree, weights: undefined }, 3)).toBe('3');
});

test('a difference of costs has no stray digits', () => {
  expect([costDifference(0.3, 0.1), costDifference(123456789.3, 123456789.1)]).toEqual([0.2, 0.2]);
});

test('weights that say nothing go, and version 2 with the last of them', () => {
  const given = {
    red: [['r', 1]],
    blue: [['b', 3]],
    sets: [
      ['r', 1],
      ['gone', 2],
    ],
  };
  expect(withWeights(SETS, given)).toEqual({ ...SETS, version: 2, weights: { sets: [['r', 1]] } });
  expect(withWeights({ ...SETS, version: 2 }, { ...given, sets: [] })).toStrictEqual(SETS);
});
