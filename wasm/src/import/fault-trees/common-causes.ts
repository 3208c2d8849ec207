// A common-cause group as events of their own: one for each set of members that can fail together.
// As in SCRAM, which sets these are depends on the model and its levels, and not on the factors' values.
import { grouped, quoted } from '../../wording.ts';
import type { CommonCauseGroup, Event } from './fault-model.ts';
import { descendants, faultIn, type Element } from './xml.ts';

const MOST_CAUSES = 100_000;
/** The level of each model's first factor. */
const FIRST_LEVEL = new Map([
  ['mgl', 2],
  ['alpha-factor', 1],
  ['phi-factor', 1],
]);

export interface CommonCause {
  group: CommonCauseGroup;
  /** Two or more. Their number is the cause's level. */
  members: Event[];
}

export const modelOf = ({ element }: CommonCauseGroup) =>
  element.attributes.get('model')?.toLowerCase() ?? '';

/** A factor without a level has the one after the last. */
export function factorsOf(group: CommonCauseGroup): { level: number; element: Element }[] {
  let next = FIRST_LEVEL.get(modelOf(group)) ?? group.members.length;
  return descendants(group.element)
    .filter(({ tag }) => tag === 'factor')
    .map((element) => {
      const level = Number(element.attributes.get('level') ?? next);
      next = level + 1;
      return { level, element };
    });
}

export function causesOf(group: CommonCauseGroup): CommonCause[] {
  const { element, members, name } = group;
  const fault = (cause: string) =>
    faultIn(
      element,
      `the common-cause group ${quoted(name)} ${cause} To leave groups out, give --common-causes no.`,
    );
  const model = modelOf(group);
  if (model === 'beta-factor') return members.length > 1 ? [{ group, members }] : [];
  if (!FIRST_LEVEL.has(model))
    throw fault(`has the model ${quoted(model)}, not beta-factor, MGL, alpha-factor or phi-factor.`);
  const highest = factorsOf(group).reduce((most, { level }) => Math.max(most, level), 0);
  if (!(Number.isInteger(highest) && highest >= 1 && highest <= members.length))
    throw fault(`needs factors with levels from 1 to its ${members.length} members.`);
  const causes: CommonCause[] = [];
  let sets = members.map((_, index) => [index]);
  for (let size = 2; size <= highest; size++) {
    if (causes.length + (sets.length * (members.length - size + 1)) / size > MOST_CAUSES)
      throw fault(`has more combinations of members than the limit of ${grouped(MOST_CAUSES)}.`);
    sets = sets.flatMap((set) =>
      members.flatMap((_, index) => (index > set.at(-1)! ? [[...set, index]] : [])),
    );
    for (const set of sets) causes.push({ group, members: set.map((index) => members[index]!) });
  }
  return causes;
}
