// A cursor over the words of a text, for large files of numbers: it makes no string unless asked for one.
import type { InputError } from '../../errors.ts';
import { faultAt } from './faults.ts';

const NEWLINE = 10;
const MOST_DIGITS = 15;
const TITLE_LINES = 8;

/** Passes over comment lines, which start with #, % or //. */
export class Words {
  /** Of the current word, counted from 1. */
  line = 1;
  /** The current word as a whole number, or NaN. */
  value = NaN;
  readonly #text: string;
  readonly #commasSeparate: boolean;
  #start = 0;
  #end = 0;

  constructor(text: string, { commasSeparate = false } = {}) {
    this.#text = text;
    this.#commasSeparate = commasSeparate;
  }

  get text(): string {
    return this.#text.slice(this.#start, this.#end);
  }

  /** The current word's first character, in lower case. */
  get initial(): string {
    return this.#text.charAt(this.#start).toLowerCase();
  }

  get wholeLine(): string {
    return this.#text.slice(this.#text.lastIndexOf('\n', this.#start) + 1, this.#lineEnd()).trim();
  }

  next(): boolean {
    return (this.#end > 0 && this.nextOnLine()) || this.nextLine();
  }

  nextOnLine(): boolean {
    const text = this.#text;
    let at = this.#end;
    while (at < text.length && text.charCodeAt(at) !== NEWLINE && this.#isSpace(text.charCodeAt(at))) at++;
    if (at === text.length || text.charCodeAt(at) === NEWLINE) return false;
    this.#start = at;
    let value = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 48 && code <= 57) value = value * 10 + code - 48;
      else if (this.#isSpace(code)) break;
      else value = NaN;
    }
    this.#end = at;
    this.value = at - this.#start > MOST_DIGITS ? NaN : value;
    return true;
  }

  /** Goes to the first word of the next line that has one. At the end, `line` stays that of the last word. */
  nextLine(): boolean {
    if (this.#end === 0 && this.nextOnLine() && !this.#startsComment()) return true;
    for (let line = this.line + 1; (this.#end = this.#lineEnd()) < this.#text.length; line++) {
      this.#end++;
      if (!this.nextOnLine() || this.#startsComment()) continue;
      this.line = line;
      return true;
    }
    return false;
  }

  /** Goes to the first line that starts with a whole number. Returns the few lines above it, if there is one. */
  skipTitle(): { line: number }[] | undefined {
    const title: { line: number }[] = [];
    while (title.length <= TITLE_LINES && this.nextLine()) {
      if (this.value >= 0) return title;
      if (this.text !== 'c') title.push({ line: this.line });
    }
    return undefined;
  }

  /** The values from the current word to the end of its line. */
  restOfLine(): number[] {
    const values = [this.value];
    while (this.nextOnLine()) values.push(this.value);
    return values;
  }

  fault(cause: string): InputError {
    return faultAt(this.line, cause);
  }

  #lineEnd(): number {
    if (this.#text.charCodeAt(this.#end) === NEWLINE) return this.#end;
    const end = this.#text.indexOf('\n', this.#end);
    return end < 0 ? this.#text.length : end;
  }

  #startsComment(): boolean {
    return (
      !(this.value >= 0) &&
      (this.initial === '#' || this.initial === '%' || this.#text.startsWith('//', this.#start))
    );
  }

  #isSpace(code: number): boolean {
    if (code > 127) return /\s/.test(String.fromCharCode(code));
    return code <= 32 || (this.#commasSeparate && (code === 44 || code === 59));
  }
}
