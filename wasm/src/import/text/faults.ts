// Where in a file something is, and what is wrong there.
import { InputError } from '../../errors.ts';
import { grouped, listed } from '../../wording.ts';

export function faultAt(line: number, cause: string): InputError {
  return new InputError(`line ${line}: ${cause}`, line);
}

export function checkLimit(count: number, limit: number, things: string): void {
  if (count > limit) throw new InputError(`The file has more ${things} than the limit of ${grouped(limit)}.`);
}

export function fileTooLarge(limit: number, what = 'The file'): InputError {
  return new InputError(`${what} is larger than the limit of ${limit / 2 ** 20} MiB.`);
}

/** For evidence: what cannot be read in some way is not of that format. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The line, counted from 1, on which a position of the text lies. */
export function lineAt(text: string, position: number): number {
  return occurrences(text.slice(0, position), '\n') + 1;
}

/** "line 3", "lines 3, 8, 9". */
export function onLines(places: { line: number }[]): string {
  return `${places.length === 1 ? 'line' : 'lines'} ${listed(places.map(({ line }) => String(line)))}`;
}

export function noteTitle(title: { line: number }[], notices: string[]): void {
  if (title.length > 0) notices.push(`Skipped as a title: ${onLines(title)}.`);
}
