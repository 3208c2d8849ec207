// What the package's functions do with an engine, on the calling thread or in a worker.
import type { Engine, InstanceSource, OutputFormat } from '../engine.ts';
import { importFiles } from '../import/import-file.ts';
import { caveatsOf } from '../import/own/caveats.ts';
import { requireSource } from '../import/require-source.ts';
import type { ImportOptions, InputFile } from '../import/types.ts';
import type { Recipe } from '../instance.ts';
import { checkPins, heldOutErrorsIn, judge } from '../judge.ts';
import type { Ladder, RelaxOptions } from '../ladder.ts';
import { linkAddress } from '../link/address.ts';
import { encodeLink } from '../link/codec.ts';
import { describeOrigin } from '../origin.ts';
import type { Progress, Result, SolveOptions } from '../result.ts';

export type Options = Omit<SolveOptions, 'replay' | 'worker'>;

export const operations = {
  solve(
    engine: Engine,
    instance: InstanceSource,
    options: Options,
    onProgress?: (progress: Progress) => void,
  ): Result {
    const result = engine.solve(instance, options, onProgress);
    result.warnings.unshift(...caveatsOf(engine, instance));
    return { ...result, ...heldOutErrorsIn(engine, instance, result.solution) };
  },

  relax: (
    engine: Engine,
    instance: InstanceSource,
    options: RelaxOptions,
    onProgress?: (ladder: Ladder) => void,
  ) => engine.relax(instance, options, onProgress),

  gapWeights: (engine: Engine, epsilon: number, depth: number) => engine.gapWeights(epsilon, depth),

  check: judge,

  async read(engine: Engine, files: InputFile[], options: ImportOptions) {
    const imported = await importFiles(engine, files, options);
    const instance = engine.parse(requireSource(imported));
    return {
      instance,
      notices: [...imported.notices, ...(instance.caveats ?? [])],
      readAs: describeOrigin(instance),
    };
  },

  convert: (engine: Engine, instance: InstanceSource, to: OutputFormat) => engine.write(instance, to),

  generate: (engine: Engine, recipe: Recipe) => engine.generate(recipe),

  link(engine: Engine, instance: InstanceSource, base: string, options: Options): string {
    checkPins(engine, instance, options);
    return linkAddress(
      base,
      encodeLink({ view: 'run', source: { instance: engine.parse(instance) }, options }),
    );
  },
};
