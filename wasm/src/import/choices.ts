// Questions that more than one reader asks.
import { InputError } from '../errors.ts';
import { counted } from '../wording.ts';
import type { Choice } from './types.ts';

export function chooseK(k: number | undefined, available: number, noun: string): Choice {
  if (k !== undefined && !(Number.isInteger(k) && k >= 1 && k <= available)) {
    throw new InputError(
      `k is ${k}, but it must be a whole number from 1 to the file's ${counted(available, noun)}.`,
    );
  }
  const question = `How many ${noun}s should be chosen?`;
  return {
    option: 'k',
    question,
    values: [],
    max: available,
    chosen: k?.toString(),
    missing: k === undefined,
  };
}

export function chooseHeader(chosen: boolean | undefined, question = 'Is the first row a header?'): Choice {
  const values = [{ value: 'yes' }, { value: 'no' }];
  const answer = chosen === undefined ? undefined : chosen ? 'yes' : 'no';
  return { option: 'header', question, values, chosen: answer, missing: chosen === undefined };
}
