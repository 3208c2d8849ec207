// The outline of each kind of node. Red and blue differ in shape, for those who cannot tell the colours apart.
import type { Point } from '#redblue';
import { CLOSE, curve, line, move, polygon, roundedBox, segment } from '../drawing.ts';
import type { Spot } from '../layout/diagram.ts';

/** `pad` moves the outline outwards, in pixels. */
export function outlineOf(spot: Spot, pad = 0): string {
  const { node, form, x, y } = spot;
  if (form === 'edge') return segment([x - spot.rx, y - spot.ry], [x + spot.rx, y + spot.ry]);
  const [rx, ry] = [spot.rx + pad, spot.ry + pad];
  if (form === 'gate') return gateOutline({ ...spot, rx, ry });
  if (form === 'pill') return roundedBox(x, y, rx, ry, Math.min(rx, ry) * 0.55);
  if (form === 'region') return roundedBox(x, y, rx, ry, node.shape?.kind === 'disk' ? rx : 0);
  if (node.kind === 'blue') return roundedBox(x, y, rx * 0.9, ry * 0.9, rx * 0.9);
  return polygon([x, y - ry * 1.1], [x + rx * 1.1, y], [x, y + ry * 1.1], [x - rx * 1.1, y]);
}

/** The usual symbols of logic gates, pointing along the flow. An at-least gate is a box. */
function gateOutline({ node, x, y, rx, ry, flow }: Spot): string {
  const at = (forward: number, sideways: number): Point =>
    flow === 'across' ? [x + forward * rx, y + sideways * ry] : [x + sideways * rx, y - forward * ry];
  const side = 0.88;
  if (node.gate?.op === 'and') {
    return (
      move(at(-0.9, -side)) +
      line(at(0.05, -side)) +
      curve(at(0.55, -side), at(0.95, -0.5), at(0.95, 0)) +
      curve(at(0.95, 0.5), at(0.55, side), at(0.05, side)) +
      line(at(-0.9, side)) +
      CLOSE
    );
  }
  if (node.gate?.op === 'or') {
    return (
      move(at(-1, -side)) +
      curve(at(0, -side * 1.05), at(0.6, -0.7), at(1.08, 0)) +
      curve(at(0.6, 0.7), at(0, side * 1.05), at(-1, side)) +
      curve(at(-0.55, 0.35), at(-0.55, -0.35), at(-1, -side)) +
      CLOSE
    );
  }
  return roundedBox(x, y, rx * 0.95, ry * side, rx * 0.2);
}

/** How far a point lies from what is drawn, in pixels. It is negative inside. */
export function distanceTo({ node, form, x, y, rx, ry }: Spot, [px, py]: Point): number {
  const [dx, dy] = [px - x, py - y];
  if (form === 'edge') {
    const along = Math.max(-1, Math.min(1, (dx * rx + dy * ry) / (rx * rx + ry * ry || 1)));
    return Math.hypot(dx - along * rx, dy - along * ry);
  }
  if (form === 'point' || node.shape?.kind === 'disk') return Math.hypot(dx, dy) - rx;
  return Math.max(Math.abs(dx) - rx, Math.abs(dy) - ry);
}
