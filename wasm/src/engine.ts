// The typed face of the WebAssembly module. It is synchronous, and the same in Node, a page and a worker.
import createCore, { type CoreModule } from '#core';
import type { Catalog } from './catalog.ts';
import { InputError, SolverError } from './errors.ts';
import type { CircuitInstance, Geometry, Instance, Recipe, RedBlueInstance } from './instance.ts';
import type { Evaluation, Progress, Result, Solution, SolveOptions } from './result.ts';

/** An instance, or its JSON, or its text format. */
export type InstanceSource = Instance | string;

export type OutputFormat = 'json' | 'text' | 'lp' | 'wcnf';

export class Engine {
  readonly #core: CoreModule;

  private constructor(core: CoreModule) {
    this.#core = core;
  }

  static async create(module: WebAssembly.Module): Promise<Engine> {
    const core = await new Promise<CoreModule>((resolve, reject) => {
      createCore({
        locateFile: (name) => name,
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(module, imports)
            .then((instance) => done(instance, module))
            .catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
    return new Engine(core);
  }

  catalog(): Catalog {
    return this.#json('catalog', '');
  }

  /** Reads and validates an instance. Without `format`, a string that starts with `{` is JSON. */
  parse(source: InstanceSource, format?: 'json' | 'text'): Instance {
    return this.#json('write', source, { from: format, to: 'json' });
  }

  write(source: InstanceSource, format: OutputFormat): string {
    return this.#call('write', source, { to: format });
  }

  generate(recipe: Recipe): Instance {
    return this.#json('generate', '', recipe);
  }

  solve(
    source: InstanceSource,
    options: SolveOptions = {},
    onProgress?: (progress: Progress) => void,
  ): Result {
    const listener = onProgress && ((json: string) => onProgress(JSON.parse(json) as Progress));
    return JSON.parse(this.#call('solve', source, options, listener)) as Result;
  }

  /** Judges any choice. A name that is unknown or listed twice is an `InputError`. */
  evaluate(source: InstanceSource, solution: Solution): Evaluation {
    return this.#json('evaluate', source, solution);
  }

  /** Red-Blue as a depth-3 circuit, or a circuit of depth at most 3 as Red-Blue. */
  reduce(source: InstanceSource, to: 'rbsc' | 'mmsa'): Instance {
    return this.#json('reduce', source, { to });
  }

  /** A circuit in the paper's layered form, with its depth t and its size N. */
  layer(source: InstanceSource): { circuit: CircuitInstance; depth: number; size: number } {
    return this.#json('layer', source);
  }

  /** The value of the plain LP relaxation, or `null` if it is infeasible or the time ran out. */
  relaxation(source: InstanceSource, timeLimit?: number): number | null {
    return this.#json('relaxation', source, { timeLimit });
  }

  /** The instance with this geometry, and each set holding exactly the points in its shape. */
  place(instance: RedBlueInstance, geometry: Geometry): RedBlueInstance {
    const sets = instance.sets.map(({ name }) => ({ name }));
    return this.parse(JSON.stringify({ ...instance, sets, geometry })) as RedBlueInstance;
  }

  memoryBytes(): number {
    return this.#core.memoryBytes();
  }

  #json<T>(command: string, source: InstanceSource, parameters: object = {}): T {
    return JSON.parse(this.#call(command, source, parameters)) as T;
  }

  #call(command: string, source: InstanceSource, parameters: object, listener?: (json: string) => void) {
    // Much faster than Embind's own encoder.
    const bytes = new TextEncoder().encode(typeof source === 'string' ? source : JSON.stringify(source));
    const reply = this.#core.call(command, bytes, JSON.stringify(parameters), listener);
    const body = reply.slice(1);
    if (reply.startsWith('=')) return body;
    if (reply.startsWith('!')) throw new SolverError(body);
    const split = body.indexOf(' ');
    const message = body.slice(split + 1);
    // An object has no lines, though its JSON has one.
    if (typeof source !== 'string') throw new InputError(message.replace(/^line \d+: /, ''));
    throw new InputError(message, Number(body.slice(0, split)) || undefined);
  }
}
