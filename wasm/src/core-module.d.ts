// The Emscripten module that wasm/bindings.cpp defines.

export interface CoreModule {
  /** Runs one command of core/commands.cpp. Its first character is the outcome: see `call` in bindings.cpp. */
  call(
    command: string,
    instance: Uint8Array,
    parameters: string,
    onProgress?: (json: string) => void,
  ): string;
  memoryBytes(): number;
}

export default function createCore(settings: {
  locateFile(name: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<CoreModule>;
