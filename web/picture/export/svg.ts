// Primitives as SVG, for the screen and for a file.
import {
  BASELINE,
  cellsOutline,
  DASH,
  FONT,
  HALO,
  round,
  type Drawing,
  type Primitive,
  type Tone,
} from '../drawing.ts';
import { PRINT_COLOURS } from './palette.ts';

export interface SvgElement {
  tag: 'path' | 'text';
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

export const ROOT_ATTRIBUTES = {
  'font-family': FONT,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
} as const;

export function svgElement(primitive: Primitive, colour: (tone: Tone) => string): SvgElement {
  const fill = primitive.fill ? colour(primitive.fill) : 'none';
  if (primitive.type === 'cells') {
    return {
      tag: 'path',
      attributes: { d: cellsOutline(primitive.cells), fill, opacity: round(primitive.opacity) },
    };
  }
  if (primitive.type === 'path') {
    const { d, stroke, width, dashed, opacity } = primitive;
    const attributes = {
      d,
      fill,
      stroke: stroke && colour(stroke),
      'stroke-width': width && round(width),
      'stroke-dasharray': dashed ? DASH.join(' ') : undefined,
      opacity: opacity && round(opacity),
    };
    return { tag: 'path', attributes };
  }
  const { text, x, y, size, anchor, bold, halo, turned } = primitive;
  const attributes = {
    x: round(x),
    y: round(y + BASELINE * size),
    fill,
    'font-size': round(size),
    'font-weight': bold ? 600 : undefined,
    'text-anchor': anchor,
    transform: turned ? `rotate(-90 ${round(x)} ${round(y)})` : undefined,
    ...(halo && { stroke: colour('paper'), 'stroke-width': round(HALO * size), 'paint-order': 'stroke' }),
  };
  return { tag: 'text', attributes, text };
}

const escapeXml = (text: string) => text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

function writeAttributes(attributes: SvgElement['attributes']): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`).join('');
}

export function toSvg({ width, height, primitives }: Drawing, description: string): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
  };
  const elements = primitives
    .map((primitive) => svgElement(primitive, (tone) => PRINT_COLOURS[tone]))
    .map(
      ({ tag, attributes, text = '' }) => `<${tag}${writeAttributes(attributes)}>${escapeXml(text)}</${tag}>`,
    );
  return [
    `<svg${writeAttributes({ ...root, ...ROOT_ATTRIBUTES })}>`,
    `<title>${escapeXml(description)}</title>`,
    `<rect width="100%" height="100%" fill="${PRINT_COLOURS.paper}"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}
