import type { Tone } from '../drawing.ts';

/** Exported pictures end up on paper and slides, so they are light whatever the page's theme. */
export const PRINT_COLOURS: Record<Tone, string> = {
  paper: '#FFFFFF',
  ink: '#1D2129',
  grey: '#6B7280',
  blue: '#1C62C9',
  red: '#C62F34',
  chosen: '#0B6E62',
  focus: '#FFC93C',
};
