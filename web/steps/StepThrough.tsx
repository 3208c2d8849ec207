// Walks through the trace of a result: the picture, a sentence, the pseudocode and the controls.
import './steps.css';
import { signal } from '@preact/signals';
import { useMemo, useState } from 'preact/hooks';
import { counted, grouped, type Instance, type Result } from '#redblue';
import type { Marks } from '../picture/marks.ts';
import type { PictureProps } from '../picture/Picture.tsx';
import type { Layout } from '../state/view.ts';
import { download } from '../ui/download.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { useSteadyHeight } from '../ui/use-steady-height.ts';
import type { Telling } from './accounts/account.ts';
import { marksAt, tell } from './accounts/index.ts';
import { afterCall, lpAt, roundAt, stepsOfKind, walkOfResult, type LpStep, type Walk } from './calls.ts';
import { Controls } from './Controls.tsx';
import { Levels } from './Levels.tsx';
import { exploring } from './lp/exploring.ts';
import { Notes } from './Notes.tsx';
import { lineOf, programAt } from './programs.ts';
import { Scene } from './Scene.tsx';
import { SweepGrid, withKnownCosts } from './SweepGrid.tsx';

/** A picture and a caption in place of the step's own. */
export interface Overlay extends Pick<Telling, 'source' | 'text'> {
  marks?: Marks;
}

export interface StepThroughProps {
  instance: Instance;
  /** Without one there is only the picture, which keeps its layout and zoom from one run to the next. */
  result?: Result;
  /** The result only keeps the place of the next, and cannot be stepped. */
  outdated?: boolean;
  overlay?: Overlay;
  /** Counted from 0. A number past the end stands for the last step. */
  step: number;
  onStep(step: number): void;
  actionOn?: PictureProps['actionOn'];
  onReplay(cell: { guess: number; scale: number }): void;
  onOpenInstance(instance: Instance): void;
  layout: Layout;
  /** Room is short, so the pseudocode waits to be asked for. */
  terse: boolean;
}

const LpExplorer = onDemand(async () => (await import('./lp/LpExplorer.tsx')).LpExplorer);

/** Once the visitor has pressed Pseudocode, that holds. */
const NOTES_WANTED = { roomy: signal<boolean | undefined>(undefined), terse: signal(false) };

export function StepThrough(props: StepThroughProps) {
  const { instance, result, overlay, layout, terse } = props;
  const walk = walkOfResult(instance, result);
  const { trace } = walk;
  const last = trace.length - 1;
  const position = Math.max(0, Math.min(props.step, last));
  const step = trace[position]!;
  const inRound = roundAt(walk, position) !== undefined;

  // Stepping on to either end leaves the page as it is. Only skipping to the answer gives the picture its room back.
  const [steppedIn, setSteppedIn] = useState<Walk>();
  const stepping = steppedIn === walk || (position > 0 && position < last);
  const onStep = (target: number) => {
    setSteppedIn(target === last && position < last - 1 ? undefined : walk);
    props.onStep(target);
  };
  const notesWanted = NOTES_WANTED[terse ? 'terse' : 'roomy'];
  const lp = lpAt(walk, position);
  const explored = exploring.value && !overlay && lp?.kind !== 'exact-program' ? lp : undefined;
  const marks = useMemo(() => explored && marksAt(walk, position), [explored, walk, position]);
  const showsNotes = !explored && (notesWanted.value ?? stepping);
  const toggleNotes = () => {
    notesWanted.value = !showsNotes;
    exploring.value = undefined;
  };
  const telling = result && (overlay ?? tell(walk, position, result));
  const program = result && showsNotes ? programAt(walk, position, result) : undefined;

  return (
    <section class="steps" aria-label="Step-through">
      <div class="steps-body" data-pair={inRound && !explored} data-stepping={stepping}>
        {explored && marks && exploring.value ? (
          <LpExplorer
            key={explored}
            instance={walk.calls[position]!.instance}
            step={explored}
            marks={marks}
            {...exploring.value}
          />
        ) : (
          <div class="steps-scene">
            {step.kind !== 'sweep' || !result ? (
              <Scene walk={walk} position={position} marks={overlay?.marks} actionOn={props.actionOn} />
            ) : inRound ? (
              <SweepGrid sweep={step} />
            ) : (
              <SweepGrid sweep={withKnownCosts(instance, result, step)} onReplay={props.onReplay} />
            )}
          </div>
        )}
        {program && telling && (
          <Notes
            program={program}
            line={lineOf(program, step)}
            telling={telling}
            inequalities={'inequalities' in step ? step.inequalities : undefined}
          >
            <Levels walk={walk} position={position} onStep={onStep} />
          </Notes>
        )}
        {telling && (
          <>
            <Caption
              walk={walk}
              position={position}
              telling={telling}
              stepping={stepping}
              overlaid={overlay !== undefined}
              omitted={result.traceOmitted}
            />
            <div class="steps-foot" inert={props.outdated}>
              <div class="steps-actions">
                <Actions {...props} onStep={onStep} walk={walk} position={position} />
                {lp && <LpButton step={lp} />}
                <button aria-pressed={showsNotes} onClick={toggleNotes}>
                  Pseudocode
                </button>
              </div>
              <Controls trace={trace} position={position} pageKeys={layout === 'presenter'} onStep={onStep} />
            </div>
          </>
        )}
      </div>
    </section>
  );
}

