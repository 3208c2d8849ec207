// What kind of rule is wanted from a table: the questions, and the answers to suggest.
import { chooseNumber, chooseYesOrNo } from '../choices.ts';
import { isTwoSided } from '../red-blue-options.ts';
import type { Choice, ImportOptions, Job } from '../types.ts';
import { LARGEST_SEED, MOST_HELD_OUT } from './hold-out.ts';

/** With fewer rows, even a rule that learns them by heart is short. */
const FEWEST_ROWS = 30;
/** A term should put right this share of the smaller class. */
const TERM_SHARE = 0.01;

/** The options, with answers that give a short rule where `suggested` asks for them. */
export function withSuggestions(options: ImportOptions, positive: boolean[]): ImportOptions {
  if (!options.suggested || positive.length < FEWEST_ROWS) return options;
  const count = positive.filter(Boolean).length;
  const termCost = Math.max(1, Math.round(TERM_SHARE * Math.min(count, positive.length - count)));
  return {
    ...options,
    twoSided: options.twoSided ?? options.cover === undefined,
    termCost: options.termCost ?? termCost,
  };
}

export function ruleChoices({ options, limits }: Job): Choice[] {
  const { termCost = 0, missCost = 1, holdOut = 0, holdOutSeed = 1 } = options;
  const twoSided = isTwoSided(options);
  return [
    chooseYesOrNo('twoSided', 'May the rule miss positive rows (two-sided error)?', twoSided),
    twoSided && chooseNumber('missCost', 'Cost of a missed row, in false alarms', missCost, limits.weight),
    chooseNumber('termCost', 'Cost of a term, in false alarms', termCost, limits.weight),
    chooseNumber('holdOut', 'Share of rows held out to test the rule, such as 0.25', holdOut, MOST_HELD_OUT),
    holdOut > 0 && {
      ...chooseNumber('holdOutSeed', 'Seed of the held-out rows', holdOutSeed, LARGEST_SEED),
      whole: true,
    },
  ].filter((choice) => choice !== false);
}
