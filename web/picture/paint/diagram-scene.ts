// Turns a diagram of spots and wires into a scene.
import type { Point } from '#redblue';
import { clamp, curve, move, type Path, type Size, type Tone } from '../drawing.ts';
import type { Diagram, Spot, Wire } from '../layout/diagram.ts';
import type { Mark } from '../marks.ts';
import { isInPlay, type Network } from '../network.ts';
import { project, type Camera, type Scene } from '../scene.ts';
import { isOnLabel, paintChip, paintLabel } from './captions.ts';
import { paintGlyph, pointerRing, TONES } from './glyph.ts';
import { STRENGTH, strengthOf } from './links.ts';
import { distanceTo } from './outlines.ts';

/** How near a pointer must come, in pixels. */
const REACH = 10;
const MAX_DOM_NODES = 400;

export function diagramScene(network: Network, diagram: Diagram, size: Size): Scene {
  const { spots, wires, order } = diagram;
  const seen = (camera: Camera) => spots.map((spot) => magnify(spot, camera));
  const smallestFont = spots.reduce((least, { font }) => Math.min(least, font), 16);
  return {
    ...size,
    network,
    order,
    maxZoom: clamp(32 / smallestFont, 6, 200),
    heavy: spots.length > MAX_DOM_NODES,
    draw(marks, camera) {
      const shown = seen(camera);
      const depth = (i: number) => (isArea(shown[i]!) ? 0 : 2) + Number(isInPlay(marks[i]!));
      const stacked = [...shown.keys()].sort((a, b) => depth(a) - depth(b));
      return [
        ...paintWires(wires, shown, marks, camera),
        ...[paintGlyph, paintLabel, paintChip].flatMap((paint) =>
          stacked.flatMap((i) => paint(shown[i]!, marks[i]!)),
        ),
      ];
    },
    highlight(node, camera) {
      const shown = seen(camera);
      const touching = wires.filter(({ from, to }) => from === node || to === node);
      const d = touching.map((wire) => wirePath(wire, shown, camera)).join('');
      return [{ type: 'path', d, stroke: 'ink', width: 1.8, opacity: 0.8 }, pointerRing(shown[node]!)];
    },
    nodeAt: (point, camera) => nearest(seen(camera), point),
    locate: (node, camera) => project([spots[node]!.x, spots[node]!.y], camera),
  };
}

const isArea = ({ form }: Spot) => form === 'region' || form === 'edge';

/** Symbols and type grow with the zoom only until they are easy to read, so that zooming makes room. */
function magnify(spot: Spot, camera: Camera): Spot {
  const [x, y] = project([spot.x, spot.y], camera);
  const growth = clamp(20 / spot.font, 1, camera.k);
  const loose = spot.form === 'point' ? clamp(11 / spot.rx, 1, camera.k) : growth;
  const clearance = camera.k < 1.5 ? spot.clearance : 0;
  const scale = isArea(spot) ? camera.k : loose;
  return { ...spot, x, y, rx: spot.rx * scale, ry: spot.ry * scale, font: spot.font * growth, clearance };
}

/** Symbols win over the lines and regions behind them; among regions, the one whose rim is nearest. */
function nearest(spots: Spot[], point: Point): number | undefined {
  let best: { index?: number; rank: number } = { rank: Infinity };
  spots.forEach((spot, index) => {
    const distance = Math.min(distanceTo(spot, point), isOnLabel(spot, point) ? 1 : Infinity);
    const rank = isArea(spot) ? REACH + Math.abs(distance) : distance;
    if (distance <= REACH && rank < best.rank) best = { index, rank };
  });
  return best.index;
}

function wirePath({ from, to, via }: Wire, spots: Spot[], camera: Camera): string {
  const across = spots[from]!.flow === 'across';
  const port = ({ x, y, rx, ry, node }: Spot, sign: number): Point => {
    const reach = sign < 0 && node.gate?.op === 'or' ? 0.65 : 0.92; // An OR gate's back is hollow.
    return across ? [x + sign * rx * reach, y] : [x, y - sign * ry * reach];
  };
  const points = [port(spots[from]!, 1), ...via.map((point) => project(point, camera)), port(spots[to]!, -1)];
  const bends = points.slice(1).map(([x, y], i) => {
    const [px, py] = points[i]!;
    const [dx, dy] = across ? [(x - px) * 0.35, 0] : [0, (y - py) * 0.35];
    return curve([px + dx, py + dy], [x - dx, y - dy], [x, y]);
  });
  return move(points[0]!) + bends.join('');
}

/** By strength. */
const WIRE_WIDTHS = [1, 1.4, 1.6, 2.2, 2.8, 4];
const WIRE_OPACITIES = [0.3, 0.7, 0.45, 0.65, 0.85, 1];

/** Wires that look alike share one path, which keeps a change of marks cheap. The more there are, the finer. */
function paintWires(wires: Wire[], spots: Spot[], marks: Mark[], camera: Camera): Path[] {
  const bundles = new Map<string, { strength: number; tone: Tone; paths: string[] }>();
  for (const wire of wires) {
    const [owner, input] =
      spots[wire.from]!.node.kind === 'set' ? [wire.from, wire.to] : [wire.to, wire.from];
    const ownerIsSet = spots[owner]!.node.kind === 'set';
    const strength = strengthOf(marks[owner]!, marks[input]!, ownerIsSet);
    const tone = strength <= STRENGTH.plain ? 'grey' : TONES[spots[ownerIsSet ? input : owner]!.node.kind];
    const key = `${strength} ${tone}`;
    if (!bundles.has(key)) bundles.set(key, { strength, tone, paths: [] });
    bundles.get(key)!.paths.push(wirePath(wire, spots, camera));
  }
  const thinning = (count: number) => clamp(Math.sqrt((50 * camera.k) / count), 0.4, 1);
  return [...bundles.values()]
    .sort((a, b) => a.strength - b.strength)
    .map(({ strength, tone, paths }) => ({
      type: 'path',
      d: paths.join(''),
      stroke: tone,
      width: WIRE_WIDTHS[strength]! * Math.max(thinning(wires.length), 0.6),
      opacity: WIRE_OPACITIES[strength]! * thinning(tone === 'grey' ? wires.length : paths.length / 2),
      dashed: strength === STRENGTH.muted,
    }));
}
