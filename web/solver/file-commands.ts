import {
  fileTooLarge,
  importFile,
  type Engine,
  type Imported,
  type ImportOptions,
  type Instance,
} from '#redblue';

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
