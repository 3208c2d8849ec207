// The few primitives that every picture is made of. The screen, SVG, PNG and TikZ all render these.
import type { Point } from '#redblue';

/** Colours by meaning. On screen each is the CSS variable `--tone-NAME`. */
export type Tone = 'paper' | 'ink' | 'grey' | 'blue' | 'red' | 'chosen' | 'focus';

export interface Size {
  width: number;
  height: number;
}

export interface Path {
  type: 'path';
  /** SVG path data, with only the commands M, L, C and Z, and a space after every token. */
  d: string;
  fill?: Tone;
  stroke?: Tone;
  width?: number;
  dashed?: boolean;
  opacity?: number;
}

export interface Text {
  type: 'text';
  text: string;
  x: number;
  /** The middle of the line, not its baseline. */
  y: number;
  size: number;
  anchor: 'start' | 'middle' | 'end';
  fill: Tone;
  bold?: boolean;
  /** Outlined in the paper's colour, to stay readable over lines. */
  halo?: boolean;
  /** Reads from bottom to top. */
  turned?: boolean;
}

export type Cell = [x: number, y: number, width: number, height: number];

export interface Cells {
  type: 'cells';
  cells: Cell[];
  fill: Tone;
  opacity: number;
}

export type Primitive = Path | Text | Cells;

export interface Drawing extends Size {
  primitives: Primitive[];
}

export const FONT = 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif';
export const DASH: [on: number, off: number] = [3, 4];
/** How far a line's baseline lies below its middle, and how wide its halo is, in em. */
export const BASELINE = 0.35;
export const HALO = 0.3;

export const round = (value: number) => Math.round(value * 100) / 100;

const command = (letter: string, points: Point[]) =>
  `${letter} ${points.map(([x, y]) => `${round(x)} ${round(y)} `).join('')}`;

export const move = (to: Point) => command('M', [to]);
export const line = (to: Point) => command('L', [to]);
export const curve = (first: Point, second: Point, to: Point) => command('C', [first, second, to]);
export const CLOSE = 'Z ';

export const segment = (from: Point, to: Point) => move(from) + line(to);

export const polygon = (first: Point, ...rest: Point[]) => move(first) + rest.map(line).join('') + CLOSE;

/** A rectangle around (x, y) with half sides rx and ry. With `corner` equal to both, it is a circle. */
export function roundedBox(x: number, y: number, rx: number, ry: number, corner: number): string {
  const [left, right, top, bottom] = [x - rx, x + rx, y - ry, y + ry];
  const pull = corner * 0.4477; // Where a Bézier curve's handles make a quarter circle.
  return (
    move([left + corner, top]) +
    line([right - corner, top]) +
    curve([right - pull, top], [right, top + pull], [right, top + corner]) +
    line([right, bottom - corner]) +
    curve([right, bottom - pull], [right - pull, bottom], [right - corner, bottom]) +
    line([left + corner, bottom]) +
    curve([left + pull, bottom], [left, bottom - pull], [left, bottom - corner]) +
    line([left, top + corner]) +
    curve([left, top + pull], [left + pull, top], [left + corner, top]) +
    CLOSE
  );
}

export const cellsOutline = (cells: Cell[]) =>
  cells.map(([x, y, w, h]) => polygon([x, y], [x + w, y], [x + w, y + h], [x, y + h])).join('');

export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));
