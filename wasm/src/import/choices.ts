// Questions that more than one reader asks.
import { InputError } from '../errors.ts';
import { counted, grouped } from '../wording.ts';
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
    min: 1,
    max: available,
    whole: true,
    chosen: k?.toString(),
    missing: k === undefined,
  };
}

/** Without an answer, it must be asked. */
export function chooseYesOrNo(option: Choice['option'], question: string, yes: boolean | undefined): Choice {
  return chooseAmong(option, question, ['yes', 'no'], yes === undefined ? undefined : yes ? 'yes' : 'no');
}

export function chooseAmong(
  option: Choice['option'],
  question: string,
  values: string[],
  chosen: string | undefined,
): Choice {
  return {
    option,
    question,
    values: values.map((value) => ({ value })),
    chosen,
    missing: chosen === undefined,
  };
}

export function chooseHeader(chosen: boolean | undefined, question = 'Is the first row a header?'): Choice {
  return chooseYesOrNo('header', question, chosen);
}

export function chooseNumber(
  option: Choice['option'],
  question: string,
  chosen: number,
  max: number,
): Choice {
  return { option, question, values: [], min: 0, max, chosen: String(chosen), missing: false };
}

export function checkRange(what: string, value: number | undefined, max: number): void {
  if (value !== undefined && !(typeof value === 'number' && value >= 0 && value <= max))
    throw new InputError(`${what} must be a number from 0 to ${grouped(max)}, not ${value}.`);
}
