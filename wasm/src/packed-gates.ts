// A huge circuit enters the module several times as fast like this as in JSON. core/io/packed_gates.cpp reads it.
import type { Gate, Instance } from './instance.ts';

const OPS: Gate['op'][] = ['and', 'or', 'atleast'];
const FEWEST_NAMES = 20_000;
const BYTES_PER_GATE = 9;
const LONGEST_NAME = 255;
const USUAL_NAME_BYTES = 8;

/** Nothing for any other instance, nor where JSON has to carry a name or to get a fault its message. */
export function packedGates(instance: Instance): Uint8Array | undefined {
  if (instance?.problem !== 'mmsa' || !Array.isArray(instance.gates) || !instance.gates.every(isPlain))
    return undefined;
  const { gates } = instance;
  const names = gates.reduce((sum, { inputs }) => sum + 1 + inputs.length, 0);
  if (names < FEWEST_NAMES) return undefined;

  // Measuring the names first would take as long as writing them.
  let bytes = new Uint8Array(BYTES_PER_GATE * gates.length + USUAL_NAME_BYTES * names);
  let at = 0;
  const putNumber = (value: number) => {
    for (let shift = 0; shift < 32; shift += 8) bytes[at++] = value >> shift;
  };
  const putName = (name: unknown) => {
    if (typeof name !== 'string' || name.length > LONGEST_NAME) return false;
    // The room for a number after it, and for the start of the next gate.
    if (at + 1 + name.length + BYTES_PER_GATE > bytes.length) {
      const old = bytes;
      (bytes = new Uint8Array(2 * old.length)).set(old);
    }
    let allCodes = 0;
    bytes[at++] = name.length;
    for (let index = 0; index < name.length; index++) allCodes |= bytes[at++] = name.charCodeAt(index);
    return allCodes < 128;
  };
  putNumber(gates.length);
  for (const { name, op, min = 0, inputs } of gates) {
    bytes[at++] = OPS.indexOf(op);
    putNumber(min);
    if (!putName(name)) return undefined;
    putNumber(inputs.length);
    for (const input of inputs) if (!putName(input)) return undefined;
  }
  return bytes.subarray(0, at);
}

function isPlain(gate: Gate): boolean {
  if (!OPS.includes(gate?.op) || !Array.isArray(gate.inputs)) return false;
  const { op, min } = gate;
  return op === 'atleast' ? min !== undefined && min === (min | 0) && min >= 0 : min === undefined;
}
