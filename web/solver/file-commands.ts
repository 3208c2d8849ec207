import type { Engine } from '../../wasm/src/engine.ts';
import { fileTooLarge, importFile } from '../../wasm/src/import/import-file.ts';
import type { Imported, ImportOptions } from '../../wasm/src/import/types.ts';
import type { Instance } from '../../wasm/src/instance.ts';

export interface FileReading extends Omit<Imported, 'source'> {
  /** Validated. Absent while a choice is missing. */
  instance?: Instance;
  /** The file itself, if it is in the text format, so that its comments are kept. */
  text?: string;
}

export const fileCommands = {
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
};
