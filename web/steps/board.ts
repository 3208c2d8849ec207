// The marks of one step. The steps before it are drawn first, and leave what lasts.
import type { CircuitInstance, Instance } from '#redblue';
import type { Mark, Marks, NodeKind } from '../picture/marks.ts';
import { inputsNeeded } from '../picture/network.ts';
import { namesOf, type List } from './names.ts';

/** A step is `open` while the call that it made is being shown. */
export type Tense = 'past' | 'open' | 'now';

type Layer = Map<NodeKind, Map<string, Mark>>;

export class Board {
  tense: Tense = 'past';
  readonly instance: Instance;
  #chosen = new Set<number>();
  readonly #lasting: Layer = new Map();
  /** Wiped when a round ends. */
  readonly #round: Layer = new Map();
  readonly #now: Layer = new Map();

  constructor(instance: Instance) {
    this.instance = instance;
  }

  /** Adds sets, or true nodes, to the solution. What they cover or satisfy lights up with them. */
  choose(choices: number[]): void {
    for (const choice of choices) this.#chosen.add(choice);
  }

  chooseOnly(choices: number[]): void {
    this.#chosen = new Set(choices);
  }

  mark(list: List, indices: number[], mark: Mark): void {
    this.#put(this.#lasting, list, indices, mark);
  }

  markForRound(list: List, indices: number[], mark: Mark): void {
    this.#put(this.#round, list, indices, mark);
  }

  /** For this step alone. */
  markNow(list: List, indices: number[], mark: Mark): void {
    if (this.tense === 'now') this.#put(this.#now, list, indices, mark);
  }

  focus(list: List, indices: number[]): void {
    this.markNow(list, indices, { focus: true });
  }

  showValues(list: List, indices: number[], values: number[]): void {
    indices.forEach((index, i) =>
      this.markForRound(list, [index], { fraction: values[i], badge: undefined }),
    );
  }

  /** Algorithm 2's blue gates are the first layer below the output, and its red gates the third. */
  colourGates(): void {
    const { instance } = this;
    if (instance.problem !== 'mmsa') return;
    this.mark(
      'node',
      nodesInLayers(instance, (layer) => layer === 1),
      { colour: 'blue' },
    );
    this.mark(
      'node',
      nodesInLayers(instance, (layer) => layer === 3),
      { colour: 'red' },
    );
  }

  endRound(): void {
    this.#round.clear();
  }

  /** Starts again from an unmarked picture with this solution. */
  showAnswer(choices: number[]): void {
    this.#lasting.clear();
    this.endRound();
    this.chooseOnly(choices);
  }

  marks(): Marks {
    const lit: Layer = new Map();
    this.#put(lit, 'choice', [...this.#chosen], { state: 'on' });
    for (const [kind, name] of following(this.instance, this.#chosen))
      merge(lit, kind, name, { state: 'on' });
    const all: Layer = new Map();
    for (const layer of [this.#lasting, this.#round, lit, this.#now]) {
      for (const [kind, marks] of layer) for (const [name, mark] of marks) merge(all, kind, name, mark);
    }
    return Object.fromEntries(all);
  }

  #put(layer: Layer, list: List, indices: number[], mark: Mark): void {
    const { instance } = this;
    const names = namesOf(instance, list);
    const kindOf = (index: number): NodeKind => {
      if (instance.problem === 'mmsa') return index < instance.variables.length ? 'variable' : 'gate';
      return list === 'red' || list === 'blue' ? list : 'set';
    };
    for (const index of indices) if (index < names.length) merge(layer, kindOf(index), names[index]!, mark);
  }
}

function merge(layer: Layer, kind: NodeKind, name: string, mark: Mark): void {
  if (!layer.has(kind)) layer.set(kind, new Map());
  const marks = layer.get(kind)!;
  const old = marks.get(name);
  marks.set(name, old ? { ...old, ...mark } : mark);
}

/** The elements of the chosen sets, or the gates that the chosen nodes make true. */
function* following(instance: Instance, chosen: Set<number>): Generator<[NodeKind, string]> {
  if (instance.problem === 'mmsa') {
    for (const name of trueGates(instance, chosen)) yield ['gate', name];
    return;
  }
  for (const index of chosen) {
    const set = instance.sets[index]!;
    for (const name of 'red' in set ? set.red : set.elements) yield ['red', name];
    if ('blue' in set) for (const name of set.blue) yield ['blue', name];
  }
}

// The core's evaluator cannot do this: inside a recursive call, gates stand in for the variables.
function trueGates(circuit: CircuitInstance, chosen: Set<number>): string[] {
  const names = namesOf(circuit, 'node');
  const lit = new Set([...chosen].map((node) => names[node]!));
  const missing = new Map<string, number>();
  const readers = new Map<string, string[]>();
  for (const gate of circuit.gates) {
    const { name, inputs } = gate;
    const needed = inputsNeeded(gate);
    missing.set(name, needed);
    if (needed <= 0) lit.add(name);
    for (const input of inputs) {
      if (!readers.get(input)?.push(name)) readers.set(input, [name]);
    }
  }
  for (const name of lit) {
    for (const reader of readers.get(name) ?? []) {
      missing.set(reader, missing.get(reader)! - 1);
      if (missing.get(reader) === 0) lit.add(reader);
    }
  }
  return [...lit].filter((name) => missing.has(name));
}

/** The nodes of a layered circuit whose layer passes the test. The output's is 0. */
export function nodesInLayers(circuit: CircuitInstance, test: (layer: number) => boolean): number[] {
  const inputs = new Map(circuit.gates.map((gate) => [gate.name, gate.inputs]));
  const layers = new Map([[circuit.output, 0]]);
  for (const [name, layer] of layers) {
    for (const input of inputs.get(name) ?? []) layers.set(input, layer + 1);
  }
  return namesOf(circuit, 'node').flatMap((name, node) => (test(layers.get(name) ?? Infinity) ? [node] : []));
}
