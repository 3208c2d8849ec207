// The incidence matrix. It is drawn afresh for each zoom, in bins of a few pixels,
// so its cost on screen does not grow with the instance.
import type { Point } from '#redblue';
import { clamp, type Cell, type Cells, type Size, type Tone } from '../drawing.ts';
import { BOLD_WIDTH, labelOf, textWidth } from '../labels.ts';
import { binsOf, viewAxis, zoomNeeded, type Axis, type Bins } from '../layout/axis.ts';
import type { Matrix } from '../layout/matrix.ts';
import type { Mark } from '../marks.ts';
import type { Network } from '../network.ts';
import type { Camera, Scene } from '../scene.ts';
import { TONES } from './glyph.ts';
import { STRENGTH, strengthOf } from './links.ts';
import { HEADER_FONT, HEADER_SYMBOL, paintHeader } from './matrix-header.ts';

/** A bin is at least 3 pixels wide, and a picture has at most about this many. */
const MOST_BINS = 40_000;
const SHADES = 4;

export function matrixScene(
  network: Network,
  { owners, members, rowOf, columnOf }: Matrix,
  size: Size,
): Scene {
  const { nodes, problem } = network;
  const margin = (of: number[], length: number) => {
    const widths = of.slice(-200).map((i) => textWidth(labelOf(nodes[i]!)));
    return HEADER_SYMBOL + clamp(Math.max(0, ...widths) * HEADER_FONT * BOLD_WIDTH + 2, 26, length / 4);
  };
  const rows: Axis = { nodes: owners, start: margin(members, size.height), end: size.height - 4 };
  const columns: Axis = { nodes: members, start: margin(owners, size.width), end: size.width - 4 };
  const look = (camera: Camera) =>
    [viewAxis(rows, camera.k, camera.y), viewAxis(columns, camera.k, camera.x)] as const;

  /** The row of a set or gate, and the column of anything else. */
  const band = (node: number, camera: Camera): Cell => {
    const [down, across] = look(camera);
    return rowOf[node]! >= 0
      ? [0, down.at(rowOf[node]!), across.reach, Math.max(down.pitch, 2)]
      : [across.at(columnOf[node]!), 0, Math.max(across.pitch, 2), down.reach];
  };

  return {
    ...size,
    network,
    order: owners.concat(problem === 'mmsa' ? members.filter((i) => rowOf[i]! < 0) : members),
    maxZoom: Math.max(zoomNeeded(rows), zoomNeeded(columns)),
    heavy: true,
    draw(marks, camera) {
      const [down, across] = look(camera);
      const ground: Cell = [across.start, down.start, across.reach - across.start, down.reach - down.start];
      const narrowest = Math.max(3, Math.sqrt((size.width * size.height) / MOST_BINS));
      return [
        { type: 'cells', cells: [ground], fill: 'grey', opacity: 0.07 },
        ...paintCells(network, marks, columnOf, binsOf(down, narrowest), binsOf(across, narrowest)),
        ...paintHeader(network, marks, down, 'left', columns.start),
        ...paintHeader(network, marks, across, 'above', rows.start),
      ];
    },
    highlight: (node, camera) => [{ type: 'cells', cells: [band(node, camera)], fill: 'ink', opacity: 0.15 }],
    nodeAt([x, y], camera) {
      const [down, across] = look(camera);
      if (y >= rows.start) return owners[down.placeAt(y)];
      return x >= columns.start ? members[across.placeAt(x)] : undefined;
    },
    locate(node, camera): Point {
      const [x, y, width, height] = band(node, camera);
      return rowOf[node]! >= 0 ? [columns.start, y + height / 2] : [x + width / 2, rows.start];
    },
  };
}

/** A bin has the strongest of its memberships, and counts those of that strength. */
function tally({ nodes, problem }: Network, marks: Mark[], columnOf: Int32Array, down: Bins, across: Bins) {
  const strengths = new Uint8Array(down.count * across.count);
  const counts = new Uint32Array(strengths.length);
  const ownerIsSet = problem !== 'mmsa';
  const { first, last } = across.axis;
  for (let row = down.axis.first; row < down.axis.last; row++) {
    const owner = down.axis.nodes[row]!;
    const offset = down.of(row) * across.count;
    for (const input of nodes[owner]!.inputs) {
      const column = columnOf[input]!;
      if (column < first || column >= last) continue;
      const bin = offset + across.of(column);
      const strength = strengthOf(marks[owner]!, marks[input]!, ownerIsSet);
      if (strength < strengths[bin]!) continue;
      counts[bin] = strength > strengths[bin]! ? 1 : counts[bin]! + 1;
      strengths[bin] = strength;
    }
  }
  return { strengths, counts };
}

/** A bin is darker the stronger and the fuller it is. */
function paintCells(
  network: Network,
  marks: Mark[],
  columnOf: Int32Array,
  down: Bins,
  across: Bins,
): Cells[] {
  const { strengths, counts } = tally(network, marks, columnOf, down, across);
  const fullest = counts.reduce((most, count) => Math.max(most, count), 1);
  const anyLit = strengths.some((strength) => strength > STRENGTH.plain);
  const opacities = [0.1, anyLit ? 0.3 : 0.8, 0.55, 0.8, 1, 1];
  const rows = Array.from({ length: down.count }, (_, bin) => down.span(bin));
  const groups = new Map<Tone, Cells[]>();
  for (let column = 0; column < across.count; column++) {
    const [x, width] = across.span(column);
    const tone = TONES[network.nodes[across.nodeIn(column)]!.kind];
    rows.forEach(([y, height], row) => {
      const bin = row * across.count + column;
      if (counts[bin] === 0) return;
      const [strength, shade] = [strengths[bin]!, Math.ceil((SHADES * counts[bin]!) / fullest)];
      const fill = strength === STRENGTH.focus ? 'ink' : tone;
      const opacity = opacities[strength]! * (0.35 + (0.65 * shade) / SHADES);
      const looks = groups.get(fill) ?? groups.set(fill, []).get(fill)!;
      (looks[strength * SHADES + shade] ??= { type: 'cells', cells: [], fill, opacity }).cells.push([
        x,
        y,
        width,
        height,
      ]);
    });
  }
  return [...groups.values()].flat();
}
