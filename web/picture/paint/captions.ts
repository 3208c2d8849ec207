// The words beside a node: its name, and a chip with its badge and LP value.
import type { Point } from '#redblue';
import { clamp, roundedBox, type Primitive, type Text } from '../drawing.ts';
import { formatFraction, LINE_HEIGHT, shorten, SMALLEST_FONT, textWidth } from '../labels.ts';
import type { Side, Spot } from '../layout/diagram.ts';
import type { Mark } from '../marks.ts';

const DIRECTIONS: Record<Side, Point> = { left: [-1, 0], right: [1, 0], above: [0, -1], below: [0, 1] };

/** The middle of a box with these half sides that stands just outside the spot. */
function beside(spot: Spot, [dx, dy]: Point, [halfWidth, halfHeight]: Point): Point {
  if (spot.form === 'edge') return [spot.x, spot.y];
  const gap = spot.font * (spot.node.isOutput ? 0.3 : 0);
  return [
    spot.x + dx * (spot.rx + gap + spot.font * 0.35 + halfWidth),
    spot.y + dy * (spot.ry + gap + spot.font * 0.15 + halfHeight),
  ];
}

/** People click on names. */
export function isOnLabel(spot: Spot, [px, py]: Point): boolean {
  return paintLabel(spot, {}).some(({ text, x, y, size, anchor }) => {
    const half = (textWidth(text) * size) / 2;
    const middle = x + { start: half, middle: 0, end: -half }[anchor];
    return Math.abs(px - middle) <= half && Math.abs(py - y) <= (size * LINE_HEIGHT) / 2;
  });
}

export function paintLabel(spot: Spot, { state, focus }: Mark): Text[] {
  const { label, font, side, form } = spot;
  if (font < SMALLEST_FONT) return [];
  const inside = form === 'pill';
  const [x, y] = inside
    ? [spot.x, spot.y]
    : beside(spot, DIRECTIONS[side], [0, (label.length * font * LINE_HEIGHT) / 2]);
  const lit = inside ? 'paper' : form === 'region' ? 'chosen' : 'ink';
  const idle = state === 'muted' || form === 'region' ? 'grey' : 'ink';
  return label.map((text, row) => ({
    type: 'text',
    text,
    x,
    y: y + (row - (label.length - 1) / 2) * font * LINE_HEIGHT,
    size: font,
    anchor: inside ? 'middle' : side === 'left' ? 'end' : side === 'right' ? 'start' : 'middle',
    fill: state === 'on' ? lit : idle,
    bold: state === 'on' || focus,
    halo: !inside,
  }));
}

/** An LP value of 0 gets no number: most are 0, and the few others are what there is to see. */
export function paintChip(spot: Spot, { badge, fraction }: Mark): Primitive[] {
  const parts = [badge && shorten(badge, 12), fraction && formatFraction(fraction)].filter(Boolean);
  if (parts.length === 0) return [];
  const text = parts.join(' · ');
  const size = clamp(spot.font * 0.85, 8, 18);
  const half: Point = [size * (textWidth(text) / 2 + 0.35), size * 0.62];
  const [dx, dy] = DIRECTIONS[spot.side];
  const away = half.map((length) => length + (spot.clearance ?? 0)) as Point;
  const [x, y] =
    spot.form === 'region' ? [spot.x, spot.y - spot.ry + half[1]] : beside(spot, [-dx, -dy], away);
  return [
    { type: 'path', d: roundedBox(x, y, ...half, half[1]), fill: 'paper', stroke: 'grey', width: 0.8 },
    { type: 'text', text, x, y, size, anchor: 'middle', fill: 'ink' },
  ];
}
