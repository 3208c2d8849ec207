// What a solve is asked, and what it answers.
import type { Problem } from './instance.ts';
import type { BoundMethod } from './trace/common-steps.ts';
import type { Step } from './trace/step.ts';

export type AlgorithmName = 'best' | 'paper' | 'greedy' | 'low-degree' | 'exact';

export interface SolveOptions {
  /** Default `best`. */
  algorithm?: AlgorithmName;
  /** For `paper`. Default `sweep`. */
  constants?: 'sweep' | 'published';
  /** In seconds. Default 10. */
  timeLimit?: number;
  /** A whole number below 2^32. Default 1. */
  seed?: number;
  trace?: boolean;
  /** For `paper` on Min k-Union: the Red-Blue solver inside the reduction. Default `paper`. */
  inner?: AlgorithmName;
  /** Sets or variables that the answer must have. */
  require?: string[];
  /** Sets or variables that it must not have. */
  forbid?: string[];
  /** How many of the cheapest minimal answers to give in `answers`. */
  list?: number;
  /** For `paper`: make only this run of the sweep. */
  replay?: { guess: number; scale: number };
  /** For `best` in a pool: this worker's number, which varies its seed and its methods. Default 0. */
  worker?: number;
}

/** `variables` for a circuit, `sets` otherwise. */
export interface Solution {
  sets?: string[];
  variables?: string[];
}

export interface Stats {
  /** Simplex calls. */
  lpSolves: number;
  /** Cuts (10) of Lemma 4.1. */
  cuts: number;
  [counter: string]: number;
}

/** What is proven of the cost before the optimum is known: a `ratio`, or the `reason` why there is none. */
export interface Guarantee {
  /** Such as "Theorem 1.3". Absent if none speaks of this algorithm. */
  theorem?: string;
  /** The theorem's ratio as it is usually stated, such as "Õ(m^(1/3))". */
  order?: string;
  /** The cost is at most this times the optimum. It has the proof's constants, and this instance's size. */
  ratio?: number;
  /** With `ratio`: at most this chance that the algorithm's draws make it false. */
  failureChance?: number;
  /** With `ratio`: what it is worth. */
  remark?: string;
  reason?: string;
}

export type ContributionSource =
  'lp-rounding' | 'free-sets' | 'direct-steps' | 'greedy-covers' | 'inner-solver' | 'fallbacks' | 'pruning';

/** How many of the answer's sets or variables one stage chose. For `pruning`, how many more it dropped. */
export interface Contribution {
  source: ContributionSource;
  count: number;
  remark?: string;
}

export interface ListedAnswer {
  cost: number;
  solution: Solution;
  probability?: number;
}

/** Something that every answer pays for, in one of several ways. */
export interface Need {
  /** The blue element, gate or variable that asks for it. */
  of?: string;
  /** Red elements, the union's elements or variables. */
  paid: string[];
  /** Blue elements that may be missed instead. */
  missed: string[];
  /** Sets with a weight of their own. */
  sets: string[];
  /** Of the cheapest way. */
  cost: number;
}

/** Why no answer costs less than `lowerBound`. */
export interface Proof {
  method: BoundMethod;
  /** With `trace`, where a short search finds them: needs that share nothing. With `requiredCost` they add up to the bound. */
  needs?: Need[];
  /** What the required sets or variables cost. */
  requiredCost: number;
}

export interface Errors {
  rows: number;
  falsePositives: number;
  falseNegatives: number;
}

/** Of a table's rule: on the rows that it was made from, and on those held out. */
export interface RuleErrors {
  training: Errors;
  heldOut?: Errors;
}

export interface Result {
  problem: Problem;
  algorithm: AlgorithmName;
  status: 'optimal' | 'feasible' | 'infeasible' | 'unsolved';
  /** Present with `solution`, when the status is `optimal` or `feasible`. */
  cost?: number;
  solution?: Solution;
  /** Of the cut set, for a fault tree with weights. */
  probability?: number;
  /** For a table with held-out rows. The API and the command line add it. */
  errors?: RuleErrors;
  /** Always proven. */
  lowerBound: number;
  /** Absent for a bound of 0. */
  proof?: Proof;
  /** With `list`: cheapest first. Each is minimal, and no two pay for the same things. */
  answers?: ListedAnswer[];
  /** So many of `answers` are proven to be the cheapest. */
  answersProven?: number;
  /** There are no other minimal answers. */
  answersComplete?: boolean;
  /** Why the instance is infeasible. */
  reason?: string;
  stoppedEarly: boolean;
  seconds: number;
  stats: Stats;
  warnings: string[];
  /** Present with `solution`, unless the solver was interrupted. */
  guarantee?: Guarantee;
  /** For `paper`. */
  madeBy?: Contribution[];
  trace?: Step[];
  /** Steps left out of a long trace. Its closing steps are always kept. */
  traceOmitted?: number;
}

/** A better answer (with `solution`) or a better bound (without). */
export interface Progress {
  seconds: number;
  cost?: number;
  probability?: number;
  lowerBound: number;
  solution?: Solution;
}

/** Any choice of sets or variables, judged against its instance. */
export interface Evaluation {
  feasible: boolean;
  cost: number;
  probability?: number;
  errors?: RuleErrors;
  /** What is missing, if it is not feasible. */
  reason?: string;
  /** The red elements covered, the elements of the union, or the true variables. */
  paid: string[];
  /** The blue elements covered, or the true gates. */
  satisfied: string[];
}
