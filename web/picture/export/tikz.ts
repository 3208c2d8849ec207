// Primitives as a TikZ picture, to be \input into a document that loads tikz.
import { listed } from '#redblue';
import { DASH, round, type Cells, type Drawing, type Path, type Text } from '../drawing.ts';
import { PRINT_COLOURS } from './palette.ts';
import { macrosFor, TexText } from './tex-text.ts';

/** The text width of LaTeX's standard classes. */
const WIDTH_IN_POINTS = 345;
/** TeX holds a whole path in memory, so long ones are cut up. */
const CELLS_PER_PATH = 100;

/** `missing` are the characters that LaTeX's standard fonts lack. */
export function toTikz(
  { width, height, primitives }: Drawing,
  description: string,
): { code: string; missing: string[] } {
  const scale = Math.min(0.75, WIDTH_IN_POINTS / width);
  const points = (pixels: number) => `${round(pixels * scale)}pt`;
  const unit = scale.toFixed(4);
  const tex = new TexText();
  const body = primitives
    .flatMap((primitive) => {
      if (primitive.type === 'cells') return writeCells(primitive);
      return primitive.type === 'path' ? writePath(primitive, points) : writeText(primitive, points, tex);
    })
    .join('\n');
  const missing = [...tex.missing];
  const comments = [
    description,
    'Needs \\usepackage{tikz}.',
    ...(missing.length > 0 ? [aboutMissing(missing)] : []),
  ];
  const code = [
    ...comments.map((comment) => `% ${comment.replace(/\p{Cc}/gu, ' ')}`),
    `\\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, line cap=round, line join=round, inner sep=0pt]`,
    ...macrosFor(body),
    ...Object.entries(PRINT_COLOURS).map(([tone, hex]) => `\\definecolor{rb${tone}}{HTML}{${hex.slice(1)}}`),
    `\\useasboundingbox (0,0) rectangle (${width},${height});`,
    body,
    '\\end{tikzpicture}\n',
  ].join('\n');
  return { code, missing };
}

export function aboutMissing(missing: string[]): string {
  return `LaTeX's standard fonts lack ${listed(missing, 12)}. Each is printed as its code, unless LuaLaTeX or XeLaTeX has a sans-serif font with it.`;
}

type Length = (pixels: number) => string;

function writePath({ d, fill, stroke, width = 1, dashed, opacity }: Path, points: Length): string {
  const options = [
    fill && `fill=rb${fill}`,
    stroke && `draw=rb${stroke}, line width=${points(width)}`,
    dashed && `dash pattern=on ${points(DASH[0])} off ${points(DASH[1])}`,
    opacity !== undefined && `opacity=${round(opacity)}`,
  ];
  const route = d
    .replace(/C (\S+) (\S+) (\S+) (\S+) (\S+) (\S+)/g, '.. controls ($1,$2) and ($3,$4) .. ($5,$6)')
    .replace(/L (\S+) (\S+)/g, '-- ($1,$2)')
    .replace(/M (\S+) (\S+)/g, '\n  ($1,$2)')
    .replaceAll('Z', '-- cycle');
  return `\\path[${options.filter(Boolean).join(', ')}]${route.trimEnd()};`;
}

function writeText(
  { text, x, y, size, anchor, fill, bold, halo, turned }: Text,
  points: Length,
  tex: TexText,
): string {
  const options = [
    `anchor=${{ start: 'mid west', middle: 'mid', end: 'mid east' }[anchor]}`,
    `text=rb${fill}`,
    `font=\\sffamily${bold ? '\\bfseries' : ''}\\fontsize{${points(size)}}{${points(size)}}\\selectfont`,
    // Keeps the wires that pass behind a name from striking it out.
    ...(halo ? ['fill=rbpaper, fill opacity=0.85, text opacity=1'] : []),
    ...(turned ? ['rotate=90'] : []),
  ];
  return `\\node[${options.join(', ')}] at (${round(x)},${round(y)}) {${tex.write(text)}};`;
}

function writeCells({ cells, fill, opacity }: Cells): string[] {
  const boxes = cells
    .map((cell) => cell.map(round))
    .map(([x, y, w, h]) => `(${x},${y}) rectangle +(${w},${h})`);
  return Array.from({ length: Math.ceil(boxes.length / CELLS_PER_PATH) }, (_, i) => {
    const some = boxes.slice(i * CELLS_PER_PATH, (i + 1) * CELLS_PER_PATH);
    return `\\fill[rb${fill}, opacity=${round(opacity)}] ${some.join(' ')};`;
  });
}
