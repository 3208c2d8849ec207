// Matching the names that people type, and making names that are unique.
import { InputError } from '../../errors.ts';
import { listed, quoted } from '../../wording.ts';

/** The text with ASCII in place of its full-width forms. */
export function narrowed(text: string): string {
  return text.replace(/[\uff01-\uff5e]+/g, (wide) => wide.normalize('NFKC'));
}

/** A name without its letter case, full-width forms, stray spaces and closing full stop. */
export function folded(name: string): string {
  const plain = narrowed(name).normalize('NFC');
  return plain
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/(?<=\S)\.$/, '')
    .toUpperCase()
    .toLowerCase();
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
