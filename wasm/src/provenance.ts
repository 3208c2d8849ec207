// A result's guarantee, and what made its answer, in words.
import type { ContributionSource, Guarantee, Result } from './result.ts';
import { counted, grouped } from './wording.ts';

const SOURCES: Record<Exclude<ContributionSource, 'pruning'>, string> = {
  'lp-rounding': 'from LP rounding',
  'free-sets': 'taken as free',
  'direct-steps': 'from direct steps',
  'greedy-covers': 'from greedy covers',
  'inner-solver': 'from the inner solver',
  fallbacks: 'from fallbacks',
};

/** Rounded up, so that it stays true: "4.2", "1,310", "3.1·10^12". */
export function ratioText(ratio: number): string {
  if (ratio < 100) return String(Math.ceil(ratio * 10) / 10);
  if (ratio < 1e6) return grouped(Math.ceil(ratio));
  const exponent = Math.floor(Math.log10(ratio));
  return `${ratioText(ratio / 10 ** exponent)}·10^${exponent}`;
}

/** ", with probability at least 93%", or nothing for a certain ratio. */
export function chanceText({ failureChance = 0 }: Guarantee): string {
  return failureChance > 0
    ? `, with probability at least ${Math.min(99, Math.floor(100 * (1 - failureChance)))}%`
    : '';
}

export function describeGuarantee(guarantee: Guarantee): string {
  const { theorem, order, ratio, remark = '', reason = '' } = guarantee;
  if (!theorem) return reason;
  if (ratio === undefined) return `${theorem}, ${order}, is not certified for this run. ${reason}`;
  return `${theorem}, ${order}: the cost is at most ${ratioText(ratio)} times the optimum${chanceText(guarantee)}. ${remark}`.trim();
}

export function describeMaking({ problem, madeBy }: Result): string | undefined {
  if (!madeBy) return undefined;
  const noun = problem === 'mmsa' ? 'variable' : 'set';
  const parts = madeBy.flatMap(({ source, count }) =>
    source === 'pruning' ? [] : [`${counted(count, noun)} ${SOURCES[source]}`],
  );
  const pruning = madeBy.find(({ source }) => source === 'pruning');
  return [
    `${parts.join(', ') || `No ${noun}s`}.`,
    ...(pruning ? [`Pruning dropped ${grouped(pruning.count)} more.`] : []),
    ...madeBy.flatMap(({ remark }) => remark ?? []),
  ].join(' ');
}

/** A heading and a text for each of the two, unless no theorem speaks of the algorithm. */
export function provenanceNotes(result: Result): [heading: string, text: string][] {
  const { guarantee } = result;
  const making = describeMaking(result);
  const notes: [string, string][] = making ? [['What made the answer', making]] : [];
  if (guarantee && (guarantee.theorem || making)) notes.push(['Guarantee', describeGuarantee(guarantee)]);
  return notes;
}
