// `best` on public benchmarks, beside CP-SAT in this run and the recorded costs of native solvers.
import { solveWithCpSat } from './cp-sat.mjs';
import { solve } from './product.mjs';
import { duration, geometricMean, summarise, table } from './report.mjs';

// Past this, CP-SAT does not finish loading the model in the time.
const MOST_CP_SAT_WIRES = 700_000;

const isCover = ({ instance }) =>
  ['set-cover', 'hitting-set', 'dominating-set'].includes(instance.origin?.kind);
const isWeighted = ({ instance }) => instance.weights !== undefined;
const isPace = ({ instance }) => ['hitting-set', 'dominating-set'].includes(instance.origin?.kind);
const asksForBound = (item) => isPace(item) && item.recorded.cpsat_bound;

function cell(run) {
  if (!run) return undefined;
  return run.cost === run.lowerBound
    ? `**${run.cost}** in ${duration(run.seconds)}`
    : `${run.cost ?? 'none'} (≥ ${run.lowerBound})`;
}

function measure(item) {
  const seconds = Number(item.recorded.seconds);
  const best = solve(item, 'best', seconds);
  const cpSat = isCover(item) && item.wires <= MOST_CP_SAT_WIRES ? solveWithCpSat(item, seconds) : undefined;
  if (cpSat && (cpSat.lowerBound > best.cost || best.lowerBound > cpSat.cost))
    throw new Error(`a bound is wrong on ${item.name}`);
  return { name: item.name, item, best, cpSat, peerCost: Number(item.recorded.peer_cost) };
}

function againstPeers(group) {
  const ratio = geometricMean(group.map(({ best, peerCost }) => best.cost / peerCost)).toFixed(4);
  const count = (sign) =>
    group.filter(({ best, peerCost }) => Math.sign(best.cost - peerCost) === sign).length;
  return `cost over the recorded peer's ${ratio}; ahead on ${count(-1)}, behind on ${count(1)}`;
}

/** The least u with u(u - 1)/2 ≥ k. */
const verticesByCounting = (k) => Math.ceil((1 + Math.sqrt(1 + 8 * k)) / 2);

export function race(cases) {
  const timed = cases.filter(({ recorded }) => recorded.seconds);
  if (timed.length === 0) return;
  const row = table('best on public benchmarks', [
    'instance',
    'limit',
    'best known',
    'best',
    'CP-SAT',
    'best peer, recorded',
  ]);
  const runs = timed.map((item) => {
    const run = measure(item);
    const { seconds, peer, peer_cost: cost } = item.recorded;
    row(
      item.name,
      `${seconds} s`,
      item.bestKnown,
      cell(run.best),
      cell(run.cpSat),
      cost ? `${cost} (${peer})` : undefined,
    );
    return run;
  });
  const those = (test) => runs.filter((run) => test(run.item, run));
  console.log('\nBold is proven optimal, and ≥ is the proven bound.\n');
  summarise(
    'Set cover at unit cost',
    those((item) => isCover(item) && !isPace(item) && !isWeighted(item)),
    againstPeers,
  );
  summarise(
    'PACE heuristic files',
    those((item) => isPace(item) && !asksForBound(item)),
    againstPeers,
  );
  summarise('Set cover with weights', those(isWeighted), againstPeers);
  summarise(
    'Weighted files that CP-SAT proves',
    those((item, { cpSat }) => isWeighted(item) && cpSat && cpSat.cost === cpSat.lowerBound),
    (group) => {
      const sooner = group.filter(
        ({ best, cpSat }) => best.status === 'optimal' && best.seconds < cpSat.seconds,
      );
      const factor = geometricMean(group.map(({ best, cpSat }) => cpSat.seconds / best.seconds));
      return `best proves ${sooner.length} sooner, and is ${factor.toFixed(1)} times as fast`;
    },
  );
  summarise(
    'PACE exact files',
    those((item, { cpSat }) => asksForBound(item) && cpSat),
    (group) =>
      `bound over CP-SAT's ${group.map(({ best, cpSat }) => (best.lowerBound / cpSat.lowerBound).toFixed(3)).join(', ')}`,
  );
  summarise(
    'k edges of a graph',
    those(({ instance }) => instance.origin?.kind === 'graph'),
    (group) =>
      group
        .map(
          ({ item, best }) => `bound ${best.lowerBound}, by counting ${verticesByCounting(item.instance.k)}`,
        )
        .join('; '),
  );
}
