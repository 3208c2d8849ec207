// Places ordered layers in a picture, as columns or as rows: whichever allows the larger type.
import type { Point } from '../../../wasm/src/instance.ts';
import type { Size } from '../drawing.ts';
import { LINE_HEIGHT, shorten, widest, wrap } from '../labels.ts';
import type { Network, Node } from '../network.ts';
import { largestFont, type Diagram, type Flow, type Side, type Spot } from './diagram.ts';
import type { Layering } from './layering.ts';

const MARGIN = 10;
/** The room that a waypoint takes in its layer, where a node takes 1. */
const WAYPOINT_ROOM = 0.3;
/** The least and the most room for the wires between two layers, in em. */
const GAP = { across: { least: 2.6, most: 20 }, up: { least: 1.4, most: 11 } };

/** What the nodes of one layer need, in em. Breadth runs along the layer, and depth with the flow. */
interface Needs {
  glyphBreadth: number;
  breadth: number;
  glyphDepth: number;
  labelDepth: number;
}

interface Style {
  flow: Flow;
  labels: string[][];
}

export function placeLayers(network: Network, layering: Layering, size: Size): Diagram {
  const single = network.nodes.map(({ name }) => [shorten(name)]);
  const double = single.map(([label]) => wrap(label!));
  const natural = network.problem === 'mmsa' ? 'up' : 'across';
  const candidates = (['across', 'up'] as const).flatMap((flow) =>
    [single, double].map((labels) => {
      const diagram = place(network, layering, size, { flow, labels });
      const fonts = diagram.spots.reduce((sum, { font }) => sum + Math.min(font, 18), 0);
      return { diagram, score: fonts * (flow === natural ? 1.25 : 1) * (labels === single ? 1.1 : 1) };
    }),
  );
  return candidates.reduce((best, next) => (next.score > best.score ? next : best)).diagram;
}

const formOf = ({ kind }: Node) => (kind === 'set' ? 'pill' : kind === 'gate' ? 'gate' : 'point');

/** Half the width and height of a node's symbol, in em. All the pills of a layer fit its largest label. */
function halfSize(node: Node, text: Size): Point {
  if (node.kind === 'set') return [text.width / 2 + 0.6, text.height / 2 + 0.17];
  return node.kind === 'gate' ? [0.95, 0.95] : [0.52, 0.52];
}

function measure(members: Node[], labels: string[][], flow: Flow): Needs & { text: Size } {
  const text = {
    width: widest(labels.flat()),
    height: LINE_HEIGHT * Math.max(1, ...labels.map((lines) => lines.length)),
  };
  const [along, through] = flow === 'across' ? ([1, 0] as const) : ([0, 1] as const);
  const glyph = (axis: 0 | 1) => 2 * Math.max(0.1, ...members.map((node) => halfSize(node, text)[axis]));
  const outside = members.some((node) => node.kind !== 'set') ? [text.width + 0.4, text.height] : [0, 0];
  return {
    text,
    glyphBreadth: glyph(along) * 1.12,
    breadth: Math.max(glyph(along) * 1.12, outside[along]!),
    glyphDepth: glyph(through),
    labelDepth: outside[through]! + 0.3,
  };
}

function place(
  { nodes }: Network,
  { layers, routes }: Layering,
  size: Size,
  { flow, labels }: Style,
): Diagram {
  const [breadth, depth] = flow === 'across' ? [size.height, size.width] : [size.width, size.height];
  const at = (along: number, through: number): Point =>
    flow === 'across' ? [through, along] : [along, size.height - through];
  const [before, after]: [Side, Side] = flow === 'across' ? ['left', 'right'] : ['below', 'above'];
  const room = (slot: number) => (slot < nodes.length ? 1 : WAYPOINT_ROOM);

  const measured = layers.map((slots) => {
    const real = slots.filter((slot) => slot < nodes.length);
    const members = real.map((slot) => nodes[slot]!);
    const names = real.map((slot) => labels[slot]!);
    const pitch = (breadth - 2 * MARGIN) / slots.reduce((sum, slot) => sum + room(slot), 0);
    return { slots, pitch, ...measure(members, names, flow) };
  });
  const gaps = Math.max(layers.length - 1, 1);
  const ems = measured.reduce(
    (sum, layer) => sum + layer.glyphDepth + layer.labelDepth,
    gaps * GAP[flow].least,
  );
  const largest = Math.min(largestFont(size), (depth - 2 * MARGIN) / ems);
  const sized = measured.map((layer) => {
    const font = Math.min(largest, layer.pitch / layer.breadth);
    const unit = Math.min(largest, layer.pitch / layer.glyphBreadth);
    return { ...layer, font, unit, glyph: unit * layer.glyphDepth, label: font * layer.labelDepth };
  });
  const used = sized.reduce((sum, { glyph, label }) => sum + glyph + label, 0);
  const gap = Math.min((depth - 2 * MARGIN - used) / gaps, GAP[flow].most * largest);

  const points: Point[] = [];
  const spots: Spot[] = [];
  let edge = (depth - used - gap * (layers.length - 1)) / 2;
  sized.forEach(({ slots, pitch, text, font, unit, glyph, label }, level) => {
    // Labels face outwards at both ends, where no wire runs.
    const side = level === layers.length - 1 && level > 0 ? after : before;
    const through = edge + glyph / 2 + (side === before ? label : 0);
    let along = MARGIN;
    for (const slot of slots) {
      const [x, y] = (points[slot] = at(along + (pitch * room(slot)) / 2, through));
      along += pitch * room(slot);
      const node = nodes[slot];
      if (!node) continue;
      const [rx, ry] = halfSize(node, text).map((half) => half * unit) as Point;
      spots[slot] = { node, form: formOf(node), x, y, rx, ry, label: labels[slot]!, font, side, flow };
    }
    edge += glyph + label + gap;
  });
  const wires = routes.map((route) => ({
    from: route[0]!,
    to: route.at(-1)!,
    via: route.slice(1, -1).map((slot) => points[slot]!),
  }));
  return { spots, wires, order: layers.flat().filter((slot) => slot < nodes.length) };
}
