// What an import is asked, and what it answers.
import type { Limits } from '../catalog.ts';
import type { Instance } from '../instance.ts';

export const FORMATS = {
  json: 'redblue JSON',
  text: 'redblue text',
  'fault-tree': 'Open-PSA fault tree',
  table: 'labelled table',
  edges: 'edge list',
  dimacs: 'DIMACS graph',
  orlib: 'OR-Library set cover',
  sets: 'list with one set to a line',
} as const;

export type Format = keyof typeof FORMATS;

export interface ImportOptions {
  /** Detected, if absent. */
  format?: Format;
  /** A label such as `windows-1251`. Detected, if absent. */
  encoding?: string;
  /** Table: the column to predict, by its name or its number from 1. */
  label?: string;
  /** Table: the value of that column which makes a row positive. */
  positive?: string;
  /** Table: columns to leave out. */
  ignore?: string[];
  /** Table: columns to use as they stand, though they look like identifiers or vary in letter case. */
  keep?: string[];
  /** Table: the decimal mark. Detected, if absent. */
  decimal?: 'point' | 'comma';
  /** Table or edge list: whether the first row is a header. Detected, if absent. */
  header?: 'yes' | 'no';
  /** Graph, list of sets or Min k-Union: how many edges or sets to choose. */
  k?: number;
  /** Fault tree: the top gate. */
  top?: string;
  /** Red-Blue: how many blue elements must be covered. */
  cover?: number;
  /** Red-Blue: let a missed blue element cost 1, like a covered red one. */
  twoSided?: boolean;
}

/** A question about the file. Import it again with `option` set to the answer. */
export interface Choice {
  option: 'format' | 'label' | 'positive' | 'top' | 'k' | 'header' | 'decimal';
  question: string;
  /** The possible answers. `k` has none: it is a whole number from 1 to `max`. */
  values: { value: string; note?: string }[];
  max?: number;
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
   * parsed, unless an option changed it. It is absent exactly when a choice is missing.
   */
  source?: Instance | string;
  /** The questions that apply so far, answered or not. An answer may bring up a further one. */
  choices: Choice[];
  /** What was assumed, left out or merged. Always show these. */
  notices: string[];
  preview: Preview;
}

/** What the reader of one format returns. */
export interface Reading {
  instance?: Instance;
  choices: Choice[];
  preview: Preview;
}

/** What the reader of one format is given. It adds to `notices`. */
export interface Job {
  text: string;
  fileName: string;
  options: ImportOptions;
  limits: Limits;
  notices: string[];
}

export const PREVIEW_ROWS = 8;
