// The typed face of the WebAssembly module. It is synchronous, and the same in Node, a page and a worker.
// It holds on to the instance that it read last, so calls on one source read it once. Change no source in place.
import createCore, { type CoreModule, type InstanceHandle, type Outcome, type SolverHandle } from '#core';
import type { Catalog } from './catalog.ts';
import { InputError, SolverError } from './errors.ts';
import { resultAfterFault } from './fault.ts';
import type { CircuitInstance, Geometry, Instance, Recipe, RedBlueInstance } from './instance.ts';
import type { GapWeights, Ladder, RelaxOptions } from './ladder.ts';
import { packed } from './packed-gates.ts';
import type { Evaluation, Progress, Result, Solution, SolveOptions } from './result.ts';

/** An instance, or its JSON, or its text format. */
export type InstanceSource = Instance | string;

export type OutputFormat = 'json' | 'text' | 'lp' | 'wcnf' | 'wcnf2022';

interface Held {
  source: InstanceSource;
  format: string;
  handle: InstanceHandle;
}

/** Stands for every function that the page's starter module lacks. */
const LEFT_OUT = new Proxy(
  {},
  {
    get: () => () => {
      throw new Error('this needs the whole module');
    },
  },
);

export class Engine {
  readonly #core: CoreModule;
  #held: Held | undefined;

  private constructor(core: CoreModule) {
    this.#core = core;
  }

