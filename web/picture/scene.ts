// A network that has been laid out. Marks and zoom change how a scene is drawn, and never its layout.
import type { Point } from '#redblue';
import type { Primitive, Size } from './drawing.ts';
import type { Mark } from './marks.ts';
import type { Network } from './network.ts';

/** Maps a point p of the layout to k·p + (x, y) on the screen. */
export interface Camera {
  k: number;
  x: number;
  y: number;
}

export const FITTED: Camera = { k: 1, x: 0, y: 0 };

export const project = ([x, y]: Point, camera: Camera): Point => [
  x * camera.k + camera.x,
  y * camera.k + camera.y,
];

/** Nodes are given by their index in `network.nodes`, and points in screen pixels. */
export interface Scene extends Size {
  network: Network;
  /** The nodes in the order in which a keyboard visits them. */
  order: number[];
  maxZoom: number;
  /** Too many primitives for the DOM, so it belongs on a canvas. */
  heavy: boolean;
  draw(marks: Mark[], camera: Camera): Primitive[];
  /** What is drawn on top while a node is pointed at. */
  highlight(node: number, camera: Camera): Primitive[];
  nodeAt(point: Point, camera: Camera): number | undefined;
  locate(node: number, camera: Camera): Point;
}
