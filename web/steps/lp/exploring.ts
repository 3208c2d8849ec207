// What the LP explorer shows. A lesson's page sets it too.
import { signal } from '@preact/signals';
import type { LpFamily } from '#redblue';

export interface Exploring {
  /** Without its rows, the explorer is only the picture of the point. */
  showsRows: boolean;
  /** The family that is open at first. */
  family?: LpFamily;
}

export const exploring = signal<Exploring | undefined>(undefined);
