// The part of an Open-PSA model that lies under one gate, as a circuit.
import type { Gate } from '../../instance.ts';
import { listed, quoted, shortened } from '../../wording.ts';
import { UniqueNames } from '../text/names.ts';
import { isWhole } from '../text/numbers.ts';
import { causesOf, type CommonCause } from './common-causes.ts';
import { Constants } from './constants.ts';
import { REFERENCES, type Event, type FaultModel } from './fault-model.ts';
import { contentOf, descendants, faultIn, type Element } from './xml.ts';

const NOT_MONOTONE = ['not', 'xor', 'nand', 'nor', 'iff', 'imply', 'cardinality'];
const LABEL_LENGTH = 240;

export class CircuitBuilder {
  readonly gates: Gate[] = [];
  /** What each variable stands for. A member of a group stands for its failure from a cause of its own. */
  readonly variables = new Map<string, Event | CommonCause>();
  readonly labels: [string, string][] = [];
  readonly constants: Constants;
  readonly #model: FaultModel;
  readonly #names: UniqueNames;
  readonly #reached = new Set<Event>();

  constructor(model: FaultModel, top: Event) {
    this.#model = model;
    this.constants = new Constants(model);
    // With the names of the events that are used but not defined.
    const used = model.gates.flatMap(({ element }) =>
      descendants(element).flatMap(({ attributes }) => attributes.get('name') ?? []),
    );
    this.#names = new UniqueNames([...model.names, ...used]);
    // The loop also visits what it adds, so a long chain of gates needs no recursion.
    for (const event of this.#reached.add(top)) this.#addEvent(event);
  }

  /** All that the answer depends on. */
  get events(): Set<Event> {
    return new Set([...this.#reached, ...this.constants.values.keys()]);
  }

  /** Puts a gate in each member's place: it fails by itself, or from a cause that it shares. */
  expandCommonCauses(): void {
    const inputs = new Map<string, string[]>();
    const groups = this.#model.groups.filter(({ members }) =>
      members.some((member) => this.#reached.has(member)),
    );
    for (const cause of groups.flatMap(causesOf)) {
      const reached = cause.members.filter((member) => this.#reached.has(member));
      if (reached.length === 0) continue;
      const members = cause.members.map(({ name }) => name);
      const name = this.#names.claim(shortened(`${cause.group.name} [${members.join(' ')}]`, LABEL_LENGTH));
      this.variables.set(name, cause);
      this.#label(name, `common cause of ${listed(members, 12)}`);
      for (const member of reached) {
        if (!inputs.has(member.name)) inputs.set(member.name, [member.name]);
        inputs.get(member.name)?.push(name);
      }
    }
    const standIns = new Map(
      Array.from(inputs.keys(), (member) => [member, this.#names.claim(`${member} (any cause)`)]),
    );
    for (const gate of this.gates) gate.inputs = gate.inputs.map((input) => standIns.get(input) ?? input);
    for (const [member, name] of standIns)
      this.gates.push({ name, op: 'or', inputs: inputs.get(member) ?? [] });
  }

  #label(name: string, label: string | undefined): void {
    if (label) this.labels.push([name, shortened(label, LABEL_LENGTH)]);
  }

  #addEvent(event: Event): void {
    this.#label(event.name, event.label);
    if (event.kind === 'basic-event') return void this.variables.set(event.name, event);
    const [formula, second] = contentOf(event.element);
    if (!formula && event.kind === 'house-event') this.#addConstant(event.name, false);
    else if (formula && !second) this.#addFormula(event.name, formula, event);
    else
      throw faultIn(
        event.element,
        `${quoted(event.name)} must hold exactly one formula, such as <and> or <or>.`,
      );
  }

  /** An AND of nothing is true, and an OR of nothing is false. */
  #addConstant(name: string, value: boolean): void {
    this.gates.push({ name, op: value ? 'and' : 'or', inputs: [] });
  }

  #addFormula(name: string, formula: Element, owner: Event): void {
    const monotone = monotoneOperator(formula, owner);
    const value = monotone ? undefined : this.constants.of(formula, owner);
    if (value !== undefined) return this.#addConstant(name, value);
    const gate: Gate = { name, ...(monotone ?? { op: 'or' }), inputs: [] };
    this.gates.push(gate);
    const operands = !monotone
      ? [this.#passedOn(formula, owner)]
      : REFERENCES.includes(formula.tag)
        ? [formula]
        : contentOf(formula);
    gate.inputs = operands.map((operand) => this.#input(operand, owner));
  }

  /** The one operand that is left once the house events are put in, as x of imply(true, x) or xor(false, x). */
  #passedOn(formula: Element, owner: Event): Element {
    const { tag } = formula;
    const operands = contentOf(formula);
    const values = operands.map((operand) => this.constants.of(operand, owner));
    const [open, second] = operands.filter((_, index) => values[index] === undefined);
    const trues = values.filter(Boolean).length;
    const isPair = operands.length === 2;
    const passes =
      tag === 'xor'
        ? trues % 2 === 0
        : isPair && (tag === 'iff' ? trues === 1 : tag === 'imply' && values[0]);
    if (open && !second && passes) return open;
    const cause = NOT_MONOTONE.includes(tag)
      ? 'so the tree is not monotone (coherent). Only and, or and atleast can be solved.'
      : 'which is unknown. Use and, or and atleast.';
    throw faultIn(formula, `${described(owner)} uses <${tag}>, ${cause}`);
  }

  #input(operand: Element, owner: Event): string {
    if (REFERENCES.includes(operand.tag)) {
      const event = this.#model.resolve(operand, owner);
      this.#reached.add(event);
      return event.name;
    }
    const name = this.#names.claim(owner.name);
    this.#addFormula(name, operand, owner);
    const negated = operand.tag === 'not' && contentOf(operand)[0]?.attributes.get('name');
    if (negated) this.#label(name, `not ${negated}`);
    return name;
  }
}

const described = ({ kind, name }: Event) => `${kind.replace('-', ' ')} ${quoted(name)}`;

function monotoneOperator(formula: Element, owner: Event): Pick<Gate, 'op' | 'min'> | undefined {
  const { tag, attributes } = formula;
  if (tag === 'and' || tag === 'or') return { op: tag };
  if (REFERENCES.includes(tag)) return { op: 'or' };
  if (
    tag !== 'atleast' &&
    !(tag === 'cardinality' && Number(attributes.get('max')) >= contentOf(formula).length)
  )
    return undefined;
  const min = attributes.get('min') ?? '';
  if (!isWhole(min))
    throw faultIn(formula, `${described(owner)} has <${tag}> without a whole number for "min".`);
  return { op: 'atleast', min: Number(min) };
}
