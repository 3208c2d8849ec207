// What an answer is called for each problem and each kind of file, with weights and without.
import { sizeOf } from './cover-rows.ts';
import type {
  CircuitInstance,
  Instance,
  MinKUnionInstance,
  RedBlueInstance,
  WeightList,
} from './instance.ts';
import type { Evaluation } from './result.ts';
import { describeErrors, describeKinds, errorsOf, heldOutRows, uniformWeight } from './rule.ts';
import { hasProbabilities, probabilityText } from './weights.ts';
import { counted, grouped } from './wording.ts';

interface Wording {
  headline: string;
  rule?: string;
  /** What to say when it is proven optimal. */
  optimal: string;
  lists: [heading: string, names: string[], weights?: WeightList][];
  notes?: string[];
}

export function word(instance: Instance, chosen: string[], evaluation: Evaluation): Wording {
  if (instance.problem === 'mmsa') return wordCircuit(instance, chosen, evaluation.cost);
  if (instance.problem === 'mku') return wordUnion(instance, chosen, evaluation);
  const covered = new Set(evaluation.satisfied);
  const missed = instance.blue.filter((name) => !covered.has(name));
  return (instance.origin?.kind === 'table' ? wordRule : wordRedBlue)(instance, chosen, evaluation, missed);
}

/** "1 set covers", "2 sets cover". */
function doing(names: string[], noun: string, verb: string): string {
  return `${counted(names.length, noun)} ${verb}${names.length === 1 ? 's' : ''}`;
}

/** "all 12 rows", "9 of the 12 rows". */
function share(part: number, total: number, noun: string): string {
  if (part < total) return `${grouped(part)} of the ${counted(total, noun)}`;
  if (total === 2) return `both ${noun}s`;
  return total > 1 ? `all ${counted(total, noun)}` : counted(total, noun);
}

/** The sentence's end. Without weights, its count is the cost. */
function costing({ weights }: Instance, cost: number): string {
  return weights ? `, at a cost of ${grouped(cost)}.` : '.';
}

function wordRedBlue(
  instance: RedBlueInstance,
  chosen: string[],
  { paid: red, cost }: Evaluation,
  missed: string[],
): Wording {
  const blue = share(instance.blue.length - missed.length, instance.blue.length, 'blue element');
  const covers = `${doing(chosen, 'set', 'cover')} ${blue} and ${counted(red.length, 'red one')}${costing(instance, cost)}`;
  const sum = `${grouped(red.length)} red + ${grouped(missed.length)} missed blue`;
  const twoSided = instance.problem === 'pnpsc';
  return {
    headline: twoSided && !instance.weights ? `${covers} That costs ${grouped(cost)}: ${sum}.` : covers,
    optimal: twoSided || instance.weights ? 'No answer costs less.' : 'No answer covers fewer red elements.',
    lists: [
      ['Sets', chosen, 'sets'],
      ['Red elements covered', red, 'red'],
      ['Blue elements missed', missed, 'blue'],
    ],
  };
}

function wordRule(
  instance: RedBlueInstance,
  terms: string[],
  { paid, cost }: Evaluation,
  missed: string[],
): Wording {
  const heldOut = heldOutRows(instance);
  const wrong = paid.filter((row) => !heldOut.has(row));
  const labels = new Map(instance.labels);
  const target =
    instance.origin?.kind === 'table' ? `${instance.origin.label} = ${instance.origin.positive}` : '';
  const rows = share(
    instance.blue.length - missed.length,
    instance.blue.length,
    heldOut.size > 0 ? 'training row' : 'row',
  );
  const finds = `A rule of ${counted(terms.length, 'term')} finds ${rows} with ${target}, with ${describeKinds(wrong.length, missed.length)}.`;
  const prices = pricesOf(instance, heldOut.size);
  const tested = heldOut.size > 0 && describeErrors(errorsOf(instance, terms));
  const best = prices
    ? 'costs less'
    : instance.problem === 'pnpsc'
      ? 'makes fewer errors'
      : `finds ${instance.cover ?? 'all'} of them with fewer false positives`;
  const finding =
    prices && instance.problem === 'rbsc' ? ` that finds ${instance.cover ?? 'all'} of them` : '';
  return {
    headline: [finds, prices && `With ${prices}, that costs ${grouped(cost)}.`].filter(Boolean).join(' '),
    optimal: `No OR of these features${finding} ${best}${tested ? ' on the training rows' : ''}.`,
    notes: tested ? [tested] : [],
    rule: terms.map((term) => labels.get(term) ?? term).join(' OR ') || 'FALSE',
    lists: [
      ['False positives', wrong, 'red'],
      ['False negatives', missed, 'blue'],
      ...heldOutLists(heldOut, new Set(paid)),
    ],
  };
}

