// Fits names into a picture. Widths are estimated, so that a layout is the same in every browser and in Node.
import type { Node } from './network.ts';

/** Text below this size in pixels is left out until the picture is zoomed. */
export const SMALLEST_FONT = 6.5;
export const LINE_HEIGHT = 1.15;
/** How much wider than its estimate bold text can be. */
export const BOLD_WIDTH = 1.15;

const LONGEST_LABEL = 32;

/** In em. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (letter >= '\u2e80' || 'mwMW@…'.includes(letter)) width += 1;
    else if (" .,:;'|!fijlrtI".includes(letter)) width += 0.38;
    else width += /\p{Lu}/u.test(letter) ? 0.72 : 0.62;
  }
  return width;
}

export const widest = (lines: string[]) => lines.reduce((most, text) => Math.max(most, textWidth(text)), 0);

/** One printable line. A long name loses its middle, as names that start alike tend to differ at the end. */
export function shorten(name: string, longest = LONGEST_LABEL): string {
  const letters = [...name.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu, '\ufffd')];
  if (letters.length <= longest) return letters.join('');
  const tail = Math.floor(longest / 3);
  return `${letters.slice(0, longest - tail - 1).join('')}…${letters.slice(-tail).join('')}`;
}

/** As much of a name as fits into `width` em. */
export function shortenTo(name: string, width: number): string {
  let letters = LONGEST_LABEL;
  while (letters > 4 && textWidth(shorten(name, letters)) > width) letters--;
  return shorten(name, letters);
}

/** " (2.5)", to follow the name of a node that has a weight. */
export const weightSuffix = ({ weight }: Node) => (weight ? ` (${weight.text})` : '');

export const labelOf = (node: Node, longest?: number) => shorten(node.name, longest) + weightSuffix(node);

/** As much of a node's name as fits into `width` em, beside its weight. */
export function labelWithin(node: Node, width: number): string {
  const suffix = weightSuffix(node);
  const label = shortenTo(node.name, width - textWidth(suffix)) + suffix;
  return textWidth(label) <= width ? label : shortenTo(node.name, width);
}

/** Two lines, broken at the word boundary nearest to the middle, if the label is long and has one. */
export function wrap(label: string): string[] {
  const offCentre = (at: number) => Math.abs(at - label.length / 2);
  const [at] = [...label.matchAll(/[ _=-](?=.)/g)]
    .map(({ index }) => index + 1)
    .sort((a, b) => offCentre(a) - offCentre(b));
  return at === undefined || label.length < 9 ? [label] : [label.slice(0, at).trimEnd(), label.slice(at)];
}

export const formatFraction = (value: number) =>
  value > 0 && value < 0.005 ? '<0.01' : String(Number(value.toFixed(2)));
