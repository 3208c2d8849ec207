import { expect, test } from 'vitest';
import { commonItems, describeList } from '../../wasm/src/alternatives.ts';

const CIRCUIT = { problem: 'mmsa' };
const answers = ['abc', 'abd', 'abe', 'ace'].map((letters) => ({
  cost: 3,
  solution: { variables: [...letters] },
}));

test('most is more than half', () => {
  expect(commonItems(answers)).toEqual([
    { heading: 'In all 4', items: [{ name: 'a' }] },
    { heading: 'In most', items: [{ name: 'b', label: '3 of 4' }] },
  ]);
});

test.each([
  [{ answersProven: 4, answersComplete: true }, /^These 4 are the only/],
  [{ answersProven: 4 }, /proven to be the 4 cheapest/],
  [{ answersProven: 2 }, /^The first 2 are proven.*cheaper ones may be missing/],
  [{ answersProven: 0 }, /None is proven/],
])('a list claims no more than is proven: %o', (proven, words) => {
  expect(describeList(CIRCUIT, { answers, ...proven })).toMatch(words);
});
