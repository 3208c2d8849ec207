// An instance with geometry, drawn where it lies.
import type { Point, Shape } from '#redblue';
import { clamp, type Size } from '../drawing.ts';
import { labelOf } from '../labels.ts';
import type { Network } from '../network.ts';
import { frameAround, largestFont, type Diagram, type Frame, type Spot } from './diagram.ts';

const corners = ({ x, y, radius }: Shape): Point[] => [
  [x - radius, y - radius],
  [x + radius, y + radius],
];

/** Points whose bounding box is that of everything in the plane. */
export const outlineOfPlane = ({ nodes }: Network) =>
  nodes.flatMap(({ shape, point }) => (shape ? corners(shape) : [point!]));

export function placePlane(
  network: Network,
  size: Size,
  frame: Frame = frameAround(outlineOfPlane(network), size, 24),
): Diagram {
  const { nodes } = network;
  const spacing = Math.sqrt((size.width * size.height) / Math.max(nodes.length, 1));
  // In a crowd, names would hide the points, so they fall below the size at which text is drawn.
  const font = spacing > 75 ? clamp(spacing / 9, 11, largestFont(size)) : spacing / 14;
  const dot = clamp(spacing / 12, 2.5, 11);
  const spots = nodes.map((node): Spot => {
    const { shape, point } = node;
    const [x, y] = frame.toPicture(shape ? [shape.x, shape.y] : point!);
    const radius = shape ? shape.radius * frame.scale : dot;
    const look = shape
      ? ({ form: 'region', side: 'above' } as const)
      : ({ form: 'point', side: 'right' } as const);
    return { node, ...look, x, y, rx: radius, ry: radius, label: [labelOf(node)], font };
  });
  return { spots, wires: [], order: [...nodes.keys()] };
}
