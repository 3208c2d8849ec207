// What a layout of nodes and lines decides: where everything stands, and how large it is.
import type { Point } from '#redblue';
import { clamp, type Size } from '../drawing.ts';
import type { NodeKind } from '../marks.ts';
import type { Node } from '../network.ts';

export type Side = 'left' | 'right' | 'above' | 'below';

/** Layers follow each other from left to right, or from the bottom up. */
export type Flow = 'across' | 'up';

export interface Spot {
  node: Node;
  /** A `region` is a set's shape in the plane. An `edge` is a set drawn from (x, y) − (rx, ry) to (x, y) + (rx, ry). */
  form: 'point' | 'pill' | 'gate' | 'region' | 'edge';
  x: number;
  y: number;
  /** Half the width and half the height. */
  rx: number;
  ry: number;
  label: string[];
  font: number;
  /** Of the label. Badges and numbers go on the opposite side. */
  side: Side;
  flow?: Flow;
  /** What lies between the spot and its badge, in pixels. */
  clearance?: number;
}

/** Joins two spots, by their indices, in the direction of the flow. */
export interface Wire {
  from: number;
  to: number;
  via: Point[];
}

export interface Diagram {
  /** One for each node of the network, in its order. */
  spots: Spot[];
  wires: Wire[];
  order: number[];
}

export const formOf = (kind: NodeKind) => (kind === 'set' ? 'pill' : kind === 'gate' ? 'gate' : 'point');

/** The largest type that suits a picture of this size. */
export const largestFont = ({ width, height }: Size) => clamp(Math.min(width, height) / 30, 15, 28);

/** Maps between the plane, where y points up, and the picture. */
export interface Frame {
  scale: number;
  toPicture(point: Point): Point;
  toPlane(point: Point): Point;
}

/** The largest undistorted view of `points` that leaves `margin` pixels on every side. */
export function frameAround(points: Point[], { width, height }: Size, margin: number): Frame {
  const [[midX, spanX], [midY, spanY]] = [extent(points, 0), extent(points, 1)];
  const room = (length: number) => Math.max(length - 2 * margin, 1);
  const fitting = Math.min(room(width) / spanX, room(height) / spanY);
  const scale = Number.isFinite(fitting) ? fitting : 1;
  return {
    scale,
    toPicture: ([x, y]) => [width / 2 + (x - midX) * scale, height / 2 - (y - midY) * scale],
    toPlane: ([x, y]) => [midX + (x - width / 2) / scale, midY - (y - height / 2) / scale],
  };
}

function extent(points: Point[], axis: 0 | 1): [middle: number, span: number] {
  if (points.length === 0) return [0, 0];
  const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
  return [(low + high) / 2, high - low];
}
