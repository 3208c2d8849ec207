// A huge circuit enters the module several times as fast like this as in JSON. core/io/packed_gates.cpp reads it.
import type { Gate, Instance } from './instance.ts';

const OPS: Gate['op'][] = ['and', 'or', 'atleast'];
const FEWEST_BYTES = 100_000;
const BYTES_PER_GATE = 9;

/** Nothing for any other instance, nor where JSON has to carry a name or to get a fault its message. */
export function packedGates(instance: Instance): Uint8Array | undefined {
  if (instance?.problem !== 'mmsa' || !Array.isArray(instance.gates) || !instance.gates.every(isPlain))
    return undefined;
  let size = 4;
  for (const { name, inputs } of instance.gates) {
    size += BYTES_PER_GATE + sizeOf(name);
    for (const input of inputs) size += sizeOf(input);
  }
  if (size < FEWEST_BYTES || size === Infinity) return undefined;

  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  let at = 0;
  let allCodes = 0;
  const putNumber = (value: number) => view.setInt32((at += 4) - 4, value, true);
  const putName = (name: string) => {
    bytes[at++] = name.length;
    for (let index = 0; index < name.length; index++) allCodes |= bytes[at++] = name.charCodeAt(index);
  };
  putNumber(instance.gates.length);
  for (const { name, op, min = 0, inputs } of instance.gates) {
    bytes[at++] = OPS.indexOf(op);
    putNumber(min);
    putName(name);
    putNumber(inputs.length);
    for (const input of inputs) putName(input);
  }
  return allCodes < 128 ? bytes : undefined;
}

const sizeOf = (name: unknown) =>
  typeof name === 'string' && name.length < 256 ? 1 + name.length : Infinity;

function isPlain(gate: Gate): boolean {
  if (!OPS.includes(gate?.op) || !Array.isArray(gate.inputs)) return false;
  const { op, min } = gate;
  return op === 'atleast' ? min !== undefined && min === (min | 0) && min >= 0 : min === undefined;
}
