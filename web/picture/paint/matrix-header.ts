// The margin of a matrix: each node with its name and mark where there is room, or else a strip of marks.
import { counted } from '../../../wasm/src/wording.ts';
import { nounOf } from '../describe.ts';
import type { Cell, Primitive, Text, Tone } from '../drawing.ts';
import { shorten } from '../labels.ts';
import { binsOf, type AxisView } from '../layout/axis.ts';
import type { Spot } from '../layout/diagram.ts';
import type { Mark, NodeKind } from '../marks.ts';
import { isInPlay, type Network } from '../network.ts';
import { paintChip } from './captions.ts';
import { paintGlyph, TONES } from './glyph.ts';

export const HEADER_FONT = 14;
/** The room for symbols between the names and the cells, in pixels. */
export const HEADER_SYMBOL = 20;
const NAMED_PITCH = 9;

type Margin = 'left' | 'above';

/** `depth` is the margin's thickness. */
export function paintHeader(network: Network, marks: Mark[], axis: AxisView, side: Margin, depth: number) {
  const paint = axis.pitch >= NAMED_PITCH ? paintNames : paintStrip;
  return paint(network, marks, axis, side, depth);
}

function paintNames(
  { nodes }: Network,
  marks: Mark[],
  axis: AxisView,
  side: Margin,
  depth: number,
): Primitive[] {
  const font = Math.min(HEADER_FONT, axis.pitch * 0.85);
  const radius = Math.min(8, axis.pitch * 0.38);
  const letters = Math.max(4, Math.floor((depth - HEADER_SYMBOL) / (font * 0.52)));
  const at = (along: number, through: number) =>
    side === 'left' ? { x: through, y: along } : { x: along, y: through };
  return axis.nodes.slice(axis.first, axis.last).flatMap((index, i) => {
    const along = axis.at(axis.first + i + 0.5);
    if (along < axis.start || along > axis.end) return [];
    const [node, mark] = [nodes[index]!, marks[index]!];
    const form = node.kind === 'set' ? 'pill' : node.gate ? 'gate' : 'point';
    const centre = at(along, depth - HEADER_SYMBOL / 2);
    const spot: Spot = { node, form, ...centre, rx: radius, ry: radius, label: [], font, side };
    const name: Text = {
      type: 'text',
      text: shorten(node.name, letters),
      ...at(along, depth - HEADER_SYMBOL - 2),
      size: font,
      anchor: side === 'left' ? 'end' : 'start',
      turned: side === 'above',
      fill: mark.state === 'muted' ? 'grey' : 'ink',
      bold: mark.state === 'on',
    };
    return [name, ...paintGlyph(spot, mark), ...paintChip(spot, mark)];
  });
}

function paintStrip(
  { nodes, problem }: Network,
  marks: Mark[],
  axis: AxisView,
  side: Margin,
  depth: number,
): Primitive[] {
  const bins = binsOf(axis, 2);
  const lit = new Map<number, Tone>();
  const runs = new Map<NodeKind, { from: number; count: number }>();
  axis.nodes.forEach((index, place) => {
    const [{ kind }, mark] = [nodes[index]!, marks[index]!];
    if (!runs.has(kind)) runs.set(kind, { from: place, count: 0 });
    runs.get(kind)!.count++;
    if (place < axis.first || place >= axis.last) return;
    if (mark.focus) lit.set(bins.of(place), 'focus');
    else if (isInPlay(mark) && lit.get(bins.of(place)) !== 'focus') lit.set(bins.of(place), TONES[kind]);
    else if (mark.state && !lit.has(bins.of(place)))
      lit.set(bins.of(place), mark.state === 'muted' ? 'grey' : 'ink');
  });

  const through = depth - HEADER_SYMBOL + 6;
  const strips = [...new Set(lit.values())].map((fill): Primitive => {
    const spans = [...lit].filter(([, tone]) => tone === fill).map(([bin]) => bins.span(bin));
    const cells = spans.map(([at, length]): Cell =>
      side === 'left' ? [through, at, 10, length] : [at, through, length, 10],
    );
    return { type: 'cells', cells, fill, opacity: 1 };
  });
  const captions = [...runs].flatMap(([kind, { from, count }]): Text[] => {
    const [low, high] = [Math.max(axis.start, axis.at(from)), Math.min(axis.end, axis.at(from + count))];
    if (high <= low) return [];
    const [along, across] = [(low + high) / 2, through - HEADER_FONT];
    const place = side === 'left' ? { x: across, y: along, turned: true } : { x: along, y: across };
    const text = counted(count, nounOf(kind, problem));
    const size = Math.max(9, Math.min(HEADER_FONT, (high - low) / (text.length * 0.55)));
    return [{ type: 'text', text, ...place, size, anchor: 'middle', fill: TONES[kind], bold: true }];
  });
  return [...strips, ...captions];
}
