// What the API and the command line add to the core's view of an answer: its pins, and a table's held-out rows.
import { chosenNames } from './answer.ts';
import type { Engine, InstanceSource } from './engine.ts';
import { InputError } from './errors.ts';
import type { Evaluation, RuleErrors, Solution, SolveOptions } from './result.ts';
import { heldOutErrors } from './rule.ts';
import { listed, quoted } from './wording.ts';

export type Pins = Pick<SolveOptions, 'require' | 'forbid'>;

export function judge(engine: Engine, source: InstanceSource, solution: Solution, pins: Pins): Evaluation {
  const evaluation = { ...engine.evaluate(source, solution), ...heldOutErrorsIn(engine, source, solution) };
  checkPins(engine, source, pins);
  const chosen = new Set(chosenNames(solution));
  const lacking = (pins.require ?? []).filter((name) => !chosen.has(name));
  const stray = (pins.forbid ?? []).filter((name) => chosen.has(name));
  const reasons = [
    lacking.length > 0 && `it lacks the required ${listed(lacking.map(quoted))}`,
    stray.length > 0 && `it has the forbidden ${listed(stray.map(quoted))}`,
  ].filter(Boolean);
  if (!evaluation.feasible || reasons.length === 0) return evaluation;
  return { ...evaluation, feasible: false, reason: reasons.join(', and ') };
}

/** For callers that do not solve, and so would not hear of a misspelt name from the core. */
export function checkPins(engine: Engine, source: InstanceSource, { require = [], forbid = [] }: Pins): void {
  if (require.length + forbid.length === 0) return;
  const instance = typeof source === 'string' ? engine.parse(source) : source;
  const isCircuit = instance.problem === 'mmsa';
  const known = new Set(isCircuit ? instance.variables : instance.sets.map(({ name }) => name));
  const unknown = [...require, ...forbid].find((name) => !known.has(name));
  if (unknown !== undefined)
    throw new InputError(
      `There is no ${isCircuit ? 'variable' : 'set'} ${quoted(unknown)} to require or forbid.`,
    );
}

/** A text is parsed only if it may have such rows. */
export function heldOutErrorsIn(
  engine: Engine,
  source: InstanceSource,
  solution?: Solution,
): { errors?: RuleErrors } {
  if (typeof source !== 'string') return heldOutErrors(source, solution?.sets);
  return solution && source.includes('(held-out ') ? heldOutErrors(engine.parse(source), solution.sets) : {};
}
