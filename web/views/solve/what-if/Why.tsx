// The proof of the bound: needs that share nothing, drawn on the picture, or else a sentence.
import './what-if.css';
import {
  costText,
  counted,
  describeProof,
  grouped,
  wordNeed,
  type Instance,
  type Need,
  type Result,
} from '#redblue';
import { usePage } from '../../../picture/paging.tsx';
import { pins } from '../../../state/what-if.ts';
import { answerMarks } from './answer-marks.ts';
import { fewNames } from './change.ts';
import { useSpotlight } from './overlay.ts';
import { usePointedRow } from './pointed-row.ts';
import { withNeeds } from './need-marks.ts';

const NO_NEEDS: Need[] = [];
const ROWS_PER_PAGE = 25;
const MOST_WAYS = 6;

export function Why({ instance, result }: { instance: Instance; result: Result }) {
  const needs = result.proof?.needs ?? NO_NEEDS;
  const { pointed, rowProps } = usePointedRow(result);
  const { shown, pager } = usePage(needs, ROWS_PER_PAGE, 'needs');
  const inWords = (need: Need) => {
    const { head, ways } = wordNeed(instance, need);
    return `${head} ${fewNames(ways, MOST_WAYS)}`;
  };
  useSpotlight(() => {
    if (needs.length === 0) return undefined;
    const need = pointed === undefined ? undefined : needs[pointed];
    return {
      marks: withNeeds(instance, answerMarks(instance, result.solution, pins.value), needs, pointed ?? 'all'),
      source: need ? `Need ${grouped(pointed! + 1)}` : 'The proof',
      text: need
        ? `${inWords(need)}.`
        : `The numbers mark ${counted(needs.length, 'need')} that every answer must meet.`,
    };
  }, [result, pointed]);
  return (
    <div class="stack asking">
      <p>{describeProof(instance, result, pins.value.size > 0)}</p>
      {needs.length > 0 && (
        <ol class="pointed-rows" aria-label="Needs">
          {shown.map((need) => (
            <li>
              <button {...rowProps(needs.indexOf(need))}>
                <span class="hint">{grouped(needs.indexOf(need) + 1)}</span>
                <span>{inWords(need)}</span>
                <b>{costText(instance, need.cost)}</b>
              </button>
            </li>
          ))}
        </ol>
      )}
      {pager}
    </div>
  );
}
