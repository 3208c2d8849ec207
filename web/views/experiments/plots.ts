// The charts, in Observable Plot. This file is fetched when there is first something to plot.
import {
  areaY,
  dot,
  line,
  plot,
  ruleY,
  text,
  type Markish,
  type PlotOptions,
  type SymbolName,
} from '@observablehq/plot';
import type { Size } from '../../picture/drawing.ts';
import { meansOf, type Sample } from './figures.ts';
import { SERIES } from './series.ts';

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

const sizeAxis = ({ sizes, unit }: ChartData) =>
  ({
    type: 'log',
    label: `m, the number of ${unit}`,
    domain: [Math.min(...sizes), Math.max(...sizes)],
  }) as const;

const depthAxis = ({ sizes }: ChartData) => ({
  label: 'depth t',
  domain: [Math.min(...sizes), Math.max(...sizes)],
});

const CHARTS = {
  ratio: (data: ChartData): PlotOptions => ({
    x: sizeAxis(data),
    y: { type: 'log' },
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
  time: (data: ChartData): PlotOptions => ({
    x: sizeAxis(data),
    y: { type: 'log', ticks: 3, nice: true },
    marks: runsAndMeans(
      data.samples,
      ({ seconds }) => Math.max(seconds, SHORTEST_SECONDS),
      ({ cutShort }) => !cutShort,
    ),
  }),
  gap: (data: ChartData): PlotOptions => ({
    x: depthAxis(data),
    y: { type: 'log', ticks: 5, nice: true },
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
  values: (data: ChartData): PlotOptions => ({
    x: depthAxis(data),
    y: { zero: true, nice: true },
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
  const { x, y, marks } = CHARTS[name](data);
  const everyNth = Math.ceil(data.sizes.length / (width / (fontSize * 4)));
  const ticks = data.sizes.filter((_, i) => i % everyNth === 0);
  return plot({
    width,
    height,
    marks,
    marginLeft: fontSize * 4.6,
    marginBottom: fontSize * 3.2,
    marginTop: fontSize * 1.8,
    style: { fontSize: `${fontSize}px`, fontFamily: 'inherit' },
    x: { ticks, tickFormat: String, inset: 12, labelAnchor: 'center', labelArrow: false, ...x },
    y: { grid: true, label: null, tickFormat: plain, insetBottom: 8, ...y },
  });
}
