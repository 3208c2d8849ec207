// How one node looks under a mark. Every state differs from the others in more than colour.
import { clamp, roundedBox, segment, type Path, type Primitive, type Tone } from '../drawing.ts';
import { SMALLEST_FONT } from '../labels.ts';
import type { Spot } from '../layout/diagram.ts';
import type { Mark, NodeKind } from '../marks.ts';
import { outlineOf } from './outlines.ts';

/** Variables are what a circuit's answer pays for, so they look like red elements. */
export const TONES: Record<NodeKind, Tone> = {
  blue: 'blue',
  red: 'red',
  variable: 'red',
  set: 'chosen',
  gate: 'chosen',
};

export const toneOf = (kind: NodeKind, { colour }: Mark): Tone => colour ?? TONES[kind];

const path = (d: string, style: Omit<Path, 'type' | 'd'>): Path => ({ type: 'path', d, ...style });

export function paintGlyph(spot: Spot, mark: Mark): Primitive[] {
  const paint = spot.form === 'region' ? paintRegion : spot.form === 'edge' ? paintEdge : paintSymbol;
  const primitives = paint(spot, mark);
  if (mark.focus) primitives.unshift(focusGlow(spot));
  if (mark.state === 'rejected') primitives.push(cross(spot));
  if (mark.pinned && mark.state === 'on') primitives.push(...pushpin(spot));
  return primitives;
}

const isThin = ({ form }: Spot) => form === 'region' || form === 'edge';

function focusGlow(spot: Spot): Path {
  if (isThin(spot)) return path(outlineOf(spot), { stroke: 'focus', width: 9, opacity: 0.85 });
  return path(outlineOf(spot, clamp(spot.ry * 0.55, 3, 7)), { fill: 'focus' });
}

/** The ring around the node that is pointed at. */
export function pointerRing(spot: Spot): Path {
  return path(outlineOf(spot, isThin(spot) ? 0 : 4), { stroke: 'ink', width: isThin(spot) ? 3 : 2 });
}

function paintSymbol(spot: Spot, mark: Mark): Primitive[] {
  const { state, fraction = 0, colour } = mark;
  const d = outlineOf(spot);
  const tone = toneOf(spot.node.kind, mark);
  const width = clamp(spot.ry / 5, 0.8, spot.form === 'point' || colour ? 2.4 : 1.8);
  const idle = spot.form === 'point' || fraction > 0 || colour ? tone : 'grey';
  const body =
    state === 'on'
      ? path(d, { fill: tone, stroke: tone, width })
      : path(d, {
          fill: 'paper',
          stroke: state === 'muted' ? 'grey' : idle,
          width,
          dashed: state === 'muted',
        });
  const primitives: Primitive[] = [body];
  if (fraction > 0 && state !== 'on') primitives.push(partialFill(spot, Math.min(fraction, 1), tone));
  const { gate, isOutput } = spot.node;
  if (isOutput)
    primitives.unshift(path(outlineOf(spot, width * 2.5), { fill: 'paper', stroke: body.stroke, width }));
  if (gate && spot.ry >= SMALLEST_FONT) {
    const text = { and: '∧', or: '∨', atleast: `≥${gate.min}` }[gate.op];
    const size = spot.ry * Math.min(1.05, 2.1 / text.length);
    const fill = state === 'on' ? 'paper' : state === 'muted' ? 'grey' : 'ink';
    primitives.push({ type: 'text', text, x: spot.x, y: spot.y, size, anchor: 'middle', fill, bold: true });
  }
  return primitives;
}

/** Covers that share of the symbol's area: a pill from its left, and the others from their middle. */
function partialFill(spot: Spot, fraction: number, fill: Tone): Path {
  const { x, y, rx, ry, form } = spot;
  const style = { fill, opacity: form === 'point' ? 0.75 : 0.4 };
  if (form !== 'pill') {
    return path(outlineOf({ ...spot, rx: rx * Math.sqrt(fraction), ry: ry * Math.sqrt(fraction) }), style);
  }
  const half = rx * fraction;
  return path(roundedBox(x - rx + half, y, half, ry, Math.min(half, ry * 0.55)), style);
}

function lineStyle({ state, fraction = 0 }: Mark, strong: number): Omit<Path, 'type' | 'd'> {
  if (state === 'on') return { stroke: 'chosen', width: strong };
  if (fraction > 0) return { stroke: 'chosen', width: 1 + (strong - 1) * fraction, opacity: 0.75 };
  return { stroke: 'grey', width: 1.2, opacity: state ? 0.4 : 0.6, dashed: state !== undefined };
}

function paintRegion(spot: Spot, mark: Mark): Primitive[] {
  const d = outlineOf(spot);
  const share = mark.state === 'on' ? 1 : (mark.fraction ?? 0);
  const wash = share > 0 ? [path(d, { fill: 'chosen', opacity: 0.14 * share })] : [];
  return [...wash, path(d, lineStyle(mark, 2.5))];
}

const paintEdge = (spot: Spot, mark: Mark): Primitive[] => [path(outlineOf(spot), lineStyle(mark, 4))];

/** Over a small symbol, and at the end of a pill or the rim of a region, where it hides no name. */
function cross(spot: Spot): Path {
  const arm = isThin(spot) ? 6 : spot.ry * (spot.form === 'pill' ? 0.6 : 0.95);
  const x = spot.x - (spot.form === 'pill' ? spot.rx : 0);
  const y = spot.y + (spot.form === 'region' ? spot.ry : 0);
  const d = segment([x - arm, y - arm], [x + arm, y + arm]) + segment([x - arm, y + arm], [x + arm, y - arm]);
  return path(d, { stroke: 'ink', width: clamp(arm / 3, 1, 2.5) });
}

/** Stuck into the left end of a pill, the foot of a region, or the middle of anything else. */
function pushpin(spot: Spot): Path[] {
  const size = clamp(isThin(spot) ? 10 : spot.ry * 1.1, 6, 14);
  const x = spot.x - (spot.form === 'pill' ? spot.rx - Math.min(spot.rx, size * 0.4) : 0);
  const y = spot.y + (spot.form === 'region' ? spot.ry : 0);
  const [headX, headY, radius] = [x - size * 0.6, y - size * 0.8, size * 0.42];
  return [
    path(segment([x, y], [headX, headY]), { stroke: 'ink', width: 1.8 }),
    path(roundedBox(headX, headY, radius, radius, radius), { fill: 'ink', stroke: 'paper', width: 1 }),
  ];
}
