// What is asked, in one sentence: an example's own, or else in the words of the instance's file.
import { counted, hasProbabilities, type Instance, type Origin } from '#redblue';
import { work } from '../../../state/work.ts';

export function Question() {
  const { instance, story } = work.value;
  return instance ? <h2 class="question">{story?.question ?? questionOf(instance)}</h2> : null;
}

/** For a circuit that came from a file: what is to be done, and with what. */
const CIRCUIT_GOALS: Partial<Record<Origin['kind'], [goal: string, means: string]>> = {
  'fault-tree': ['Cause the top event', 'basic events'],
  'set-cover': ['Cover every row', 'columns'],
  'set-list': ['Cover every element', 'sets'],
  'coverage-matrix': ['Cover every element', 'sets'],
  'hitting-set': ['Hit every set', 'elements'],
  'dominating-set': ['Dominate the graph', 'vertices'],
};

export function questionOf(instance: Instance): string {
  if (hasProbabilities(instance)) return 'Find the likeliest set of basic events that causes the top event.';
  const [goal, unitAim] = goalOf(instance);
  return goal + (instance.weights ? ', at as low a cost as you can.' : unitAim);
}

/** What is to be done, and how that sentence ends at unit costs. */
function goalOf(instance: Instance): [goal: string, unitAim: string] {
  const { origin } = instance;
  if (instance.problem === 'mmsa') {
    const [goal, means] = (origin && CIRCUIT_GOALS[origin.kind]) ?? [
      'Make the output true',
      'true variables',
    ];
    return [goal, ` with as few ${means} as you can.`];
  }
  if (instance.problem === 'mku') {
    return origin?.kind === 'graph'
      ? [`Choose ${counted(instance.k, 'edge')}`, ' on as few vertices as you can.']
      : [`Choose ${counted(instance.k, 'set')}`, ' with as small a union as you can.'];
  }
  const twoSided = instance.problem === 'pnpsc';
  const wanted = (noun: string) =>
    instance.cover === undefined ? `every ${noun}` : counted(instance.cover, noun);
  if (origin?.kind === 'table') {
    const target = `with ${origin.label} = ${origin.positive}`;
    return twoSided
      ? [`Find a rule for the rows ${target}`, ' that makes as few errors as you can.']
      : [`Find a rule that matches ${wanted('row')} ${target}`, ', and as few other rows as you can.'];
  }
  return twoSided
    ? ['Choose sets so that few blue elements are missed and few red ones are covered', '.']
    : [`Choose sets that cover ${wanted('blue element')}`, ', and as few red ones as you can.'];
}
