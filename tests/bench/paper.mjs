// `paper` beside the baselines, with how often each of its cases and fallbacks happens.
import { solve } from './product.mjs';
import { costRatio, duration, geometricMean, summarise, table } from './report.mjs';

const FALLBACKS = ['gateFallbacks', 'coverRepairs', 'oversizedFallbacks', 'timeoutFallbacks'];
const KINDS = { rbsc: 'Red-Blue', pnpsc: 'Red-Blue', mmsa: 'Circuits', mku: 'Min k-Union' };

const total = (runs, counter) => runs.reduce((sum, { result }) => sum + (result.stats[counter] ?? 0), 0);

function measure(item) {
  const kind = KINDS[item.instance.problem];
  const result = solve(item, 'paper', item.size === 'large' || kind === KINDS.mku ? 10 : 5);
  const greedy = solve(item, 'greedy', 10).cost;
  const lowDegree = kind === KINDS.rbsc ? solve(item, 'low-degree', 10).cost : undefined;
  return {
    ...item,
    kind,
    result,
    greedy,
    lowDegree,
    reference: item.bestKnown ?? solve(item, 'best', 1).cost,
  };
}

export function paper(cases) {
  const row = table('paper', [
    'instance',
    'best known',
    'paper',
    'time',
    'greedy',
    'low-degree',
    'simplex calls',
    'case 1',
    'case 2',
    'cuts',
    'fallbacks',
  ]);
  const runs = cases.map((item) => {
    const run = measure(item);
    const { cost, stoppedEarly, seconds } = run.result;
    const counts = ['lpSolves', 'firstCaseRoundings', 'secondCaseRoundings', 'cuts'].map((name) =>
      total([run], name),
    );
    const fallbacks = FALLBACKS.reduce((sum, name) => sum + total([run], name), 0);
    row(
      item.name,
      run.reference,
      cost,
      stoppedEarly ? 'limit' : duration(seconds),
      run.greedy,
      run.lowDegree,
      ...counts,
      fallbacks,
    );
    return run;
  });
  console.log();
  for (const kind of new Set(Object.values(KINDS))) {
    const group = runs.filter((run) => run.kind === kind && run.size !== 'large');
    summarise(`${kind}, small and medium`, group, () => {
      const ratio = (costOf) =>
        geometricMean(group.map((run) => costRatio(costOf(run), run.reference))).toFixed(3);
      return `cost over best known is ${ratio(({ result }) => result.cost)} for paper, and ${ratio(({ greedy }) => greedy)} for greedy`;
    });
  }
  summarise(
    'Medium Red-Blue',
    runs.filter(({ kind, size }) => kind === KINDS.rbsc && size === 'medium'),
    (group) => {
      const [lazy, eager] = [total(group, 'lpSolves'), total(group, 'eagerLpSolves')];
      const finished = group.filter(({ result }) => !result.stoppedEarly).length;
      return `${finished} sweeps finished; ${lazy} simplex calls, against ${eager} for solving every LP in every round`;
    },
  );
}
