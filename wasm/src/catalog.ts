// The core's own tables, which the page, the command line and the help all read.
import type { Problem } from './instance.ts';
import type { AlgorithmName } from './result.ts';

export interface AlgorithmInfo {
  name: AlgorithmName;
  summary: string;
  /** It chooses without an instance's weights. */
  unitCosts: boolean;
}

export interface ParameterInfo {
  name: string;
  summary: string;
  default: number;
  min: number;
  max: number;
  integer: boolean;
  /** A count that should grow in proportion when the family's size does. */
  scales: boolean;
}

export interface GeneratorInfo {
  family: string;
  problem: Problem;
  summary: string;
  /** The first one is the family's size. */
  parameters: ParameterInfo[];
}

export interface Limits {
  fileBytes: number;
  nameBytes: number;
  /** Elements, sets, variables and gates together. */
  names: number;
  /** Memberships, or the wires of a circuit. */
  memberships: number;
  /** Of brackets, in JSON and in formulas. */
  nesting: number;
  timeLimitSeconds: number;
  traceSteps: number;
  weight: number;
  listLength: number;
}

export interface Catalog {
  algorithms: AlgorithmInfo[];
  generators: GeneratorInfo[];
  limits: Limits;
}
