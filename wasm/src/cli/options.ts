// The options that several commands share.
import { FORMAT_NAMES } from '../import/formats.ts';
import type { Option } from './arguments.ts';

export const DEFAULT_PORT = 8080;

const SEED: Option = { name: 'seed', value: 'N', help: 'for the random choices (default 1)' };

export const PINS: Option[] = [
  { name: 'require', value: 'NAME', help: 'a set or variable that the answer must have (may be repeated)' },
  { name: 'forbid', value: 'NAME', help: 'one that it must not have (may be repeated)' },
];

export const SOLVING: Option[] = [
  { name: 'algorithm', value: 'NAME', help: 'one of those below (default best)' },
  { name: 'constants', value: ['sweep', 'published'], help: 'for paper (default sweep)' },
  { name: 'inner', value: 'NAME', help: 'the Red-Blue solver inside paper on Min k-Union (default paper)' },
  { name: 'time-limit', value: 'SECONDS', help: 'then the best answer so far is given (default 10)' },
  SEED,
  ...PINS,
  { name: 'list', value: 'N', help: 'also give the N cheapest minimal answers' },
  { name: 'threads', value: 'N', help: 'for best (default 1)' },
  { name: 'trace', help: 'record the steps' },
  { name: 'json', help: 'print the result as JSON' },
];

const YES_OR_NO = ['yes', 'no'];

export const READING: Option[] = [
  { name: 'format', value: 'NAME', help: `${FORMAT_NAMES.join(', ')} (default: detected)` },
  { name: 'encoding', value: 'NAME', help: 'such as windows-1251 (default: detected)' },
  { name: 'sheet', value: 'NAME', help: 'workbook: the sheet, by name or number' },
  { name: 'weights', help: "use an outside file's costs or probabilities" },
  { name: 'top', value: 'GATE', help: 'fault tree: the top event' },
  {
    name: 'mission-time',
    value: 'HOURS',
    help: 'fault tree: for failure rates, with --weights (default 8760)',
  },
  { name: 'common-causes', value: YES_OR_NO, help: 'fault tree: expand common-cause groups (default yes)' },
  { name: 'k', value: 'N', help: 'graph or list of sets: how many edges or sets to choose' },
  { name: 'header', value: YES_OR_NO, help: 'table or list: whether the first row is a header' },
  {
    name: 'first-cell',
    value: ['name', 'member'],
    help: 'list: whether each line starts with its name or number',
  },
  { name: 'comments', value: YES_OR_NO, help: 'list: whether a line such as "#oak elm" is a comment' },
  {
    name: 'sets-are',
    value: ['rows', 'columns'],
    help: 'coverage matrix: which are the sets (default rows)',
  },
  { name: 'label', value: 'COLUMN', help: 'table: the column to predict, by name or number' },
  { name: 'positive', value: 'VALUE', help: 'table: the value that the rule should find' },
  { name: 'ignore', value: 'COLUMN', help: 'table: leave this column out (may be repeated)' },
  {
    name: 'keep',
    value: 'COLUMN',
    help: 'table: use it even as an identifier, heed letter case, and take NA for a value (may be repeated)',
  },
  { name: 'decimal', value: ['point', 'comma'], help: 'table: the decimal mark' },
  { name: 'zeros', value: YES_OR_NO, help: 'table: give a 0/1 column the feature "= 0" too (default no)' },
  {
    name: 'hold-out',
    value: 'SHARE',
    help: 'table: keep this share of the rows, such as 0.25, to test the rule',
  },
  { name: 'hold-out-seed', value: 'N', help: 'table: decides which rows (default 1)' },
  { name: 'term-cost', value: 'C', help: 'table or Red-Blue: each term or set costs as much as C errors' },
  { name: 'miss-cost', value: 'C', help: 'table or Red-Blue: two-sided, and a missed positive row costs C' },
  { name: 'cover', value: 'N', help: 'Red-Blue: cover at least N blue elements, not all' },
  { name: 'two-sided', help: 'Red-Blue: a missed blue element costs 1, like a covered red one' },
];

const OUTPUT_FORMATS = ['json', 'text', 'lp', 'wcnf', 'wcnf2022'] as const;
export const TO: Option = {
  name: 'to',
  value: OUTPUT_FORMATS,
  help: 'the format to write (default json); wcnf is the classic dialect',
};

export const GENERATING = [SEED, TO];
