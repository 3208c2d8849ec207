// Basic events' probabilities as weights. With -ln p for each, the cheapest cut set is the likeliest.
import { InputError } from '../../errors.ts';
import { IMPOSSIBLE } from '../../instance.ts';
import { counted, grouped, quoted } from '../../wording.ts';
import { checkRange, chooseNumber } from '../choices.ts';
import type { ImportOptions } from '../types.ts';
import type { Weighing } from '../weighing.ts';

/** A year in hours, as in SCRAM. */
const DEFAULT_MISSION_TIME = 8760;
const LONGEST_MISSION_TIME = 1e12;
const DECIMALS = 9;
// Arithmetic such as 1 - 0.9 - 0.1 leaves the range by this little.
const ROUNDING_ERROR = 1e-15;
const NAMED_EVENTS = 10;

/** Why a probability cannot be had, as a clause about its event: "it has none". */
export class Unusable extends Error {}

export class MissionTime {
  readonly value: number;
  isUsed = false;

  constructor({ missionTime }: ImportOptions) {
    checkRange('The mission time', missionTime, LONGEST_MISSION_TIME);
    this.value = missionTime ?? DEFAULT_MISSION_TIME;
  }

  use(): number {
    this.isUsed = true;
    return this.value;
  }
}

export const exponential = (rate: number, time: number) =>
  rate < 0 || time < 0 ? NaN : -Math.expm1(-rate * time);

/** The chance of being down at `time`, for a part that fails on demand or while it runs, and is repaired. */
export function unavailability(onDemand: number, rate: number, repairRate: number, time: number): number {
  const both = rate + repairRate;
  if (Math.min(onDemand, rate, repairRate) < 0) return NaN;
  return both === 0 ? onDemand : onDemand + (rate / both - onDemand) * exponential(both, time);
}

export function asProbability(value: number, what = 'it'): number {
  if (value >= -ROUNDING_ERROR && value <= 1 + ROUNDING_ERROR) return Math.min(1, Math.max(0, value));
  throw new Unusable(
    Number.isNaN(value)
      ? `${what} is computed from a value out of range`
      : `${what} is ${value}, not from 0 to 1`,
  );
}

export function weighEvents(
  events: string[],
  probabilityOf: (event: string) => number,
  time: MissionTime,
): Weighing {
  const variables: [string, number][] = [];
  const faults: string[] = [];
  for (const event of events) {
    try {
      const probability = asProbability(probabilityOf(event));
      variables.push([
        event,
        probability === 0 ? IMPOSSIBLE : Number(Math.abs(Math.log(probability)).toFixed(DECIMALS)),
      ]);
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      faults.push(`${quoted(event)} (${error.message})`);
    }
  }
  if (faults.length > 0) {
    const more = faults.length > NAMED_EVENTS ? ` and ${grouped(faults.length - NAMED_EVENTS)} more` : '';
    throw new InputError(
      `There is no usable probability for ${counted(faults.length, 'basic event')}: ${faults.slice(0, NAMED_EVENTS).join(', ')}${more}.`,
    );
  }
  if (!time.isUsed) return { weights: { variables }, notices: [], choices: [] };
  return {
    weights: { variables },
    notices: [
      `The probabilities are for a mission time of ${grouped(time.value)} (--mission-time), in the unit of the failure rates, usually hours.`,
    ],
    choices: [chooseNumber('missionTime', 'Mission time (hours)', time.value, LONGEST_MISSION_TIME)],
  };
}
