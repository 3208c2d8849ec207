// Places ordered layers in a picture, in whichever style allows the largest type.
import type { Point } from '#redblue';
import { clamp, type Size } from '../drawing.ts';
import { labelOf, shorten, SMALLEST_FONT, weightSuffix, wrap } from '../labels.ts';
import type { Network } from '../network.ts';
import { formOf, type Diagram, type Side, type Spot } from './diagram.ts';
import { halfSize, MARGIN, sizeLayers, type SizedLayer, type Style } from './layer-sizes.ts';
import type { Layering } from './layering.ts';

/** Type above this size is no reason to prefer a style. */
const AMPLE_FONT = 16;
/** Names are cut to this many letters where that makes their type much larger, and still tells them apart. */
const BRIEF_LABEL = 12;

/** Type that is too small is not drawn, though a zoom brings it sooner the larger it is. */
const worthOf = (font: number) => (font < SMALLEST_FONT ? font / 4 : Math.min(font, AMPLE_FONT));

export function placeLayers(network: Network, layering: Layering, size: Size): Diagram {
  const single = network.nodes.map((node) => [labelOf(node)]);
  const double = network.nodes.map((node) =>
    node.weight ? [shorten(node.name), weightSuffix(node).trim()] : wrap(shorten(node.name)),
  );
  const brief = network.nodes.map((node) => [labelOf(node, BRIEF_LABEL)]);
  const distinct = (labels: string[][]) => new Set(labels.flat()).size;
  const labellings = [single, double, ...(distinct(brief) === distinct(single) ? [brief] : [])];
  const natural = network.problem === 'mmsa' ? 'up' : 'across';
  const styles = (['across', 'up'] as const).flatMap((flow) =>
    labellings.flatMap((labels) => [false, true].map((staggers): Style => ({ flow, labels, staggers }))),
  );
  const rated = styles.map((style) => {
    const layers = sizeLayers(network, layering, size, style);
    const type = layers.reduce((sum, { font, count }) => sum + count * worthOf(font), 0);
    const plainness =
      (style.flow === natural ? 1.3 : 1) * (style.labels === single ? 1.1 : style.labels === brief ? 0.7 : 1);
    return { style, layers, score: type * plainness * (style.staggers ? 1 : 1.15) };
  });
  const { style, layers } = rated.reduce((best, next) => (next.score > best.score ? next : best));
  return place(network, layering, size, style, layers);
}

function place(
  network: Network,
  { routes }: Layering,
  size: Size,
  style: Style,
  layers: SizedLayer[],
): Diagram {
  const { flow, labels } = style;
  const alongs = spread(layers, network.problem === 'mmsa' ? routes : []);
  const at = (along: number, through: number): Point =>
    flow === 'across' ? [through, along] : [along, size.height - through];
  const [before, after]: [Side, Side] = flow === 'across' ? ['left', 'right'] : ['below', 'above'];

  const points: Point[] = [];
  const spots: Spot[] = [];
  layers.forEach(({ slots, lanes, start, glyph, label, text, font, unit }, level) => {
    // Labels face outwards at both ends, where no wire runs.
    const side = level === layers.length - 1 && level > 0 ? after : before;
    let placed = 0;
    for (const slot of slots) {
      const node = network.nodes[slot];
      const lane = node ? placed++ % lanes : (lanes - 1) / 2;
      const through = start + lane * (glyph + label) + glyph / 2 + (side === before ? label : 0);
      const [x, y] = (points[slot] = at(alongs[slot]!, through));
      if (!node) continue;
      const [rx, ry] = halfSize(node, text).map((half) => half * unit) as Point;
      const form = formOf(node.kind);
      // A badge keeps clear of the other lane: a pill's turns away from it, and the others' reach across.
      const clearance = (side === before ? lanes - 1 - lane : lane) * (glyph + label);
      const badge =
        form === 'pill' && clearance > 0 ? { side: side === before ? after : before } : { side, clearance };
      spots[slot] = { node, form, x, y, rx, ry, label: labels[slot]!, font, flow, ...badge };
    }
  });
  const wires = routes.map((route) => ({
    from: route[0]!,
    to: route.at(-1)!,
    via: route.slice(1, -1).map((slot) => points[slot]!),
  }));
  return { spots, wires, order: layers.flatMap(({ slots }) => slots).filter((slot) => slot in spots) };
}

/** Each slot's place along its layer: evenly spaced, or under what it feeds if the layer is a sparse one. */
function spread(layers: SizedLayer[], routes: number[][]): number[] {
  const above: number[][] = [];
  for (const route of routes) route.slice(1).forEach((slot, i) => (above[route[i]!] ??= []).push(slot));
  const alongs: number[] = [];
  let densest = Infinity;
  for (const { slots, rooms, pitch, needed, lanes } of layers.toReversed()) {
    const step = routes.length > 0 && pitch > 1.5 * densest ? clamp(needed, densest, pitch) : pitch;
    densest = Math.min(densest, pitch);
    let edge = MARGIN + ((lanes - 1) * pitch) / 2;
    let slack = rooms.reduce((sum, room) => sum + room * (pitch - step), 0);
    slots.forEach((slot, i) => {
      const ends = above[slot] ?? [];
      const siblings = slots.slice(i).filter((other) => above[other]?.[0] === ends[0]).length;
      const wanted = ends.reduce((sum, end) => sum + alongs[end]! / ends.length, 0) - (siblings * step) / 2;
      const skip = clamp(wanted - edge, 0, slack);
      alongs[slot] = edge + skip + (rooms[i]! * step) / 2;
      edge += skip + rooms[i]! * step;
      slack -= skip;
    });
  }
  return alongs;
}
