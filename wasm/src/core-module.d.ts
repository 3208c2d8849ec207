// The Emscripten module that wasm/bindings.cpp defines.

/** core/json_api.h has each function. All strings but a written instance are JSON. */
export type Outcome<Value = string> =
  { value: Value } | { inputError: string; line: number } | { fault: string };

/** One solve. It must be deleted before its instance is. */
export interface SolverHandle {
  /** The result once the solve has ended, and until then an empty string. */
  advance(seconds: number): Outcome;
  adopt(solution: string): Outcome;
  delete(): void;
}

/** An instance in the module's memory, which stays there until `delete`. */
export interface InstanceHandle {
  problem(): 'rbsc' | 'pnpsc' | 'mku' | 'mmsa';
  write(format: string): Outcome;
  begin(options: string, onProgress: (progress: string) => void): Outcome<SolverHandle>;
  evaluate(solution: string): Outcome;
  reduce(to: string): Outcome;
  layer(): Outcome;
  relax(options: string, onProgress: (ladder: string) => void): Outcome;
  delete(): void;
}

export interface CoreModule {
  catalog(): Outcome;
  generate(recipe: string): Outcome;
  gapWeights(parameters: string): Outcome;
  read(source: Uint8Array, format: string): Outcome<InstanceHandle>;
  readPacked(json: Uint8Array, gates: Uint8Array): Outcome<InstanceHandle>;
  memoryBytes(): number;
}

export default function createCore(settings: {
  locateFile(name: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<CoreModule>;
