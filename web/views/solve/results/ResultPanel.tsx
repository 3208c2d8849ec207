import './results.css';
import { resultCsv, type Evaluation, type Instance, type Result } from '#redblue';
import { Credit } from '../../about/Credit.tsx';
import { download } from '../../../ui/download.ts';
import { followsLesson } from '../../../state/lesson.ts';
import { options, progress, result } from '../../../state/run.ts';
import { instance, work } from '../../../state/work.ts';
import { Icon } from '../../../ui/Icon.tsx';
import { AnswerLists } from './AnswerLists.tsx';
import { BoundsChart } from './BoundsChart.tsx';
import { Figures } from './Figures.tsx';
import { isStepping, ResultSummary } from './ResultSummary.tsx';
import { useAnswer } from './use-answer.ts';

export function ResultPanel({ withSummary }: { withSummary: boolean }) {
  return (
    <div class="result card">
      {withSummary && <ResultSummary />}
      {result.value && instance.value && <Details instance={instance.value} result={result.value} />}
      <Credit />
    </div>
  );
}

/** "Probabilities are not used: …" is one caveat, however it goes on and whoever raises it. */
const topicOf = (caveat: string) => caveat.split(':')[0];

function Details({ instance, result }: { instance: Instance; result: Result }) {
  const { answer, evaluation } = useAnswer(instance, result);
  const warnings = [...new Set([...result.warnings, ...(work.value.notices ?? [])])];
  const notes = answer?.notes.filter((note) => !warnings.map(topicOf).includes(topicOf(note)));
  const rule = answer?.rule && <p class="rule">{answer.rule}</p>;
  const lists = answer && <AnswerLists lists={answer.lists} />;
  const stepping = isStepping();
  return (
    <section class="result-details stack" aria-label="Details of the result">
      {/* The steps lead up to the answer, so it is folded away meanwhile. A lesson may ask for it. */}
      {stepping && answer && !followsLesson.value && (
        <details>
          <summary>Where it ends</summary>
          <div class="stack">
            <p>
              {answer.headline} {answer.verdict}
            </p>
            {rule}
            {lists}
          </div>
        </details>
      )}
      {!stepping && rule}
      {notes?.map((note) => (
        <p class="hint">{note}</p>
      ))}
      {warnings.map((warning) => (
        <p class="warning">{warning}</p>
      ))}
      {!stepping && lists}
      <BoundsChart points={progress.value} seconds={result.seconds} />
      <Figures result={result} options={options.value} />
      <Downloads instance={instance} result={result} evaluation={evaluation} />
    </section>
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
