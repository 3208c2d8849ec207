// The margin of a matrix: each node with its name and mark where there is room, or else a strip of marks.
import { counted } from '#redblue';
import { nounOf } from '../describe.ts';
import { clamp, type Cell, type Primitive, type Text, type Tone } from '../drawing.ts';
import { BOLD_WIDTH, labelWithin, textWidth } from '../labels.ts';
import { binsOf, type AxisView } from '../layout/axis.ts';
import { formOf, type Spot } from '../layout/diagram.ts';
import type { Mark, NodeKind } from '../marks.ts';
import { isInPlay, type Network } from '../network.ts';
import { paintChip } from './captions.ts';
import { paintGlyph, toneOf, TONES } from './glyph.ts';

export const HEADER_FONT = 14;
/** The room for symbols between the names and the cells, in pixels. */
export const HEADER_SYMBOL = 20;
const NAMED_PITCH = 9;

type Margin = 'left' | 'above';

/** `depth` is the margin's thickness. */
export function paintHeader(network: Network, marks: Mark[], axis: AxisView, side: Margin, depth: number) {
  if (axis.pitch >= NAMED_PITCH) return paintNames(network, marks, axis, side, depth);
  return [...paintStrip(network, marks, axis, side, depth), ...paintCounts(network, axis, side, depth)];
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
  const room = (depth - HEADER_SYMBOL) / (font * BOLD_WIDTH);
  const at = (along: number, through: number) =>
    side === 'left' ? { x: through, y: along } : { x: along, y: through };
  return axis.nodes.slice(axis.first, axis.last).flatMap((index, i) => {
    const along = axis.at(axis.first + i + 0.5);
    if (along < axis.start || along > axis.end) return [];
    const [node, mark] = [nodes[index]!, marks[index]!];
    const form = formOf(node.kind);
    const centre = at(along, depth - HEADER_SYMBOL / 2);
    const spot: Spot = { node, form, ...centre, rx: radius, ry: radius, label: [], font, side };
    const name: Text = {
      type: 'text',
      text: labelWithin(node, room),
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

/** The more a mark says, the later it stands here. A bin shows the last that any of its nodes has. */
const STRIP_TONES: Tone[] = ['paper', 'grey', 'ink', 'blue', 'red', 'chosen', 'focus'];

function stripTone(kind: NodeKind, mark: Mark): Tone {
  if (isInPlay(mark)) return mark.focus ? 'focus' : toneOf(kind, mark);
  return mark.state === 'muted' ? 'grey' : mark.state === 'rejected' ? 'ink' : 'paper';
}

function paintStrip(
  { nodes }: Network,
  marks: Mark[],
  axis: AxisView,
  side: Margin,
  depth: number,
): Primitive[] {
  const bins = binsOf(axis, 2);
  const shown = new Uint8Array(bins.count);
  for (let place = axis.first; place < axis.last; place++) {
    const [index, bin] = [axis.nodes[place]!, bins.of(place)];
    shown[bin] = Math.max(shown[bin]!, STRIP_TONES.indexOf(stripTone(nodes[index]!.kind, marks[index]!)));
  }
  const through = depth - HEADER_SYMBOL + 6;
  const cellOf = ([at, length]: [number, number]): Cell =>
    side === 'left' ? [through, at, 10, length] : [at, through, length, 10];
  return [...new Set(shown)].filter(Boolean).map((tone) => {
    const cells = [...shown.keys()].filter((bin) => shown[bin] === tone).map((bin) => cellOf(bins.span(bin)));
    return { type: 'cells', cells, fill: STRIP_TONES[tone]!, opacity: 1 };
  });
}

/** "400 blue elements". An axis has at most two kinds, one after the other. */
function paintCounts({ nodes, ...subject }: Network, axis: AxisView, side: Margin, depth: number): Text[] {
  const kindAt = (place: number) => nodes[axis.nodes[place]!]!.kind;
  const split = axis.nodes.findLastIndex((_, place) => kindAt(place) === kindAt(0)) + 1;
  const runs: [from: number, to: number][] = [
    [0, split],
    [split, axis.nodes.length],
  ];
  return runs.flatMap(([from, to]): Text[] => {
    const [low, high] = [Math.max(axis.start, axis.at(from)), Math.min(axis.end, axis.at(to))];
    if (!(high > low)) return [];
    const text = counted(to - from, nounOf(kindAt(from), subject));
    const size = clamp((high - low) / textWidth(text), 11, HEADER_FONT);
    const along = Math.min((low + high) / 2, axis.end - textWidth(text) * size * 0.55);
    const through = depth - HEADER_SYMBOL - HEADER_FONT / 2;
    const place = side === 'left' ? { x: through, y: along, turned: true } : { x: along, y: through };
    return [{ type: 'text', text, ...place, size, anchor: 'middle', fill: TONES[kindAt(from)], bold: true }];
  });
}
