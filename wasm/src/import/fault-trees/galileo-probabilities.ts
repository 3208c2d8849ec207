// The probabilities of a Galileo file's basic events, from their attributes.
import { quoted } from '../../wording.ts';
import type { ImportOptions } from '../types.ts';
import type { Weighing } from '../weighing.ts';
import { numberIn } from './expressions.ts';
import { MissionTime, unavailability, Unusable, weighEvents } from './probabilities.ts';

type Attributes = Map<string, string>;

// Dormancy matters only to a spare, which a static tree lacks.
const KNOWN = ['prob', 'lambda', 'repair', 'dorm'];
/** The values with which other attributes change nothing. Files switch coverage off in both ways. */
const NEUTRAL = new Map([
  ['cov', [0, 1]],
  ['res', [0]],
  ['repl', [1]],
  ['phases', [1]],
]);

export function weighGalileo(events: Map<string, Attributes | undefined>, options: ImportOptions): Weighing {
  const time = new MissionTime(options);
  return weighEvents([...events.keys()], (name) => probabilityOf(events.get(name), time), time);
}

function probabilityOf(attributes: Attributes | undefined, time: MissionTime): number {
  if (!attributes) throw new Unusable('it is not defined');
  for (const [key, text] of attributes) {
    if (!KNOWN.includes(key) && !NEUTRAL.get(key)?.includes(numberIn(text) ?? NaN))
      throw new Unusable(`${quoted(`${key}=${text}`)} cannot be evaluated`);
  }
  const [constant, rate, repairRate = 0] = ['prob', 'lambda', 'repair'].map((key) => {
    const text = attributes.get(key);
    const value = numberIn(text ?? '');
    if (text !== undefined && value === undefined)
      throw new Unusable(`its ${key}, ${quoted(text)}, is not a number`);
    return value;
  });
  // Programs differ on what the two mean together.
  if (constant !== undefined && rate) throw new Unusable('it has both prob and lambda');
  if (constant !== undefined) return constant;
  if (rate === undefined) throw new Unusable('it has neither prob nor lambda');
  return unavailability(0, rate, repairRate, time.use());
}
