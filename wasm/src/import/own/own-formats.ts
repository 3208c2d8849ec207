// Our JSON and our text format. The core parses them; here they are only recognised.
import { InputError } from '../../errors.ts';
import type { Instance } from '../../instance.ts';
import { adjustsRedBlue } from '../red-blue-options.ts';
import { share, type Sample } from '../sample.ts';
import type { Job, Reading } from '../types.ts';
import { withoutOwnTitle } from './own-title.ts';

const JSON_START = /^\s*(\{\s*("|\}|$)|\[\s*["[{\]])/;
const JSON_UNDER_TITLE = /^[ \t]*\{\s*"\w+"\s*:/m;
const DECLARATION = /^[ \t]*(red|blue|k)[ \t]*[:：]|^[ \t]*k[ \t]*=[ \t]*\d/im;
// These could also start the title of a table.
const SETTING = /^[ \t]*(problem|cover|variables|output|version)[ \t]*:/im;
const FORMULA = /^[ \t]*("[^"]*"|[^\s,;="]+)[ \t]*:?=(?! *\{)/;
const ABOUT_A_NAME = /^[ \t]*(weight|label|caveat)[ \t]+\S[^:]*:/i;
const BARE_FORMULA = /[&|∧∨]|^\s*(atleast|and|or)\s*\(|\) (and|or) | (and|or) \(/i;

export function startsAsJson({ head }: Sample): boolean {
  return JSON_START.test(head) || JSON_UNDER_TITLE.test(head.slice(0, 2000));
}

/** It is better refused as such. A list of sets closes its bracket on each of several lines. */
export function isBrokenJson({ head }: Sample): boolean {
  return /^\s*(\{[^}\n]*(:|\n|$)|\[.*$)/.test(head.trimEnd());
}

export function isOwnText(sample: Sample): boolean {
  if (isBrokenJson(sample) || sample.xmlRoot() !== undefined) return false;
  const { text, fileName } = sample.job;
  const lines = sample.lines();
  const [first] = lines;
  if (DECLARATION.test(text)) return true;
  if (first === undefined) return !sample.head.trimStart().startsWith('%');
  if (/\.[ct]sv$/i.test(fileName) || /^"?sep=/i.test(first)) return false;
  // Declarations that lack their colons get the text format's advice.
  if (/^ *(red|blue) /i.test(first) && /^ *red /im.test(text) && /^ *blue /im.test(text)) return !sample.hasK;
  const statements = lines.filter((line) => !ABOUT_A_NAME.test(line));
  if (SETTING.test(text) || FORMULA.test(first) || share(statements, FORMULA) >= 0.5) return true;
  return lines.length === 1 && BARE_FORMULA.test(first);
}

export function readOwn(format: 'json' | 'text', job: Job): Reading {
  const text = withoutOwnTitle(job);
  const { k } = job.options;
  // A large file is parsed once, by whichever call of the Engine comes next, if that can tell its format.
  const asItIs =
    k === undefined && !adjustsRedBlue(job.options) && /^\s*\{/.test(text) === (format === 'json');
  return {
    source: asItIs ? text : withK(job.parse(text, format), k),
    choices: [],
    preview: { summary: `A redblue ${format === 'json' ? 'JSON' : 'text'} file.`, columns: [], rows: [] },
  };
}

function withK(instance: Instance, k: number | undefined): Instance {
  if (k === undefined) return instance;
  if (instance.problem !== 'mku')
    throw new InputError(`k is for Min k-Union, but this instance is ${instance.problem}.`);
  return { ...instance, k };
}
