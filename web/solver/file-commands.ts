import {
  fileTooLarge,
  FORMAT_NAMES,
  FORMATS,
  importFiles,
  type Format,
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
  /** For the menu: the page itself holds none of the readers, and so not their table. */
  formats: (): [Format, string][] => FORMAT_NAMES.map((format) => [format, FORMATS[format].name]),

  /** `others` are the further files of a model. */
  async readFile(
    engine: Engine,
    content: Blob | string,
    name: string,
    options: ImportOptions,
    others: File[] = [],
  ): Promise<FileReading> {
    const { fileBytes } = engine.catalog().limits;
    const blobs = typeof content === 'string' ? others : [content, ...others];
    if (blobs.reduce((sum, { size }) => sum + size, 0) > fileBytes) throw fileTooLarge(fileBytes);
    const files = await Promise.all([
      fileOf(content, name),
      ...others.map((file) => fileOf(file, file.name)),
    ]);
    const { source, ...reading } = await importFiles(engine, files, options);
    const text = reading.format === 'text' && typeof source === 'string' ? source : undefined;
    return { ...reading, text, instance: source === undefined ? undefined : engine.parse(source) };
  },
};

async function fileOf(content: Blob | string, name: string) {
  return {
    name,
    content: typeof content === 'string' ? content : new Uint8Array(await content.arrayBuffer()),
  };
}
