// How large the symbols and the type of each layer can be. Breadth runs along a layer, and depth with the flow.
import type { Point } from '#redblue';
import type { Size } from '../drawing.ts';
import { BOLD_WIDTH, LINE_HEIGHT, widest } from '../labels.ts';
import type { Network, Node } from '../network.ts';
import { largestFont, type Flow } from './diagram.ts';
import type { Layering } from './layering.ts';

export const MARGIN = 10;
/** The room that a waypoint takes in its layer, where a node takes 1. */
const WAYPOINT_ROOM = 0.3;
/** The least and the most room for the wires between two layers, in em. */
const GAP = { across: { least: 3, most: 20 }, up: { least: 2.2, most: 11 } };
/** A layer whose type would be smaller than this, in pixels, is worth staggering. */
const CRAMPED_FONT = 10;
/** The names of gates matter less than their symbols, and stand among the wires. */
const GATE_TYPE = 0.8;

export interface Style {
  flow: Flow;
  /** The lines of each node's label. */
  labels: string[][];
  /** A cramped layer zigzags between two lanes. */
  staggers: boolean;
}

/** Lengths are in pixels, but for `text`, the largest label in em. */
export interface SizedLayer {
  slots: number[];
  /** The slots that are nodes. */
  count: number;
  /** The breadth of each slot, in pitches. */
  rooms: number[];
  pitch: number;
  /** The least pitch at which nothing overlaps. */
  needed: number;
  lanes: number;
  text: Size;
  font: number;
  /** One em of a symbol. */
  unit: number;
  /** Where the layer begins, and how deep a symbol and a label are. */
  start: number;
  glyph: number;
  label: number;
}

/** A label with its padding, which for a long one must also hold what it gains in bold. */
const roomFor = (width: number, padding: number) => Math.max(width + padding, width * BOLD_WIDTH);

/** Half the width and height of a node's symbol, in em. All the pills of a layer fit its largest label. */
export function halfSize({ kind }: Node, text: Size): Point {
  if (kind === 'set') return [roomFor(text.width, 1.2) / 2, text.height / 2 + 0.15];
  return kind === 'gate' ? [0.95, 0.95] : [0.52, 0.52];
}

/** What one layer needs, in em. */
function measure(nodes: Node[], slots: number[], breadth: number, { flow, labels, staggers }: Style) {
  const real = slots.filter((slot) => slot < nodes.length);
  const members = real.map((slot) => nodes[slot]!);
  const rooms = slots.map((slot): number => (slot < nodes.length ? 1 : WAYPOINT_ROOM));
  const taken = rooms.reduce((sum, room) => sum + room, 0);
  const text = {
    width: widest(real.flatMap((slot) => labels[slot]!)),
    height: LINE_HEIGHT * Math.max(1, ...real.map((slot) => labels[slot]!.length)),
  };
  const type = members.every(({ gate }) => gate && real.length > 3) ? GATE_TYPE : 1;
  const outside = members.some(({ kind }) => kind !== 'set')
    ? [roomFor(text.width, 0.4), text.height]
    : [0, 0];
  const symbol = (axis: 0 | 1) => 2 * Math.max(0.1, ...members.map((node) => halfSize(node, text)[axis]));
  const [along, through] = flow === 'across' ? ([1, 0] as const) : ([0, 1] as const);
  const glyphBreadth = symbol(along) * 1.12;
  const fullBreadth = Math.max(glyphBreadth, outside[along]! * type);
  const lanes = staggers && (breadth - 2 * MARGIN) / taken / fullBreadth < CRAMPED_FONT ? 2 : 1;
  // In two lanes a label is two pitches wide, so each end needs half a pitch more.
  const pitch = (breadth - 2 * MARGIN) / (taken + lanes - 1);
  const depths = { glyphDepth: symbol(through), labelDepth: (outside[through]! + 0.3) * type };
  return { slots, count: real.length, rooms, pitch, text, type, lanes, glyphBreadth, fullBreadth, ...depths };
}

export function sizeLayers({ nodes }: Network, { layers }: Layering, size: Size, style: Style): SizedLayer[] {
  const [breadth, depth] = style.flow === 'across' ? [size.height, size.width] : [size.width, size.height];
  const measured = layers.map((slots) => measure(nodes, slots, breadth, style));
  const gaps = Math.max(layers.length - 1, 1);
  const { least, most } = GAP[style.flow];
  const ems = measured.reduce((sum, it) => sum + it.lanes * (it.glyphDepth + it.labelDepth), gaps * least);
  const largest = Math.min(largestFont(size), (depth - 2 * MARGIN) / ems);

  const sized = measured.map((layer) => {
    const room = layer.pitch * layer.lanes;
    const em = Math.min(largest, room / layer.fullBreadth);
    const unit = Math.min(largest, room / layer.glyphBreadth);
    const lengths = {
      glyph: unit * layer.glyphDepth,
      label: em * layer.labelDepth,
      needed: em * layer.fullBreadth,
    };
    return { ...layer, ...lengths, unit, font: em * layer.type };
  });
  const used = sized.reduce((sum, { lanes, glyph, label }) => sum + lanes * (glyph + label), 0);
  const gap = Math.min((depth - 2 * MARGIN - used) / gaps, most * largest);
  let edge = (depth - used - gap * (layers.length - 1)) / 2;
  return sized.map((layer) => {
    const start = edge;
    edge += layer.lanes * (layer.glyph + layer.label) + gap;
    return { ...layer, start };
  });
}
