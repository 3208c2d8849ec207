// What the commands share: reading FILE, and the options of a solve.
import { createReadStream } from 'node:fs';
import type { Engine, InstanceSource } from '../engine.ts';
import { InputError } from '../errors.ts';
import { fileTooLarge, importFile } from '../import/import-file.ts';
import { requireSource } from '../import/require-source.ts';
import type { ImportOptions } from '../import/types.ts';
import { loadEngine } from '../load-engine.ts';
import type { SolveOptions } from '../result.ts';
import type { Arguments } from './arguments.ts';
import { warn } from './terminal.ts';

export interface Input {
  engine: Engine;
  source: InstanceSource;
  /** They have been printed already. */
  notices: string[];
}

const READ_FAULTS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
]);

export async function readInput(given: Arguments): Promise<Input> {
  const [path = '-'] = given.operands;
  const options = importOptions(given);
  const engine = await loadEngine();
  const imported = importFile(engine, await readBytes(engine, path), path, options);
  for (const notice of imported.notices) warn(`warning: ${notice}`);
  return { engine, source: requireSource(imported, '--'), notices: imported.notices };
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
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read "${path}": ${READ_FAULTS.get(code) ?? message}.`);
  }
  if (size > fileBytes) throw fileTooLarge(fileBytes);
  return Buffer.concat(chunks);
}

function importOptions(given: Arguments): ImportOptions {
  return {
    format: given.text('format'),
    encoding: given.text('encoding'),
    top: given.text('top'),
    k: given.whole('k'),
    header: given.text('header'),
    label: given.text('label'),
    positive: given.text('positive'),
    ignore: given.values.get('ignore'),
    keep: given.values.get('keep'),
    decimal: given.text('decimal'),
    cover: given.whole('cover'),
    twoSided: given.has('two-sided'),
  };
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
    trace: given.has('trace') || undefined,
  };
}