/** "2 for each term and 3 for each miss". Empty if the cost is the number of errors. */
function pricesOf(instance: RedBlueInstance, heldOut: number): string {
  const [term, miss] = [uniformWeight(instance, 'sets'), uniformWeight(instance, 'blue')];
  if (term === undefined || miss === undefined || (instance.weights?.red?.length ?? 0) > heldOut)
    return 'its weights';
  return [term !== 0 && `${grouped(term)} for each term`, miss !== 1 && `${grouped(miss)} for each miss`]
    .filter(Boolean)
    .join(' and ');
}

function heldOutLists(heldOut: Map<string, boolean>, matched: Set<string>): Wording['lists'] {
  const wrong = [...heldOut.keys()].filter((row) => heldOut.get(row) !== matched.has(row));
  return [
    ['Held-out false positives', wrong.filter((row) => matched.has(row))],
    ['Held-out false negatives', wrong.filter((row) => !matched.has(row))],
  ];
}

function wordUnion(instance: MinKUnionInstance, chosen: string[], { paid, cost }: Evaluation): Wording {
  const end = costing(instance, cost);
  if (instance.origin?.kind === 'graph') {
    return {
      headline: `${doing(chosen, 'edge', 'lie')} on ${counted(paid.length, 'vertex', 'vertices')}${end}`,
      optimal: `No choice of ${counted(instance.k, 'edge')} ${instance.weights ? 'costs less' : 'lies on fewer'}.`,
      lists: [
        ['Vertices', paid, 'elements'],
        ['Edges', chosen],
      ],
    };
  }
  return {
    headline: `The union of ${counted(chosen.length, 'set')} has ${counted(paid.length, 'element')}${end}`,
    optimal: `No choice of ${counted(instance.k, 'set')} has a ${instance.weights ? 'cheaper' : 'smaller'} union.`,
    lists: [
      ['Sets', chosen],
      ['Union', paid, 'elements'],
    ],
  };
}

function wordCutSet(instance: CircuitInstance, chosen: string[], cost: number): Wording {
  const label = new Map(instance.labels).get(instance.output);
  const top = `the top event ${instance.output}${label ? ` (${label})` : ''}`;
  const isLikely = hasProbabilities(instance);
  const chance = isLikely ? `, with probability ${probabilityText(cost)}` : '';
  return {
    headline:
      chosen.length > 0
        ? `${doing(chosen, 'basic event', 'cause')} ${top}${chance}.`
        : `Without any basic event, ${top} occurs.`,
    optimal: `No cut set is ${isLikely ? 'likelier' : 'smaller'}.`,
    lists: [['Basic events', chosen, 'variables']],
    notes: [
      isLikely
        ? "The probability is that of this one cut set, with independent events. It is not the top event's."
        : 'Probabilities are not used: this counts events, and need not be the likeliest cut set.',
    ],
  };
}

function wordCircuit(instance: CircuitInstance, chosen: string[], cost: number): Wording {
  const kind = instance.origin?.kind;
  if (kind === 'fault-tree') return wordCutSet(instance, chosen, cost);
  const total = sizeOf(instance).needs;
  const worded = (sentence: string, thing: string): Wording => ({
    headline: sentence + costing(instance, cost),
    optimal: `No ${thing.toLowerCase()} is ${instance.weights ? 'cheaper' : 'smaller'}.`,
    lists: [[thing, chosen, 'variables']],
  });
  if (kind === 'hitting-set')
    return worded(`${doing(chosen, 'element', 'hit')} ${share(total, total, 'set')}`, 'Hitting set');
  if (kind === 'dominating-set') {
    const subject =
      chosen.length === 1 ? '1 vertex dominates' : `${grouped(chosen.length)} vertices dominate`;
    return worded(`${subject} the graph: every other vertex has a chosen neighbour`, 'Dominating set');
  }
  if (kind === 'set-cover' || kind === 'set-list' || kind === 'coverage-matrix') {
    const [set, element] = kind === 'set-cover' ? ['column', 'row'] : ['set', 'element'];
    return worded(`${doing(chosen, set, 'cover')} ${share(total, total, element)}`, 'Cover');
  }
  return {
    ...worded(`${doing(chosen, 'true variable', 'make')} the output true`, 'True variables'),
    optimal: instance.weights ? 'No answer costs less.' : 'No answer needs fewer true variables.',
  };
}
