// The cost and a sentence: of the answer, or while someone steps, of what has been chosen so far.
import './summary.css';
import { useMemo } from 'preact/hooks';
import {
  chosenNames,
  counted,
  grouped,
  hasProbabilities,
  probabilityText,
  type Evaluation,
  type Instance,
  type Result,
} from '#redblue';
import { call } from '../../../solver/index.ts';
import { catalog } from '../../../state/catalog.ts';
import {
  activeRun,
  bestSoFar,
  limitsReached,
  midRun,
  opening,
  options,
  result,
  run,
  setOptions,
  step,
} from '../../../state/run.ts';
import { layout, view } from '../../../state/view.ts';
import { pins } from '../../../state/what-if.ts';
import { instance, work } from '../../../state/work.ts';
import { choiceAt } from '../../../steps/views-at.ts';
import { useLatest } from '../../../ui/use-latest.ts';
import { useSteadyHeight } from '../../../ui/use-steady-height.ts';
import { RunProgress } from './RunProgress.tsx';
import { optimalWord, useAnswer } from './use-answer.ts';

const MORE_TIME = 6;
/** In characters. A longer cost is set in smaller type. */
const LONG_COST = 7;

export const isStepping = () => midRun.value && view.value === 'solve';

/** Meanwhile the summary never shrinks, as the picture would move at each pin. */
const isAsking = () => pins.value.size > 0 || activeRun.value?.live;

/** A `banner` is a line across the page, and not the head of a column. */
export function ResultSummary({ banner = false }: { banner?: boolean }) {
  const box = useSteadyHeight<HTMLElement>([isAsking() ? instance.value : result.value]);
  const shown = result.value && instance.value && { instance: instance.value, result: result.value };
  return (
    <section ref={box} class={banner ? 'result-summary banner' : 'result-summary'} aria-label="Result">
      {!shown ? (
        <Unfinished banner={banner} />
      ) : isStepping() ? (
        <SoFar {...shown} at={step.value} />
      ) : (
        <Finished {...shown} />
      )}
    </section>
  );
}

function Unfinished({ banner }: { banner: boolean }) {
  // A run that is still going belongs to the instance that is about to leave.
  if (opening.value > 0) return <p class="hint">Opening…</p>;
  const active = activeRun.value;
  if (active?.live) {
    return (
      <>
        <CostSoFar instance={active.instance} cost={bestSoFar.value?.cost} />
        <RunProgress started={active.started} brief />
      </>
    );
  }
  if (active) return <RunProgress started={active.started} charted={!banner} />;
  if (work.value.textError) return <p class="hint">The text has an error.</p>;
  return <p class="hint">{instance.value ? 'Not solved yet. Press Run.' : 'No instance yet.'}</p>;
}

export interface Solved {
  instance: Instance;
  result: Result;
}

function Finished({ instance, result }: Solved) {
  const { answer, error } = useAnswer(instance, result);
  return (
    <>
      {answer?.readAs && layout.value === 'full' && <p class="hint read-as">{answer.readAs}</p>}
      {result.cost !== undefined && (
        <p class="cost-line">
          <Cost instance={instance} cost={result.cost} />
          {result.status === 'optimal' && <span class="badge">{optimalWord(instance)}</span>}
        </p>
      )}
      <p class="sentence" role="status">
        {answer?.headline ?? error} <span>{answer?.verdict}</span>
      </p>
      <MoreTime reached={limitsReached.get(result)} />
    </>
  );
}

function Cost({ instance, cost }: { instance: Instance; cost: number }) {
  if (!hasProbabilities(instance)) {
    return (
      <>
        <span class="hint">Cost</span>
        <strong data-testid="cost" data-long={String(cost).length > LONG_COST}>
          {cost}
        </strong>
      </>
    );
  }
  return (
    <>
      <span class="hint">Probability</span>
      <strong data-testid="probability" data-long>
        {probabilityText(cost)}
      </strong>
      <span class="hint logarithm">
        −ln p = <span data-testid="cost">{cost}</span>
      </span>
    </>
  );
}

function CostSoFar({ instance, cost }: { instance: Instance; cost: number | undefined }) {
  const text = cost === undefined ? '…' : hasProbabilities(instance) ? probabilityText(cost) : String(cost);
  return (
    <p class="cost-line">
      <span class="hint">So far</span>
      <strong data-testid="cost-so-far" data-long={text.length > LONG_COST || hasProbabilities(instance)}>
        {text}
      </strong>
    </p>
  );
}

function MoreTime({ reached }: { reached: number | undefined }) {
  if (reached === undefined) return null;
  // After an edit, the limit that was reached is shorter than that of the options.
  const wanted = Math.max(Math.ceil(reached * MORE_TIME), options.value.timeLimit);
  const timeLimit = Math.min(wanted, catalog.value?.limits.timeLimitSeconds ?? wanted);
  const solveAgain = () => {
    setOptions({ timeLimit, replay: options.value.replay });
    void run();
  };
  return timeLimit > reached ? <button onClick={solveAgain}>Give it {grouped(timeLimit)} s</button> : null;
}

function SoFar({ instance, result, at }: Solved & { at: number }) {
  const choice = useMemo(() => choiceAt(instance, result, at), [result, at]);
  const { input, value } = useLatest(choice, (it) => call('evaluate', it.instance, it.solution));
  return (
    <>
      <CostSoFar instance={input?.instance ?? instance} cost={value?.cost} />
      <p class="sentence">
        {input && value && describeChoice(input.instance, chosenNames(input.solution).length, value)}{' '}
        {result.cost !== undefined && (
          <span>
            The run ends at cost&nbsp;<span data-testid="cost">{result.cost}</span>
            {hasProbabilities(instance) && `, a probability of ${probabilityText(result.cost)}`}.
          </span>
        )}
      </p>
    </>
  );
}

function describeChoice(instance: Instance, chosen: number, { satisfied, feasible }: Evaluation): string {
  if (chosen === 0) return 'Nothing is chosen yet.';
  if (instance.problem === 'mmsa')
    return `With ${counted(chosen, 'true variable')}, the output is ${feasible ? 'true' : 'still false'}.`;
  if (instance.problem === 'mku')
    return `${counted(chosen, 'set')} chosen, of the ${grouped(instance.k)} needed.`;
  return `${counted(chosen, 'set')} chosen, with ${grouped(satisfied.length)} of the ${counted(instance.blue.length, 'blue element')}.`;
}
