// Min k-Union on a graph: elements are vertices, and each set is the edge between its two elements.
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Point } from '#redblue';
import { clamp, type Size } from '../drawing.ts';
import { BOLD_WIDTH, labelOf, widest } from '../labels.ts';
import type { Network } from '../network.ts';
import type { Job } from '../slices.ts';
import { frameAround, largestFont, type Diagram, type Spot } from './diagram.ts';

const TICKS = 300;

/** Parallel edges would hide each other, so they do not count as a graph. */
export function isGraph({ problem, nodes }: Network): boolean {
  const edges = nodes.filter(({ kind }) => kind === 'set');
  if (problem !== 'mku' || edges.some(({ inputs }) => inputs.length !== 2)) return false;
  return new Set(edges.map(({ inputs }) => inputs.toSorted().join())).size === edges.length;
}

/** A position for each vertex. They come first among the nodes, so the indices agree. */
export function* spreadVertices({ nodes }: Network): Job<Point[]> {
  const vertices = nodes.filter(({ kind }) => kind === 'red').map(() => ({ x: NaN, y: NaN }));
  const edges = nodes
    .slice(vertices.length)
    .map(({ inputs }) => ({ source: inputs[0]!, target: inputs[1]! }));
  const simulation = forceSimulation(vertices)
    .force('edges', forceLink(edges).distance(50))
    .force('repulsion', forceManyBody().strength(-220))
    .force('room', forceCollide(22))
    .force('x', forceX().strength(0.08))
    .force('y', forceY().strength(0.08))
    .stop();
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick();
    yield* vertices; // A tick is as much work as a step for each vertex.
  }
  return vertices.map(({ x, y }) => [x, y]);
}

export function placeGraph({ nodes }: Network, positions: Point[], size: Size): Diagram {
  const spacing = Math.sqrt((size.width * size.height) / Math.max(positions.length, 1));
  const labels = nodes.map((node) => labelOf(node));
  const longest = widest(labels.slice(0, positions.length));
  const font = Math.min(largestFont(size), spacing / 5, (1.3 * spacing) / longest);
  const dot = clamp(spacing / 10, 3, 14);
  // Distances mean nothing here, so each axis is stretched to fill the picture.
  const stretch = (axis: 0 | 1, length: number, margin: number) => {
    const line = positions.map((point): Point => [point[axis], 0]);
    const frame = frameAround(line, { width: length, height: length }, margin);
    return line.map((point) => frame.toPicture(point)[0]);
  };
  const xs = stretch(0, size.width, Math.max(dot + 2 * font, (longest * font * BOLD_WIDTH) / 2 + 8));
  const ys = stretch(1, size.height, dot + 2 * font);

  const spots = nodes.map((node, index): Spot => {
    const common = { node, font, side: 'below' } as const;
    if (node.kind === 'red') {
      return {
        ...common,
        form: 'point',
        x: xs[index]!,
        y: ys[index]!,
        rx: dot,
        ry: dot,
        label: [labels[index]!],
      };
    }
    const [a, b] = node.inputs as [number, number];
    const [rx, ry] = [(xs[b]! - xs[a]!) / 2, (ys[b]! - ys[a]!) / 2];
    return { ...common, form: 'edge', x: xs[a]! + rx, y: ys[a]! + ry, rx, ry, label: [] };
  });
  return { spots, wires: [], order: [...nodes.keys()] };
}
