// What is asked, in one sentence: an example's own, or else in the words of the instance's file.
import { counted, type Instance } from '#redblue';
import { work } from '../../../state/work.ts';

export function Question() {
  const { instance, story } = work.value;
  return instance ? <h2 class="question">{story?.question ?? questionOf(instance)}</h2> : null;
}

function questionOf(instance: Instance): string {
  const { origin } = instance;
  if (instance.problem === 'mmsa') {
    if (origin?.kind === 'fault-tree') return 'Cause the top event with as few basic events as you can.';
    if (origin?.kind === 'set-cover') return 'Cover every row with as few columns as you can.';
    if (origin?.kind === 'set-list') return 'Cover every element with as few sets as you can.';
    return 'Make the output true with as few true variables as you can.';
  }
  if (instance.problem === 'mku') {
    return origin?.kind === 'graph'
      ? `Choose ${counted(instance.k, 'edge')} on as few vertices as you can.`
      : `Choose ${counted(instance.k, 'set')} with as small a union as you can.`;
  }
  const twoSided = instance.problem === 'pnpsc';
  const wanted = (noun: string) =>
    instance.cover === undefined ? `every ${noun}` : counted(instance.cover, noun);
  if (origin?.kind === 'table') {
    const target = `with ${origin.label} = ${origin.positive}`;
    return twoSided
      ? `Find a rule for the rows ${target} that makes as few errors as you can.`
      : `Find a rule that matches ${wanted('row')} ${target}, and as few other rows as you can.`;
  }
  return twoSided
    ? 'Choose sets so that few blue elements are missed and few red ones are covered.'
    : `Choose sets that cover ${wanted('blue element')}, and as few red ones as you can.`;
}
