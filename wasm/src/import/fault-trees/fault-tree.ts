// An Open-PSA fault tree as a circuit: its smallest cut set is the fewest true variables.
import { InputError } from '../../errors.ts';
import type { CircuitInstance, Gate } from '../../instance.ts';
import { counted, listed, quoted, shortened } from '../../wording.ts';
import { contentOf, FaultModel, type Event } from './fault-model.ts';
import { faultAt } from '../text/faults.ts';
import { findName, UniqueNames, unknownName } from '../text/names.ts';
import { isWhole } from '../text/numbers.ts';
import { PREVIEW_ROWS, type Choice, type Job, type Reading } from '../types.ts';
import { parseXml, type Element } from '../text/xml.ts';

const REFERENCES = ['event', 'gate', 'basic-event', 'house-event'];
const NOT_MONOTONE = ['not', 'xor', 'nand', 'nor', 'iff', 'imply', 'cardinality'];
const LABEL_LENGTH = 240;

export function readFaultTree(job: Job): Reading {
  const model = new FaultModel(parseXml(job));
  if (model.gates.length === 0) throw new InputError('The model defines no gate, so it has no top event.');
  const used = new Set(
    model.gates.flatMap((gate) => referencesIn(gate.element).map((to) => model.resolve(to, gate))),
  );
  const roots = model.gates.filter((gate) => !used.has(gate));
  const top = findTop(model.gates, roots, job.options.top);
  job.notices.push(
    'Probabilities are not used: the answer is the smallest cut set, not the likeliest.',
    ...model.notices(),
  );
  const choice: Choice = {
    option: 'top',
    question: 'Which gate is the top event?',
    values: [...new Set([...roots, ...(top ? [top] : [])])].map(({ name, label }) => ({
      value: name,
      note: label,
    })),
    chosen: top?.name,
    missing: !top,
  };
  if (!top) {
    const summary = `A fault tree with ${counted(model.gates.length, 'gate')}, of which ${roots.length} feed no other.`;
    return { choices: [choice], preview: { summary, columns: [], rows: [] } };
  }
  const instance = new CircuitBuilder(model, job.notices).build(top);
  const size = `${counted(instance.gates.length, 'gate')} and ${counted(instance.variables.length, 'basic event')}`;
  const rows = instance.gates
    .slice(0, PREVIEW_ROWS)
    .map(({ name, op, min, inputs }) => [name, min === undefined ? op : `at least ${min}`, listed(inputs)]);
  const summary = `A fault tree with ${size} under the top event ${top.name}.`;
  return { instance, choices: [choice], preview: { summary, columns: ['gate', 'kind', 'inputs'], rows } };
}

function referencesIn(element: Element): Element[] {
  return contentOf(element).flatMap((child) =>
    REFERENCES.includes(child.tag) ? [child] : referencesIn(child),
  );
}

function findTop(gates: Event[], roots: Event[], wanted: string | undefined): Event | undefined {
  // Without a root there is a cycle, which the core will name.
  if (wanted === undefined) return roots.length > 1 ? undefined : (roots[0] ?? gates[0]);
  const name = findName(
    gates.map((gate) => gate.name),
    wanted,
  );
  const matches = gates.filter((gate) =>
    name
      ? gate.name === name
      : `.${[...gate.scope, gate.element.attributes.get('name')].join('.')}`.endsWith(`.${wanted}`),
  );
  if (matches.length !== 1)
    throw unknownName(
      'gate',
      wanted,
      (matches.length > 1 ? matches : roots).map((gate) => gate.name),
    );
  return matches[0];
}

/** Builds the part of the model under one gate. */
class CircuitBuilder {
  readonly #model: FaultModel;
  readonly #notices: string[];
  readonly #names: UniqueNames;
  readonly #reached = new Set<Event>();
  readonly #gates: Gate[] = [];

  constructor(model: FaultModel, notices: string[]) {
    this.#model = model;
    this.#notices = notices;
    this.#names = new UniqueNames(model.names);
  }

  build(top: Event): CircuitInstance {
    // The loop also visits what it adds, so a long chain of gates needs no recursion.
    for (const event of this.#reached.add(top)) if (event.kind !== 'basic-event') this.#addEvent(event);
    const events = [...this.#reached];
    const unset = events.filter(
      ({ kind, element }) => kind === 'house-event' && contentOf(element).length === 0,
    );
    if (unset.length > 0) {
      this.#notices.push(`House events without a value are false: ${listed(unset.map(({ name }) => name))}.`);
    }
    return {
      version: 1,
      problem: 'mmsa',
      origin: { kind: 'fault-tree' },
      variables: events.filter(({ kind }) => kind === 'basic-event').map(({ name }) => name),
      gates: this.#gates,
      output: top.name,
      labels: events.flatMap(({ name, label }): [string, string][] =>
        label ? [[name, shortened(label, LABEL_LENGTH)]] : [],
      ),
    };
  }

  #addEvent(event: Event): void {
    const [formula, second] = contentOf(event.element);
    if (!formula && event.kind === 'house-event')
      this.#gates.push({ name: event.name, op: 'or', inputs: [] });
    else if (formula && !second) this.#addFormula(event.name, formula, event);
    else
      throw faultAt(
        event.element.line,
        `${quoted(event.name)} must hold exactly one formula, such as <and> or <or>.`,
      );
  }

  #addFormula(name: string, formula: Element, owner: Event): void {
    const gate: Gate = { name, ...operator(formula, owner), inputs: [] };
    this.#gates.push(gate);
    const operands = REFERENCES.includes(formula.tag) ? [formula] : contentOf(formula);
    gate.inputs = operands.map((operand) => this.#input(operand, owner));
  }

  #input(operand: Element, owner: Event): string {
    if (REFERENCES.includes(operand.tag)) {
      const event = this.#model.resolve(operand, owner);
      this.#reached.add(event);
      return event.name;
    }
    const name = this.#names.claim(owner.name);
    this.#addFormula(name, operand, owner);
    return name;
  }
}

function operator(formula: Element, owner: Event): Pick<Gate, 'op' | 'min'> {
  const { tag, attributes, line } = formula;
  const fault = (cause: string) =>
    faultAt(line, `${owner.kind.replace('-', ' ')} ${quoted(owner.name)} ${cause}`);
  if (tag === 'and' || tag === 'or') return { op: tag };
  if (REFERENCES.includes(tag)) return { op: 'or' };
  if (tag === 'constant' || tag === 'bool') {
    const value = attributes.get('value') ?? '';
    if (!/^(true|false|1|0)$/i.test(value))
      throw fault(`has the constant ${quoted(value)}, which is neither true nor false.`);
    // An AND of nothing is true, and an OR of nothing is false.
    return { op: /true|1/i.test(value) ? 'and' : 'or' };
  }
  if (
    tag === 'atleast' ||
    (tag === 'cardinality' && Number(attributes.get('max')) >= contentOf(formula).length)
  ) {
    const min = attributes.get('min') ?? '';
    if (!isWhole(min)) throw fault(`has <${tag}> without a whole number for "min".`);
    return { op: 'atleast', min: Number(min) };
  }
  if (!NOT_MONOTONE.includes(tag)) throw fault(`uses <${tag}>, which is unknown. Use and, or and atleast.`);
  throw fault(
    `uses <${tag}>, so the tree is not monotone (coherent). Only and, or and atleast can be solved.`,
  );
}
