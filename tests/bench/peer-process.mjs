// node peer-process.mjs PEER SECONDS < program.lp: solves the exported integer program with a general
// solver, and prints the time of the solve alone, whether it is proven, and the columns that are 1.
import { readFileSync } from 'node:fs';

const WARM_UP =
  'Minimize\n objective: y1\nSubject To\n row1: y1 >= 1\nBounds\n 0 <= y1 <= 1\nGeneral\n y1\nEnd\n';

async function highs(seconds) {
  const solver = await (await import('highs')).default();
  return (text) => () => {
    const { Status, Columns } = solver.solve(text, { time_limit: seconds, output_flag: false });
    return {
      proven: Status === 'Optimal',
      values: Object.values(Columns).map(({ Name, Primal }) => [Name, Primal]),
    };
  };
}

/** glpk.js reads no LP text, so this reads the little that our writer uses. */
function glpkModel(text, glpk) {
  const [, objective, rows, , binaries] = text
    .replace(/^\\.*\n/gm, '')
    .split(/^(?:Minimize|Subject To|Bounds|General|End)$/m);
  const terms = (sum) =>
    [...sum.matchAll(/(-)? (?:(\d+) )?([yg]\d+)/g)].map(([, minus, size = 1, name]) => ({
      name,
      coef: minus ? -size : +size,
    }));
  return {
    name: 'program',
    objective: { direction: glpk.GLP_MIN, name: 'cost', vars: terms(objective) },
    subjectTo: [...rows.matchAll(/(row\d+):([^>]*)>= (\S+)/g)].map(([, name, sum, side]) => ({
      name,
      vars: terms(sum),
      bnds: { type: glpk.GLP_LO, lb: +side, ub: 0 },
    })),
    binaries: binaries.trim().split(/\s+/),
  };
}

async function glpkJs(seconds) {
  const glpk = await (await import('glpk.js/node')).default();
  return (text) => {
    const model = glpkModel(text, glpk);
    return () => {
      const { result } = glpk.solve(model, { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim: seconds });
      return { proven: result.status === glpk.GLP_OPT, values: Object.entries(result.vars) };
    };
  };
}

const [peer, seconds] = process.argv.slice(2);
const prepare = await { highs, 'glpk.js': glpkJs }[peer](Number(seconds));
prepare(WARM_UP)();
const solve = prepare(readFileSync(0, 'utf8'));
const start = performance.now();
const { proven, values } = solve();
const elapsed = (performance.now() - start) / 1000;
const ones = values.filter(([, value]) => value > 0.5).map(([name]) => name);
console.log(JSON.stringify({ seconds: elapsed, proven, ones }));
