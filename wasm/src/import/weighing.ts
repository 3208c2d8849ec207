// The costs or probabilities that an outside file may have. They are used only if asked for.
import type { Instance, Weights } from '../instance.ts';
import { withWeights } from '../weights.ts';
import { chooseYesOrNo } from './choices.ts';
import type { Job, Reading } from './types.ts';

export interface Offer {
  question: string;
  /** The warning while they are not used. */
  unused: string;
  weights(): Weights;
}

export function weighed(
  reading: Reading & { source: Instance },
  { options, notices }: Job,
  offer: Offer,
): Reading {
  const choices = [...reading.choices, chooseYesOrNo('weights', offer.question, Boolean(options.weights))];
  if (options.weights) return { ...reading, choices, source: withWeights(reading.source, offer.weights()) };
  notices.push(`${offer.unused} To use them, give --weights.`);
  return { ...reading, choices };
}
