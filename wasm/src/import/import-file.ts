// The entry for users' files: unpack, decode, detect, read. It runs in a worker and in Node.
import type { Engine } from '../engine.ts';
import { InputError } from '../errors.ts';
import { quoted } from '../wording.ts';
import { decode } from './bytes/decode.ts';
import { gunzipped } from './bytes/gzip.ts';
import { chooseSheet, sheetsOf } from './bytes/workbook.ts';
import { detectFormat } from './detect.ts';
import { FORMAT_NAMES, FORMATS } from './formats.ts';
import { adjusted } from './red-blue-options.ts';
import { fileTooLarge } from './text/faults.ts';
import type { Format, Imported, ImportOptions, InputFile, Job, Reading } from './types.ts';

export { fileTooLarge, FORMAT_NAMES, FORMATS };

/**
 * Reads a file, or the several files of one model. Any may be gzipped, and a single one may be a workbook.
 * Throws an `InputError` that names the cause and, if it can, the line.
 */
export async function importFiles(
  engine: Engine,
  given: InputFile[],
  options: ImportOptions = {},
): Promise<Imported> {
  const { limits } = engine.catalog();
  const files: InputFile[] = [];
  let room = limits.fileBytes;
  for (const file of given) {
    if (file.content.length > limits.fileBytes) throw fileTooLarge(limits.fileBytes);
    const unpacked = await gunzipped(file, limits.fileBytes);
    if ((room -= unpacked.content.length) < 0)
      throw fileTooLarge(limits.fileBytes, 'The model, with all its files,');
    files.push(unpacked);
  }
  const [first, second] = files;
  const sheets = first && !second ? await sheetsOf(first.content, limits) : undefined;
  if (!sheets) {
    const imported = importUnpacked(engine, files, options);
    if (options.sheet !== undefined)
      imported.notices.push('The file is no workbook, so the option "sheet" was not used.');
    return imported;
  }
  const choice = chooseSheet(sheets, options.sheet);
  const sheet = sheets.find(({ name }) => name === choice.chosen);
  if (!sheet) {
    const summary = `A workbook with ${sheets.length} sheets.`;
    return { format: 'table', choices: [choice], notices: [], preview: { summary, columns: [], rows: [] } };
  }
  const imported = importFile(engine, sheet.text, 'sheet.tsv', options);
  if (sheets.length > 1) imported.choices.unshift(choice);
  return imported;
}

/** The same for one file that needs no unpacking, or for pasted text. */
export function importFile(
  engine: Engine,
  content: Uint8Array | string,
  name = '',
  options: ImportOptions = {},
): Imported {
  return importUnpacked(engine, [{ name, content }], options);
}

function importUnpacked(engine: Engine, files: InputFile[], options: ImportOptions): Imported {
  const job = jobOf(engine, files, options);
  const { notices } = job;
  const given = files.length > 1 ? formatOfSeveral(job) : options.format;
  const { format, question } = given ? { format: given, question: undefined } : detectFormat(job);
  if (question) return { format, notices, ...question };
  noteUnusedOptions(format, job);
  const reading = FORMATS[format].read(job);
  noteUnusedWeighing(format, reading, job);
  const source = reading.choices.some(({ missing }) => missing) ? undefined : reading.source;
  return {
    ...reading,
    format,
    notices,
    source: typeof source === 'object' ? adjusted(source, job) : source,
  };
}

function jobOf(engine: Engine, files: InputFile[], options: ImportOptions): Job {
  const { limits } = engine.catalog();
  const [{ name, content } = { name: '', content: '' }] = files;
  if (content.length > limits.fileBytes) throw fileTooLarge(limits.fileBytes);
  const notices: string[] = [];
  const text = decode(content, options.encoding, notices);
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  if (options.format !== undefined && !Object.hasOwn(FORMATS, options.format))
    throw new InputError(`Unknown format "${options.format}". Choose from ${FORMAT_NAMES.join(', ')}.`);
  return { text, fileName: name, files, options, limits, notices, parse: (...args) => engine.parse(...args) };
}

function formatOfSeveral({ files, options }: Job): Format {
  const stray = files.find(({ content }) => !/^\s*</.test(decode(content, options.encoding, [])));
  if (!stray) return 'fault-tree';
  throw new InputError(
    `Only the files of an Open-PSA model are read together, and ${quoted(stray.name)} is not one.`,
  );
}

function noteUnusedOptions(format: Format, { options, notices }: Job): void {
  const { name, options: taken } = FORMATS[format];
  for (const option of new Set(Object.values(FORMATS).flatMap((row) => row.options))) {
    if (options[option] !== undefined && !taken.includes(option))
      notices.push(`The option "${option}" does not apply to ${name}, and was not used.`);
  }
}

/** Whether these apply depends on the file, and not only on its format. */
function noteUnusedWeighing(format: Format, { source, choices }: Reading, { options, notices }: Job): void {
  const isAsked = (wanted: string) => choices.some(({ option }) => option === wanted);
  if (source === undefined) return;
  if (options.weights && !isAsked('weights') && !['json', 'text', 'report'].includes(format))
    notices.push(
      'The file gives no costs to what an answer pays for, so the option "weights" changes nothing.',
    );
  if (options.missionTime !== undefined && !isAsked('missionTime'))
    notices.push('The mission time was not used: it needs --weights, and a probability that depends on it.');
}
