// Draws any instance with marks on it. It fills its parent.
import { useEffect, useId, useMemo, useRef, useState } from 'preact/hooks';
import type { Instance } from '../../wasm/src/instance.ts';
import { grouped } from '../../wasm/src/wording.ts';
import { ExportMenu, Legend, ZoomButtons } from './controls.tsx';
import { summarise } from './describe.ts';
import { markOf, type Marks, type NodeKind } from './marks.ts';
import { networkOf, type Network, type Node } from './network.ts';
import { fixedLegend, markLegend, withLegend } from './paint/legend.ts';
import './picture.css';
import { POINTING_KEYS_HELP, usePointing } from './pointing.ts';
import { FITTED } from './scene.ts';
import { useMarkedPart } from './shown-part.ts';
import { useJob } from './slices.ts';
import { CanvasSurface, SvgSurface } from './Surface.tsx';
import { TextView } from './TextView.tsx';
import { Tooltip } from './Tooltip.tsx';
import { useSize, useViewport, ZOOM_KEYS_HELP } from './viewport.ts';
import { arrange, VIEW_NAMES, viewsOf, type View } from './views.ts';

export interface PictureProps {
  /** The layout stays as it is for as long as this is the same object. */
  instance: Instance;
  marks?: Marks;
  onPick?(kind: NodeKind, name: string): void;
  /** Whether a large instance starts on its marked part. Default true. */
  narrows?: boolean;
}

const NO_MARKS: Marks = {};
/** Smaller pictures are not worth narrowing down. */
const FEW_NODES = 60;

const marksOn = (network: Network | undefined, marks: Marks) =>
  network?.nodes.map((node) => markOf(marks, node)) ?? [];

/** What is drawn and how: the visitor's choices where they apply, and otherwise what reads best. */
function useSubject(instance: Instance, marks: Marks, narrows: boolean) {
  const [wantedView, setView] = useState<View>();
  const [wantsPart, setNarrowed] = useState<boolean>();
  const whole = useJob(() => networkOf(instance), [instance]);
  const wholeMarks = useMemo(() => marksOn(whole, marks), [whole, marks]);
  const canNarrow = whole !== undefined && whole.nodes.length > FEW_NODES;
  const tooLarge = useMemo(() => whole && viewsOf(whole)[0] === 'matrix', [whole]);
  const narrowed = canNarrow && (wantsPart ?? (narrows && Boolean(tooLarge)));
  const network = useMarkedPart(whole, wholeMarks, narrowed);
  const shownMarks = useMemo(
    () => (network === whole ? wholeMarks : marksOn(network, marks)),
    [network, wholeMarks],
  );
  const views = useMemo(() => (network ? viewsOf(network) : []), [network]);
  const view = wantedView && views.includes(wantedView) ? wantedView : views[0];
  const summary = useMemo(() => (whole ? summarise(whole, wholeMarks) : ''), [wholeMarks]);
  return { whole, network, shownMarks, summary, views, view, setView, canNarrow, narrowed, setNarrowed };
}

export function Picture({ instance, marks = NO_MARKS, onPick, narrows = true }: PictureProps) {
  const subject = useSubject(instance, marks, narrows);
  const { whole, network, shownMarks, summary, view } = subject;
  const stage = useRef<HTMLDivElement>(null);
  const size = useSize(stage);
  const place = useJob(
    () => (network && view && view !== 'text' ? arrange(network, view) : undefined),
    [network, view],
  );
  const scene = useMemo(() => size && place?.(size), [place, size]);
  const viewport = useViewport(stage, size, scene?.maxZoom ?? 1);
  const { camera } = viewport;
  useEffect(viewport.fit, [place]);

  const pick = onPick && (({ kind, name }: Node) => onPick(kind, name));
  const { pointed, listeners } = usePointing(scene, viewport, pick);
  const pointedKind = pointed?.scene.network.nodes[pointed.node]?.kind;
  const surface = useMemo(() => {
    if (!scene) return undefined;
    const Surface = scene.heavy ? CanvasSurface : SvgSurface;
    return <Surface drawing={{ ...scene, primitives: scene.draw(shownMarks, camera) }} label={summary} />;
  }, [scene, shownMarks, camera, summary]);

  const setForm = view === 'plane' ? 'region' : view === 'graph' ? 'edge' : 'pill';
  const fixed = useMemo(() => (whole ? fixedLegend(whole, setForm) : []), [whole, setForm]);
  const passing = useMemo(() => (network ? markLegend(network, shownMarks) : []), [shownMarks]);
  const forExport =
    scene &&
    (() => withLegend({ ...scene, primitives: scene.draw(shownMarks, FITTED) }, [...fixed, ...passing]));
  const help = useId();

  return (
    <figure class="picture">
      <div class="picture-legend">
        <Legend entries={fixed} />
      </div>
      <div class="picture-frame">
        <div
          ref={stage}
          class="picture-stage"
          role="application"
          aria-label="Picture"
          aria-describedby={help}
          tabIndex={0}
          hidden={view === 'text'}
          data-zoomed={camera.k > 1}
          data-picking={pick && (pointedKind === 'set' || pointedKind === 'variable')}
          {...listeners}
        >
          {surface ?? <p class="picture-waiting hint">Drawing…</p>}
          {pointed && (
            <SvgSurface
              drawing={{ ...pointed.scene, primitives: pointed.scene.highlight(pointed.node, camera) }}
            />
          )}
          <div aria-live="polite">
            {pointed && whole && <Tooltip {...{ instance, whole, marks, pointed, camera }} />}
          </div>
        </div>
        {view === 'text' && network && <TextView network={network} marks={shownMarks} summary={summary} />}
      </div>
      <p id={help} hidden>
        {POINTING_KEYS_HELP} {onPick && 'Enter picks one.'} {ZOOM_KEYS_HELP}
      </p>
      <div class="picture-bar">
        <div class="picture-passing">
          {whole && network && network !== whole && (
            <span>
              {grouped(network.nodes.length)} of {grouped(whole.nodes.length)} nodes
            </span>
          )}
          <Legend entries={passing} />
        </div>
        <div class="picture-controls">
          <ViewControls {...subject} />
          <ZoomButtons viewport={viewport} disabled={view === 'text'} />
          <ExportMenu fileName={instance.title || 'picture'} description={summary} draw={forExport} />
        </div>
      </div>
    </figure>
  );
}

function ViewControls({
  views,
  view,
  setView,
  canNarrow,
  narrowed,
  setNarrowed,
}: ReturnType<typeof useSubject>) {
  return (
    <>
      {canNarrow && (
        <label title="Draw only what is chosen, covered or in focus">
          <input type="checkbox" checked={narrowed} onChange={() => setNarrowed(!narrowed)} /> Marked part
        </label>
      )}
      <select
        aria-label="Draw as"
        value={view}
        onChange={(event) => setView(event.currentTarget.value as View)}
      >
        {views.map((name) => (
          <option value={name}>{VIEW_NAMES[name]}</option>
        ))}
      </select>
    </>
  );
}
