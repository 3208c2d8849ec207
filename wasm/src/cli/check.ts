import { InputError } from '../errors.ts';
import { decode } from '../import/bytes/decode.ts';
import { readSolution } from '../import/solution.ts';
import type { Arguments } from './arguments.ts';
import { readBytes, readInput } from './input.ts';
import { print } from './terminal.ts';

export async function run(given: Arguments): Promise<number> {
  const [files, path = '-'] = [given.operands.slice(0, -1), given.operands.at(-1)];
  if (files.includes('-') && path === '-')
    throw new InputError('Only one of FILE and SOLUTION can be standard input.');
  const { engine, source } = await readInput(given, { paths: files });
  const text = decode(await readBytes(engine, path), given.text('encoding'), []);
  if (!/\S/.test(text)) throw new InputError('The solution file is empty. Write [] to choose nothing.');
  const claim = readSolution(text, engine.parse(source));
  const { feasible, cost, reason } = engine.evaluate(source, claim.solution);
  const miscounted = claim.cost !== undefined && claim.cost !== cost;
  if (given.has('json')) print(JSON.stringify({ feasible, cost, claimedCost: claim.cost, reason }));
  else if (!feasible) print(`Not feasible: ${reason}`);
  else if (miscounted) print(`Wrong cost: the answer is feasible, but it costs ${cost}, not ${claim.cost}.`);
  else print(`Feasible, with cost ${cost}.`);
  return feasible && !miscounted ? 0 : 1;
}
