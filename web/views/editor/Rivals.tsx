// The visitor's cost beside the algorithms'. They come from the page's comparison, and only when asked for.
import { useEffect, useState } from 'preact/hooks';
import {
  costBoundText,
  costDifference,
  costText,
  grouped,
  hasProbabilities,
  type Evaluation,
  type Instance,
} from '#redblue';
import { compare, comparing, comparison, isForUnitCosts, stopComparing } from '../compare/contest.ts';

export function Rivals({ instance, own }: { instance: Instance; own?: Evaluation }) {
  const [asked, setAsked] = useState<Instance>();
  useEffect(() => stopComparing, []);
  const rows = asked === instance ? comparison.value?.rows : undefined;
  if (!rows) {
    const ask = () => {
      setAsked(instance);
      void compare();
    };
    return (
      <button class="primary" onClick={ask}>
        Compare with the algorithms
      </button>
    );
  }
  const results = rows.flatMap(({ result }) => result ?? []);
  const costs = results.flatMap(({ cost }) => cost ?? []);
  const bound = Math.max(0, ...results.map(({ lowerBound }) => lowerBound));
  const ownCost = own?.feasible ? own.cost : undefined;
  const impossible = results.some(({ status }) => status === 'infeasible');
  return (
    <>
      <p role="status">
        {impossible ? 'This instance has no feasible answer.' : judge(instance, ownCost, costs, bound)}
      </p>
      <table aria-label="Costs" aria-busy={comparing.value}>
        <tbody>
          <tr class="try-own">
            <th scope="row">You</th>
            <td class="number">{ownCost === undefined ? 'not feasible' : costText(instance, ownCost)}</td>
          </tr>
          {rows
            .filter(({ refusal }) => !refusal)
            .map(({ contender: { algorithm, constants }, result }) => (
              <tr>
                <th scope="row">
                  {algorithm} {algorithm === 'paper' && <span class="hint">{constants}</span>}
                  {isForUnitCosts(algorithm, instance) && <span class="hint"> (unit costs)</span>}
                </th>
                <td class="number">
                  {result?.cost === undefined
                    ? (result?.status ?? (comparing.value ? '…' : '–'))
                    : costText(instance, result.cost)}
                </td>
              </tr>
            ))}
        </tbody>
      </table>
    </>
  );
}

/** A cost is called the optimum only where a proven bound meets it. */
function judge(instance: Instance, own: number | undefined, costs: number[], bound: number): string {
  const cheapest = Math.min(...costs, own ?? Infinity);
  const likely = hasProbabilities(instance);
  if (own === bound) return `Your answer is optimal: no answer ${likely ? 'is likelier' : 'costs less'}.`;
  if (costs.length === 0) return 'No algorithm has an answer yet.';
  if (cheapest > bound) {
    return `The optimum is not proven. It lies between ${costBoundText(instance, bound)} and ${costText(instance, cheapest)}.`;
  }
  const yours =
    own === undefined
      ? ''
      : likely
        ? ' Yours is less likely.'
        : ` Yours costs ${grouped(costDifference(own, bound))} more.`;
  return `The proven optimum is ${costText(instance, bound)}.${yours}`;
}
