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
    const paint = () => {
      const style = getComputedStyle(canvas.current!);
      const colours = new Map<Tone, string>();
      const colour = (tone: Tone) => {
        if (!colours.has(tone)) colours.set(tone, style.getPropertyValue(`--tone-${tone}`));
        return colours.get(tone)!;
      };
      paintCanvas(canvas.current!, draw(), devicePixelRatio, colour);
    };
    // In a frame of its own, which keeps each task short and skips drawings that nobody would see.
    const frame = requestAnimationFrame(paint);
    const theme = new MutationObserver(paint);
    theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => {
      cancelAnimationFrame(frame);
      theme.disconnect();
    };
  }, [draw]);
  return <canvas ref={canvas} style={{ width: size.width, height: size.height }} {...meaning(label)} />;
}
