// The package's API, for Node. Each function loads the WebAssembly module if need be, and then works on the calling thread.
import type { Engine } from './engine.ts';
import { InputError } from './errors.ts';
import { importFiles } from './import/import-file.ts';
import { caveatsOf } from './import/own/caveats.ts';
import { requireSource } from './import/require-source.ts';
import type { ImportOptions, InputFile } from './import/types.ts';
import type { Instance } from './instance.ts';
import { checkPins, heldOutErrorsIn, judge, type Pins } from './judge.ts';
import type { GapWeights, Ladder, RelaxOptions } from './ladder.ts';
import { linkAddress } from './link/address.ts';
import { encodeLink } from './link/codec.ts';
import { loadEngine } from './load-engine.ts';
import { describeOrigin } from './origin.ts';
import type { Evaluation, Progress, Result, Solution, SolveOptions } from './result.ts';

export { InputError, SolverError } from './errors.ts';
export type { ImportOptions } from './import/types.ts';
export type {
  CircuitInstance,
  Gate,
  Instance,
  MinKUnionInstance,
  RedBlueInstance,
  WeightList,
  Weights,
} from './instance.ts';
export type { GapWeights, Ladder, RelaxOptions, Rung } from './ladder.ts';
export type {
  AlgorithmName,
  Contribution,
  Errors,
  Evaluation,
  Guarantee,
  ListedAnswer,
  Need,
  Progress,
  Proof,
  Result,
  RuleErrors,
  Solution,
} from './result.ts';

export type Options = Omit<SolveOptions, 'replay' | 'worker'>;

let loading: Promise<Engine> | undefined;

async function withEngine<T>(work: (engine: Engine) => T): Promise<T> {
  let engine: Engine | undefined;
  try {
    engine = await (loading ??= loadEngine());
    return work(engine);
  } catch (error) {
    // After any other fault the module's memory is not to be trusted.
    if (!(error instanceof InputError)) loading = undefined;
    throw error;
  } finally {
    // The caller may change its instance in place.
    if (loading) engine?.release();
  }
}

/** Solves an instance, given as an object, as JSON or in the text format. */
export function solve(
  instance: Instance | string,
  { onProgress, ...options }: Options & { onProgress?: (progress: Progress) => void } = {},
): Promise<Result> {
  return withEngine((engine) => {
    const result = engine.solve(instance, options, onProgress);
    result.warnings.unshift(...caveatsOf(engine, instance));
    return { ...result, ...heldOutErrorsIn(engine, instance, result.solution) };
  });
}

/** Lower bounds on the optimum: the plain LP, one round of Sherali–Adams, and that with the SDP. */
export function relax(
  instance: Instance | string,
  { onProgress, ...options }: RelaxOptions & { onProgress?: (ladder: Ladder) => void } = {},
): Promise<Ladder> {
  return withEngine((engine) => engine.relax(instance, options, onProgress));
}

/** The fractional weight that Section 7 of the paper gives each layer of a huge gap instance. */
export function gapWeights(epsilon: number, depth: number): Promise<GapWeights> {
  return withEngine((engine) => engine.gapWeights(epsilon, depth));
}

/** Judges any choice of sets or variables. One that breaks a pin is not feasible. */
export function check(instance: Instance | string, solution: Solution, pins: Pins = {}): Promise<Evaluation> {
  return withEngine((engine) => judge(engine, instance, solution, pins));
}

/**
 * Reads the content of a file in any format that redblue knows. `readAs` says what an outside file was taken for,
 * and `notices` what was assumed or left out. `files` are the other files of a model: none is read from the disk.
 */
export async function read(
  content: Uint8Array | string,
  {
    fileName = '',
    files = [],
    ...options
  }: ImportOptions & { fileName?: string; files?: Pick<InputFile, 'name' | 'content'>[] } = {},
): Promise<{ instance: Instance; notices: string[]; readAs?: string }> {
  const imported = await withEngine((engine) =>
    importFiles(engine, [{ name: fileName, content }, ...files], options),
  );
  const instance = await withEngine((engine) => engine.parse(requireSource(imported)));
  return {
    instance,
    notices: [...imported.notices, ...(instance.caveats ?? [])],
    readAs: describeOrigin(instance),
  };
}

export function convert(instance: Instance | string, to: 'json' | 'text' | 'lp' | 'wcnf'): Promise<string> {
  return withEngine((engine) => engine.write(instance, to));
}

export function generate(
  family: string,
  parameters: Record<string, number> = {},
  seed = 1,
): Promise<Instance> {
  return withEngine((engine) => engine.generate({ family, parameters, seed }));
}

/** A link that opens the instance on the site at `base`, and runs it. */
export function link(instance: Instance | string, base: string, options: Options = {}): Promise<string> {
  return withEngine((engine) => {
    checkPins(engine, instance, options);
    return linkAddress(
      base,
      encodeLink({ view: 'run', source: { instance: engine.parse(instance) }, options }),
    );
  });
}
