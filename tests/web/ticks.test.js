import { expect, test } from 'vitest';
import { logTicks, spacedTicks } from '../../web/views/experiments/ticks.ts';

test('crowded sizes lose their ticks, but never the first or the last', () => {
  expect(spacedTicks([3, 5, 7, 9, 11, 13], (size) => (size - 3) / 10, 0.3)).toEqual([3, 7, 13]);
  expect(spacedTicks([40], () => NaN, 0.3)).toEqual([40]);
});

test.each([[[]], [[1]], [[1, 1.07]], [[1, 17.3]], [[0.0001, 9]], [[0.03, 0.03]], [[1, 3e25]]])(
  'a logarithmic axis spans %j with a few ticks',
  (values) => {
    const ticks = logTicks(values);
    expect(new Set(ticks).size).toBeGreaterThanOrEqual(2);
    expect(ticks.length).toBeLessThanOrEqual(8);
    expect(values.filter((value) => value < ticks[0] || value > ticks.at(-1))).toEqual([]);
  },
);
