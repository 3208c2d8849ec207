// The costs or probabilities that an outside file may have. They are used only if asked for.
import { InputError } from '../errors.ts';
import type { Instance, Weights } from '../instance.ts';
import { withWeights } from '../weights.ts';
import { quoted } from '../wording.ts';
import { chooseYesOrNo } from './choices.ts';
import type { Choice, Job, Reading } from './types.ts';

/** The weights, and what the instance, the notices and the questions gain with them. */
export interface Weighing {
  weights: Weights;
  caveats?: string[];
  notices?: string[];
  choices?: Choice[];
}

export interface Offer {
  question: string;
  /** The warning while they are not used. */
  unused: string;
  /** Throws an `InputError` if they cannot be used. */
  weigh(): Weighing;
}

export function weighed(reading: Reading & { source: Instance }, job: Job, offer: Offer): Reading {
  const weighing = attempt(offer, job);
  const choices = [...reading.choices, chooseYesOrNo('weights', offer.question, weighing !== undefined)];
  if (!weighing) return { ...reading, choices };
  job.notices.push(...(weighing.notices ?? []));
  const source = withWeights(reading.source, weighing.weights);
  if (weighing.caveats?.length) source.caveats = [...(source.caveats ?? []), ...weighing.caveats];
  return { ...reading, source, choices: [...choices, ...(weighing.choices ?? [])] };
}

function attempt({ unused, weigh }: Offer, { options, notices, limits }: Job): Weighing | undefined {
  if (!(options.weights ?? options.suggested))
    return void notices.push(`${unused} To use them, give --weights.`);
  try {
    const weighing = weigh();
    for (const [name, weight] of Object.values(weighing.weights).flat()) {
      if (weight < 0 || weight > limits.weight)
        throw new InputError(
          `The weight of ${quoted(name)} is ${weight}, but a weight cannot be ${weight < 0 ? 'negative' : 'above the limit of 10^12'}.`,
        );
    }
    return weighing;
  } catch (error) {
    if (options.weights || !(error instanceof InputError)) throw error;
    return void notices.push(`${unused} ${error.message}`);
  }
}
