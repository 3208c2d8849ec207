import { setFlagsFromString } from 'node:v8';
import { resultCsv } from '../answer.ts';
import { sizeOf } from '../cover-rows.ts';
import type { Engine, InstanceSource } from '../engine.ts';
import { InputError, SolverError } from '../errors.ts';
import { heldOutErrorsIn } from '../judge.ts';
import { loadEngine } from '../load-engine.ts';
import type { Progress, Result, SolveOptions } from '../result.ts';
import type { Arguments } from './arguments.ts';
import { pinsGiven, readInput, solveOptions, type Input } from './input.ts';
import { reportLines } from './report.ts';
import { print, printFile, warn } from './terminal.ts';

const MOST_THREADS = 64;
const PROGRESS_INTERVAL_SECONDS = 0.1;
// Layering is only for the report, so a circuit whose file is longer than this goes without.
const LAYERED_CHARACTERS = 2_000_000;
const LEAST_GATE_CHARACTERS = 30;

export async function run(given: Arguments): Promise<number> {
  if (given.has('json') && given.has('csv')) throw new InputError('Choose either --json or --csv.');
  const threads = given.whole('threads', 1, MOST_THREADS) ?? 1;
  // Otherwise V8 compiles each function at its first call, in the middle of the timed solve.
  setFlagsFromString('--no-wasm-lazy-compilation');
  const input = await readInput(given, { inSentences: !given.has('json') && !given.has('csv') });
  const { engine, source } = input;
  try {
    return show(await solve(engine, source, solveOptions(given, engine), threads), input, given);
  } catch (error) {
    // After a fault the module's memory is not to be trusted.
    if (error instanceof SolverError && error.result)
      show(error.result, { ...input, engine: await loadEngine() }, given);
    throw error;
  }
}

function show(result: Result, { engine, source, notices, readAs }: Input, given: Arguments): number {
  for (const warning of result.warnings) warn(`warning: ${warning}`);
  result.warnings.unshift(...notices);
  if (result.problem === 'mmsa') Object.assign(result.stats, layeredShape(engine, source));
  if (given.has('json'))
    print(JSON.stringify({ readAs, ...result, ...heldOutErrorsIn(engine, source, result.solution) }));
  else report(engine, source, result, given);
  if (result.status === 'infeasible' && result.problem === 'rbsc' && !given.has('forbid')) {
    warn(
      'hint: --cover N asks for only N blue elements (positive rows), and --two-sided lets each missed one cost 1.',
    );
  }
  return result.solution ? 0 : 1;
}

async function solve(
  engine: Engine,
  source: InstanceSource,
  options: SolveOptions,
  threads: number,
): Promise<Result> {
  const onProgress = progressPrinter();
  if (threads === 1) {
    // Compiling the JavaScript that carries progress out of the module is start-up, not part of `seconds`.
    engine.solve('out = x', { algorithm: 'greedy' }, progressPrinter());
    return engine.solve(source, options, onProgress);
  }
  if ((options.algorithm ?? 'best') !== 'best') warn('warning: only best uses more than one thread.');
  const { solveOnThreads } = await import('./threads.ts');
  return solveOnThreads(engine.parse(source), options, { workers: threads, onProgress });
}

/** A quick solve prints nothing, and a long one at most ten lines a second. */
function progressPrinter(): (progress: Progress) => void {
  let due = PROGRESS_INTERVAL_SECONDS;
  return ({ seconds, cost, lowerBound }) => {
    if (seconds < due) return;
    due = seconds + PROGRESS_INTERVAL_SECONDS;
    warn(`${seconds.toFixed(2).padStart(6)} s  cost ${cost ?? 'none yet'}, lower bound ${lowerBound}`);
  };
}

function layeredShape(engine: Engine, source: InstanceSource): { depth?: number; size?: number } {
  const gates = typeof source !== 'string' && source.problem === 'mmsa' ? sizeOf(source).gates : 0;
  if (gates * LEAST_GATE_CHARACTERS > LAYERED_CHARACTERS) return {};
  const text = typeof source === 'string' ? source : JSON.stringify(source);
  if (text.length > LAYERED_CHARACTERS) return {};
  try {
    const { depth, size } = engine.layer(source);
    return { depth, size };
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

function report(engine: Engine, source: InstanceSource, result: Result, given: Arguments): void {
  const instance = typeof source === 'string' ? engine.parse(source) : source;
  const evaluation = result.solution && engine.evaluate(source, result.solution);
  if (given.has('csv')) return printFile(resultCsv(instance, result, evaluation));
  for (const step of result.trace ?? []) print(JSON.stringify(step));
  if (result.traceOmitted) print(`(${result.traceOmitted} steps of this long trace were left out.)`);
  for (const line of reportLines(instance, result, evaluation, pinsGiven(given))) print(line);
}
