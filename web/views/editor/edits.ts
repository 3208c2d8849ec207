// Changes to a set system. Each gives a new instance, which the core has yet to validate.
import {
  usualWeight,
  weighable,
  withWeights,
  type MinKUnionInstance,
  type Point,
  type RedBlueInstance,
  type Shape,
  type WeightList,
} from '#redblue';

export type SetSystem = RedBlueInstance | MinKUnionInstance;

/** Min k-Union's elements count as red. */
export type Colour = 'blue' | 'red';

export interface Item {
  kind: Colour | 'set';
  name: string;
}

export type Element = Item & { kind: Colour };

export const sameItem = (one: Item | undefined, other: Item | undefined) =>
  one?.kind === other?.kind && one?.name === other?.name;

export function elementsOf(system: SetSystem): Element[] {
  const named = (kind: Colour, names: string[]) => names.map((name) => ({ kind, name }));
  if (system.problem !== 'mku') return [...named('blue', system.blue), ...named('red', system.red)];
  return named('red', [...new Set(system.sets.flatMap(({ elements }) => elements))]);
}

export const membersOf = (set: SetSystem['sets'][number], kind: Colour) =>
  'elements' in set ? set.elements : set[kind];

/** The next name of the form b1, b2, … */
export function freshName(prefix: string, others: { name: string }[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let number = 1 + others.filter(({ name }) => name.startsWith(prefix)).length;
  while (taken.has(prefix + number)) number++;
  return prefix + number;
}

export const weightListOf = ({ problem }: SetSystem, kind: Item['kind']): WeightList =>
  kind === 'set' ? 'sets' : problem === 'mku' ? 'elements' : kind;

/** Nothing, if the problem puts no price on this item. */
export function weightOf(system: SetSystem, { kind, name }: Item): number | undefined {
  const list = weightListOf(system, kind);
  if (!weighable(system)[list]?.includes(name)) return undefined;
  return system.weights?.[list]?.find(([weighed]) => weighed === name)?.[1] ?? usualWeight(list);
}

export function weighed(system: SetSystem, { kind, name }: Item, weight: number): SetSystem {
  const list = weightListOf(system, kind);
  const others = system.weights?.[list]?.filter(([other]) => other !== name) ?? [];
  return withWeights(system, { ...system.weights, [list]: [...others, [name, weight]] });
}

/** Without the weights of what is gone. */
const tidied = (system: SetSystem) => withWeights(system, system.weights);

type Change = (names: string[], set: string) => string[];

function changeMembers(system: SetSystem, kind: Colour, change: Change): SetSystem {
  if (system.problem === 'mku') {
    return {
      ...system,
      sets: system.sets.map(({ name, elements }) => ({ name, elements: change(elements, name) })),
    };
  }
  return { ...system, sets: system.sets.map((set) => ({ ...set, [kind]: change(set[kind], set.name) })) };
}

/** The memberships no longer follow from a drawing, so the geometry goes. */
export function toggled(system: SetSystem, set: string, { kind, name }: Element): SetSystem {
  const toggle = (names: string[]) =>
    names.includes(name) ? names.filter((n) => n !== name) : [...names, name];
  return tidied(
    changeMembers(withoutGeometry(system), kind, (names, owner) => (owner === set ? toggle(names) : names)),
  );
}

const withoutGeometry = (system: SetSystem): SetSystem =>
  system.problem === 'mku' ? system : { ...system, geometry: undefined };

/** Adds an empty set, or an element that is in no set. It has no place in a drawing, so the geometry goes. */
export function added(system: SetSystem, { kind, name }: Item): SetSystem {
  if (system.problem === 'mku') {
    return kind === 'set' ? { ...system, sets: [...system.sets, { name, elements: [] }] } : system;
  }
  const plain = { ...system, geometry: undefined };
  if (kind === 'set') return { ...plain, sets: [...system.sets, { name, red: [], blue: [] }] };
  return { ...plain, [kind]: [...system[kind], name] };
}

export function renamed(system: SetSystem, { kind, name }: Item, to: string): SetSystem {
  const swap = (old: string) => (old === name ? to : old);
  const labels = system.labels?.map(([old, text]): [string, string] => [swap(old), text]);
  const list = weightListOf(system, kind);
  const own = system.weights?.[list]?.map(([old, weight]): [string, number] => [swap(old), weight]);
  const carried = { labels, ...(own && { weights: { ...system.weights, [list]: own } }) };
  if (kind === 'set') {
    return {
      ...system,
      ...carried,
      sets: system.sets.map((set) => ({ ...set, name: swap(set.name) })),
    } as SetSystem;
  }
  const next = { ...changeMembers(system, kind, (names) => names.map(swap)), ...carried };
  return next.problem === 'mku' ? next : { ...next, [kind]: next[kind].map(swap) };
}

/** `k` and `cover` come down if too few sets or blue elements are left for them. */
export function removed(system: SetSystem, item: Item): SetSystem {
  const { kind, name } = item;
  const others = (names: string[]) => names.filter((other) => other !== name);
  const next =
    kind === 'set'
      ? ({ ...system, sets: system.sets.filter((set) => set.name !== name) } as SetSystem)
      : changeMembers(system, kind, others);
  next.labels = system.labels?.filter(([labelled]) => labelled !== name);
  if (next.problem === 'mku') return tidied({ ...next, k: Math.min(next.k, next.sets.length) });
  if (next.geometry) {
    const list = figuresOf(kind);
    next.geometry = {
      ...next.geometry,
      [list]: next.geometry[list].toSpliced(indexOf(system as RedBlueInstance, item), 1),
    };
  }
  if (kind !== 'set') next[kind] = others(next[kind]);
  return tidied({ ...next, cover: next.cover && Math.min(next.cover, next.blue.length) });
}

/** Where an item lies in the plane. */
export type Figure = Point | Shape;

const figuresOf = (kind: Item['kind']) => (kind === 'set' ? 'shapes' : kind);

const indexOf = (plane: RedBlueInstance, { kind, name }: Item) =>
  kind === 'set' ? plane.sets.findIndex((set) => set.name === name) : plane[kind].indexOf(name);

export const figureOf = (plane: RedBlueInstance, item: Item): Figure | undefined =>
  plane.geometry?.[figuresOf(item.kind)][indexOf(plane, item)];

/** Puts an item there, adding it if it is new. The sets' members are stale until `Engine.place` renews them. */
export function placed(plane: RedBlueInstance, item: Item, figure: Figure): RedBlueInstance {
  const next = indexOf(plane, item) < 0 ? (added(plane, item) as RedBlueInstance) : plane;
  const list = figuresOf(item.kind);
  const figures: Figure[] = [...plane.geometry![list]];
  figures[indexOf(next, item)] = figure;
  return { ...next, geometry: { ...plane.geometry!, [list]: figures } };
}
