// The answer in the user's own words, for the page and the command line. All of it is plain, untrusted text.
import { toCsv } from './csv.ts';
import type { CircuitInstance, Instance, MinKUnionInstance, RedBlueInstance } from './instance.ts';
import { describeOrigin, needsOf } from './origin.ts';
import type { Evaluation, Result, Solution } from './result.ts';
import { counted, grouped, listed } from './wording.ts';

export interface AnswerList {
  heading: string;
  items: { name: string; label?: string }[];
}

export interface Answer {
  /** For an outside file, to be said first: "Read as a hitting set instance: 27 elements, 117 sets." */
  readAs?: string;
  /** "5 sets cover all 12 blue elements and 7 red ones." */
  headline: string;
  /** "No answer covers fewer red elements." Where there is no answer, the reason. It ends with the instance's caveats. */
  verdict: string;
  /** For a table: "odor = f OR gill_color = b". */
  rule?: string;
  /** What was chosen, then what follows from it. They may be long, and none is empty. */
  lists: AnswerList[];
  notes: string[];
}

interface Wording extends Pick<Answer, 'headline' | 'rule'> {
  /** What to say when it is proven optimal. */
  optimal: string;
  lists: [heading: string, names: string[]][];
  notes?: string[];
}

type Outcome = Pick<Result, 'status' | 'lowerBound' | 'solution' | 'reason' | 'stoppedEarly'>;

/**
 * `evaluation` is `Engine.evaluate` of the result's solution, if it has one.
 * `limitReached` is the time limit in seconds, where the caller knows that it ended the run.
 */
export function describeAnswer(
  instance: Instance,
  result: Outcome,
  evaluation?: Evaluation,
  limitReached?: number,
): Answer {
  const answer = describeAsRead(instance, result, evaluation, limitReached);
  const verdict = instance.caveats?.length ? hedged(instance, result, answer.verdict) : answer.verdict;
  return { ...answer, readAs: describeOrigin(instance), verdict };
}

/** What is proven of an instance with caveats need not hold for what its author meant. */
function hedged({ origin, caveats = [] }: Instance, { status }: Outcome, verdict: string): string {
  const other =
    origin?.kind === 'fault-tree'
      ? 'the whole model may have a smaller cut set, or lack this one'
      : 'what was meant may have another answer';
  const doubt =
    status === 'optimal'
      ? `That is the best only as it was read: ${other}.`
      : `${verdict} That holds only as it was read.`;
  return [doubt, ...caveats].join(' ');
}

function describeAsRead(
  instance: Instance,
  result: Outcome,
  evaluation?: Evaluation,
  limitReached?: number,
): Answer {
  if (!result.solution || !evaluation) return describeFailure(instance, result);
  const {
    headline,
    rule,
    optimal,
    lists,
    notes = [],
  } = word(instance, chosenNames(result.solution), evaluation);
  const labels = new Map(instance.labels);
  return {
    headline,
    verdict: result.status === 'optimal' ? optimal : describeGap(result, limitReached),
    rule,
    lists: lists
      .filter(([, names]) => names.length > 0)
      .map(([heading, names]) => ({
        heading,
        items: names.map((name) => ({ name, label: labels.get(name) })),
      })),
    notes,
  };
}

/** The result's figures, and then one row for each name in the answer. */
export function resultCsv(instance: Instance, result: Result, evaluation?: Evaluation): string {
  const { lists, rule } = describeAnswer(instance, result, evaluation);
  const figures = ['problem', 'algorithm', 'status', 'cost', 'lowerBound', 'seconds', 'reason'] as const;
  return toCsv([
    ['field', 'value', 'label'],
    ...figures.filter((field) => result[field] !== undefined).map((field) => [field, result[field], '']),
    ...(instance.caveats ?? []).map((caveat) => ['caveat', caveat, '']),
    ...(rule === undefined ? [] : [['rule', rule, '']]),
    ...lists.flatMap(({ heading, items }) => items.map(({ name, label }) => [heading, name, label])),
  ]);
}

