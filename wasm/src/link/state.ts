// What a link holds.
import type { Instance, Recipe } from '../instance.ts';
import type { AlgorithmName, Solution, SolveOptions } from '../result.ts';

/** The page's views. */
export const TABS = ['solve', 'build', 'try', 'compare', 'experiments', 'about'] as const;

/** Where the page stands in what a link holds. */
export interface Standpoint {
  /** The step to stand at, counted from 0. A number past the end stands for the last. */
  step?: number;
  layout?: 'presenter' | 'compact';
  /** By default Solve, or the view of the lesson's page. */
  tab?: (typeof TABS)[number];
}

export interface RunLink extends Standpoint {
  view: 'run';
  /** `stored` is a key in the storage of one browser, for an instance that its address cannot hold. */
  source: { instance: Instance } | { recipe: Recipe } | { stored: string };
  name?: string;
  options: SolveOptions;
  /** The sharer's answer, where the run may not replay exactly. It is checked on opening. */
  answer?: Solution;
  /** The lessons are open beside it: at their list, or at a page whose own example has been left. */
  lessons?: { lesson?: string; page: number };
}

export interface Experiment {
  /** Cost against the optimum as the size grows, or the LP gap of the Section 7 instance as the depth does. */
  kind: 'ratio' | 'gap';
  family: string;
  /** The family's other parameters, where the experiment sets them. */
  parameters?: Record<string, number>;
  sizes: number[];
  seeds: number;
  algorithms: AlgorithmName[];
  /** In seconds, for each solve. */
  timeLimit: number;
}

export interface ExperimentLink {
  view: 'experiment';
  experiment: Experiment;
}

export interface LessonLink extends Standpoint {
  view: 'lesson';
  lesson: string;
  /** Counted from 0. */
  page: number;
}

export type LinkState = RunLink | ExperimentLink | LessonLink;
