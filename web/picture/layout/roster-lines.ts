// Fits a roster into a picture, in columns and in type that can be read. Members are symbols if all of
// those fit, and otherwise bars. Rows that still have no room are summed up in a last one.
import { grouped } from '#redblue';
import { clamp, type Size } from '../drawing.ts';
import { BOLD_WIDTH, labelWithin, widest } from '../labels.ts';
import type { Network } from '../network.ts';
import { largestFont } from './diagram.ts';
import type { Row } from './roster.ts';

export const MARGIN = 12;
const LEAST_FONT = 11;
/** The least, beside bars. */
const BAR_FONT = 14;
/** In em: a line's height, the room around a name, a symbol's pitch, the gap between columns, and the least for a bar. */
const EM = { line: 1.65, padding: 1.6, pitches: [1.05, 0.75], gutter: 1, bar: 9 };

export interface Line extends Row {
  label: string;
  /** Its left end, and its middle. */
  x: number;
  y: number;
  /** What its members may take. */
  room: number;
}

export interface Lines {
  lines: Line[];
  font: number;
  lineHeight: number;
  headWidth: number;
  /** From one symbol to the next. Absent for bars. */
  pitch?: number;
}

/** `top` pixels are left free. */
export function placeRoster({ nodes, problem }: Network, rows: Row[], size: Size, top: number): Lines {
  const [width, height] = [size.width - 2 * MARGIN, size.height - top - MARGIN / 2];
  const longest = clamp(width / BAR_FONT / 3, 4, 14);
  const restLabel = problem === 'mmsa' ? 'others' : 'in none';
  const labelled = (row: Row) => ({
    ...row,
    label: row.head === undefined ? restLabel : labelWithin(nodes[row.head]!, longest),
  });
  type Labelled = ReturnType<typeof labelled>;
  const headEms = (shown: Labelled[]) => widest(shown.map(({ label }) => label)) * BOLD_WIDTH + EM.padding;
  const perColumn = (font: number) => Math.max(1, Math.floor(height / (font * EM.line)));

  function place(shown: Labelled[], font: number, roomFor: (column: Labelled[], count: number) => number) {
    const count = Math.ceil(shown.length / perColumn(font));
    const length = Math.ceil(shown.length / count);
    const columns = Array.from({ length: count }, (_, i) => shown.slice(i * length, (i + 1) * length));
    const rooms = columns.map((column) => roomFor(column, count));
    const headWidth = headEms(shown) * font;
    const needed = rooms.reduce((sum, room) => sum + headWidth + room + EM.gutter * font, -EM.gutter * font);
    const lineHeight = Math.min(height / length, 2.4 * font);
    const first = top + (height - length * lineHeight) / 3;
    let x = MARGIN + Math.max(0, width - needed) / 2;
    const lines = columns.flatMap((column, i) => {
      const placed = column.map((row, k) => ({
        ...row,
        x,
        y: first + (k + 0.5) * lineHeight,
        room: rooms[i]!,
      }));
      x += headWidth + rooms[i]! + EM.gutter * font;
      return placed;
    });
    return { lines, font, lineHeight, headWidth, fits: needed <= width };
  }

  const mostRows = (perColumn(LEAST_FONT) * width) / (LEAST_FONT * (EM.padding + EM.gutter));
  const all = rows.slice(0, Math.max(1, mostRows)).map(labelled);
  for (const pitchEms of all.length === rows.length ? EM.pitches : []) {
    for (let font = Math.floor(largestFont(size)); font >= LEAST_FONT; font--) {
      const pitch = pitchEms * font;
      const tried = place(
        all,
        font,
        (column) => pitch * Math.max(...column.map(({ members }) => members.length)),
      );
      if (tried.fits) return { ...tried, pitch };
    }
  }

  const barFont = clamp(
    height / rows.length / EM.line,
    BAR_FONT,
    Math.min(largestFont(size), Math.max(BAR_FONT, width / 36)),
  );
  const more = (count: number) => `${grouped(count)} more`;
  const head = Math.max(headEms(all), headEms([{ members: [], label: more(rows.length) }])) * barFont;
  const capacity =
    perColumn(barFont) * Math.max(1, Math.floor(width / (head + (EM.bar + EM.gutter) * barFont)));
  let shown = all;
  if (rows.length > capacity) {
    const loose = rows.at(-1)!.head === undefined ? [labelled(rows.at(-1)!)] : [];
    const first = all.slice(0, Math.max(0, capacity - 1 - loose.length));
    const others = rows.slice(first.length, rows.length - loose.length);
    shown = [
      ...first,
      { label: more(others.length), members: others.flatMap(({ members }) => members) },
      ...loose,
    ];
  }
  const shownHead = headEms(shown) * barFont;
  const gutter = EM.gutter * barFont;
  return place(shown, barFont, (_, count) => (width + gutter) / count - gutter - shownHead);
}
