// `best` beside two general solvers on the natural integer program.
import { fileURLToPath } from 'node:url';
import { costOf } from '../api/checker.js';
import { node, redblue, solve } from './product.mjs';
import { costRatio, duration, geometricMean, summarise, table } from './report.mjs';

const PEER_PROCESS = fileURLToPath(new URL('peer-process.mjs', import.meta.url));
const PEER_SECONDS = 10;

/** The red elements, elements or variables whose columns are 1. They are the program's first y columns. */
function paidFor(instance, ones) {
  const names = instance.variables ??
    instance.red ?? [...new Set(instance.sets.flatMap((set) => set.elements))];
  return names.filter((_, index) => ones.has(`y${index + 1}`));
}

function costAllowing(instance, paid) {
  if (instance.problem === 'mmsa') return costOf(instance, paid);
  const allowed = new Set(paid);
  const complete = instance.sets.filter((set) =>
    (set.red ?? set.elements).every((name) => allowed.has(name)),
  );
  return costOf(
    instance,
    complete.slice(0, instance.k).map(({ name }) => name),
  );
}

/** The cost once every variable that the answer can do without is dropped. */
function prunedCost(instance, paid) {
  let kept = paid;
  let cost = costAllowing(instance, kept);
  if (cost === Infinity) return undefined;
  for (const name of paid) {
    const fewer = kept.filter((other) => other !== name);
    const without = costAllowing(instance, fewer);
    // A dearer union of the first k sets can still be on the way to a cheaper one.
    if (without <= cost || (instance.k && without < Infinity)) [kept, cost] = [fewer, without];
  }
  return cost;
}

function runPeer(peer, { instance }, program) {
  const { status, stdout, stderr, signal } = node(PEER_PROCESS, [peer, PEER_SECONDS], {
    input: program,
    timeout: 3000 * PEER_SECONDS,
  });
  if (signal) return { seconds: 3 * PEER_SECONDS, proven: false };
  if (status !== 0) throw new Error(`${peer} failed: ${stderr.slice(-500)}`);
  const { seconds, proven, ones } = JSON.parse(stdout.trim().split('\n').at(-1));
  const cost = prunedCost(instance, paidFor(instance, new Set(ones)));
  if (proven && cost === undefined) throw new Error(`${peer} proves an answer that is none`);
  return { seconds, proven, cost };
}

function runBest(item, seconds) {
  const result = solve(item, 'best', seconds);
  return { ...result, proven: result.status === 'optimal' };
}

function cell({ proven, cost, seconds, lowerBound }) {
  if (proven) return `**${cost}** in ${duration(seconds)}`;
  return `${cost ?? 'none'}${lowerBound === undefined ? '' : ` (≥ ${lowerBound})`}`;
}

function measure(item) {
  const program = redblue('convert', item.file, '--to', 'lp');
  const best = runBest(item, 1);
  const longer = best.proven ? undefined : runBest(item, 5);
  const [highs, glpk] = ['highs', 'glpk.js'].map((peer) => runPeer(peer, item, program));
  const all = [best, longer, highs, glpk].filter((run) => run?.cost !== undefined);
  const least = Math.min(...all.map(({ cost }) => cost));
  if (all.some((run) => (run.proven ? run.cost : run.lowerBound) > least))
    throw new Error(`a proof is wrong on ${item.name}`);
  return { ...item, best, longer, highs, glpk, reference: item.bestKnown ?? least };
}

export function peers(cases) {
  const row = table('best beside general solvers', [
    'instance',
    'best known',
    'best, 1 s',
    'best, 5 s',
    'HiGHS, 10 s',
    'glpk.js, 10 s',
  ]);
  // The public benchmarks, which have stronger peers, are in race.mjs.
  const runs = cases
    .filter(({ recorded }) => !recorded.seconds)
    .map((item) => {
      const run = measure(item);
      row(
        item.name,
        item.bestKnown,
        cell(run.best),
        run.longer && cell(run.longer),
        cell(run.highs),
        cell(run.glpk),
      );
      return run;
    });
  console.log('\nBold is proven optimal, and ≥ is the proven bound.\n');
  const isEasy = ({ size, instance }) => size === 'small' || instance.origin?.kind === 'fault-tree';
  summarise('Small instances and fault trees', runs.filter(isEasy), (group) => {
    const faster = geometricMean(group.map(({ best, highs }) => highs.seconds / best.seconds));
    return `${group.filter(({ best }) => best.proven).length} proven, ${faster.toFixed(1)} times as fast as HiGHS`;
  });
  summarise(
    'The others',
    runs.filter((run) => !isEasy(run)),
    (group) => {
      const worse = group.filter(({ best, highs }) => best.cost > highs.cost).length;
      const ratio = (solver) =>
        geometricMean(
          group
            .filter((run) => run[solver].cost !== undefined)
            .map((run) => costRatio(run[solver].cost, run.reference)),
        ).toFixed(3);
      return `worse than HiGHS on ${worse}; cost over best known is ${ratio('best')} for best at 1 s, and ${ratio('highs')} for HiGHS where it has an answer`;
    },
  );
}
