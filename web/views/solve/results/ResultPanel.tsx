import './results.css';
import './placement.css';
import { describeAnswer, resultCsv, type Evaluation, type Instance, type Result } from '#redblue';
import { Credit } from '../../about/Credit.tsx';
import { download } from '../../../ui/download.ts';
import { call } from '../../../solver/index.ts';
import { activeRun, opening, options, progress, result } from '../../../state/run.ts';
import { layout } from '../../../state/view.ts';
import { instance, work } from '../../../state/work.ts';
import { Icon } from '../../../ui/Icon.tsx';
import { useAsync } from '../../../ui/use-async.ts';
import { AnswerLists } from './AnswerLists.tsx';
import { BoundsChart } from './BoundsChart.tsx';
import { Figures } from './Figures.tsx';
import { RunProgress } from './RunProgress.tsx';

export function ResultPanel() {
  return (
    <section class="result card" aria-label="Result">
      {result.value && instance.value ? (
        <Finished instance={instance.value} result={result.value} />
      ) : (
        <div class="result-summary stack">
          {activeRun.value ? <RunProgress started={activeRun.value.started} /> : <Unsolved />}
        </div>
      )}
      {layout.value === 'full' && <Credit />}
    </section>
  );
}

function Unsolved() {
  if (opening.value > 0) return <p class="hint">Opening…</p>;
  if (work.value.textError) return <p class="hint">The text has an error.</p>;
  return <p class="hint">{instance.value ? 'Not solved yet. Press Run.' : 'No instance yet.'}</p>;
}

function Finished({ instance, result }: { instance: Instance; result: Result }) {
  const { solution } = result;
  const { value: evaluation, error } = useAsync(
    () => solution && call('evaluate', instance, solution),
    [result],
  );
  const answer = solution && !evaluation ? undefined : describeAnswer(instance, result, evaluation);
  const warnings = [...result.warnings, ...(work.value.notices ?? [])];
  return (
    <>
      <div class="result-summary stack">
        {result.cost !== undefined && (
          <p class="cost-line">
            <span class="hint">Cost</span>
            <strong data-testid="cost">{result.cost}</strong>
            {result.status === 'optimal' && <span class="badge">proven optimal</span>}
          </p>
        )}
        <p class="sentence" role="status">
          {answer?.headline ?? error} <span>{answer?.verdict}</span>
        </p>
        {answer?.rule && <p class="rule">{answer.rule}</p>}
      </div>
      {layout.value === 'full' && (
        <div class="result-details stack">
          {answer?.notes.map((note) => (
            <p class="hint">{note}</p>
          ))}
          {warnings.map((warning) => (
            <p class="warning">{warning}</p>
          ))}
          {answer && <AnswerLists lists={answer.lists} />}
          <BoundsChart points={progress.value} seconds={result.seconds} />
          <Figures result={result} options={options.value} />
          <Downloads instance={instance} result={result} evaluation={evaluation} />
        </div>
      )}
    </>
  );
}

function Downloads({
  instance,
  result,
  evaluation,
}: {
  instance: Instance;
  result: Result;
  evaluation?: Evaluation;
}) {
  const stem = `${work.value.name}-result`;
  return (
    <div class="row" role="group" aria-label="Download the result">
      <button
        aria-label="Result as JSON"
        onClick={() => download(`${stem}.json`, JSON.stringify(result), 'application/json')}
      >
        <Icon name="download" />
        JSON
      </button>
      <button
        aria-label="Result as CSV"
        disabled={result.solution && !evaluation}
        onClick={() => download(`${stem}.csv`, resultCsv(instance, result, evaluation), 'text/csv')}
      >
        <Icon name="download" />
        CSV
      </button>
    </div>
  );
}
