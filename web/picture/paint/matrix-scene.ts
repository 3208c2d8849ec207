// The incidence matrix. It is drawn afresh for each zoom, in bins of a few pixels,
// so its cost on screen does not grow with the instance.
import type { Point } from '../../../wasm/src/instance.ts';
import { clamp, type Cell, type Primitive, type Size, type Tone } from '../drawing.ts';
import { shorten, textWidth } from '../labels.ts';
import { binsOf, viewAxis, zoomNeeded, type Axis, type AxisView } from '../layout/axis.ts';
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
    const widths = of.slice(-200).map((i) => textWidth(shorten(nodes[i]!.name)));
    return HEADER_SYMBOL + clamp(Math.max(0, ...widths) * HEADER_FONT + 8, 26, length / 4);
  };
  const rows: Axis = { nodes: owners, start: margin(members, size.height), end: size.height - 4 };
  const columns: Axis = { nodes: members, start: margin(owners, size.width), end: size.width - 4 };
  const look = (camera: Camera) =>
    [viewAxis(rows, camera.k, camera.y), viewAxis(columns, camera.k, camera.x)] as const;

  /** The row of a set or gate, and the column of anything else. */
  const band = (node: number, camera: Camera): Cell => {
    const [down, across] = look(camera);
    return rowOf[node]! >= 0
      ? [0, down.at(rowOf[node]!), Math.min(across.end, across.at(members.length)), Math.max(down.pitch, 2)]
      : [
          across.at(columnOf[node]!),
          0,
          Math.max(across.pitch, 2),
          Math.min(down.end, down.at(owners.length)),
        ];
  };

  return {
    ...size,
    network,
    order: owners.concat(problem === 'mmsa' ? members.filter((i) => rowOf[i]! < 0) : members),
    maxZoom: Math.max(zoomNeeded(rows), zoomNeeded(columns)),
    heavy: true,
    draw(marks, camera) {
      const [down, across] = look(camera);
      const narrowest = Math.max(3, Math.sqrt((size.width * size.height) / MOST_BINS));
      return [
        ...paintCells(network, marks, down, across, columnOf, narrowest),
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

/** A bin shows the strongest of its memberships, and is darker the more of those it holds. */
function paintCells(
  { nodes, problem }: Network,
  marks: Mark[],
  rows: AxisView,
  columns: AxisView,
  columnOf: Int32Array,
  narrowest: number,
): Primitive[] {
  const [down, across] = [binsOf(rows, narrowest), binsOf(columns, narrowest)];
  const strengths = new Uint8Array(down.count * across.count);
  const counts = new Uint32Array(strengths.length);
  const tones = new Array<Tone>(across.count);
  let fullest = 1;
  for (let row = rows.first; row < rows.last; row++) {
    const owner = rows.nodes[row]!;
    for (const input of nodes[owner]!.inputs) {
      const column = columnOf[input]!;
      if (column < columns.first || column >= columns.last) continue;
      const bin = down.of(row) * across.count + across.of(column);
      const strength = strengthOf(marks[owner]!, marks[input]!, problem !== 'mmsa');
      if (strength > strengths[bin]!) {
        strengths[bin] = strength;
        counts[bin] = 0;
      }
      if (strength === strengths[bin]) fullest = Math.max(fullest, ++counts[bin]!);
      tones[across.of(column)] = TONES[nodes[input]!.kind];
    }
  }

  const anyLit = strengths.some((strength) => strength > STRENGTH.plain);
  const opacities = [0.1, anyLit ? 0.3 : 0.8, 0.55, 0.8, 1, 1];
  const groups = new Map<string, Primitive & { type: 'cells' }>();
  counts.forEach((count, bin) => {
    if (count === 0) return;
    const [x, width] = across.span(bin % across.count);
    const [y, height] = down.span(Math.floor(bin / across.count));
    const shade = Math.ceil((SHADES * count) / fullest) / SHADES;
    const opacity = opacities[strengths[bin]!]! * (0.35 + 0.65 * shade);
    const fill = strengths[bin] === STRENGTH.focus ? 'ink' : tones[bin % across.count]!;
    const key = fill + Math.round(opacity * 100);
    if (!groups.has(key)) groups.set(key, { type: 'cells', cells: [], fill, opacity });
    groups.get(key)!.cells.push([x, y, width, height]);
  });
  const reach = (axis: AxisView) => Math.min(axis.end, axis.at(axis.nodes.length) || 0) - axis.start;
  const ground: Cell = [columns.start, rows.start, Math.max(0, reach(columns)), Math.max(0, reach(rows))];
  return [{ type: 'cells', cells: [ground], fill: 'grey', opacity: 0.07 }, ...groups.values()];
}