export function chosenNames(solution: Solution): string[] {
  return solution.sets ?? solution.variables ?? [];
}

function describeFailure(instance: Instance, { status, reason = '' }: Outcome): Answer {
  if (status !== 'infeasible') {
    const verdict = 'Give this algorithm more time, or choose best or greedy, which always answer.';
    return { headline: 'The run ended before it had an answer.', verdict, lists: [], notes: [] };
  }
  const verdict = reason.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/(?<=[^.])$/, '.');
  if (instance.problem === 'mmsa' && instance.origin?.kind === 'fault-tree')
    return {
      headline: `The top event ${instance.output} cannot occur.`,
      verdict: describeFalseInputs(instance) || verdict,
      lists: [],
      notes: [],
    };
  if (instance.problem !== 'rbsc')
    return { headline: 'This instance has no answer.', verdict, lists: [], notes: [] };
  const isTable = instance.origin?.kind === 'table';
  const things = isTable ? 'positive rows' : 'blue elements';
  return {
    headline: isTable ? 'No rule matches enough of the positive rows.' : 'This instance has no answer.',
    verdict: (isTable && describeFeatureless(instance)) || verdict,
    lists: [],
    notes: [
      `Ask to cover fewer ${things}, or solve the two-sided problem, in which each one missed costs 1.`,
    ],
  };
}

function describeFalseInputs({ gates, labels }: CircuitInstance): string {
  const described = new Map(labels);
  const names = gates
    .filter(({ op, inputs }) => op === 'or' && inputs.length === 0)
    .map(({ name }) => (described.has(name) ? `${name} (${described.get(name)})` : name));
  return names.length > 0
    ? `No basic events cause it while these house events or constants are false: ${listed(names)}.`
    : '';
}

function describeFeatureless({ blue, sets }: RedBlueInstance): string {
  const matched = new Set(sets.flatMap((set) => set.blue));
  const rows = blue.filter((row) => !matched.has(row));
  return rows.length > 0
    ? `No feature holds for ${counted(rows.length, 'positive row')}: ${listed(rows)}.`
    : '';
}

function describeGap({ lowerBound, stoppedEarly }: Outcome, limitReached?: number): string {
  const bound =
    lowerBound > 0
      ? `A better answer may exist, but none costs less than ${grouped(lowerBound)}.`
      : 'A better answer may exist.';
  const time =
    limitReached === undefined ? 'in the time that it had' : `within the time limit of ${limitReached} s`;
  return stoppedEarly ? `This is the best that the run found ${time}. ${bound}` : bound;
}

