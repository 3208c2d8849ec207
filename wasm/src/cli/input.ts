// What the commands share: reading FILE, and the options of a solve.
import { createReadStream, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Engine, InstanceSource } from '../engine.ts';
import { InputError } from '../errors.ts';
import { importFiles } from '../import/import-file.ts';
import { caveatsOf } from '../import/own/caveats.ts';
import { requireSource } from '../import/require-source.ts';
import { fileTooLarge } from '../import/text/faults.ts';
import type { ImportOptions, InputFile } from '../import/types.ts';
import type { Pins } from '../judge.ts';
import { loadEngine } from '../load-engine.ts';
import { describeOrigin } from '../origin.ts';
import type { SolveOptions } from '../result.ts';
import type { Arguments } from './arguments.ts';
import { warn } from './terminal.ts';

export interface Input {
  engine: Engine;
  source: InstanceSource;
  /** They have been printed already. */
  notices: string[];
  readAs?: string;
}

const READ_FAULTS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
]);

/** `inSentences` says that the command's own output will tell what the file was read as. */
export async function readInput(
  given: Arguments,
  { paths = given.operands, inSentences = false } = {},
): Promise<Input> {
  const options = importOptions(given);
  const engine = await loadEngine();
  const files: InputFile[] = [];
  for (const name of paths) {
    const readBeside = name === '-' ? undefined : (path: string) => readWithin(engine, dirname(name), path);
    files.push({ name, content: await readBytes(engine, name), readBeside });
  }
  const imported = await importFiles(engine, files, options);
  const readAs = typeof imported.source === 'object' ? describeOrigin(imported.source) : undefined;
  if (readAs && !inSentences) warn(readAs);
  for (const notice of imported.notices) warn(`warning: ${notice}`);
  const source = requireSource(imported, '--');
  const caveats = caveatsOf(engine, source);
  for (const caveat of caveats) warn(`warning: ${caveat}`);
  return { engine, source, notices: [...imported.notices, ...caveats], readAs };
}

/** An included file. A symbolic link that leads out of the folder is not followed. */
function readWithin(engine: Engine, folder: string, path: string): Uint8Array | undefined {
  const { fileBytes } = engine.catalog().limits;
  try {
    const real = realpathSync(join(folder, path));
    const way = relative(realpathSync(folder), real);
    if (way.split(sep)[0] === '..' || isAbsolute(way)) return undefined;
    const status = statSync(real);
    if (!status.isFile()) return undefined;
    if (status.size <= fileBytes) return readFileSync(real);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw cannotRead(path, error);
  }
  throw fileTooLarge(fileBytes, `"${path}"`);
}

function cannotRead(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot read "${path}": ${READ_FAULTS.get(code) ?? message}.`);
}

/** Stops at the size limit, so an endless pipe is refused too. */
export async function readBytes(engine: Engine, path: string): Promise<Uint8Array> {
  const { fileBytes } = engine.catalog().limits;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > fileBytes) break;
    }
  } catch (error) {
    throw cannotRead(path, error);
  }
  if (size > fileBytes) throw fileTooLarge(fileBytes);
  return Buffer.concat(chunks);
}

function importOptions(given: Arguments): ImportOptions {
  return {
    format: given.text('format'),
    encoding: given.text('encoding'),
    sheet: given.text('sheet'),
    commonCauses: given.text('common-causes'),
    top: given.text('top'),
    k: given.whole('k'),
    header: given.text('header'),
    firstCell: given.text('first-cell'),
    comments: given.text('comments'),
    setsAre: given.text('sets-are'),
    zeros: given.text('zeros'),
    label: given.text('label'),
    positive: given.text('positive'),
    ignore: given.values.get('ignore'),
    keep: given.values.get('keep'),
    decimal: given.text('decimal'),
    weights: given.has('weights'),
    cover: given.whole('cover'),
    twoSided: given.has('two-sided') || undefined,
    missionTime: given.number('mission-time'),
    holdOut: given.number('hold-out'),
    holdOutSeed: given.whole('hold-out-seed'),
    termCost: given.number('term-cost'),
    missCost: given.number('miss-cost'),
  };
}

export function pinsGiven({ values }: Arguments): Pins {
  return { require: values.get('require'), forbid: values.get('forbid') };
}

export function solveOptions(given: Arguments, engine: Engine): SolveOptions {
  const { algorithms, limits } = engine.catalog();
  const algorithm = (option: string) => {
    const wanted = given.text(option);
    const known = algorithms.find(({ name }) => name === wanted?.toLowerCase());
    if (known || wanted === undefined) return known?.name;
    throw new InputError(
      `--${option} must be one of ${algorithms.map(({ name }) => name).join(', ')}, not "${wanted}".`,
    );
  };
  const timeLimit = given.number('time-limit');
  if (timeLimit !== undefined && !(timeLimit > 0 && timeLimit <= limits.timeLimitSeconds)) {
    throw new InputError(
      `--time-limit must be above 0 and at most ${limits.timeLimitSeconds} seconds, not ${timeLimit}.`,
    );
  }
  return {
    algorithm: algorithm('algorithm'),
    inner: algorithm('inner'),
    constants: given.text('constants'),
    timeLimit,
    seed: given.whole('seed'),
    ...pinsGiven(given),
    list: given.whole('list', 1, limits.listLength),
    trace: given.has('trace') || undefined,
  };
}
