// The file that holds all the work that a browser has saved. Like the records, it outlives releases.
import type { Recipe } from './instance.ts';
import type { SolveOptions } from './result.ts';

/** An instance as typed (valid or not), as JSON, or as its recipe. */
export type StoredSource = { text: string } | { json: string } | { recipe: Recipe };

export interface WorkContent {
  name: string;
  source: StoredSource;
  notices?: string[];
  fileName?: string;
}

export interface SavedWork extends WorkContent {
  /** In milliseconds since 1970. */
  modified: number;
  asked?: Pick<SolveOptions, 'require' | 'forbid' | 'list'>;
}

export interface Backup {
  /** The version of this format. */
  redblueSavedWork: 1;
  instances: SavedWork[];
}
