// One side of a matrix: its nodes in order, and where they fall on the screen at some zoom.
import { clamp } from '../drawing.ts';

/** The room of one row or column at which zooming stops, in pixels. */
const WIDEST_PITCH = 30;

export interface Axis {
  nodes: number[];
  /** The pixels that hold the cells. */
  start: number;
  end: number;
}

export interface AxisView extends Axis {
  pitch: number;
  /** The visible places are `first` to `last - 1`. */
  first: number;
  last: number;
  /** The pixel at which the cells end. */
  reach: number;
  /** Where a place begins on the screen. */
  at(place: number): number;
  placeAt(pixel: number): number;
}

export const zoomNeeded = ({ nodes, start, end }: Axis) =>
  Math.max(1, (WIDEST_PITCH * nodes.length) / (end - start));

/** Each axis zooms only as far as it needs to, so a flat matrix keeps its rows while its columns widen. */
export function viewAxis(axis: Axis, k: number, shift: number): AxisView {
  const { nodes, start, end } = axis;
  const pitch = Math.min(WIDEST_PITCH * 1.5, ((end - start) * Math.min(k, zoomNeeded(axis))) / nodes.length);
  const scrolled = k > 1 ? clamp(-shift / ((k - 1) * end), 0, 1) : 0;
  const origin = start - scrolled * Math.max(0, pitch * nodes.length - (end - start));
  const placeAt = (pixel: number) => Math.floor((pixel - origin) / pitch);
  return {
    ...axis,
    pitch,
    first: Math.max(0, placeAt(start)),
    last: Math.min(nodes.length, placeAt(end) + 1),
    reach: Math.min(end, origin + pitch * nodes.length),
    at: (place) => origin + place * pitch,
    placeAt,
  };
}

/** Places that are too narrow to see share a bin. */
export interface Bins {
  axis: AxisView;
  count: number;
  of(place: number): number;
  /** The first node that falls into it. */
  nodeIn(bin: number): number;
  /** Its first pixel and its length, cut to the axis. */
  span(bin: number): [number, number];
}

export function binsOf(axis: AxisView, narrowest: number): Bins {
  const { nodes, pitch, first, last, start, end, at } = axis;
  const places = Math.ceil(narrowest / pitch);
  const skipped = Math.floor(first / places);
  const gap = pitch > 7 ? 1 : 0;
  return {
    axis,
    nodeIn: (bin) => nodes[(bin + skipped) * places]!,
    count: Math.ceil(last / places) - skipped,
    of: (place) => Math.floor(place / places) - skipped,
    span(bin) {
      const from = Math.round(Math.max(start, at((bin + skipped) * places)));
      const to = Math.round(Math.min(end, at(Math.min(last, (bin + skipped + 1) * places))));
      return [from, Math.max(0, to - from - gap)];
    },
  };
}
