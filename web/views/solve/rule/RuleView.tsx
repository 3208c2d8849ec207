// A table's rule, one term to a line, under the plot that offers rules of other lengths.
import './rule.css';
import { useEffect, useMemo } from 'preact/hooks';
import {
  grouped,
  listed,
  termsOf,
  uniformWeight,
  type RedBlueInstance,
  type Result,
  type Term,
} from '#redblue';
import { usePage } from '../../../picture/paging.tsx';
import { catalog } from '../../../state/catalog.ts';
import { followsLesson } from '../../../state/lesson.ts';
import { result as finished } from '../../../state/run.ts';
import { frontier } from './frontier.ts';
import { candidateOf, isSweepOf, startSweep, sweep } from './trade-off.ts';
import { TradeOffPlot } from './TradeOffPlot.tsx';

const TERMS_PER_PAGE = 12;
const MOST_ROWS = 30;

export interface RuleProps {
  instance: RedBlueInstance;
  result: Result;
}

export function RuleView({ instance, result }: RuleProps) {
  const heedsCosts = catalog.value?.algorithms.some(
    ({ name, unitCosts }) => name === result.algorithm && !unitCosts,
  );
  const hasOneTermCost = uniformWeight(instance, 'sets') !== undefined;
  return (
    <>
      {heedsCosts && hasOneTermCost && !followsLesson.value && (
        <Lengths instance={instance} result={result} />
      )}
      <Terms instance={instance} result={result} />
    </>
  );
}

function Lengths({ instance, result }: RuleProps) {
  const shown = useMemo(() => candidateOf(instance, result), [instance, result]);
  const isCurrent = result === finished.value;
  useEffect(() => void (isCurrent && startSweep(shown)), [shown, isCurrent]);
  const known = isSweepOf(sweep.value, instance) ? sweep.value : undefined;
  const others = frontier(known?.found ?? []).filter(({ terms }) => terms !== shown.terms);
  if (others.length === 0) return null;
  return (
    <TradeOffPlot
      rules={[...others, shown].sort((a, b) => a.terms - b.terms)}
      shown={shown}
      missCost={uniformWeight(instance, 'blue') ?? 1}
      isSearching={!known?.done}
    />
  );
}

function Terms({ instance, result }: RuleProps) {
  const terms = useMemo(() => termsOf(instance, result.solution?.sets ?? []), [instance, result]);
  const labels = useMemo(() => new Map(instance.labels), [instance]);
  const { shown, pager } = usePage(terms, TERMS_PER_PAGE, 'terms');
  if (terms.length === 0) return <p class="rule">FALSE: no row matches.</p>;
  return (
    <div class="rule" role="group" aria-label="The rule">
      <p class="rule-line hint" aria-hidden="true">
        <span>Any of</span>
        <span>finds</span>
        <span>alone</span>
        <span>wrong</span>
      </p>
      {shown.map((term) => (
        <TermLine key={term.name} term={term} labels={labels} />
      ))}
      {pager}
    </div>
  );
}

function TermLine({ term, labels }: { term: Term; labels: Map<string, string> }) {
  const kinds = [
    ['Finds', term.finds],
    ['Finds alone', term.findsAlone],
    ['Gets wrong', term.getsWrong],
  ] as const;
  return (
    <details>
      <summary class="rule-line">
        <code>{term.text}</code>
        {kinds.map(([kind, rows]) => (
          <span>
            <span class="visually-hidden">{kind} </span>
            {grouped(rows.length)}
          </span>
        ))}
      </summary>
      {kinds.map(([kind, rows]) => (
        <p class="hint">
          <b>{kind}:</b>{' '}
          {listed(
            rows.map((row) => labels.get(row) ?? row),
            MOST_ROWS,
          ) || 'no row'}
        </p>
      ))}
    </details>
  );
}