  static async create(
    module: WebAssembly.Module,
    onInstance?: (instance: WebAssembly.Instance) => void,
  ): Promise<Engine> {
    const core = await new Promise<CoreModule>((resolve, reject) => {
      createCore({
        locateFile: (name) => name,
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(module, { ...imports, left_out: LEFT_OUT })
            .then((instance) => {
              onInstance?.(instance);
              done(instance, module);
            })
            .catch(reject);
          return {};
        },
      }).then(resolve, reject);
    });
    return new Engine(core);
  }

  catalog(): Catalog {
    return jsonOf(this.#core.catalog());
  }

  /** Reads and validates an instance. Without `format`, a string that starts with `{` is JSON. */
  parse(source: InstanceSource, format?: 'json' | 'text'): Instance {
    return this.#use(source, (handle) => jsonOf(handle.write('json')), format);
  }

  write(source: InstanceSource, format: OutputFormat): string {
    return this.#use(source, (handle) => valueOf(handle.write(format)));
  }

  generate(recipe: Recipe): Instance {
    return jsonOf(this.#core.generate(JSON.stringify(recipe)));
  }

  /** A `SolverError` carries the best answer that was found before the fault. */
  solve(
    source: InstanceSource,
    options: SolveOptions = {},
    onProgress?: (progress: Progress) => void,
  ): Result {
    return this.solveInSlices(source, options, Infinity, onProgress).next().value as Result;
  }

  /** Like `solve`, but `best` pauses every `seconds`, and takes the answers that other workers have found. */
  *solveInSlices(
    source: InstanceSource,
    options: SolveOptions,
    seconds: number,
    onProgress?: (progress: Progress) => void,
  ): Generator<undefined, Result, Solution[]> {
    const held = this.#take(source, '');
    const problem = held.handle.problem();
    let best: Progress | undefined;
    let inListener = false;
    const listener = (json: string) => {
      const progress = JSON.parse(json) as Progress;
      if (progress.solution) best = progress;
      inListener = true;
      onProgress?.(progress);
      inListener = false;
    };
    let solver: SolverHandle | undefined;
    try {
      solver = valueOf(held.handle.begin(JSON.stringify(options), listener));
      for (;;) {
        const result = valueOf(solver.advance(seconds));
        if (result) return JSON.parse(result) as Result;
        for (const solution of yield) valueOf(solver.adopt(JSON.stringify(solution)));
      }
    } catch (error) {
      if (error instanceof InputError || inListener) throw error;
      // After a trap nothing in the module may be touched, and the caller drops it whole.
      if (!(error instanceof SolverError)) solver = undefined;
      throw new SolverError((error as Error).message, best && resultAfterFault(problem, options, best));
    } finally {
      solver?.delete();
      this.#hold(held);
    }
  }

  /** Judges any choice. A name that is unknown or listed twice is an `InputError`. */
  evaluate(source: InstanceSource, solution: Solution): Evaluation {
    return this.#use(source, (handle) => jsonOf(handle.evaluate(JSON.stringify(solution))));
  }

  /** Red-Blue as a depth-3 circuit, or a circuit of depth at most 3 as Red-Blue. */
  reduce(source: InstanceSource, to: 'rbsc' | 'mmsa'): Instance {
    return this.#use(source, (handle) => jsonOf(handle.reduce(to)));
  }

  /** A circuit in the paper's layered form, with its depth t and its size N. */
  layer(source: InstanceSource): { circuit: CircuitInstance; depth: number; size: number } {
    return this.#use(source, (handle) => jsonOf(handle.layer()));
  }

  /** Section 7's relaxations. `onProgress` gets the ladder as it stands after each round. */
  relax(source: InstanceSource, options: RelaxOptions = {}, onProgress?: (ladder: Ladder) => void): Ladder {
    const listener = (json: string) => onProgress?.(JSON.parse(json) as Ladder);
    return this.#use(source, (handle) =>
      jsonOf(withoutLine(handle.relax(JSON.stringify(options), listener))),
    );
  }

  gapWeights(epsilon: number, depth: number): GapWeights {
    return jsonOf(withoutLine(this.#core.gapWeights(JSON.stringify({ epsilon, depth }))));
  }

  /** The instance with this geometry, and each set holding exactly the points in its shape. */
  place(instance: RedBlueInstance, geometry: Geometry): RedBlueInstance {
    const sets = instance.sets.map(({ name }) => ({ name }));
    return this.parse(JSON.stringify({ ...instance, sets, geometry })) as RedBlueInstance;
  }

  memoryBytes(): number {
    return this.#core.memoryBytes();
  }

  /** Frees the instance that is held. */
  release(): void {
    this.#held?.handle.delete();
    this.#held = undefined;
  }

  #use<T>(source: InstanceSource, work: (handle: InstanceHandle) => T, format = ''): T {
    const held = this.#take(source, format);
    try {
      return work(held.handle);
    } finally {
      this.#hold(held);
    }
  }

  /** A handle in use is out of reach, as a progress listener may call the engine too. */
  #take(source: InstanceSource, format: string): Held {
    if (this.#held?.source !== source || this.#held.format !== format) this.release();
    const held = this.#held ?? { source, format, handle: this.#read(source, format) };
    this.#held = undefined;
    return held;
  }

  #hold(held: Held): void {
    this.release();
    this.#held = held;
  }

  #read(source: InstanceSource, format: string): InstanceHandle {
    // Much faster than Embind's own encoder.
    const bytes = (text: string) => new TextEncoder().encode(text);
    if (typeof source === 'string') return valueOf(this.#core.read(bytes(source), format));
    const parts = packed(source);
    const outcome = parts
      ? this.#core.readPacked(bytes(parts.json), parts.gates)
      : this.#core.read(bytes(JSON.stringify(source)), format);
    return valueOf(withoutLine(outcome));
  }
}

/** An object has no lines, though its JSON has one. */
function withoutLine<Value>(outcome: Outcome<Value>): Outcome<Value> {
  return { ...outcome, line: 0 };
}

function valueOf<Value>(outcome: Outcome<Value>): Value {
  if ('value' in outcome) return outcome.value;
  if ('fault' in outcome) throw new SolverError(outcome.fault);
  const { inputError, line } = outcome;
  throw line ? new InputError(`line ${line}: ${inputError}`, line) : new InputError(inputError);
}

function jsonOf<Value>(outcome: Outcome): Value {
  return JSON.parse(valueOf(outcome)) as Value;
}
