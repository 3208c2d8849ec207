// The one entry for users' files: decode, detect, read. It runs in a worker and in Node.
import type { Engine } from '../engine.ts';
import { InputError } from '../errors.ts';
import type { Instance } from '../instance.ts';
import { decode } from './bytes/decode.ts';
import { detectFormat } from './detect.ts';
import { readDimacs } from './graphs/dimacs.ts';
import { readEdgeList } from './graphs/edge-list.ts';
import { readFaultTree } from './fault-trees/fault-tree.ts';
import { readOrLibrary } from './covers/or-library.ts';
import { withoutOwnTitle } from './own/own-title.ts';
import { readSetList } from './covers/set-list.ts';
import { readTable } from './tables/table.ts';
import { FORMATS, type Format, type Imported, type ImportOptions, type Job, type Reading } from './types.ts';

type OwnFormat = 'json' | 'text';

const READERS: Record<Exclude<Format, OwnFormat>, (job: Job) => Reading> = {
  'fault-tree': readFaultTree,
  table: readTable,
  edges: readEdgeList,
  dimacs: readDimacs,
  orlib: readOrLibrary,
  sets: readSetList,
};

/** The options that only some formats take. */
const TAKEN_BY: Partial<Record<keyof ImportOptions, Format[]>> = {
  label: ['table'],
  positive: ['table'],
  ignore: ['table'],
  keep: ['table'],
  decimal: ['table'],
  header: ['table', 'edges'],
  top: ['fault-tree'],
  k: ['edges', 'dimacs', 'sets', 'json', 'text'],
};

/** Reads a file's bytes, or pasted text. Throws an `InputError` that names the cause and, if it can, the line. */
export function importFile(
  engine: Engine,
  content: Uint8Array | string,
  fileName = '',
  options: ImportOptions = {},
): Imported {
  const { limits } = engine.catalog();
  if (content.length > limits.fileBytes) throw fileTooLarge(limits.fileBytes);
  const notices: string[] = [];
  const job = { text: decode(content, options.encoding, notices), fileName, options, limits, notices };
  if (!/\S/.test(job.text)) throw new InputError('The file is empty.');
  if (options.format !== undefined && !Object.hasOwn(FORMATS, options.format)) {
    throw new InputError(
      `Unknown format "${options.format}". Choose from ${Object.keys(FORMATS).join(', ')}.`,
    );
  }
  const format = options.format ?? detectFormat(job);
  if (typeof format !== 'string') return { format: 'edges', notices, ...format };
  noteUnusedOptions(format, job);
  if (format === 'json' || format === 'text') return readOwn(engine, format, job);
  const { instance, choices, preview } = READERS[format](job);
  return { format, source: instance && adjusted(instance, options), choices, notices, preview };
}

export function fileTooLarge(limit: number): InputError {
  return new InputError(`The file is larger than the limit of ${limit / 2 ** 20} MiB.`);
}

function readOwn(engine: Engine, format: OwnFormat, job: Job): Imported {
  const { options, notices } = job;
  const text = withoutOwnTitle(job);
  const { k, cover, twoSided } = options;
  // A large file is parsed once, by whichever call of the Engine comes next, if that can tell its format.
  const asItIs =
    k === undefined && cover === undefined && !twoSided && /^\s*\{/.test(text) === (format === 'json');
  const source = asItIs ? text : adjusted(withK(engine.parse(text, format), k), options);
  return {
    format,
    source,
    choices: [],
    notices,
    preview: { summary: `A ${FORMATS[format]} file.`, columns: [], rows: [] },
  };
}

function withK(instance: Instance, k: number | undefined): Instance {
  if (k === undefined) return instance;
  if (instance.problem !== 'mku')
    throw new InputError(`k is for Min k-Union, but this instance is ${instance.problem}.`);
  return { ...instance, k };
}

function adjusted(instance: Instance, { cover, twoSided }: ImportOptions): Instance {
  if (cover === undefined && !twoSided) return instance;
  if (instance.problem !== 'rbsc' && instance.problem !== 'pnpsc') {
    throw new InputError(
      `"cover" and "two-sided" are for Red-Blue instances, but this one is ${instance.problem}.`,
    );
  }
  if (twoSided && cover !== undefined) {
    throw new InputError(
      '"cover" and "two-sided" exclude each other: the two-sided problem requires no blue element.',
    );
  }
  return { ...instance, problem: twoSided ? 'pnpsc' : 'rbsc', cover };
}

function noteUnusedOptions(format: Format, { options, notices }: Job): void {
  for (const [option, formats] of Object.entries(TAKEN_BY)) {
    if (options[option as keyof ImportOptions] !== undefined && !formats.includes(format)) {
      notices.push(
        `The option "${option}" does not apply to this format (${FORMATS[format]}), and was not used.`,
      );
    }
  }
}
