// The middle of the page.
import { chosenNames, type Instance } from '#redblue';
import { pendingImport } from '../views/solve/files/open-file.ts';
import { choiceKind } from '../views/solve/what-if/answer-marks.ts';
import { overlay } from '../views/solve/what-if/overlay.ts';
import { markOf, type NodeKind } from '../picture/marks.ts';
import { NOTHING_ASKED } from '../state/asked.ts';
import { followsLesson, lessonPicture } from '../state/lesson.ts';
import { editAndSolve } from '../state/live-edit.ts';
import { present } from '../state/present.ts';
import { midRun, opening, options, result, run, setOptions, step } from '../state/run.ts';
import { experiment, layout, view } from '../state/view.ts';
import { flipOf, lastResult, standing } from '../state/what-if.ts';
import { instance, isEmpty, settledInstance, work } from '../state/work.ts';
import { StepThrough } from '../steps/StepThrough.tsx';
import { isNarrow } from '../ui/is-narrow.ts';
import { onDemand } from '../ui/on-demand.tsx';

const ImportPreview = onDemand(
  async () => (await import('../views/solve/files/ImportPreview.tsx')).ImportPreview,
);
const About = onDemand(async () => (await import('../views/about/About.tsx')).About);
const ByHand = onDemand(async () => (await import('../views/editor/ByHand.tsx')).ByHand);
const TryIt = onDemand(async () => (await import('../views/editor/TryIt.tsx')).TryIt);
const Comparison = onDemand(async () => (await import('../views/compare/Comparison.tsx')).Comparison);
const Experiments = onDemand(async () => (await import('../views/experiments/Experiments.tsx')).Experiments);

export function Stage() {
  if (view.value === 'about') return <About />;
  if (view.value === 'experiments') {
    return <Experiments experiment={experiment.value} onChange={(next) => (experiment.value = next)} />;
  }
  if (pendingImport.value) return <ImportPreview pending={pendingImport.value} />;
  if (lessonPicture.value) return <div class="lesson-picture">{lessonPicture.value}</div>;
  const shown = instance.value;
  if (!shown) return <p class="hint placeholder">{whyEmpty()}</p>;
  if (view.value === 'build')
    return <ByHand instance={shown} result={result.value} onChange={editAndSolve} />;
  if (view.value === 'try') return <TryIt instance={shown} />;
  if (view.value === 'compare') return <Comparison />;
  return <Solving instance={shown} />;
}

function whyEmpty(): string {
  if (!isEmpty.value) return 'The picture appears when the text has no errors.';
  return opening.value > 0 ? 'Loading…' : 'Choose an example, type an instance or drop a file here.';
}

function Solving({ instance }: { instance: Instance }) {
  const marks = overlay.value?.marks;
  const actionOn = (kind: NodeKind, name: string) => {
    if (kind !== choiceKind(instance)) return undefined;
    const isChosen = marks
      ? markOf(marks, { kind, name }).state === 'on'
      : chosenNames(standing.value?.solution ?? {}).includes(name);
    return flipOf(name, isChosen);
  };
  // In the middle of a run, a lecturer points at things to talk about them.
  const takesPins = !midRun.value && settledInstance.value !== undefined;
  return (
    <StepThrough
      instance={instance}
      result={lastResult.value}
      outdated={lastResult.value !== result.value}
      overlay={overlay.value}
      step={result.value ? step.value : Infinity}
      layout={layout.value}
      terse={
        layout.value === 'compact' ||
        (followsLesson.value && (layout.value === 'presenter' || isNarrow.value))
      }
      onStep={(next) => (step.value = next)}
      actionOn={takesPins ? actionOn : undefined}
      onReplay={replay}
      onOpenInstance={openDerived}
    />
  );
}

function replay(cell: { guess: number; scale: number }): void {
  setOptions({ replay: cell });
  void run({ step: step.value });
}

function openDerived(derived: Instance): void {
  const { algorithm, inner } = options.value;
  const name = derived.title ?? `Made from ${work.value.name}`;
  const isInner = algorithm === 'paper' && instance.value?.problem === 'mku';
  void present(
    name,
    { instance: derived },
    {
      options: {
        ...options.value,
        ...NOTHING_ASKED,
        replay: undefined,
        algorithm: isInner ? inner : algorithm,
      },
    },
  );
}
