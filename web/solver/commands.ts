// What the page's workers do beside the engine's own methods, because it could block the page.
import type { Engine } from '../../wasm/src/engine.ts';
import { fileTooLarge, importFile } from '../../wasm/src/import/import-file.ts';
import type { Imported, ImportOptions } from '../../wasm/src/import/types.ts';
import type { Instance } from '../../wasm/src/instance.ts';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import type { LinkState } from '../../wasm/src/link/state.ts';

export interface FileReading extends Omit<Imported, 'source'> {
  /** Validated. Absent while a choice is missing. */
  instance?: Instance;
  /** The file itself, if it is in the text format, so that its comments are kept. */
  text?: string;
}

export const commands = {
  async readFile(
    engine: Engine,
    content: Blob | string,
    name: string,
    options: ImportOptions,
  ): Promise<FileReading> {
    const { fileBytes } = engine.catalog().limits;
    if (typeof content !== 'string' && content.size > fileBytes) throw fileTooLarge(fileBytes);
    const bytes = typeof content === 'string' ? content : new Uint8Array(await content.arrayBuffer());
    const { source, ...reading } = importFile(engine, bytes, name, options);
    const text = reading.format === 'text' && typeof source === 'string' ? source : undefined;
    return { ...reading, text, instance: source === undefined ? undefined : engine.parse(source) };
  },

  encodeLink: (engine: Engine, state: LinkState) => encodeLink(state, engine.catalog().generators),

  decodeLink: (_engine: Engine, fragment: string) => decodeLink(fragment),

  measureCircuit(engine: Engine, circuit: Instance) {
    const { depth, size } = engine.layer(circuit);
    return { depth, size };
  },
};
