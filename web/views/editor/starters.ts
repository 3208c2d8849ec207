// What a new plane and a new table start with: enough to have an answer, and to see what can be done.
import type { RedBlueInstance } from '#redblue';

export const NEW_TABLE: RedBlueInstance = {
  version: 1,
  problem: 'rbsc',
  blue: ['b1', 'b2', 'b3'],
  red: ['r1', 'r2', 'r3'],
  sets: [
    { name: 'S1', blue: ['b1', 'b2'], red: ['r1'] },
    { name: 'S2', blue: ['b2', 'b3'], red: ['r2', 'r3'] },
    { name: 'S3', blue: ['b3'], red: ['r3'] },
  ],
};

/** The same instance, drawn. */
export const NEW_PLANE: RedBlueInstance = {
  ...NEW_TABLE,
  geometry: {
    blue: [
      [12, 42],
      [41, 44],
      [68, 30],
    ],
    red: [
      [24, 24],
      [54, 54],
      [66, 41],
    ],
    shapes: [
      { kind: 'disk', x: 26, y: 38, radius: 22 },
      { kind: 'square', x: 54, y: 43, radius: 19 },
      { kind: 'disk', x: 78, y: 28, radius: 21 },
    ],
  },
};
