// What a list of answers says, for the page, the report and the command line.
import { chosenNames, type AnswerList } from './answer.ts';
import type { Instance } from './instance.ts';
import type { ListedAnswer, Result } from './result.ts';
import { hasProbabilities } from './weights.ts';
import { grouped } from './wording.ts';

/** The names that all the answers have, and those that more than half have, the commonest first. */
export function commonItems(answers: ListedAnswer[]): AnswerList[] {
  const total = answers.length;
  if (total < 2) return [];
  const counts = new Map<string, number>();
  for (const { solution } of answers)
    for (const name of chosenNames(solution)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const common = [...counts].filter(([, count]) => 2 * count > total).sort((a, b) => b[1] - a[1]);
  return [
    {
      heading: total === 2 ? 'In both' : `In all ${grouped(total)}`,
      items: common.filter(([, count]) => count === total).map(([name]) => ({ name })),
    },
    {
      heading: 'In most',
      items: common
        .filter(([, count]) => count < total)
        .map(([name, count]) => ({ name, label: `${grouped(count)} of ${grouped(total)}` })),
    },
  ].filter(({ items }) => items.length > 0);
}

export function describeList(instance: Instance, result: Result): string {
  const { answers = [] } = result;
  return [
    describeProven(instance, result),
    instance.problem !== 'mmsa' && 'Answers that pay for the same things count as one.',
    answers.length > 1 && commonItems(answers).length === 0 && 'Nothing is in most of them.',
  ]
    .filter(Boolean)
    .join(' ');
}

function describeProven(
  instance: Instance,
  { answers = [], answersProven = 0, answersComplete }: Result,
): string {
  const thing = instance.origin?.kind === 'fault-tree' ? 'minimal cut set' : 'minimal answer';
  const [best, better] = hasProbabilities(instance) ? ['likeliest', 'likelier'] : ['cheapest', 'cheaper'];
  const [total, isOne] = [grouped(answers.length), answers.length === 1];
  if (answersComplete) return isOne ? `This is the only ${thing}.` : `These ${total} are the only ${thing}s.`;
  if (answersProven >= answers.length)
    return isOne
      ? `This is proven to be the ${best} ${thing}.`
      : `These are proven to be the ${total} ${best} ${thing}s.`;
  if (answersProven === 0)
    return `These are the best found in the time. None is proven: ${better} ones may be missing.`;
  const first = answersProven === 1 ? 'The first is' : `The first ${grouped(answersProven)} are`;
  return `${first} proven to be the ${best}. The others are the best found in the time, and ${better} ones may be missing.`;
}
