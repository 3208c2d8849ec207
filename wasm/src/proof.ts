// Why no answer beats the bound, in words.
import type { Instance } from './instance.ts';
import type { Need, Result } from './result.ts';
import type { BoundMethod } from './trace/common-steps.ts';
import { costBoundText, costText, hasProbabilities } from './weights.ts';
import { counted } from './wording.ts';

const METHODS: Record<BoundMethod, string> = {
  presolve: 'Settling the choices that are forced, or never worse, already leads to that.',
  counting: 'The proof counts how many sets can fit on few elements.',
  'disjoint-cuts': 'The proof adds up needs that no one choice can meet together.',
  'cost-sharing':
    'The proof shares out each cost among the needs that could cause it, and adds up the shares.',
  lagrangian:
    'The proof puts a price on each thing that has to be covered, and no answer pays less than they come to.',
  lp: 'The proof is a linear program: even with fractions of a choice allowed, nothing does better.',
  'cutting-planes': 'The proof is a linear program, tightened by inequalities that every answer obeys.',
  'branch-and-bound': 'The proof is a search by cases, which ruled out every case that could do better.',
  'branch-and-cut':
    'The proof is a search by cases, in which a linear program ruled out every case that could do better.',
};

export function describeProof(
  instance: Instance,
  { proof, lowerBound, status }: Result,
  isPinned: boolean,
): string {
  if (!proof)
    return status === 'optimal'
      ? 'It costs nothing, and no weight is negative.'
      : 'This run has proven no bound.';
  const likely = hasProbabilities(instance);
  const bound = (status === 'optimal' ? costText : costBoundText)(instance, lowerBound);
  const claim = `No ${likely ? 'cut set' : 'answer'}${isPinned ? ' with these pins' : ''} ${likely ? 'is likelier than' : 'costs less than'} ${bound}.`;
  const { needs = [], requiredCost, method } = proof;
  const required = `What is required ${likely ? 'has probability' : 'costs'} ${costText(instance, requiredCost)}.`;
  if (requiredCost === lowerBound) return `${claim} ${required}`;
  const rest = requiredCost > 0 ? `${claim} ${required}` : claim;
  if (needs.length === 0) return `${rest} ${METHODS[method]}`;
  const [best, together] = likely
    ? ['likeliest', 'their probabilities multiply']
    : ['cheapest', 'their costs add up'];
  if (needs.length === 1)
    return `${rest} Each must meet this need, and the figure is that of the ${best} way.`;
  return `${rest} Each must meet these ${counted(needs.length, 'need')}. They share nothing, so ${together}, each at its ${best}.`;
}

/** "b3 needs", and the ways to meet that. */
export function wordNeed(
  { problem }: Instance,
  { of, paid, missed, sets }: Need,
): { head: string; ways: string[] } {
  const ways = [...paid, ...sets.map((name) => `set ${name}`), ...missed.map((name) => `missing ${name}`)];
  const choice = ways.length > 1 ? ' one of' : '';
  if (of === undefined || paid.includes(of))
    return { head: `Every answer ${problem === 'mmsa' ? 'has' : 'pays for'}${choice}`, ways };
  return { head: `${of} ${problem === 'mmsa' ? 'needs' : 'costs'}${choice}`, ways };
}
