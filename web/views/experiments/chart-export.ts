// A chart as a file that stands alone: light whatever the theme, with its title and legend.
import { FONT } from '../../picture/drawing.ts';
import { PRINT_COLOURS } from '../../picture/export/palette.ts';
import { drawChart, type ChartData, type ChartName } from './plots.ts';
import { SERIES, type Series } from './series.ts';

const SIZE = { width: 720, height: 480 };
const FONT_SIZE = 15;
const HEADING_HEIGHT = 56;
const PNG_DENSITY = 3;

const PRINTED: Record<string, string> = {
  accent: PRINT_COLOURS.chosen,
  blue: PRINT_COLOURS.blue,
  red: PRINT_COLOURS.red,
  ink: PRINT_COLOURS.ink,
  surface: PRINT_COLOURS.paper,
  warning: '#7D5200',
};

export interface ChartContent {
  name: ChartName;
  title: string;
  data: ChartData;
  series: Series[];
}

export function chartSvg({ name, title, data, series }: ChartContent): string {
  const chart = drawChart(name, data, SIZE, FONT_SIZE);
  const add = (parent: Element, tag: string, attributes: Record<string, string | number>, text = '') => {
    const child = parent.appendChild(document.createElementNS(chart.namespaceURI, tag));
    for (const [key, value] of Object.entries(attributes)) child.setAttribute(key, String(value));
    child.textContent = text;
    return child;
  };
  const height = SIZE.height + HEADING_HEIGHT + FONT_SIZE;
  // Plot's style sheet and the page's inherited font mean nothing to other programs.
  chart.querySelector('style')?.remove();
  chart.removeAttribute('style');
  const root = {
    height,
    viewBox: `0 ${-HEADING_HEIGHT} ${SIZE.width} ${height}`,
    'font-family': FONT,
    'font-size': FONT_SIZE,
  };
  for (const [key, value] of Object.entries(root)) chart.setAttribute(key, String(value));
  chart.prepend(
    add(chart, 'rect', { y: -HEADING_HEIGHT, width: SIZE.width, height, fill: PRINT_COLOURS.paper }),
  );
  chart.prepend(add(chart, 'title', {}, title));
  add(chart, 'text', { x: 16, y: -30, 'text-anchor': 'start', 'font-weight': 600 }, title);
  const legend = add(chart, 'text', { x: 16, y: -6, 'text-anchor': 'start' });
  for (const key of series)
    add(legend, 'tspan', { fill: SERIES[key].colour }, `${SERIES[key].face} ${key}\u2003`);
  return new XMLSerializer()
    .serializeToString(chart)
    .replace(/var\(--([\w-]+)\)/g, (_, colour: string) => PRINTED[colour] ?? PRINT_COLOURS.grey)
    .replaceAll('currentColor', PRINT_COLOURS.ink);
}

export async function chartPng(content: ChartContent): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(chartSvg(content))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_DENSITY, image.height * PNG_DENSITY);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
