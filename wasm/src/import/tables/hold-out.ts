// Which rows a rule does not get to see.
import { InputError } from '../../errors.ts';
import type { ImportOptions } from '../types.ts';

export const MOST_HELD_OUT = 0.9;
export const LARGEST_SEED = 2 ** 32 - 1;

/** The same share of the positive rows as of the others, and never all of either. */
export function holdOut(
  positive: boolean[],
  { holdOut: share = 0, holdOutSeed: seed = 1 }: ImportOptions,
): boolean[] {
  if (!(share >= 0 && share <= MOST_HELD_OUT))
    throw new InputError(
      `The share of rows to hold out must be from 0 to ${MOST_HELD_OUT}, such as 0.25, not ${share}.`,
    );
  if (!(Number.isInteger(seed) && seed >= 0 && seed <= LARGEST_SEED))
    throw new InputError(
      `The seed of the held-out rows must be a whole number from 0 to ${LARGEST_SEED}, not ${seed}.`,
    );
  const isHeld = positive.map(() => false);
  if (share === 0) return isHeld;
  const ranks = positive.map((_, row) => mixed(mixed(seed) + row));
  for (const side of [true, false]) {
    const rows = [...positive.keys()]
      .filter((row) => positive[row] === side)
      .sort((a, b) => ranks[a]! - ranks[b]!);
    for (const row of rows.slice(0, Math.min(Math.round(share * rows.length), rows.length - 1)))
      isHeld[row] = true;
  }
  if (!isHeld.includes(true))
    throw new InputError(`A share of ${share} of these ${positive.length} rows holds none out.`);
  return isHeld;
}

/** Scrambles 32 bits one to one. It must never change, or a seed would hold out other rows. */
function mixed(value: number): number {
  let bits = value | 0;
  for (const odd of [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), odd);
  return (bits ^ (bits >>> 16)) >>> 0;
}
