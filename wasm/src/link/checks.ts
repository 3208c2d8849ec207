// Small building blocks for checking untrusted JSON. Each check throws at the first fault.
import { InputError } from '../errors.ts';

export type Check = (value: unknown, field: string) => void;

export function refuse(field: string, fault: string): never {
  throw new InputError(`This link cannot be used: its "${field}" ${fault}.`);
}

function satisfying(test: (value: unknown) => boolean, expected: string): Check {
  return (value, field) => {
    if (!test(value)) refuse(field, `must be ${expected}`);
  };
}

export const text = satisfying((value) => typeof value === 'string', 'text');
export const finite = satisfying(Number.isFinite, 'a number');
export const word = satisfying(
  (value) => typeof value === 'string' && /^[a-z0-9][\w-]{0,63}$/i.test(value),
  'a short word',
);

export function oneOf(...allowed: unknown[]): Check {
  return satisfying((value) => allowed.includes(value), `one of ${allowed.join(', ')}`);
}

export function between(min: number, max: number): Check {
  return satisfying(
    (value) => typeof value === 'number' && value >= min && value <= max,
    `a number from ${min} to ${max}`,
  );
}

export function whole(min: number, max: number): Check {
  return satisfying(
    (value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max,
    `a whole number from ${min} to ${max}`,
  );
}

export function optional(check: Check): Check {
  return (value, field) => {
    if (value !== undefined) check(value, field);
  };
}

export function list(item: Check, min = 0, max = Infinity): Check {
  return (value, field) => {
    if (!Array.isArray(value)) refuse(field, 'must be a list');
    if (value.length < min) refuse(field, `must have at least ${min} entries`);
    if (value.length > max) refuse(field, `must have at most ${max} entries`);
    for (const entry of value) item(entry, field);
  };
}

export function pair(first: Check, second: Check): Check {
  return (value, field) => {
    if (!Array.isArray(value) || value.length !== 2) refuse(field, 'must be a list of pairs');
    first(value[0], field);
    second(value[1], field);
  };
}

function fieldsOf(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(field, 'must be an object');
  return value as Record<string, unknown>;
}

/** An object with these fields. An unknown one is refused: to ignore it might open something else. */
export function record(checks: Record<string, Check>): Check {
  const entries = Object.entries(checks);
  return (value, field) => {
    const fields = fieldsOf(value, field);
    if (Object.keys(fields).some((key) => !Object.hasOwn(checks, key))) {
      refuse(field, 'has a field that this release does not know');
    }
    for (const [key, check] of entries) check(fields[key], key);
  };
}

export function dictionary(key: Check, item: Check, max: number): Check {
  return (value, field) => {
    const fields = fieldsOf(value, field);
    list(key, 0, max)(Object.keys(fields), field);
    list(item)(Object.values(fields), field);
  };
}

/** An object whose `tag` field says which other fields it has. */
export function tagged(tag: string, cases: Record<string, Record<string, Check>>): Check {
  const known = oneOf(...Object.keys(cases));
  const records = new Map<unknown, Check>(
    Object.entries(cases).map(([name, checks]) => [name, record({ [tag]: known, ...checks })]),
  );
  return (value, field) => {
    const name = fieldsOf(value, field)[tag];
    known(name, tag);
    records.get(name)?.(value, field);
  };
}
