// The options that belong to one instance, as they name its things or question its answer.
import type { Instance, Solution, SolveOptions } from '#redblue';

export type Asked = Pick<SolveOptions, 'require' | 'forbid' | 'list'>;
export type Pin = 'required' | 'forbidden';
export type Pins = ReadonlyMap<string, Pin>;

export const NO_PINS = { require: undefined, forbid: undefined } satisfies Asked;
export const NOTHING_ASKED = { ...NO_PINS, list: undefined } satisfies Asked;

export const choicesOf = (instance: Instance) =>
  instance.problem === 'mmsa' ? instance.variables : instance.sets.map(({ name }) => name);

export function pinsOf({ require = [], forbid = [] }: Asked): Pins {
  return new Map([
    ...forbid.map((name) => [name, 'forbidden'] as const),
    ...require.map((name) => [name, 'required'] as const),
  ]);
}

export function pinOptions(pins: Iterable<[string, Pin]>): Asked {
  const all = [...pins];
  const named = (wanted: Pin) => {
    const names = all.flatMap(([name, pin]) => (pin === wanted ? [name] : []));
    return names.length > 0 ? names : undefined;
  };
  return { require: named('required'), forbid: named('forbidden') };
}

/** The same options, unless they pin what the instance lacks. */
export function pinnedWithin<Options extends Asked>(instance: Instance, options: Options): Options {
  const pins = [...pinsOf(options)];
  const known = new Set(pins.length > 0 ? choicesOf(instance) : []);
  const kept = pins.filter(([name]) => known.has(name));
  return kept.length === pins.length ? options : { ...options, ...pinOptions(kept) };
}

export function obeys({ sets, variables }: Solution, { require = [], forbid = [] }: Asked): boolean {
  const chosen = new Set(sets ?? variables);
  return require.every((name) => chosen.has(name)) && !forbid.some((name) => chosen.has(name));
}

/** From old names to new. An edit counts as a renaming if the lists of choices differ in just one place. */
export function renaming(before: Instance, after: Instance): (name: string) => string {
  const [old, next] = [choicesOf(before), choicesOf(after)];
  const places =
    old.length === next.length ? [...old.keys()].filter((place) => old[place] !== next[place]) : [];
  const [place = -1] = places.length === 1 ? places : [];
  return (name) => (name === old[place] ? next[place]! : name);
}
