// The instance file.

export type Problem = 'rbsc' | 'pnpsc' | 'mku' | 'mmsa';

/** The kind of file an instance came from, so that its answer can be put in that file's words. */
export type Origin =
  | {
      kind:
        | 'fault-tree'
        | 'graph'
        | 'set-cover'
        | 'set-list'
        | 'coverage-matrix'
        | 'hitting-set'
        | 'dominating-set';
    }
  | { kind: 'table'; label: string; positive: string };

/** `red`, `blue` and `sets` are for Red-Blue, `elements` for Min k-Union and `variables` for a circuit. */
export type WeightList = 'red' | 'blue' | 'sets' | 'elements' | 'variables';

/**
 * What is not listed weighs 1, but a set 0. `blue` prices missing an element, and so needs `pnpsc`.
 * The weight of a fault tree's event is -ln of its probability.
 */
export type Weights = Partial<Record<WeightList, [name: string, weight: number][]>>;

/** The weight of an event that cannot occur. e^-1000 is exactly 0 in floating point. */
export const IMPOSSIBLE = 1000;

interface InstanceBase {
  /** 2 if there are weights, so that a release without them refuses the file. */
  version: 1 | 2;
  weights?: Weights;
  title?: string;
  origin?: Origin;
  /** Descriptions of names, as [name, description] pairs. */
  labels?: [string, string][];
  /** Sentences on how the instance may differ from what its author meant, so that its optimum may too. */
  caveats?: string[];
}

export type Point = [x: number, y: number];

/** A closed disk or axis-parallel square around (x, y). `radius` is half a square's side. */
export interface Shape {
  kind: 'disk' | 'square';
  x: number;
  y: number;
  radius: number;
}

/** One point for each element and one shape for each set, in the order of the instance's lists. */
export interface Geometry {
  red: Point[];
  blue: Point[];
  shapes: Shape[];
}

export interface RedBlueSet {
  name: string;
  red: string[];
  blue: string[];
}

export interface RedBlueInstance extends InstanceBase {
  problem: 'rbsc' | 'pnpsc';
  red: string[];
  blue: string[];
  sets: RedBlueSet[];
  /** `rbsc` only: how many blue elements must be covered. All of them, if absent. */
  cover?: number;
  geometry?: Geometry;
}

export interface MinKUnionInstance extends InstanceBase {
  problem: 'mku';
  k: number;
  sets: { name: string; elements: string[] }[];
}

export interface Gate {
  name: string;
  op: 'and' | 'or' | 'atleast';
  /** `atleast` only. An input that is listed twice counts twice. */
  min?: number;
  inputs: string[];
}

export interface CircuitInstance extends InstanceBase {
  problem: 'mmsa';
  variables: string[];
  gates: Gate[];
  /** The name of a gate or a variable. */
  output: string;
}

export type Instance = RedBlueInstance | MinKUnionInstance | CircuitInstance;

/** A generated instance, by what it is generated from. Missing parameters take their defaults. */
export interface Recipe {
  family: string;
  parameters: Record<string, number>;
  seed: number;
}
