// The steps of `paper`. A step with an `instance` opens it: the deeper steps that follow index that instance.
// A node of a circuit is numbered among its variables followed by its gates, and `gates`, `variables` and
// `nodes` below all hold such numbers. LP texts count from 1, so x3 belongs to set or node 2.
import type { CircuitInstance, RedBlueInstance } from '../instance.ts';
import type { Inequality } from './inequality.ts';
import type { TracedLp } from './lp.ts';

export type * from './inequality.ts';
export type * from './lp.ts';

export type PaperStep = (SharedStep | Algorithm1Step | Algorithm2Step | RecursionStep | MinKUnionStep) & {
  /** What the analysis needs at this step. */
  inequalities?: Inequality[];
};

export type SweepAlgorithm = 'algorithm-1' | 'algorithm-2' | 'recursion' | 'min-k-union' | 'two-sided';

/** One run of a sweep. Its `guess` and `scale` replay it. */
export interface SweepCell {
  /** Of OPT. Min k-Union guesses nothing, and has 1. The routes for two-sided error have 0. */
  guess: number;
  /**
   * n₀, the sampling factor, τ, or the multiple of k′ to keep (0 for Theorem 5.4 as printed). For two-sided
   * error, one more than the blue elements that may be missed (0 for a set for missing each).
   */
  scale: number;
  published: boolean;
  outcome: 'solved' | 'too-low' | 'skipped';
  cost?: number;
}

type SharedStep =
  /** Every run with its cost. The steps that follow are those of `cells[shown]`. */
  | { kind: 'sweep'; algorithm: SweepAlgorithm; cells: SweepCell[]; shown: number }
  /** The circuit in layered form. `depth` and `size` are t and N, before an odd depth is padded. */
  | { kind: 'rewrite'; reason: 'layered'; instance: CircuitInstance; depth: number; size: number }
  /** A two-sided instance with a set for missing each blue element, or a depth-3 circuit as sets. */
  | { kind: 'rewrite'; reason: 'two-sided' | 'depth-three'; instance: RedBlueInstance }
  /** A two-sided instance as a partial one, which may miss `missed` blue elements. */
  | { kind: 'rewrite'; reason: 'partial'; instance: RedBlueInstance; missed: number }
  /** Depth 2: greedy Set Cover takes a variable. */
  | { kind: 'cover-pick'; variable: number; satisfied: number[]; stillNeeded: number }
  /** The AND gates whose fractional covers, `covers`, cost more than the guess. */
  | { kind: 'discard-gates'; guess: number; gates: number[]; covers: number[] };

/** A pair (α, i₀). Unless it is `exact`, its value is an upper bound that made solving its LP needless. */
export interface Candidate {
  part: number;
  red: number;
  value: number;
  /** The value divided by r_α. */
  score: number;
  exact: boolean;
}

/** The chance that the rounding covers an element that still counts, if the set is taken and if it is left. */
export interface CoverChance {
  element: number;
  /** By a set that is decided already. */
  covered: boolean;
  /** The later sets that hold it. It is missed with the product of their 1 − x. */
  undecided: number[];
  ifTaken: number;
  ifLeft: number;
}

type Algorithm1Step =
  /** The sets with more red elements than the guess. */
  | { kind: 'discard-sets'; guess: number; sets: number[] }
  /** Lemma 3.1 sets aside at most `budget` red elements, over `rounds` rounds. */
  | { kind: 'set-aside'; budget: number; rounds: number; red: number[] }
  /** Lemma 3.1's classes J_α with their r_α, and the sets with no red element left. */
  | { kind: 'degree-classes'; classes: { degree: number; sets: number[] }[]; freeSets: number[] }
  /** The leading candidates. The first wins, and `sets` are those of its LP. */
  | { kind: 'candidates'; round: number; leaders: Candidate[]; sets: number[] }
  /** LP (1)–(4) for i₀ = `red`. It `fits` if all its red elements are within the budget, so that x = 1. */
  | ({
      kind: 'local-lp';
      red: number;
      budget: number;
      value: number;
      sets: number[];
      x: number[];
      fits: boolean;
      expectedRed: number;
      expectedBlue: number;
      lambda: number;
      /** r_α. */
      degree: number;
    } & TracedLp)
  /** E[red − λ·blue] with and without the set. One decision of a rounding has the chances that sum to both. */
  | {
      kind: 'rounding-decision';
      set: number;
      x: number;
      ifTaken: number;
      ifLeft: number;
      taken: boolean;
      lambda: number;
      redChances?: CoverChance[];
      blueChances?: CoverChance[];
    }
  /** Appendix A: `sets`, the best of the draws and the derandomised choice, adds `red` and `blue` elements. */
  | {
      kind: 'partial-draws';
      draws: number;
      drawWon: boolean;
      sets: number[];
      red: number;
      blue: number;
      stillNeeded: number;
    }
  | {
      kind: 'take-sets';
      reason: 'no-red' | 'set-aside' | 'rounding';
      sets: number[];
      cost: number;
      stillNeeded: number;
    };

