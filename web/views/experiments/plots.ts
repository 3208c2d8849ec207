// The charts, in Observable Plot. This file is fetched when there is first something to plot.
import {
  areaY,
  axisX,
  axisY,
  dot,
  gridY,
  line,
  plot,
  ruleY,
  text,
  type Markish,
  type SymbolName,
} from '@observablehq/plot';
import type { Size } from '../../picture/drawing.ts';
import { meansOf, type Sample } from './figures.ts';
import { SERIES } from './series.ts';
import { logTicks, spacedTicks } from './ticks.ts';

export type ChartName = keyof typeof CHARTS;

export interface ChartData {
  samples: Sample[];
  sizes: number[];
  unit: string;
}

/** Times below this cannot be told apart by a browser's clock. */
const SHORTEST_SECONDS = 1e-4;
const GROWTH = [
  { exponent: 1 / 3, name: '∛m' },
  { exponent: 1 / 2, name: '√m' },
];

const colourOf = ({ series }: Sample) => SERIES[series].colour;
const symbolOf = ({ series }: Sample): SymbolName => SERIES[series].symbol;
const plain = (value: number) => String(Number(value.toPrecision(3)));

/** A faint mark for each run, and a line through the means. `solid` says which marks are filled. */
function runsAndMeans(
  samples: Sample[],
  y: (sample: Sample) => number | undefined,
  solid: (s: Sample) => boolean,
) {
  const means = meansOf(samples);
  const fill = (sample: Sample) => (solid(sample) ? colourOf(sample) : 'var(--surface)');
  const marks = { x: 'size', y, stroke: colourOf, symbol: symbolOf, fill };
  return [
    dot(samples, { ...marks, r: 3, opacity: 0.35 }),
    line(means, { x: 'size', y, z: 'series', stroke: colourOf, strokeWidth: 2.5 }),
    dot(means, { ...marks, r: 6, strokeWidth: 2 }),
  ];
}

/** The guarantees hide constants and logarithms, so only their growth can be drawn: from 1 at the first size. */
function growthCurves(sizes: number[]): Markish[] {
  const [first, last] = [Math.min(...sizes), Math.max(...sizes)];
  if (first === last) return [];
  return GROWTH.flatMap(({ exponent, name }) => {
    const ends = [first, last].map((size) => [size, (size / first) ** exponent]);
    return [
      line(ends, { stroke: 'var(--muted)', strokeDasharray: '5 5' }),
      text(ends.slice(1), { text: () => name, textAnchor: 'end', dy: -12, dx: -4, fill: 'var(--muted)' }),
    ];
  });
}

interface Chart {
  /** Sizes are on a logarithmic axis, and depths on a linear one. */
  across: 'size' | 'depth';
  /** What a logarithmic y axis must span. Without it, the axis is linear from 0. */
  logSpan?: (number | undefined)[];
  marks: Markish[];
}

const timeOf = ({ seconds }: Sample) => Math.max(seconds, SHORTEST_SECONDS);

const CHARTS = {
  ratio: (data: ChartData): Chart => ({
    across: 'size',
    logSpan: [
      1,
      Math.sqrt(Math.max(...data.sizes) / Math.min(...data.sizes)),
      ...data.samples.map(({ most }) => most),
    ],
    marks: [
      ruleY([1], { stroke: 'var(--line-strong)' }),
      ...growthCurves(data.sizes),
      ...runsAndMeans(
        data.samples,
        ({ most }) => most,
        ({ proven }) => proven,
      ),
    ],
  }),
  time: (data: ChartData): Chart => ({
    across: 'size',
    logSpan: data.samples.map(timeOf),
    marks: runsAndMeans(data.samples, timeOf, ({ cutShort }) => !cutShort),
  }),
  gap: (data: ChartData): Chart => ({
    across: 'depth',
    logSpan: [1, ...data.samples.flatMap(({ least, most }) => [least, most])],
    marks: [
      ruleY([1], { stroke: 'var(--line-strong)' }),
      areaY(meansOf(data.samples), { x: 'size', y1: 'least', y2: 'most', fill: colourOf, fillOpacity: 0.15 }),
      ...runsAndMeans(
        data.samples,
        ({ least }) => least,
        ({ proven }) => proven,
      ),
    ],
  }),
  values: (data: ChartData): Chart => ({
    across: 'depth',
    marks: [
      ...runsAndMeans(
        data.samples,
        ({ cost }) => cost,
        ({ proven }) => proven,
      ),
      ...runsAndMeans(
        data.samples.map((sample) => ({ ...sample, series: 'plain LP' })),
        ({ base }) => base,
        () => true,
      ),
    ],
  }),
};

export function drawChart(
  name: ChartName,
  data: ChartData,
  { width, height }: Size,
  fontSize: number,
): Element {
  const { across, logSpan, marks } = CHARTS[name](data);
  const [first, last] = [Math.min(...data.sizes), Math.max(...data.sizes)];
  const stretch = across === 'size' ? Math.log : Number;
  const place = (size: number) => (stretch(size) - stretch(first)) / (stretch(last) - stretch(first));
  const label = across === 'size' ? `m, the number of ${data.unit}` : 'depth t';
  const heights = logSpan && logTicks(logSpan.filter((value) => value !== undefined));
  const widthOf = (tick: string) => fontSize * (1 + 0.7 * tick.length);
  const marginLeft = Math.max(...['00000', ...(heights ?? []).map(plain)].map(widthOf));
  const room = widthOf(String(last)) / (width - marginLeft - fontSize * 3.5);
  return plot({
    width,
    height,
    // With `text`, unlike `tickFormat`, Plot labels every tick that it is given.
    marks: [
      gridY({ ticks: heights }),
      axisX({
        ticks: spacedTicks(data.sizes, place, room),
        text: String,
        label,
        labelAnchor: 'center',
        labelArrow: false,
      }),
      axisY({ ticks: heights, text: plain, label: null }),
      ...marks,
    ],
    marginLeft,
    marginBottom: fontSize * 3.2,
    marginTop: fontSize * 1.8,
    style: { fontSize: `${fontSize}px`, fontFamily: 'inherit' },
    x: { type: across === 'size' ? 'log' : 'linear', domain: [first, last], inset: 12 },
    y: {
      insetBottom: 8,
      ...(heights ? { type: 'log', domain: [heights[0], heights.at(-1)] } : { zero: true, nice: true }),
    },
  });
}
