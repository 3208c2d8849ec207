// The steps of every algorithm but `paper`. `chosen` holds sets, or variables for a circuit.
import type { Instance } from '../instance.ts';

export type CommonStep =
  /** Opens every trace. */
  | { kind: 'start' }
  /** Closes every trace that has an answer. */
  | { kind: 'finish'; chosen: number[]; cost: number; lowerBound: number; stoppedEarly: boolean }
  /** What is left once the forbidden things are gone, and the required ones paid for with `requiredCost`. */
  | { kind: 'rewrite'; reason: 'pins'; instance: Instance; requiredCost: number }
  /** Needless sets or variables are dropped, which leaves `chosen`. */
  | { kind: 'prune'; dropped: number[]; chosen: number[]; costBefore: number; cost: number }
  /** `greedy`, on sets: `set` has the fewest new red elements per new blue one, or adds least to the union. */
  | { kind: 'greedy-pick'; set: number; newCost: number; newBlue: number; cost: number; stillNeeded: number }
  /** `greedy`, on a circuit: the cheapest witness found for `gate` uses `variables`. */
  | { kind: 'greedy-witness'; gate: number; variables: number[] }
  /** `low-degree` drops the sets with more than `bound` red elements, and ignores red elements in more than `threshold` sets. */
  | {
      kind: 'low-degree-filter';
      bound: number;
      threshold: number;
      droppedSets: number[];
      ignoredRed: number[];
    }
  /** `low-degree`: weighted greedy Set Cover takes `set`. `weight` counts its red elements that are not ignored. */
  | {
      kind: 'low-degree-pick';
      set: number;
      weight: number;
      newBlue: number;
      cost: number;
      stillNeeded: number;
    }
  /** `low-degree`: the cost for each bound. The steps after this one are those of bound `best`. */
  | { kind: 'low-degree-sweep'; bounds: number[]; costs: number[]; best: number }
  /** `exact` writes the integer program. `lp` is its text, unless it is too long. */
  | { kind: 'exact-program'; columns: number; rows: number; lp?: string }
  /** `exact` solves the LP relaxation. `values` are those of the red elements, elements or variables. */
  | { kind: 'exact-relaxation'; value: number; values: number[] }
  /** `best` shrinks the instance, seen as a circuit. `forcedCost` is paid by every answer that it still considers. */
  | {
      kind: 'presolve';
      variablesBefore: number;
      gatesBefore: number;
      variables: number;
      gates: number;
      parts: number;
      forcedCost: number;
    }
  /** `best` or `exact` finds a better answer. */
  | { kind: 'answer'; method: AnswerMethod; chosen: number[]; cost: number; lowerBound: number }
  /** `best` or `exact` proves a better bound. */
  | { kind: 'bound'; method: BoundMethod; lowerBound: number; cost: number };

export type AnswerMethod =
  | 'greedy'
  | 'presolve'
  | 'annealing'
  | 'weighting'
  | 'rebuilding'
  | 'swapping'
  | 'another-worker'
  | 'branch-and-bound'
  | 'branch-and-cut';

export type BoundMethod =
  | 'presolve'
  | 'counting'
  | 'disjoint-cuts'
  | 'cost-sharing'
  | 'lagrangian'
  | 'lp'
  | 'cutting-planes'
  | 'branch-and-bound'
  | 'branch-and-cut';
