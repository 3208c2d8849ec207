// Questions that more than one reader asks.
import { InputError } from '../errors.ts';
import { counted, listed, quoted } from '../wording.ts';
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

/** A name without its letter case and stray spaces. */
export function folded(name: string): string {
  return name.normalize('NFC').trim().replace(/\s+/g, ' ').toUpperCase().toLowerCase();
}

/** The one name that the user means, allowing for letter case and stray spaces. */
export function findName(names: string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted;
  const key = folded(wanted);
  const close = names.filter((name) => folded(name) === key);
  return close.length === 1 ? close[0] : undefined;
}

export function unknownName(what: string, wanted: string, names: string[]): InputError {
  return new InputError(`There is no ${what} ${quoted(wanted)}. Choose from: ${listed(names, 60)}.`);
}

/** Gives out names, with a number after any that is taken. */
export class UniqueNames {
  readonly #uses = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    for (const name of taken) this.#uses.set(name, 1);
  }

  claim(wanted: string): string {
    let name = wanted;
    while (this.#uses.has(name)) {
      const number = (this.#uses.get(wanted) ?? 1) + 1;
      this.#uses.set(wanted, number);
      name = `${wanted}_${number}`;
    }
    this.#uses.set(name, 1);
    return name;
  }
}
