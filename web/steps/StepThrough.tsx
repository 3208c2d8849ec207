// Walks through the trace of a result: the picture, a sentence, the pseudocode and the controls.
import './steps.css';
import { signal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { counted, grouped, type Instance, type Result, type Step } from '#redblue';
import type { PictureProps } from '../picture/Picture.tsx';
import { tell } from './accounts/index.ts';
import { afterCall, lpAt, roundAt, stepsOfKind, walkOf, type Walk } from './calls.ts';
import { Controls } from './Controls.tsx';
import { Levels } from './Levels.tsx';
import { LpReader } from './LpReader.tsx';
import { Notes } from './Notes.tsx';
import { lineOf, programAt } from './programs.ts';
import { Scene } from './Scene.tsx';
import { SweepGrid, withKnownCosts } from './SweepGrid.tsx';

export interface StepThroughProps {
  instance: Instance;
  result: Result;
  /** Counted from 0. A number past the end stands for the last step. */
  step: number;
  onStep(step: number): void;
  onPick?: PictureProps['onPick'];
  onReplay(cell: { guess: number; scale: number }): void;
  onOpenInstance(instance: Instance): void;
  layout: 'full' | 'presenter' | 'compact';
}

const NOTES_SHOWN = { full: signal(true), presenter: signal(false), compact: signal(false) };
const NO_TRACE: Step[] = [{ kind: 'start', level: 0 }];

export function StepThrough(props: StepThroughProps) {
  const { instance, result, onStep, layout } = props;
  const walk = useMemo(
    () => walkOf(instance, result.trace?.length ? result.trace : NO_TRACE),
    [instance, result],
  );
  const { trace } = walk;
  const position = Math.max(0, Math.min(props.step, trace.length - 1));
  const step = trace[position]!;
  const telling = tell(walk, position, result);
  const program = programAt(walk, position, result);
  const showsNotes = NOTES_SHOWN[layout];
  const inRound = roundAt(walk, position) !== undefined;

  return (
    <section class="steps" data-layout={layout} aria-label="Step-through">
      <div class="steps-body" data-pair={inRound}>
        <div class="steps-scene">
          {step.kind !== 'sweep' ? (
            <Scene walk={walk} position={position} onPick={props.onPick} />
          ) : inRound ? (
            <SweepGrid sweep={step} />
          ) : (
            <SweepGrid sweep={withKnownCosts(instance, result, step)} onReplay={props.onReplay} />
          )}
        </div>
        {showsNotes.value && (
          <Notes program={program} line={lineOf(program, step)} telling={telling}>
            <Levels walk={walk} position={position} onStep={onStep} />
          </Notes>
        )}
        <div class="steps-foot">
          <div class="steps-actions">
            <Actions {...props} walk={walk} position={position} />
            <button aria-pressed={showsNotes.value} onClick={() => (showsNotes.value = !showsNotes.value)}>
              Pseudocode
            </button>
          </div>
          <p class="steps-caption" data-testid="step" aria-live="polite" tabIndex={0}>
            <span class="steps-source">
              {grouped(position + 1)} of {grouped(trace.length)} · {telling.source}
            </span>{' '}
            {telling.fallback && <span class="steps-fallback">Fallback</span>} {telling.text}
          </p>
          <Controls trace={trace} position={position} pageKeys={layout === 'presenter'} onStep={onStep} />
          <Omissions result={result} />
        </div>
      </div>
    </section>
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
  const lp = lpAt(walk, position);
  const round = roundAt(walk, position);
  const derived = step.kind === 'rewrite' ? step.instance : round?.[1].instance;
  const nextRound = stepsOfKind(walk, 'reduction').find(([at]) => at > position || step.kind === 'finish');
  const skip = step.kind === 'recurse' || step.kind === 'reduction' ? afterCall(walk, position) : undefined;
  const sweep = step.kind === 'finish' ? stepsOfKind(walk, 'sweep')[0] : undefined;
  return (
    <>
      {step.kind === 'finish' && <button onClick={() => onStep(0)}>Walk through it</button>}
      {step.kind === 'start' && last > 0 && <button onClick={() => onStep(last)}>Skip to the end</button>}
      {sweep && <button onClick={() => onStep(sweep[0])}>Show the sweep</button>}
      {nextRound && <button onClick={() => onStep(nextRound[0])}>Go to round {nextRound[1].round}</button>}
      {derived && (
        <button onClick={() => onOpenInstance(derived)}>Open this {round && 'Red-Blue '}instance</button>
      )}
      {skip && <button onClick={() => onStep(skip)}>Skip this call</button>}
      {lp && <LpReader source={lp} step={position + 1} />}
    </>
  );
}

function Omissions({ result }: { result: Result }) {
  if (!result.traceOmitted) return null;
  return (
    <p class="hint">
      This trace is capped: {counted(result.traceOmitted, 'step')} before the closing ones are left out.
    </p>
  );
}