interface CaptionProps {
  walk: Walk;
  position: number;
  telling: Telling;
  stepping: boolean;
  overlaid: boolean;
  /** How many steps the trace leaves out. */
  omitted?: number;
}

function Caption({ walk, position, telling, stepping, overlaid, omitted }: CaptionProps) {
  return (
    <div class="steps-caption" ref={useSteadyHeight<HTMLDivElement>([overlaid || walk, stepping])}>
      <p data-testid="step" aria-live="polite">
        <span class="steps-source">
          {grouped(position + 1)} of {grouped(walk.trace.length)} · {telling.source}
        </span>{' '}
        {telling.fallback && <span class="steps-fallback">Fallback</span>} {telling.text}
      </p>
      {omitted ? (
        <p class="hint">
          This trace is capped: {counted(omitted, 'step')} before the closing ones are left out.
        </p>
      ) : null}
    </div>
  );
}

/** What can be done from this step. */
function Actions({
  walk,
  position,
  onStep,
  onOpenInstance,
}: StepThroughProps & { walk: Walk; position: number }) {
  const step = walk.trace[position]!;
  const last = walk.trace.length - 1;
  const round = roundAt(walk, position);
  const derived = step.kind === 'rewrite' ? step.instance : round?.[1].instance;
  const nextRound = stepsOfKind(walk, 'reduction').find(([at]) => at > position || step.kind === 'finish');
  const skip = step.kind === 'recurse' || step.kind === 'reduction' ? afterCall(walk, position) : undefined;
  const sweep = step.kind === 'finish' ? stepsOfKind(walk, 'sweep')[0] : undefined;
  return (
    <>
      {step.kind === 'finish' && <button onClick={() => onStep(0)}>Walk through it</button>}
      {position < last && (
        <button class="steps-skip" onClick={() => onStep(last)}>
          Skip to the end
        </button>
      )}
      {sweep && <button onClick={() => onStep(sweep[0])}>Show the sweep</button>}
      {nextRound && <button onClick={() => onStep(nextRound[0])}>Go to round {nextRound[1].round}</button>}
      {derived && (
        <button onClick={() => onOpenInstance(derived)}>Open this {round && 'Red-Blue '}instance</button>
      )}
      {skip && <button onClick={() => onStep(skip)}>Skip this call</button>}
    </>
  );
}

function LpButton({ step: { kind, lp: text } }: { step: LpStep }) {
  if (kind === 'exact-program') {
    if (text === undefined) return <span class="hint">The program is too long to keep</span>;
    return <button onClick={() => download('program.lp', text)}>Download the program</button>;
  }
  const isOpen = exploring.value?.showsRows === true;
  return (
    <button
      aria-pressed={isOpen}
      onClick={() => (exploring.value = isOpen ? undefined : { showsRows: true })}
    >
      Explore the LP
    </button>
  );
}
