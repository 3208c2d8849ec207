// A drawing on the screen, in the colours of the page's theme.
import { h } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Drawing, Size, Tone } from './drawing.ts';
import { paintCanvas } from './export/canvas.ts';
import { ROOT_ATTRIBUTES, svgElement } from './export/svg.ts';

interface SurfaceProps {
  drawing: Drawing;
  /** Its text equivalent. Without one it is decoration. */
  label?: string;
}

const themed = (tone: Tone) => `var(--tone-${tone})`;
const meaning = (label?: string) =>
  label ? ({ role: 'img', 'aria-label': label } as const) : { 'aria-hidden': true };

export function SvgSurface({ drawing: { width, height, primitives }, label }: SurfaceProps) {
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      {...ROOT_ATTRIBUTES}
      {...meaning(label)}
    >
      {primitives.map((primitive) => {
        const { tag, attributes, text } = svgElement(primitive, themed);
        return h(tag, attributes, text);
      })}
    </svg>
  );
}

export function CanvasSurface({ size, draw, label }: { size: Size; draw(): Drawing; label: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const paint = (drawing: Drawing) => {
      const style = getComputedStyle(canvas.current!);
      const colours = new Map<Tone, string>();
      const colour = (tone: Tone) => {
        if (!colours.has(tone)) colours.set(tone, style.getPropertyValue(`--tone-${tone}`));
        return colours.get(tone)!;
      };
      paintCanvas(canvas.current!, drawing, devicePixelRatio, colour);
    };
    // Drawing and painting are a task each, which keeps both short and skips what nobody would see.
    let frame = 0;
    const timer = setTimeout(() => {
      const drawing = draw();
      frame = requestAnimationFrame(() => paint(drawing));
    });
    const theme = new MutationObserver(() => paint(draw()));
    theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
      theme.disconnect();
    };
  }, [draw]);
  return <canvas ref={canvas} style={{ width: size.width, height: size.height }} {...meaning(label)} />;
}
