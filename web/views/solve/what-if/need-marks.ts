// The needs that prove a bound, as marks on the picture.
import type { Instance, Need } from '#redblue';
import type { Marks } from '../../../picture/marks.ts';
import { withMark } from './answer-marks.ts';

/** Everything of a need bears its number. The `stressed` one is in focus too. */
export function withNeeds(
  instance: Instance,
  marks: Marks,
  needs: Need[],
  stressed: number | 'all' | 'none',
): Marks {
  const isCircuit = instance.problem === 'mmsa';
  return needs.reduce((sofar, { of, paid, missed, sets }, index) => {
    const inFocus = stressed === 'all' || stressed === index;
    const mark = { badge: String(index + 1), ...(inFocus && { focus: true, meaning: 'in a need' }) };
    let next = withMark(sofar, isCircuit ? 'variable' : 'red', paid, mark);
    next = withMark(next, isCircuit ? 'gate' : 'blue', of === undefined ? missed : [of, ...missed], mark);
    return withMark(next, 'set', sets, mark);
  }, marks);
}