function word(instance: Instance, chosen: string[], evaluation: Evaluation): Wording {
  if (instance.problem === 'mmsa') return wordCircuit(instance, chosen);
  if (instance.problem === 'mku') return wordUnion(instance, chosen, evaluation);
  const covered = new Set(evaluation.satisfied);
  const missed = instance.blue.filter((name) => !covered.has(name));
  return (instance.origin?.kind === 'table' ? wordRule : wordRedBlue)(
    instance,
    chosen,
    evaluation.paid,
    missed,
  );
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

function wordRedBlue(instance: RedBlueInstance, chosen: string[], red: string[], missed: string[]): Wording {
  const blue = share(instance.blue.length - missed.length, instance.blue.length, 'blue element');
  const covers = `${doing(chosen, 'set', 'cover')} ${blue} and ${counted(red.length, 'red one')}.`;
  const sum = `${grouped(red.length)} red + ${grouped(missed.length)} missed blue`;
  const twoSided = instance.problem === 'pnpsc';
  return {
    headline: twoSided ? `${covers} That costs ${grouped(red.length + missed.length)}: ${sum}.` : covers,
    optimal: twoSided ? 'No answer costs less.' : 'No answer covers fewer red elements.',
    lists: [
      ['Sets', chosen],
      ['Red elements covered', red],
      ['Blue elements missed', missed],
    ],
  };
}

function wordRule(instance: RedBlueInstance, terms: string[], wrong: string[], missed: string[]): Wording {
  const labels = new Map(instance.labels);
  const target =
    instance.origin?.kind === 'table' ? `${instance.origin.label} = ${instance.origin.positive}` : '';
  const rows = share(instance.blue.length - missed.length, instance.blue.length, 'row');
  const errors = `${counted(wrong.length, 'false positive')} and ${counted(missed.length, 'false negative')}`;
  return {
    headline: `A rule of ${counted(terms.length, 'term')} finds ${rows} with ${target}, with ${errors}.`,
    optimal:
      instance.problem === 'pnpsc'
        ? 'No OR of these features makes fewer errors.'
        : `No OR of these features finds ${instance.cover ?? 'all'} of them with fewer false positives.`,
    rule: terms.map((term) => labels.get(term) ?? term).join(' OR ') || 'FALSE',
    lists: [
      ['False positives', wrong],
      ['False negatives', missed],
    ],
  };
}

function wordUnion(instance: MinKUnionInstance, chosen: string[], { paid }: Evaluation): Wording {
  if (instance.origin?.kind === 'graph') {
    return {
      headline: `${doing(chosen, 'edge', 'lie')} on ${counted(paid.length, 'vertex', 'vertices')}.`,
      optimal: `No choice of ${counted(instance.k, 'edge')} lies on fewer.`,
      lists: [
        ['Vertices', paid],
        ['Edges', chosen],
      ],
    };
  }
  return {
    headline: `The union of ${counted(chosen.length, 'set')} has ${counted(paid.length, 'element')}.`,
    optimal: `No choice of ${counted(instance.k, 'set')} has a smaller union.`,
    lists: [
      ['Sets', chosen],
      ['Union', paid],
    ],
  };
}

function wordCircuit(instance: CircuitInstance, chosen: string[]): Wording {
  const { origin, output, labels } = instance;
  if (origin?.kind === 'fault-tree') {
    const label = new Map(labels).get(output);
    const top = `the top event ${output}${label ? ` (${label})` : ''}`;
    return {
      headline:
        chosen.length > 0
          ? `${doing(chosen, 'basic event', 'cause')} ${top}.`
          : `Without any basic event, ${top} occurs.`,
      optimal: 'No cut set is smaller.',
      lists: [['Basic events', chosen]],
      notes: ['Probabilities are not used: this counts events, and need not be the likeliest cut set.'],
    };
  }
  const total = needsOf(instance);
  if (origin?.kind === 'hitting-set') {
    return {
      headline: `${doing(chosen, 'element', 'hit')} ${share(total, total, 'set')}.`,
      optimal: 'No hitting set is smaller.',
      lists: [['Hitting set', chosen]],
    };
  }
  if (origin?.kind === 'dominating-set') {
    const subject =
      chosen.length === 1 ? '1 vertex dominates' : `${grouped(chosen.length)} vertices dominate`;
    return {
      headline: `${subject} the graph: every other vertex has a chosen neighbour.`,
      optimal: 'No dominating set is smaller.',
      lists: [['Dominating set', chosen]],
    };
  }
  if (origin?.kind === 'set-cover' || origin?.kind === 'set-list' || origin?.kind === 'coverage-matrix') {
    const [set, element] = origin.kind === 'set-cover' ? ['column', 'row'] : ['set', 'element'];
    return {
      headline: `${doing(chosen, set, 'cover')} ${share(total, total, element)}.`,
      optimal: 'No cover is smaller.',
      lists: [['Cover', chosen]],
    };
  }
  return {
    headline: `${doing(chosen, 'true variable', 'make')} the output true.`,
    optimal: 'No answer needs fewer true variables.',
    lists: [['True variables', chosen]],
  };
}
