import './results.css';
import { useRef, useState } from 'preact/hooks';
import { heldOutErrors, isTable, resultCsv, type Answer, type Instance, type Result } from '#redblue';
import { Credit } from '../../about/Credit.tsx';
import { download } from '../../../ui/download.ts';
import { followsLesson } from '../../../state/lesson.ts';
import { reportError } from '../../../state/messages.ts';
import { options, progress, result as finished } from '../../../state/run.ts';
import { lastResult, pins } from '../../../state/what-if.ts';
import { instance, visit, work } from '../../../state/work.ts';
import { Icon } from '../../../ui/Icon.tsx';
import { onDemand } from '../../../ui/on-demand.tsx';
import { Questions } from '../what-if/Questions.tsx';
import { AnswerLists } from './AnswerLists.tsx';
import { BoundsChart } from './BoundsChart.tsx';
import { Figures } from './Figures.tsx';
import { isStepping, ResultSummary, type Solved } from './ResultSummary.tsx';
import { useAnswer } from './use-answer.ts';

const RuleView = onDemand(async () => (await import('../rule/RuleView.tsx')).RuleView);

export function ResultPanel({ withSummary }: { withSummary: boolean }) {
  const isAsked = pins.value.size > 0 || options.value.list;
  return (
    <div class="result card">
      {withSummary && <ResultSummary />}
      {instance.value && (lastResult.value || isAsked) && (
        <section class="result-details stack" aria-label="Details of the result">
          {lastResult.value && <Details instance={instance.value} result={lastResult.value} />}
          {!isStepping() && <Questions key={visit.value} instance={instance.value} />}
          {finished.value && <Record instance={instance.value} result={finished.value} />}
        </section>
      )}
      <Credit />
    </div>
  );
}

/** "Probabilities are not used: …" is one caveat, however it goes on and whoever raises it. */
const topicOf = (caveat: string) => caveat.split(':')[0];

function Details({ instance, result }: Solved) {
  // The last words stay until the next are there, so that what stands below them does not jump.
  const worded = useRef<{ instance: Instance; result: Result; answer: Answer }>();
  const latest = useAnswer(instance, result).answer;
  if (latest) worded.current = { instance, result, answer: latest };
  const shown = worded.current?.instance === instance ? worded.current : undefined;
  const answer = shown?.answer;
  const warnings = [...new Set([...result.warnings, ...(work.value.notices ?? [])])];
  const notes = answer?.notes.filter((note) => !warnings.map(topicOf).includes(topicOf(note)));
  const lists = answer && <AnswerLists lists={answer.lists} solution={shown.result.solution} />;
  const stepping = isStepping();
  return (
    <div class="stack" data-outdated={result !== finished.value}>
      {/* The steps lead up to the answer, so it is folded away meanwhile. A lesson may ask for it. */}
      {stepping && answer && !followsLesson.value && (
        <details>
          <summary>Where it ends</summary>
          <div class="stack">
            <p>
              {answer.headline} {answer.verdict}
            </p>
            {answer.rule && <p class="rule">{answer.rule}</p>}
            {lists}
          </div>
        </details>
      )}
      {!stepping && isTable(instance) && result.solution && <RuleView instance={instance} result={result} />}
      {notes?.map((note) => (
        <p class="hint">{note}</p>
      ))}
      {warnings.map((warning) => (
        <p class="warning">{warning}</p>
      ))}
      {!stepping && lists}
    </div>
  );
}

/** How the run went, and what can be taken away from it. */
function Record({ instance, result }: Solved) {
  return (
    <>
      <BoundsChart points={progress.value} seconds={result.seconds} />
      <Figures instance={instance} result={result} options={options.value} />
      <Downloads instance={instance} result={result} />
    </>
  );
}

function Downloads({ instance, result }: Solved) {
  const { evaluation } = useAnswer(instance, result);
  const [writing, setWriting] = useState(false);
  const saveReport = () => {
    setWriting(true);
    import('../report/save-report.tsx')
      .then((report) => report.saveReport(instance, result))
      .catch((error: unknown) => reportError(error, 'The report could not be written.'))
      .finally(() => setWriting(false));
  };
  const stem = `${work.value.name}-result`;
  return (
    <div class="row result-files" role="group" aria-label="Download the result">
      <button title="One HTML file for a colleague" disabled={writing} onClick={saveReport}>
        <Icon name="download" />
        Report
      </button>
      <button
        aria-label="Result as JSON"
        onClick={() =>
          download(
            `${stem}.json`,
            JSON.stringify({ ...result, ...heldOutErrors(instance, result.solution?.sets) }),
            'application/json',
          )
        }
      >
        JSON
      </button>
      <button
        aria-label="Result as CSV"
        disabled={result.solution && !evaluation}
        onClick={() => download(`${stem}.csv`, resultCsv(instance, result, evaluation), 'text/csv')}
      >
        CSV
      </button>
    </div>
  );
}
