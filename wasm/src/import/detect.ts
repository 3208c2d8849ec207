// Which format a text is in. The content decides; the options and the file's name settle close calls.
import { InputError } from '../errors.ts';
import { hasEdgeHeader, namesEnds } from './graphs/edge-header.ts';
import { edgesOrSets } from './graphs/edges-or-sets.ts';
import { splitList, type List } from './graphs/list-rows.ts';
import { looksLikeOrLibrary } from './covers/or-library.ts';
import { commonest, filled, tally, withoutComments } from './text/rows.ts';
import { NAMED_SET } from './covers/set-list.ts';
import { FORMATS, PREVIEW_ROWS, type Format, type Job, type Reading } from './types.ts';

const JSON_START = /^\s*(\{\s*("|\}|$)|\[\s*["[{\]])/;
const JSON_UNDER_TITLE = /^[ \t]*\{\s*"\w+"\s*:/m;
const XML_START = /^\s*<[?!a-z]/i;
const DIMACS_DECLARATION = /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/im;
const DECLARATION = /^[ \t]*(red|blue|k)[ \t]*[:：]|^[ \t]*k[ \t]*=[ \t]*\d/im;
// These could also start the title of a table.
const SETTING = /^[ \t]*(problem|cover|variables|output|version)[ \t]*:/im;
const FORMULA = /^[ \t]*("[^"]*"|[^\s,;="]+)[ \t]*:?=(?! *\{)/;
const SET_IN_BRACES = /^[^=]+= *\{/;
const LITTLE_WORD = /^(the|an|is|are|was|not|of|and|to|in|at|it|this|that|with|for|you|we)$/i;
const BARE_FORMULA = /[&|∧∨]|^\s*(atleast|and|or)\s*\(|\) (and|or) | (and|or) \(/i;
const SAMPLE_CHARACTERS = 100_000;

/** The format, or the question to ask where an edge list and a list of sets both fit. */
export function detectFormat(job: Job): Format | Reading {
  const { text, options, fileName } = job;
  if (JSON_START.test(text) || JSON_UNDER_TITLE.test(text.slice(0, 2000))) return 'json';
  if (XML_START.test(text)) return 'fault-tree';
  if (options.label !== undefined || options.positive !== undefined) return 'table';
  if (DIMACS_DECLARATION.test(text)) return 'dimacs';
  // Broken JSON is better refused as such. A list of sets closes its bracket on each of several lines.
  if (/^\s*(\{[^}\n]*(:|\n|$)|\[.*$)/.test(text.trimEnd())) return 'json';
  const lines = withoutComments(text.slice(0, SAMPLE_CHARACTERS))
    .split('\n')
    .filter((line) => /\S/.test(line));
  if (isOwnText(job, lines)) return 'text';
  if (/\.json$/i.test(fileName)) return 'json';
  if (looksLikeOrLibrary(job)) return 'orlib';
  if (lines.length > 1 && Math.max(share(lines, NAMED_SET), share(lines, SET_IN_BRACES)) > 0.6) return 'sets';
  return detectList(splitList(job), job);
}

function share(lines: string[], pattern: RegExp): number {
  return lines.filter((line) => pattern.test(line)).length / lines.length;
}

function isOwnText({ text, fileName, options }: Job, lines: string[]): boolean {
  const [first] = lines;
  if (first === undefined || DECLARATION.test(text)) return true;
  if (/\.[ct]sv$/i.test(fileName) || /^"?sep=/i.test(first)) return false;
  // Declarations that lack their colons get the text format's advice.
  if (/^ *red /im.test(text) && /^ *blue /im.test(text) && /^ *(red|blue) /i.test(first))
    return options.k === undefined;
  if (SETTING.test(text) || FORMULA.test(first) || share(lines, FORMULA) >= 0.5) return true;
  return lines.length === 1 && BARE_FORMULA.test(first);
}

function detectList(list: List, { options, fileName }: Job): Format | Reading {
  if (/\.(edges|edgelist|el|mtx)$/i.test(fileName) || (options.header === 'yes' && options.k !== undefined))
    return 'edges';
  if (/\.sets$/i.test(fileName)) return 'sets';
  const hasK = options.k !== undefined;
  if (!hasK && looksLikeTable(list)) return 'table';
  if (!hasK && !sharesMembers(list)) {
    throw new InputError(
      'line 1: this is in no format that redblue knows. An instance starts like "red: r1 r2", "k: 2" or ' +
        `"out = a & b". To read it all the same, give its format: ${Object.keys(FORMATS).join(', ')}.`,
      1,
    );
  }
  return edgesOrSets(list) ?? askEdgesOrSets(list);
}

function looksLikeTable({ rows, delimiter }: List): boolean {
  const [width = 0, count] = commonest(rows.map(({ cells }) => cells.length));
  const first = rows[0]?.cells ?? [];
  if (delimiter === ' ' || width < 2 || namesEnds(first)) return false;
  const cells = tally(rows.flatMap(filled));
  const headed = first.filter(Boolean).every((cell) => cells.get(cell) === 1);
  if (count < rows.length * 0.8 && !(headed && first.length === width && count * 2 > rows.length))
    return false;
  if (width === 2) {
    const left = new Set(rows.map((row) => row.cells[0]));
    const right = new Set(rows.map((row) => row.cells[1]));
    return right.size <= 3 ? headed : ![...right].some((cell) => left.has(cell)) && !hasEdgeHeader(rows);
  }
  // A spreadsheet pads a list of sets with empty cells.
  return headed || rows.every(({ cells }) => cells.at(-1) !== '');
}

/** Lines of prose, or of noise, are no instance. Those of a list have members in common, and no sentences. */
function sharesMembers({ rows }: List): boolean {
  const members = rows.flatMap((row) => [...new Set(filled(row))]);
  const odd = members.filter((member) => /\p{Cc}|[(){}=<>]|\p{L}{2}[.!?:]$/u.test(member)).length;
  const distinct = [...new Set(members)];
  const isProse =
    odd * 20 >= members.length || distinct.filter((member) => LITTLE_WORD.test(member)).length > 1;
  return distinct.length < members.length && !isProse;
}

function askEdgesOrSets({ rows }: List): Reading {
  const values = [
    { value: 'edges', note: 'the first two cells of a line are an edge' },
    { value: 'sets', note: 'all the cells of a line are a set' },
  ];
  return {
    choices: [
      { option: 'format', question: 'Is this an edge list, or a list of sets?', values, missing: true },
    ],
    preview: {
      summary: 'These lines could be edges or sets.',
      columns: ['line', 'cells'],
      rows: rows.slice(0, PREVIEW_ROWS).map((row) => [String(row.line), filled(row).join(' ')]),
    },
  };
}
