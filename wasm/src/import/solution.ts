// An answer from elsewhere: a result's JSON, a solution's, a JSON list, or plain names.
import { InputError } from '../errors.ts';
import type { Instance } from '../instance.ts';
import type { Solution } from '../result.ts';
import { withoutComments } from './text/rows.ts';

export interface ClaimedAnswer {
  solution: Solution;
  /** The cost that a result gives for it. */
  cost?: number;
}

export function readSolution(text: string, instance: Instance): ClaimedAnswer {
  const isCircuit = instance.problem === 'mmsa';
  const field = isCircuit ? 'variables' : 'sets';
  const known = new Set(isCircuit ? instance.variables : instance.sets.map(({ name }) => name));
  if (!/^\s*(\{\s*["}]|\[\s*["\]])/.test(text)) return { solution: { [field]: plainNames(text, known) } };
  const json = parseJson(text);
  const names = Array.isArray(json) ? json : (member(member(json, 'solution'), field) ?? member(json, field));
  if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
    throw new InputError(
      `The solution must be a list of names, or have one as "${field}" or as "solution"."${field}".`,
    );
  }
  const cost = member(json, 'cost');
  return { solution: { [field]: names }, cost: typeof cost === 'number' ? cost : undefined };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The solution is not valid JSON: ${(error as Error).message}`);
  }
}

function member(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

/** Names may hold spaces and commas, so a piece is split further only if it is no name itself. */
function plainNames(text: string, known: Set<string>): string[] {
  const unless = (split: (piece: string) => string[]) => (piece: string) =>
    known.has(piece.trim()) ? [piece.trim()] : split(piece);
  const atSpaces = (piece: string) =>
    Array.from(piece.matchAll(/"([^"]*)"|[^\s{}]+/g), ([word, quoted]) => quoted ?? word);
  const atCommas = (line: string) =>
    (withoutComments(line).match(/("[^"]*"|[^,;])+/g) ?? []).flatMap(unless(atSpaces));
  return text.split('\n').flatMap(unless(atCommas));
}
