import { InputError } from '../errors.ts';
import { decode } from '../import/bytes/decode.ts';
import { readSolution } from '../import/solution.ts';
import { judge } from '../judge.ts';
import { describeErrors } from '../rule.ts';
import { probabilityText } from '../weights.ts';
import type { Arguments } from './arguments.ts';
import { pinsGiven, readBytes, readInput } from './input.ts';
import { print } from './terminal.ts';

// Another program may have added decimals in floating point. That is never as much as the sixth decimal.
const SUMMING_ERROR = 1e-12;
const MOST_EXCUSED = 5e-7;

export async function run(given: Arguments): Promise<number> {
  const [files, path = '-'] = [given.operands.slice(0, -1), given.operands.at(-1)];
  if (files.includes('-') && path === '-')
    throw new InputError('Only one of FILE and SOLUTION can be standard input.');
  const { engine, source } = await readInput(given, { paths: files });
  const text = decode(await readBytes(engine, path), given.text('encoding'), []);
  if (!/\S/.test(text)) throw new InputError('The solution file is empty. Write [] to choose nothing.');
  const claim = readSolution(text, engine.parse(source));
  const { feasible, cost, probability, errors, reason } = judge(
    engine,
    source,
    claim.solution,
    pinsGiven(given),
  );
  const miscounted =
    claim.cost !== undefined && Math.abs(claim.cost - cost) > Math.min(SUMMING_ERROR * cost, MOST_EXCUSED);
  const chance = probability === undefined ? '' : ` and probability ${probabilityText(cost)}`;
  if (given.has('json'))
    print(JSON.stringify({ feasible, cost, probability, errors, claimedCost: claim.cost, reason }));
  else if (!feasible) print(`Not feasible: ${reason}`);
  else if (miscounted) print(`Wrong cost: the answer is feasible, but it costs ${cost}, not ${claim.cost}.`);
  else
    print(
      [`Feasible, with cost ${cost}${chance}.`, errors && describeErrors(errors)].filter(Boolean).join(' '),
    );
  return feasible && !miscounted ? 0 : 1;
}
