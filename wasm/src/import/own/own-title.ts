import { lineAt, noteTitle } from '../text/faults.ts';
import type { Job } from '../types.ts';

const FIRST_LINE = /^(?![ \t]*(#|\/\/))[ \t]*\S.*/m;
const STATEMENT =
  /^\s*(\S+\s*:|(red|blue|k|cover|problem|variables|output|label|point|disk|square)\b)|[={"|∧∨]/i;

/** Our own formats have no bare title, but people type one. It is emptied, so that line numbers hold. */
export function withoutOwnTitle({ text, notices }: Job): string {
  const first = FIRST_LINE.exec(text.slice(0, 2000));
  if (!first || STATEMENT.test(first[0])) return text;
  const rest = text.slice(first.index + first[0].length);
  const names = new Set(rest.slice(0, 100_000).match(/[\p{L}\p{N}_]+/gu));
  const words = first[0].match(/\p{L}[\p{L}\p{N}_]*/gu) ?? [];
  // A set that lacks its colon, or a formula without a name, is no title: its words come again.
  const recurring = words.filter((word) => names.has(word)).length;
  if (!/[:=]/.test(rest) || recurring * 2 >= words.length) return text;
  noteTitle([{ line: lineAt(text, first.index) }], notices);
  return text.slice(0, first.index) + rest;
}
