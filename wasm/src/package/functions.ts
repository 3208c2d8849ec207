// The package's functions. Each entry says where their work is done.
import type { OutputFormat } from '../engine.ts';
import type { ImportOptions, InputFile } from '../import/types.ts';
import type { Instance } from '../instance.ts';
import type { Pins } from '../judge.ts';
import type { GapWeights, Ladder, RelaxOptions } from '../ladder.ts';
import type { Evaluation, Progress, Result, Solution } from '../result.ts';
import type { ArgumentsOf, Remote, ValueOf } from '../worker/client.ts';
import type { operations, Options } from './operations.ts';

export type Operations = Remote<typeof operations>;

export interface Control<Report> {
  onProgress?: (report: Report) => void;
  /** Ends the work at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export type Perform = <Name extends keyof Operations>(
  name: Name,
  args: ArgumentsOf<Operations[Name]>,
  control?: Control<never>,
) => Promise<ValueOf<Operations[Name]>>;

export interface Functions {
  /** Solves an instance, given as an object, as JSON or in the text format. */
  solve(instance: Instance | string, options?: Options & Control<Progress>): Promise<Result>;
  /** Lower bounds on the optimum: the plain LP, one round of Sherali–Adams, and that with the SDP. */
  relax(instance: Instance | string, options?: RelaxOptions & Control<Ladder>): Promise<Ladder>;
  /** The fractional weight that Section 7 of the paper gives each layer of a huge gap instance. */
  gapWeights(epsilon: number, depth: number): Promise<GapWeights>;
  /** Judges any choice of sets or variables. One that breaks a pin is not feasible. */
  check(instance: Instance | string, solution: Solution, pins?: Pins): Promise<Evaluation>;
  /**
   * Reads the content of a file in any format that redblue knows. `readAs` says what an outside file was taken for,
   * and `notices` what was assumed or left out. `files` are the other files of a model: none is read from the disk.
   */
  read(
    content: Uint8Array | string,
    options?: ImportOptions & { fileName?: string; files?: Pick<InputFile, 'name' | 'content'>[] },
  ): Promise<{ instance: Instance; notices: string[]; readAs?: string }>;
  convert(instance: Instance | string, to: OutputFormat): Promise<string>;
  generate(family: string, parameters?: Record<string, number>, seed?: number): Promise<Instance>;
  /** A link that opens the instance on the site at `base`, and runs it. */
  link(instance: Instance | string, base: string, options?: Options): Promise<string>;
}

export const functionsOn = (perform: Perform): Functions => ({
  solve: (instance, { onProgress, signal, ...options } = {}) =>
    perform('solve', [instance, options], { onProgress, signal }),
  relax: (instance, { onProgress, signal, ...options } = {}) =>
    perform('relax', [instance, options], { onProgress, signal }),
  gapWeights: (epsilon, depth) => perform('gapWeights', [epsilon, depth]),
  check: (instance, solution, pins = {}) => perform('check', [instance, solution, pins]),
  read: (content, { fileName = '', files = [], ...options } = {}) =>
    perform('read', [[{ name: fileName, content }, ...files], options]),
  convert: (instance, to) => perform('convert', [instance, to]),
  generate: (family, parameters = {}, seed = 1) => perform('generate', [{ family, parameters, seed }]),
  link: (instance, base, options = {}) => perform('link', [instance, base, options]),
});
