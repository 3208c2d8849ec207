// The cheapest minimal answers. The picture shows the one that is pointed at.
import './what-if.css';
import {
  chosenNames,
  commonItems,
  costText,
  describeList,
  grouped,
  type Instance,
  type ListedAnswer,
  type Result,
} from '#redblue';
import { usePage } from '../../../picture/paging.tsx';
import { options, running } from '../../../state/run.ts';
import { pins } from '../../../state/what-if.ts';
import { SelectField } from '../../../ui/SelectField.tsx';
import { Names } from '../results/AnswerLists.tsx';
import { answerMarks } from './answer-marks.ts';
import { askList } from './ask-list.ts';
import { changeBetween, describeChange, fewNames } from './change.ts';
import { useSpotlight } from './overlay.ts';
import { usePointedRow } from './pointed-row.ts';

const LENGTHS = [5, 10, 25, 100, 1000];
const ROWS_PER_PAGE = 25;
/** A longer answer is given by how it differs from the first. */
const MOST_NAMED = 6;

export function NextBest({ instance, result }: { instance: Instance; result?: Result }) {
  const list = options.value.list ?? 0;
  const lengths = [...new Set([...LENGTHS, list])].sort((a, b) => a - b);
  return (
    <div class="stack asking">
      {result?.answers?.length ? (
        <Answers instance={instance} result={result} answers={result.answers} />
      ) : (
        <p class="hint">{whyNone(result)}</p>
      )}
      <SelectField
        label="How many"
        value={String(list)}
        choices={lengths.map((length) => [String(length), grouped(length)])}
        onChange={(length) => askList(instance, Number(length))}
      />
    </div>
  );
}

function whyNone(result: Result | undefined): string {
  if (!result) return running.value ? 'Looking for them…' : 'Press Run to list them.';
  return result.status === 'infeasible' ? 'There are none.' : 'The run ended before it had the list.';
}

function Answers({
  instance,
  result,
  answers,
}: {
  instance: Instance;
  result: Result;
  answers: ListedAnswer[];
}) {
  const { pointed, rowProps } = usePointedRow(result);
  const { shown, pager } = usePage(answers, ROWS_PER_PAGE, 'answers');
  const first = answers[0]!;
  const proven = result.answersProven ?? 0;
  useSpotlight(() => {
    const answer = pointed === undefined ? undefined : answers[pointed];
    if (!answer) return undefined;
    const text =
      answer === first
        ? `It has ${fewNames(chosenNames(first.solution), MOST_NAMED) || 'nothing'}.`
        : `Against the first, ${describeChange(instance, first, answer)}`;
    const marks = answerMarks(instance, answer.solution, pins.value, first.solution);
    return { marks, source: `Answer ${grouped(pointed! + 1)}`, text };
  }, [result, pointed]);
  const chosen = new Set(chosenNames(result.solution ?? {}));
  return (
    <>
      <p class="hint">{describeList(instance, result)}</p>
      <ol class="pointed-rows" aria-label="Next best answers">
        {shown.map((answer) => {
          const index = answers.indexOf(answer);
          return (
            <li>
              <button {...rowProps(index)}>
                <span class="hint">{grouped(index + 1)}</span>
                <span>
                  {namesOf(answer, first)} {index >= proven && <i class="hint">not proven</i>}
                </span>
                <b>{costText(instance, answer.cost)}</b>
              </button>
            </li>
          );
        })}
      </ol>
      {pager}
      {commonItems(answers).map(({ heading, items }) => (
        <div role="group" aria-label={heading}>
          <span class="hint">{heading}</span>
          <Names items={items} chosen={(name) => chosen.has(name)} />
        </div>
      ))}
    </>
  );
}

function namesOf(answer: ListedAnswer, first: ListedAnswer): string {
  const names = chosenNames(answer.solution);
  if (answer === first || names.length <= MOST_NAMED) return fewNames(names, MOST_NAMED) || 'nothing';
  const { left, came } = changeBetween(first.solution, answer.solution);
  const parts = [came.length > 0 && `with ${fewNames(came)}`, left.length > 0 && `without ${fewNames(left)}`];
  return parts.filter(Boolean).join('; ');
}
