// node cp-sat-process.mjs FOLDER COVER.json SECONDS: one thread of CP-SAT, timed without building the model.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [folder, file, seconds] = process.argv.slice(2);
const root = join(folder, 'node_modules/or-tools-wasm');
const entry = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports['./cp-sat'];
const { CpModel, CpSolver, LinearExpr } = await import(pathToFileURL(join(root, entry.node)));

async function solve({ variables, gates, weights }) {
  const model = new CpModel();
  const columns = new Map(variables.map((name) => [name, model.newBoolVar('')]));
  const costs = new Map(weights?.variables);
  for (const { op, inputs } of gates)
    if (op === 'or') model.addBoolOr(inputs.map((name) => columns.get(name)));
  model.minimize(
    LinearExpr.weightedSum(
      [...columns.values()],
      variables.map((name) => costs.get(name) ?? 1),
    ),
  );
  const solver = new CpSolver();
  // Its default relaxation leaves the clauses out of the LP.
  const status = await solver.solve(model, {
    numSearchWorkers: 1,
    linearizationLevel: 2,
    maxTimeInSeconds: Number(seconds),
  });
  const answered = ['OPTIMAL', 'FEASIBLE'].includes(solver.statusName(status));
  return {
    seconds: solver.wallTime,
    lowerBound: Math.ceil(solver.bestObjectiveBound() - 1e-6),
    chosen: answered ? variables.filter((name) => solver.booleanValue(columns.get(name))) : undefined,
  };
}

await solve({ variables: ['a', 'b'], gates: [{ op: 'or', inputs: ['a', 'b'] }] });
const result = await solve(JSON.parse(readFileSync(file, 'utf8')));
// Its threads would keep the process alive.
process.stdout.write(`${JSON.stringify(result)}\n`, () => process.exit(0));
