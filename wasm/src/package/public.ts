// The package's errors and types.
export { InputError, SolverError } from '../errors.ts';
export type { ImportOptions } from '../import/types.ts';
export type {
  CircuitInstance,
  Gate,
  Instance,
  MinKUnionInstance,
  RedBlueInstance,
  WeightList,
  Weights,
} from '../instance.ts';
export type { GapWeights, Ladder, RelaxOptions, Rung } from '../ladder.ts';
export type {
  AlgorithmName,
  Contribution,
  Errors,
  Evaluation,
  Guarantee,
  ListedAnswer,
  Need,
  Progress,
  Proof,
  Result,
  RuleErrors,
  Solution,
} from '../result.ts';

export type { Options } from './operations.ts';
