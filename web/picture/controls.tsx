// What stands around a picture: its legend, and the controls for zoom and export.
import { download } from '../ui/download.ts';
import { notice, reportError } from '../state/messages.ts';
import type { Drawing } from './drawing.ts';
import { toPng } from './export/canvas.ts';
import { toSvg } from './export/svg.ts';
import { drawSamples, type LegendEntry } from './paint/legend.ts';
import { SvgSurface } from './Surface.tsx';
import type { Viewport } from './viewport.ts';

export function Legend({ entries }: { entries: LegendEntry[] }) {
  return entries.map((entry) => (
    <span class="picture-key" key={entry.text}>
      <SvgSurface drawing={drawSamples(entry)} />
      {entry.text}
    </span>
  ));
}

export function ZoomButtons({ viewport }: { viewport: Viewport }) {
  const buttons = [
    { name: 'Zoom out', face: '−', act: () => viewport.zoomBy(-1) },
    { name: 'Zoom in', face: '+', act: () => viewport.zoomBy(1) },
    { name: 'Fit the picture', face: 'Fit', act: viewport.fit },
  ];
  return buttons.map(({ name, face, act }) => (
    <button class="quiet" aria-label={name} title={name} onClick={act}>
      {face}
    </button>
  ));
}

interface ExportMenuProps {
  fileName: string;
  description: string;
  /** Absent while there is nothing to export. */
  draw?(): Drawing;
}

export function ExportMenu({ fileName, description, draw }: ExportMenuProps) {
  const formats = {
    SVG: (drawing: Drawing) => download(`${fileName}.svg`, toSvg(drawing, description), 'image/svg+xml'),
    PNG: async (drawing: Drawing) => download(`${fileName}.png`, await toPng(drawing)),
    TikZ: async (drawing: Drawing) => {
      const { aboutMissing, toTikz } = await import('./export/tikz.ts');
      const { code, missing } = toTikz(drawing, description);
      download(`${fileName}.tex`, code, 'text/x-tex');
      if (missing.length > 0) notice.value = aboutMissing(missing);
    },
  };
  const close = (event: Event) =>
    (event.currentTarget as Element).closest('details')?.removeAttribute('open');
  return (
    <details
      class="picture-export"
      onKeyDown={(event) => event.key === 'Escape' && close(event)}
      onFocusOut={(event) => {
        const next = event.relatedTarget as Element | null;
        if (next && !event.currentTarget.contains(next)) close(event);
      }}
    >
      <summary class="button">Export</summary>
      <div class="card">
        {Object.entries(formats).map(([name, save]) => (
          <button
            class="quiet"
            disabled={!draw}
            onClick={(event) => {
              close(event);
              Promise.resolve(draw!()).then(save).catch(reportError);
            }}
          >
            Picture as {name}
          </button>
        ))}
      </div>
    </details>
  );
}
