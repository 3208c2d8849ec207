// Primitives on a canvas, for the screen's heavy pictures and for PNG.
import { BASELINE, DASH, FONT, HALO, type Drawing, type Path, type Text, type Tone } from '../drawing.ts';
import { PRINT_COLOURS } from './palette.ts';

type Colour = (tone: Tone) => string;

const PNG_WIDTH = 2400;

/** `density` is the canvas's pixels for each of the drawing's. */
export function paintCanvas(
  canvas: HTMLCanvasElement,
  drawing: Drawing,
  density: number,
  colour: Colour,
): void {
  canvas.width = Math.round(drawing.width * density);
  canvas.height = Math.round(drawing.height * density);
  const context = canvas.getContext('2d');
  if (!context) return;
  context.fillStyle = colour('paper');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(density, density);
  context.lineCap = context.lineJoin = 'round';
  for (const primitive of drawing.primitives) {
    context.save();
    if (primitive.fill) context.fillStyle = colour(primitive.fill);
    if (primitive.type !== 'text') context.globalAlpha = primitive.opacity ?? 1;
    if (primitive.type === 'path') paintPath(context, primitive, colour);
    else if (primitive.type === 'text') paintText(context, primitive, colour);
    else for (const cell of primitive.cells) context.fillRect(...cell);
    context.restore();
  }
}

function paintPath(
  context: CanvasRenderingContext2D,
  { d, fill, stroke, width, dashed }: Path,
  colour: Colour,
) {
  const path = new Path2D(d);
  if (fill) context.fill(path);
  if (!stroke) return;
  context.strokeStyle = colour(stroke);
  context.lineWidth = width ?? 1;
  if (dashed) context.setLineDash(DASH);
  context.stroke(path);
}

function paintText(context: CanvasRenderingContext2D, primitive: Text, colour: Colour) {
  const { text, x, y, size, anchor, bold, halo, turned } = primitive;
  context.translate(x, y);
  if (turned) context.rotate(-Math.PI / 2);
  context.font = `${bold ? 600 : 400} ${size}px ${FONT}`;
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  context.strokeStyle = colour('paper');
  context.lineWidth = HALO * size;
  if (halo) context.strokeText(text, 0, BASELINE * size);
  context.fillText(text, 0, BASELINE * size);
}

export function toPng(drawing: Drawing): Promise<Blob> {
  const canvas = document.createElement('canvas');
  paintCanvas(canvas, drawing, PNG_WIDTH / drawing.width, (tone) => PRINT_COLOURS[tone]);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('This browser could not make the PNG.')),
    ),
  );
}