/** How a guess of Δ found its partial solution, if it did. */
export type DeltaOutcome = 'direct' | 'product' | 'lifted' | 'oversized' | 'infeasible';

type Algorithm2Step =
  /** Each Δ with what it would pay and gain. Those above `large` need no LP. `open` is B. */
  | {
      kind: 'guess-delta';
      round: number;
      open: number[];
      large: number;
      tried: { delta: number; outcome: DeltaOutcome; variables: number; blue: number }[];
      delta: number;
    }
  /** The positive z, x, y and w of the point in use. `value` is Σz, and the size is that of the last LP solved. */
  | ({
      kind: 'lifted-lp';
      guess: number;
      delta: number;
      outcome: 'product' | 'lifted' | 'oversized';
      value: number;
      nodes: number[];
      values: number[];
      columns: number;
      rows: number;
      /**
       * If the outcome is `lifted`, the positive values given each positive gate and variable. A gate has only its
       * own x, its red neighbours' y, and the w. Conditioning a `product` changes nothing.
       */
      conditioned: { given: number; nodes: number[]; values: number[] }[];
    } & TracedLp)
  /** A class ⟨β, γ, D = `size`⟩ is in P₁ if β/γ > `a` and βD > `threshold`. */
  | {
      kind: 'buckets';
      x0: number;
      j0: number[];
      j1: number[];
      a: number;
      threshold: number;
      classes: { beta: number; gamma: number; size: number; gates: number[]; inP1: boolean }[];
      firstCase: boolean;
      /** x(J₀). */
      weight: number;
    }
  /** Lemma 6.10 draws J_ALG. If every draw is empty, the `fallback` is the gate of largest x. */
  | { kind: 'first-case'; x0: number; gates: number[]; draws: number; fallback: boolean }
  /** Lemma 6.12 conditions on h₀ = `variable`. `backDegree` is D̃, and `gates` is J_ALG. */
  | {
      kind: 'second-case';
      beta: number;
      gamma: number;
      size: number;
      j2: number[];
      backDegree: number;
      variable: number;
      gates: number[];
      /** S̃, and for each of its variables the x of its gates in J₂, given that variable. h₀ has the most. */
      candidates: number[];
      weights: number[];
    }
  /** S_ALG is drawn from `entered`. `repair` covers greedily what the last draw missed. */
  | {
      kind: 'draw-variables';
      entered: number[];
      chances: number[];
      drawn: number[];
      draws: number;
      repair: number[];
    }
  /** Gates taken without rounding, with a greedy cover. Only `large-delta` is not a fallback. */
  | {
      kind: 'direct-gates';
      reason: 'large-delta' | 'oversized' | 'out-of-time';
      gates: number[];
      variables: number[];
    }
  | { kind: 'take-variables'; gates: number[]; variables: number[]; cost: number; stillNeeded: number };

type RecursionStep =
  /** The positive x of LP (6)–(9) with the cuts so far. `high` is V⁺. */
  | ({
      kind: 'cutting-lp';
      round: number;
      tau: number;
      nodes: number[];
      values: number[];
      high: number[];
      guess: number;
      /** N, once gates are discarded. */
      size: number;
    } & TracedLp)
  /** Calls the oracle on the first `depth` layers, where `given` are true and `choices` act as variables. */
  | { kind: 'recurse'; depth: number; size: number; given: number[]; choices: number[] }
  /** `gates` is U_ALG, and `variables` the greedy cover below it and V⁺. */
  | {
      kind: 'oracle-answer';
      gates: number[];
      tau: number;
      accepted: boolean;
      variables: number[];
      /** The variables that V⁺ alone needs. */
      belowHigh: number[];
      /** Of the answer, once pruned. */
      cost: number;
    }
  /** Cut (10) asks that the x of `gates`, now `sum`, reach `least`. It is added if it is violated. `least` is ⌊τ/`oracleRatio`⌋ + 1. */
  | {
      kind: 'cut';
      gates: number[];
      least: number;
      sum: number;
      violated: boolean;
      tau: number;
      oracleRatio: number;
    }
  /** `variables` is the answer of the best `round`. */
  | {
      kind: 'cuts-end';
      reason: 'accepted' | 'not-violated' | 'infeasible' | 'round-limit' | 'out-of-time';
      variables: number[];
      round: number;
    }
  /** An inner level whose published `ratio` is at least its number of variables, `choices`, needs no LP. */
  | { kind: 'accept-at-once'; ratio: number; choices: number; gates: number[]; variables: number[] };

type MinKUnionStep =
  /** Claim 5.2's instance in the best trial of a round. `draws` is ℓ, and at most `most` sets will be kept. */
  | {
      kind: 'reduction';
      round: number;
      needed: number;
      draws: number;
      most: number;
      paidAreFree: boolean;
      trialCosts: number[];
      failedDraws: number;
      instance: RedBlueInstance;
    }
  /** Theorem 5.4 keeps `sets` of the `cover`. With no time left, the `fallback` is the smallest sets. */
  | {
      kind: 'keep-sets';
      cover: number[];
      sets: number[];
      fallback: boolean;
      cost: number;
      stillNeeded: number;
    };
