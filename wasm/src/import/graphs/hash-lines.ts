// A line such as "#oak elm" is a comment in most lists, and data in one of hashtags or chat channels.
import { commonest, headOf } from '../text/rows.ts';
import type { Job } from '../types.ts';

const HASH_NAME = /^#[^\s#]/;

/** `none` if there is no line that could be either. */
export function hashLinesAre({ text, options }: Job): 'none' | 'comments' | 'names' | 'unclear' {
  if (options.comments) return options.comments === 'yes' ? 'comments' : 'names';
  const first = text.search(/^[ \t]*#[^\s#]/m);
  if (first < 0) return 'none';
  const head = headOf(text);
  const lines = (first < head.length ? head : `${head}\n${headOf(text.slice(first))}`)
    .split('\n')
    .filter((line) => !/^\s*(#(?![^\s#])|%|\/\/|$)/.test(line))
    .map((line) => line.trim().split(/[,;\t|]/.test(line) ? /\s*[,;\t|]\s*/ : /\s+/));
  const hashed = lines.filter(([cell = '']) => HASH_NAME.test(cell));
  const plain = lines.filter(([cell = '']) => !HASH_NAME.test(cell));
  const later = new Set(lines.flatMap((cells) => cells.slice(1)));
  if (hashed.some(([name = '', second = '']) => later.has(name) || HASH_NAME.test(second))) return 'names';
  if (plain.some(([, second = '']) => HASH_NAME.test(second))) return 'names';
  const [width] = commonest(lines.map((cells) => cells.length));
  const likeData = hashed.filter((cells) => cells.length === width && width > 1);
  if (plain.length <= 1 && likeData.length === hashed.length && likeData.length > 2) return 'names';
  const known = new Set(plain.flat());
  const touching = likeData.filter(([, second = '']) => known.has(second));
  if (touching.length === 0) return 'none';
  // An edge that was commented out starts at a vertex that the other lines know, or at a number.
  return touching.every(([name = '']) => known.has(name.slice(1)) || /^#\d+$/.test(name))
    ? 'comments'
    : 'unclear';
}
