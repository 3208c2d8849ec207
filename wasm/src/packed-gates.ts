// A huge circuit enters the module several times as fast like this as in JSON. core/io/packed_gates.cpp reads it.
import { coverOf, rowCount, sizeOf, type Cover } from './cover-rows.ts';
import type { Gate, Instance } from './instance.ts';

const OPS: Gate['op'][] = ['and', 'or', 'atleast'];
const FEWEST_NAMES = 20_000;
const BYTES_PER_GATE = 9;
const LONGEST_NAME = 255;
const USUAL_NAME_BYTES = 8;

/** The instance without its gates, and the gates. */
export interface Packed {
  json: string;
  gates: Uint8Array;
}

/** Nothing for any other instance, nor where JSON has to carry a name or to get a fault its message. */
export function packed(instance: Instance): Packed | undefined {
  if (instance?.problem !== 'mmsa') return undefined;
  const cover = coverOf(instance);
  if (!cover && !(Array.isArray(instance.gates) && instance.gates.every(isPlain))) return undefined;
  const size = sizeOf(instance);
  if (size.gates + size.wires < FEWEST_NAMES) return undefined;

  // Measuring the names first would take as long as writing them.
  const writer = new Writer(BYTES_PER_GATE * size.gates + USUAL_NAME_BYTES * (size.gates + size.wires));
  writer.number(size.gates);
  writer.number(cover ? 1 : 0);
  if (cover) writeNumbered(cover, writer);
  else writeNamed(instance.gates, writer);
  const gates = writer.written();
  return gates && { json: JSON.stringify({ ...(cover?.head ?? instance), gates: [] }), gates };
}

function writeNamed(gates: Gate[], writer: Writer): void {
  for (const { name, op, min = 0, inputs } of gates) {
    writer.gate(op, min, name, inputs.length);
    for (const input of inputs) writer.name(input);
  }
}

/** The variables are numbered from 0, and the gates after them. */
function writeNumbered(cover: Cover, writer: Writer): void {
  const { head, starts, members, nameOf } = cover;
  const needs = rowCount(cover);
  writer.gate('and', 0, head.output, needs);
  for (let need = 0; need < needs; need++) writer.number(head.variables.length + 1 + need);
  for (let need = 0; need < needs; need++) {
    writer.gate('or', 0, nameOf(need), starts[need + 1]! - starts[need]!);
    for (let at = starts[need]!; at < starts[need + 1]!; at++) writer.number(members[at]!);
  }
}

function isPlain(gate: Gate): boolean {
  if (!OPS.includes(gate?.op) || !Array.isArray(gate.inputs)) return false;
  const { op, min } = gate;
  return op === 'atleast' ? min !== undefined && min === (min | 0) && min >= 0 : min === undefined;
}

class Writer {
  #bytes: Uint8Array;
  #at = 0;
  #allFit = true;

  constructor(room: number) {
    this.#bytes = new Uint8Array(room);
  }

  gate(op: Gate['op'], min: number, name: string, inputs: number): void {
    this.#roomFor(1)[this.#at++] = OPS.indexOf(op);
    this.number(min);
    this.name(name);
    this.number(inputs);
  }

  number(value: number): void {
    const bytes = this.#roomFor(4);
    for (let shift = 0; shift < 32; shift += 8) bytes[this.#at++] = value >> shift;
  }

  name(name: unknown): void {
    if (typeof name !== 'string' || name.length > LONGEST_NAME) return void (this.#allFit = false);
    const bytes = this.#roomFor(1 + name.length);
    let allCodes = 0;
    let at = this.#at;
    bytes[at++] = name.length;
    for (let index = 0; index < name.length; index++) allCodes |= bytes[at++] = name.charCodeAt(index);
    this.#at = at;
    this.#allFit &&= allCodes < 128;
  }

  /** Nothing if a name was long, or not ASCII. */
  written(): Uint8Array | undefined {
    return this.#allFit ? this.#bytes.subarray(0, this.#at) : undefined;
  }

  #roomFor(size: number): Uint8Array {
    const old = this.#bytes;
    if (this.#at + size > old.length) (this.#bytes = new Uint8Array(2 * old.length + size)).set(old);
    return this.#bytes;
  }
}
