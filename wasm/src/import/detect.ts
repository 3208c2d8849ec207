// Which format a text is in. The content decides; the options and the file's name settle close calls.
import { InputError } from '../errors.ts';
import { edgesOrSets, hasEdgeHeader, namesEnds, splitList, type List } from './list-shape.ts';
import { looksLikeOrLibrary } from './or-library.ts';
import { commonest, filled, tally, withoutComments } from './rows.ts';
import { NAMED_SET } from './set-list.ts';
import { FORMATS, PREVIEW_ROWS, type Format, type Job, type Reading } from './types.ts';

const OWN_KEYWORD = /^[ \t]*(red|blue|reds|blues|k|problem|cover|variables|output)[ \t]*:/im;
const FORMULA = /^[ \t]*("[^"]*"|[^\s,;="]+)[ \t]*:?=/;
const SAMPLE_CHARACTERS = 100_000;

/** The format, or the question to ask where an edge list and a list of sets both fit. */
export function detectFormat(job: Job): Format | Reading {
  const { text, options, fileName } = job;
  if (/^\s*(\{\s*("|\}|$)|\[\s*["[{\]])/.test(text) || (/^\s*[{[]/.test(text) && /\.json$/i.test(fileName)))
    return 'json';
  if (/^[ \t]*\{\s*"\w+"\s*:/m.test(text.slice(0, 2000))) return 'json';
  if (/^\s*<[?!a-z]/i.test(text)) return 'fault-tree';
  if (
    /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/im.test(text) &&
    /^\s*[cp]\b|^[ \t]*[ea][ \t]+\d/im.test(text)
  ) {
    return 'dimacs';
  }
  if (OWN_KEYWORD.test(text) && (options.label === undefined || !/\.[ct]sv$/i.test(fileName))) return 'text';
  const lines = withoutComments(text.slice(0, SAMPLE_CHARACTERS))
    .split('\n')
    .filter((line) => /\S/.test(line));
  const share = (pattern: RegExp) => lines.filter((line) => pattern.test(line)).length / lines.length;
  if (lines.length === 0) return 'text';
  if (options.label !== undefined || options.positive !== undefined) return 'table';
  if ((FORMULA.test(lines[0] ?? '') && !/^"?sep=/i.test(text)) || share(FORMULA) >= 0.5) return 'text';
  if (/^\s*\{[^}]*:/.test(text) || /\.json$/i.test(fileName)) return 'json';
  if (looksLikeOrLibrary(job)) return 'orlib';
  if (share(NAMED_SET) > 0.6 && lines.length > 1) return 'sets';
  return detectList(splitList(job), job);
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
  return new Set(members).size < members.length && odd * 20 < members.length;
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
