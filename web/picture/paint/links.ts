// How a membership or a wire looks, which follows from the marks at its two ends.
import type { Mark } from '../marks.ts';

/** From faintest to strongest, which is also the order of drawing. */
export const STRENGTH = { muted: 0, plain: 1, weak: 2, strong: 3, on: 4, focus: 5 } as const;

const share = ({ state, fraction = 0 }: Mark) => (state === 'on' ? 1 : fraction);

/** A set's share lights all its memberships. A wire is lit only as far as both its ends are. */
export function strengthOf(owner: Mark, input: Mark, ownerIsSet: boolean): number {
  if (owner.state === 'muted' || input.state === 'muted') return STRENGTH.muted;
  if (owner.focus) return STRENGTH.focus;
  if (owner.state === 'rejected' || input.state === 'rejected') return STRENGTH.muted;
  const lit = ownerIsSet ? share(owner) : Math.min(share(owner), share(input));
  if (lit >= 1) return STRENGTH.on;
  if (lit > 0) return lit >= 0.5 ? STRENGTH.strong : STRENGTH.weak;
  return input.focus ? STRENGTH.strong : STRENGTH.plain;
}
