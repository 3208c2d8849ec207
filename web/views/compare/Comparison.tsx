import './comparison.css';
import { useEffect } from 'preact/hooks';
import { costBoundText, costText, hasProbabilities, type Instance } from '#redblue';
import { formatSeconds } from '../../ui/seconds.ts';
import { NOTHING_ASKED } from '../../state/asked.ts';
import { catalog } from '../../state/catalog.ts';
import { run, setOptions } from '../../state/run.ts';
import { view } from '../../state/view.ts';
import { pins } from '../../state/what-if.ts';
import { settledInstance } from '../../state/work.ts';
import { FoldedLadder } from '../ladder/FoldedLadder.tsx';
import {
  activeRow,
  compare,
  comparing,
  comparison,
  discardComparison,
  isForUnitCosts,
  type Contender,
  type Row,
} from './contest.ts';
import { Theory } from './Theory.tsx';

export function Comparison() {
  const instance = settledInstance.value;
  useEffect(() => void (comparison.value || compare()), [instance, catalog.value]);
  // Half a comparison is of no use on coming back.
  useEffect(() => () => comparing.value && discardComparison(), []);
  if (!comparison.value || !instance)
    return <p class="hint placeholder">The comparison needs an instance without errors.</p>;

  const { rows, timeLimit } = comparison.value;
  const costs = rows.flatMap(({ result }) => result?.cost ?? []);
  const bound = Math.max(0, ...rows.map(({ result }) => result?.lowerBound ?? 0));
  const scale = { instance, bound, proven: costs.includes(bound), dearest: Math.max(0, ...costs) || 1 };
  const likely = hasProbabilities(instance);
  return (
    <section class="stack scrolling comparison" aria-label="Comparison">
      <h2>All algorithms on this instance</h2>
      <p role="status">{summarise(instance, rows, costs, bound)}</p>
      {pins.value.size > 0 && <p class="hint">The pins are not used here, nor in a run that you watch.</p>}
      <div class="scroll-x" tabIndex={0} role="group" aria-label="Results">
        <table>
          <thead>
            <tr>
              <th>Algorithm</th>
              <th>{likely ? 'Probability' : 'Cost'}</th>
              <th class="number">Proven bound</th>
              <th class="number">Time</th>
              <th class="number">Measured ratio</th>
              <th>Guaranteed ratio</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr>
                <th scope="row">
                  {nameOf(row.contender)}
                  {isForUnitCosts(row.contender.algorithm, instance) && (
                    <span class="hint"> (unit costs)</span>
                  )}
                </th>
                <Measured row={row} active={activeRow.value?.index === index} {...scale} />
                {!row.refusal && (
                  <>
                    <td class="theory" data-label="Guaranteed">
                      <Theory guarantee={row.result?.guarantee} />
                    </td>
                    <td>
                      <button
                        aria-label={`Watch ${nameOf(row.contender)}`}
                        onClick={() => watch(row.contender)}
                      >
                        Watch
                      </button>
                    </td>
                  </>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="hint">
        Each has one worker and at most {timeLimit} s. The measured ratio is the cost over the optimum; with ≤
        it is over the best proven bound. The guaranteed ratio has the proof’s constants and this instance’s
        size: <i>m</i> counts the sets, <i>N</i> the gates and variables, and <i>k</i> the{' '}
        {instance.problem === 'mku' ? 'sets to choose' : 'blue elements'}; Õ hides logarithmic factors.
        {instance.weights &&
          ' An algorithm for unit costs chooses without the weights, and its cost here is the true weighted one.'}
        {likely && ' A cost is −ln of a probability, and the ratios are those of costs.'}
      </p>
      <FoldedLadder instance={instance} title="Lower bounds, from the plain LP up" />
      <dl class="algorithm-notes">
        {catalog.value?.algorithms.map(({ name, summary }) => (
          <>
            <dt>{name}</dt>
            <dd>{summary}</dd>
          </>
        ))}
      </dl>
    </section>
  );
}

interface MeasuredProps {
  instance: Instance;
  row: Row;
  active: boolean;
  bound: number;
  proven: boolean;
  dearest: number;
}

function Measured({ instance, row: { result, refusal }, active, bound, proven, dearest }: MeasuredProps) {
  if (result?.cost === undefined) {
    const waiting = active ? 'solving…' : activeRow.value ? 'waiting' : 'not started';
    return (
      <td class="hint no-figures" colSpan={refusal ? 6 : 4}>
        {refusal ?? (result?.status === 'unsolved' ? 'no answer in its time' : (result?.status ?? waiting))}
      </td>
    );
  }
  const { cost, lowerBound, seconds, stoppedEarly } = result;
  // An upper bound on the ratio is rounded up.
  const ratio = proven
    ? (cost / bound).toFixed(2)
    : `≤ ${(Math.ceil((100 * cost) / bound) / 100).toFixed(2)}`;
  return (
    <>
      <td class="cost-cell">
        <b>{costText(instance, cost)}</b>
        <span
          class={cost === bound ? 'bar optimal' : 'bar'}
          style={{ width: `${(100 * cost) / dearest}%` }}
        />
      </td>
      <td class="number" data-label="Bound">
        {lowerBound > 0 || cost === 0
          ? (lowerBound === cost ? costText : costBoundText)(instance, lowerBound)
          : '–'}
      </td>
      <td class="number" data-label="Time">
        {formatSeconds(seconds)} {stoppedEarly && <span class="hint">cut short</span>}
      </td>
      <td class="number" data-label="Ratio">
        {cost === bound ? '1.00' : bound > 0 ? ratio : '–'}
      </td>
    </>
  );
}

function summarise(instance: Instance, rows: Row[], costs: number[], bound: number): string {
  const reason = rows.find(({ result }) => result?.reason)?.result?.reason;
  if (reason) return `This instance has no answer: ${reason}`;
  if (costs.length === 0) return 'No answer yet.';
  const cheapest = Math.min(...costs);
  if (cheapest === bound) return `The optimum is ${costText(instance, bound)}, and that is proven.`;
  return `The optimum is between ${costBoundText(instance, bound)} and ${costText(instance, cheapest)}.`;
}

function nameOf({ algorithm, constants }: Contender): string {
  return algorithm === 'paper' ? `paper, ${constants}` : algorithm;
}

function watch(contender: Contender): void {
  setOptions({ ...contender, ...NOTHING_ASKED });
  view.value = 'solve';
  void run({ step: 0 });
}
