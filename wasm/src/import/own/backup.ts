// The page's download of all saved work. Only the page can restore it, as it holds many instances.
import type { Backup, SavedWork } from '../../backup.ts';
import { InputError } from '../../errors.ts';
import { LINK_LIMITS } from '../../link/limits.ts';
import { counted } from '../../wording.ts';
import type { Sample } from '../sample.ts';
import type { Job, Reading } from '../types.ts';

export const isBackup = ({ job }: Sample) =>
  /^\s*\{/.test(job.text) && /"redblueSavedWork"\s*:/.test(job.text);

export function readBackup({ text }: Job): Reading {
  const backup = savedWorkIn(text);
  const summary = `This is the saved work of a browser, with ${counted(backup.length, 'instance')}. “Open file” on the page restores it.`;
  return { backup, choices: [], preview: { summary, columns: [], rows: [] } };
}

function savedWorkIn(text: string): SavedWork[] {
  const { redblueSavedWork: version, instances } = jsonIn(text);
  if (version !== 1)
    throw new InputError('This saved work is of another version of redblue. Reload the page, and try again.');
  if (!Array.isArray(instances)) throw new InputError('This saved work has no list of instances.');
  return instances.map((each, index) => {
    const wrong = Object.entries(FIELDS).find(
      ([field, isRight]) => !isRight(each?.[field as keyof SavedWork]),
    );
    if (wrong)
      throw new InputError(`This saved work is damaged: instance ${index + 1} has no usable "${wrong[0]}".`);
    const { name, modified, source, notices, fileName, asked } = each;
    const { require, forbid, list } = asked ?? {};
    return { name, modified, source, notices, fileName, asked: { require, forbid, list } };
  });
}

function jsonIn(text: string): Partial<Backup> {
  try {
    return JSON.parse(text) as Partial<Backup>;
  } catch {
    throw new InputError('This saved work was cut short or changed: it is no longer JSON.');
  }
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isTexts: Test = (value) => Array.isArray(value) && value.every(isText);
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const having =
  (tests: Record<string, Test>): Test =>
  (value) =>
    value instanceof Object &&
    Object.entries(tests).every(([field, test]) => test(Reflect.get(value, field)));
const SOURCES = [{ text: isText }, { json: isText }, { recipe: having({ family: isText }) }] as Record<
  string,
  Test
>[];

// What a source says is checked when it is opened, as for any stored work.
const FIELDS: Record<keyof SavedWork, Test> = {
  name: isText,
  modified: (value) => typeof value === 'number' && !Number.isNaN(new Date(value).getTime()),
  source: (value) =>
    SOURCES.some((source) => having(source)(value)) && Object.keys(value as object).length === 1,
  notices: optional(isTexts),
  fileName: optional(isText),
  asked: optional(
    having({
      require: optional(isTexts),
      forbid: optional(isTexts),
      list: optional(
        (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= LINK_LIMITS.listLength,
      ),
    }),
  ),
};
