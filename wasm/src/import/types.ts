// What an import is asked, and what it answers.
import type { SavedWork } from '../backup.ts';
import type { Limits } from '../catalog.ts';
import type { Instance } from '../instance.ts';
import type { ReportData } from '../link/report.ts';
import type { RunLink } from '../link/state.ts';

/** The formats that can be read. formats.ts has a row for each. */
export type Format =
  | 'json'
  | 'text'
  | 'report'
  | 'saved-work'
  | 'fault-tree'
  | 'galileo'
  | 'table'
  | 'edges'
  | 'dimacs'
  | 'dominating-set'
  | 'hitting-set'
  | 'orlib'
  | 'matrix'
  | 'sets'
  | 'json-sets';

export interface InputFile {
  name: string;
  content: Uint8Array | string;
  /** Reads a file in or below this one's folder, if there is such a file. */
  readBeside?(path: string): Uint8Array | undefined;
}

export interface ImportOptions {
  /** Detected, if absent. */
  format?: Format;
  /** A label such as `windows-1251`. Detected, if absent. */
  encoding?: string;
  /** Workbook: the sheet, by its name or its number from 1. */
  sheet?: string;
  /** Table: the column to predict, by its name or its number from 1. */
  label?: string;
  /** Table: the value of that column which makes a row positive. */
  positive?: string;
  /** Table: columns to leave out. */
  ignore?: string[];
  /** Table: columns to use as they stand, though they look like identifiers, vary in letter case or hold `NA`. */
  keep?: string[];
  /** Table: the decimal mark. Detected, if absent. */
  decimal?: 'point' | 'comma';
  /** Table: whether a 0/1 column gives the feature "= 0" too. Default `no`. */
  zeros?: 'yes' | 'no';
  /** Table, edge list or list of sets: whether the first row is a header. Detected, if absent. */
  header?: 'yes' | 'no';
  /** Edge list or list of sets: whether a line's first cell names it, or is a member. Detected, if absent. */
  firstCell?: 'name' | 'member';
  /** Edge list or list of sets: whether a line such as `#oak elm` is a comment. Detected, if absent. */
  comments?: 'yes' | 'no';
  /** Coverage matrix: which of the two cover the other. Default `rows`. */
  setsAre?: 'rows' | 'columns';
  /** Graph, list of sets or Min k-Union: how many edges or sets to choose. */
  k?: number;
  /** Fault tree: the top gate. */
  top?: string;
  /** Open-PSA: whether common-cause groups are expanded. Default `yes`. */
  commonCauses?: 'yes' | 'no';
  /** Use the costs or probabilities of an outside file. */
  weights?: boolean;
  /** Fault tree: the time for which failure rates act. Default 8760, a year in hours. */
  missionTime?: number;
  /** Table: the share of the rows, up to 0.9, that the rule does not see, and is then tested on. */
  holdOut?: number;
  /** Table: decides which rows those are. Default 1. */
  holdOutSeed?: number;
  /** Red-Blue: what each chosen set costs, and so each term of a table's rule. */
  termCost?: number;
  /** Red-Blue: what a missed blue element (a positive row) costs. It implies `twoSided`. */
  missCost?: number;
  /** For the options that are not given, take what the page suggests: usable weights, and a short rule. */
  suggested?: boolean;
  /** Red-Blue: how many blue elements must be covered. */
  cover?: number;
  /** Red-Blue: let a missed blue element cost 1, like a covered red one. */
  twoSided?: boolean;
}

/** A question about the file. Import it again with `option` set to the answer. */
export interface Choice {
  option: Exclude<keyof ImportOptions, 'encoding' | 'ignore' | 'keep' | 'cover' | 'suggested'>;
  question: string;
  /** The possible answers. A number has none: it is from `min` to `max`. For a boolean option they are yes and no. */
  values: { value: string; note?: string }[];
  min?: number;
  max?: number;
  whole?: boolean;
  /** The answer in use, given or detected. */
  chosen?: string;
  /** There is no instance until this is answered. */
  missing: boolean;
}

/** How the file was understood: a sentence, and its first few rows. */
export interface Preview {
  summary: string;
  columns: string[];
  rows: string[][];
}

export interface Imported {
  format: Format;
  /**
   * What to hand to the Engine, which validates it. For `json` and `text` it is the decoded file, not yet
   * parsed, unless an option changed it. It is absent when a choice or a file is missing, and for a `backup`.
   */
  source?: Instance | string;
  /** The questions that apply so far, answered or not. An answer may bring up a further one. */
  choices: Choice[];
  /** The files that the model includes, and that were not found. */
  missingFiles?: string[];
  /** Of a report: the run that it shows, and what it knows about the first file. */
  report?: Omit<ReportData, 'link'> & { run: RunLink };
  /** Of a browser's saved work: all its instances. */
  backup?: SavedWork[];
  /** What was assumed, left out or merged. Always show these, and the instance's own `caveats`. */
  notices: string[];
  preview: Preview;
}

/** What the reader of one format returns. */
export type Reading = Pick<Imported, 'source' | 'choices' | 'missingFiles' | 'report' | 'backup' | 'preview'>;

/** What the reader of one format is given. It adds to `notices`, and may fill in `options`. */
export interface Job {
  text: string;
  fileName: string;
  /** The file that `text` is from, and then any that were given with it. */
  files: InputFile[];
  /** The core's reader of our own formats. */
  parse(text: string, format: 'json' | 'text'): Instance;
  options: ImportOptions;
  limits: Limits;
  notices: string[];
}

export const PREVIEW_ROWS = 8;
