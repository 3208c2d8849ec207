// Draws any instance with marks on it. It fills its parent.
import { useEffect, useId, useMemo, useRef } from 'preact/hooks';
import { grouped, type Instance } from '#redblue';
import { useSteadyHeight } from '../ui/use-steady-height.ts';
import { ExportMenu, Legend, ZoomButtons } from './controls.tsx';
import type { Marks, NodeKind } from './marks.ts';
import type { Node } from './network.ts';
import { fixedLegend, markLegend, withLegend } from './paint/legend.ts';
import './picture.css';
import { POINTING_KEYS_HELP, usePointing } from './pointing.ts';
import { FITTED, type Camera } from './scene.ts';
import { useJob } from './slices.ts';
import { useSubject, type Subject } from './subject.ts';
import { CanvasSurface, SvgSurface } from './Surface.tsx';
import { TextView } from './TextView.tsx';
import { Tooltip } from './Tooltip.tsx';
import { useSize, useViewport, ZOOM_KEYS_HELP } from './viewport.ts';
import { arrange, setFormIn, VIEW_NAMES, type View } from './views.ts';

export interface PictureProps {
  /** The layout stays as it is for as long as this is the same object. */
  instance: Instance;
  marks?: Marks;
  onPick?(kind: NodeKind, name: string): void;
  /** In place of `onPick`, for a pick that the tooltip announces first. */
  actionOn?(kind: NodeKind, name: string): { verb: string; act(): void } | undefined;
  /** The marks vary on those that it had before, so it should change as little as it can. */
  steady?: boolean;
  /** Whether a large instance starts on its marked part. Default true. */
  narrows?: boolean;
  /** The kinds of node at which the pointer invites a click. Default: sets and variables. */
  picks?: NodeKind[];
  /** The instance in the picture beside this one. The nodes that both have stand in the same order. */
  beside?: Instance;
}

const NO_MARKS: Marks = {};
const CHOICES: NodeKind[] = ['set', 'variable'];
/** In a narrower picture a tooltip would hide too much, so it takes the legend's place. */
const ROOM_FOR_TOOLTIP = 440;

export function Picture({
  instance,
  marks = NO_MARKS,
  onPick,
  actionOn,
  steady = false,
  narrows = true,
  picks = CHOICES,
  beside,
}: PictureProps) {
  const subject = useSubject(instance, marks, narrows, steady);
  const { whole, network, shownMarks, summary, view } = subject;
  const stage = useRef<HTMLDivElement>(null);
  const size = useSize(stage);
  const place = useJob(
    () => (network && view && view !== 'text' ? arrange(network, view, beside) : undefined),
    [network, view, beside],
  );
  const scene = useMemo(() => size && place?.(size), [place, size]);
  const viewport = useViewport(stage, size, scene?.maxZoom ?? 1);
  const { camera } = viewport;
  useEffect(viewport.fit, [place]);

  const pick = ({ kind, name }: Node) => (actionOn ? actionOn(kind, name)?.act() : onPick?.(kind, name));
  const { pointed, listeners } = usePointing(
    scene,
    viewport,
    (actionOn ?? onPick) && pick,
    Boolean(actionOn),
  );
  const node = pointed?.scene.network.nodes[pointed.node];
  const verb = node && actionOn?.(node.kind, node.name)?.verb;
  const draw =
    scene && shownMarks && ((from: Camera) => ({ ...scene, primitives: scene.draw(shownMarks, from) }));
  const surface = useMemo(() => {
    if (!draw) return undefined;
    return scene.heavy ? (
      <CanvasSurface size={scene} draw={() => draw(camera)} label={summary} />
    ) : (
      <SvgSurface drawing={draw(camera)} label={summary} />
    );
  }, [scene, shownMarks, camera, summary]);

  const setForm = setFormIn(view);
  const fixed = useMemo(() => (whole ? fixedLegend(whole, setForm) : []), [whole, setForm]);
  const passing = useMemo(
    () => (network && shownMarks ? markLegend(network, shownMarks, setForm) : []),
    [shownMarks, setForm],
  );
  const forExport = draw && (() => withLegend(draw(FITTED), [...fixed, ...passing]));
  const help = useId();
  const docks = size !== undefined && size.width < ROOM_FOR_TOOLTIP;
  const tooltip = pointed && whole && (
    <Tooltip {...{ instance, whole, marks, pointed, camera, docks, verb }} />
  );
  const passingBox = useSteadyHeight<HTMLDivElement>([instance]);

  return (
    <figure class="picture">
      <div class="picture-legend" data-docks={docks}>
        <Legend entries={fixed} />
        <div aria-live="polite">{docks && tooltip}</div>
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
          data-picking={Boolean(verb ?? (onPick && node && picks.includes(node.kind)))}
          {...listeners}
        >
          {surface ?? <p class="picture-waiting hint">Drawing…</p>}
          {pointed && (
            <SvgSurface
              drawing={{ ...pointed.scene, primitives: pointed.scene.highlight(pointed.node, camera) }}
            />
          )}
          <div aria-live="polite">{!docks && tooltip}</div>
        </div>
        {view === 'text' && network && shownMarks && (
          <TextView network={network} marks={shownMarks} summary={summary} />
        )}
      </div>
      <p id={help} hidden>
        {POINTING_KEYS_HELP} {(actionOn ?? onPick) && 'Enter picks one.'} {ZOOM_KEYS_HELP}
      </p>
      <div class="picture-bar">
        <div class="picture-passing" ref={passingBox}>
          {whole && network && network.nodes.length < whole.nodes.length && (
            <span>
              {grouped(network.nodes.length)} of {grouped(whole.nodes.length)} nodes
            </span>
          )}
          <Legend entries={passing} />
        </div>
        <div class="picture-controls">
          <ViewControls {...subject} />
          {view !== 'text' && view !== 'roster' && <ZoomButtons viewport={viewport} />}
          <ExportMenu fileName={instance.title || 'picture'} description={summary} draw={forExport} />
        </div>
      </div>
    </figure>
  );
}

function ViewControls({ views, view, setView, canNarrow, narrowed, setNarrowed }: Subject) {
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
