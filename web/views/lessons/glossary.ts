// Finds a lesson's symbols in a formula.
import type { Glossary } from './lesson.ts';

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The glossary's symbols, longest first, and between them any other letters, commands and texts. */
export function tokensOf(tex: string, glossary: Glossary): string[] {
  const symbols = Object.keys(glossary).sort((a, b) => b.length - a.length);
  const others = [/\\text\{[^}]*\}/, /\\[a-zA-Z]+/, /[a-zA-Z]/].map(({ source }) => source);
  return [...new Set(tex.match(new RegExp([...symbols.map(escaped), ...others].join('|'), 'g')))];
}

export const symbolsIn = (tex: string, glossary: Glossary) =>
  tokensOf(tex, glossary).filter((token) => Object.hasOwn(glossary, token));
