// The probabilities of an Open-PSA model's basic events and common causes.
import { listed, quoted } from '../../wording.ts';
import type { ImportOptions } from '../types.ts';
import type { Weighing } from '../weighing.ts';
import { factorsOf, modelOf, type CommonCause } from './common-causes.ts';
import { Expressions } from './expressions.ts';
import type { CommonCauseGroup, Event, FaultModel } from './fault-model.ts';
import { asProbability, MissionTime, Unusable, weighEvents } from './probabilities.ts';

const PHI_SUM_TOLERANCE = 1e-4;

export function weighModel(
  model: FaultModel,
  variables: Map<string, Event | CommonCause>,
  options: ImportOptions,
): Weighing {
  const time = new MissionTime(options);
  const expressions = new Expressions(model, time);
  const groupOf = new Map(model.groups.flatMap((group) => group.members.map((member) => [member, group])));
  const probabilityOf = (name: string) => {
    const variable = variables.get(name)!;
    const isCause = 'group' in variable;
    const group = isCause ? variable.group : groupOf.get(variable);
    if (!group) return ownProbability(variable as Event, expressions);
    const total = totalOf(group, expressions);
    if (options.commonCauses === 'no' || group.members.length === 1) return total;
    return total * shareOf(group, isCause ? variable.members.length : 1, expressions);
  };
  const weighing = weighEvents([...variables.keys()], probabilityOf, time);
  if (expressions.hasDeviates) weighing.notices?.push('A random deviate counts as its mean.');
  if (expressions.otherUnits.length > 0)
    weighing.caveats = [
      `Units are not converted, and these parameters are not in hours: ${listed(expressions.otherUnits)}.`,
    ];
  return weighing;
}

function ownProbability({ laws = [], isUndefined }: Event, expressions: Expressions): number {
  const [value, other] = new Set(laws.map((law) => expressions.within(law)));
  if (value === undefined) throw new Unusable(isUndefined ? 'it is not defined' : 'it has none');
  if (other !== undefined) throw new Unusable(`it is defined as both ${value} and ${other}`);
  return value;
}

/** The probability that one member fails, from any cause. */
function totalOf({ element, scope, name }: CommonCauseGroup, expressions: Expressions): number {
  const distribution = element.children.find(({ tag }) => tag === 'distribution');
  if (!distribution) throw new Unusable(`its group ${quoted(name)} has no <distribution>`);
  return asProbability(
    expressions.within({ element: distribution, scope }),
    `that of its group ${quoted(name)}`,
  );
}

/** The part of that which falls to one given set of `size` members. */
function shareOf(group: CommonCauseGroup, size: number, expressions: Expressions): number {
  const { scope, members } = group;
  const ofGroup = `of its group ${quoted(group.name)}`;
  const factors = factorsOf(group).map(({ level, element }) => ({
    level,
    value: asProbability(expressions.within({ element, scope }), `a factor ${ofGroup}`),
  }));
  const model = modelOf(group);
  if (model === 'beta-factor') {
    if (factors.length !== 1) throw new Unusable(`the model ${ofGroup} needs exactly one factor`);
    return size === 1 ? 1 - factors[0]!.value : factors[0]!.value;
  }
  const factor = (wanted: number) => {
    const [found, second] = factors.filter(({ level }) => level === wanted);
    if (!found || second)
      throw new Unusable(`the model ${ofGroup} needs exactly one factor of level ${wanted}`);
    return found.value;
  };
  if (model === 'phi-factor') {
    const sum = factors.reduce((sofar, { value }) => sofar + value, 0);
    if (Math.abs(sum - 1) > PHI_SUM_TOLERANCE)
      throw new Unusable(`the factors ${ofGroup} do not add up to 1`);
    return factor(size);
  }
  const setsWithOneMember = choose(members.length - 1, size - 1);
  if (model === 'alpha-factor') {
    const meanSize = factors.reduce((sofar, { level, value }) => sofar + level * value, 0);
    return (size * factor(size)) / meanSize / setsWithOneMember;
  }
  // Multiple Greek letters: each is the chance that a cause which has come so far takes one more member.
  let share = factors.some(({ level }) => level > size) ? 1 - factor(size + 1) : 1;
  for (let level = 2; level <= size; level++) share *= factor(level);
  return share / setsWithOneMember;
}

function choose(count: number, some: number): number {
  let ways = 1;
  for (let taken = 0; taken < some; taken++) ways = (ways * (count - taken)) / (taken + 1);
  return ways;
}
