// What a link holds.
import type { Instance, Recipe } from '../instance.ts';
import type { AlgorithmName, Solution, SolveOptions } from '../result.ts';

export interface RunLink {
  view: 'run';
  source: { instance: Instance } | { recipe: Recipe };
  options: SolveOptions;
  /** The sharer's answer, where the run may not replay exactly. It is checked on opening. */
  answer?: Solution;
  /** The step to stand at, counted from 0. */
  step?: number;
  layout?: 'presenter' | 'compact';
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

export interface LessonLink {
  view: 'lesson';
  lesson: string;
  /** Counted from 0. */
  page: number;
}

export type LinkState = RunLink | ExperimentLink | LessonLink;
