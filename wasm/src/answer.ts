// The answer in the user's own words, for the page and the command line. All of it is plain, untrusted text.
import { word } from './answer-wording.ts';
import { toCsv, type CsvCell } from './csv.ts';
import type { CircuitInstance, Instance, RedBlueInstance, WeightList } from './instance.ts';
import { describeOrigin } from './origin.ts';
import type { Errors, Evaluation, Result, Solution } from './result.ts';
import { heldOutErrors, isTable } from './rule.ts';
import { costBoundText, costText, hasProbabilities, usualWeight } from './weights.ts';
import { counted, listed } from './wording.ts';

const FIGURES = [
  'problem',
  'algorithm',
  'status',
  'cost',
  'probability',
  'lowerBound',
  'seconds',
  'reason',
  'answersProven',
  'answersComplete',
] as const;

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

type Outcome = Pick<Result, 'status' | 'lowerBound' | 'solution' | 'reason' | 'stoppedEarly'> &
  Partial<Pick<Result, 'algorithm'>>;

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

/** The same answer, for a run with required or forbidden sets or variables. */
export function underPins(answer: Answer, { status, reason = '' }: Outcome): Answer {
  if (status === 'unsolved') return answer;
  if (status === 'infeasible')
    return {
      ...answer,
      headline: 'There is no answer with these pins.',
      verdict: asSentence(reason),
      notes: [],
    };
  return {
    ...answer,
    verdict: `With these pins, ${answer.verdict.replace(/^./, (first) => first.toLowerCase())}`,
  };
}

function asSentence(reason: string): string {
  return reason.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/(?<=[^.])$/, '.');
}

/** What is proven of an instance with caveats need not hold for what its author meant. */
function hedged(instance: Instance, { status }: Outcome, verdict: string): string {
  const { origin, caveats = [] } = instance;
  const other =
    origin?.kind === 'fault-tree'
      ? `the whole model may have a ${hasProbabilities(instance) ? 'likelier' : 'smaller'} cut set, or lack this one`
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
  return {
    headline,
    verdict: result.status === 'optimal' ? optimal : describeGap(instance, result, limitReached),
    rule,
    lists: lists
      .filter(([, names]) => names.length > 0)
      .map(([heading, names, list]) => ({ heading, items: itemsOf(instance, names, list) })),
    notes,
  };
}

/** The result's figures, and then one row for each name in the answer, and in each listed answer. */
export function resultCsv(instance: Instance, result: Result, evaluation?: Evaluation): string {
  const chosen = result.solution && chosenNames(result.solution);
  const { lists = [], rule } = chosen && evaluation ? word(instance, chosen, evaluation) : {};
  const labels = new Map(instance.labels);
  const isLikely = hasProbabilities(instance);
  const figure = (weight: number) => (isLikely ? Number(Math.exp(-weight).toPrecision(8)) : weight);
  const rowsOf = (heading: string, names: string[], list?: WeightList) => {
    const weightOf = weightsIn(instance, list);
    return names.map((name) => [heading, name, labels.get(name), weightOf && figure(weightOf(name))]);
  };
  const errors = Object.entries(heldOutErrors(instance, chosen).errors ?? {}) as [string, Errors][];
  const rows: CsvCell[][] = [
    ['field', 'value', 'label', isLikely ? 'probability' : 'weight'],
    ...FIGURES.filter((field) => result[field] !== undefined).map((field) => [field, result[field]]),
    ...errors.flatMap(([part, counts]) =>
      Object.entries(counts).map(([field, count]) => [`${part}.${field}`, count as number]),
    ),
    ...(instance.caveats ?? []).map((caveat) => ['caveat', caveat]),
    ...(rule === undefined ? [] : [['rule', rule]]),
    ...lists.flatMap((list) => rowsOf(...list)),
    ...(result.answers ?? []).flatMap(({ cost, probability, solution }, index) => [
      [`answer ${index + 1} cost`, cost],
      ...(probability === undefined ? [] : [[`answer ${index + 1} probability`, probability]]),
      ...rowsOf(`answer ${index + 1}`, chosenNames(solution), solution.sets ? 'sets' : 'variables'),
    ]),
  ];
  const length = instance.weights ? 4 : 3;
  return toCsv(rows.map((row) => Array.from({ length }, (_, column) => row[column])));
}

/** Absent where all have the usual weight. */
function weightsIn(
  { weights }: Instance,
  list: WeightList | undefined,
): ((name: string) => number) | undefined {
  if (!list || !weights?.[list]) return undefined;
  const given = new Map(weights[list]);
  return (name) => given.get(name) ?? usualWeight(list);
}

/** Each name with its description, and with its weight unless that is the same for a table's every row. */
function itemsOf(instance: Instance, names: string[], list?: WeightList): AnswerList['items'] {
  const labels = new Map(instance.labels);
  const given = weightsIn(instance, list);
  const weightOf = given && isTable(instance) && new Set(names.map(given)).size === 1 ? undefined : given;
  const kind = hasProbabilities(instance) ? 'p =' : 'cost';
  return names.map((name) => {
    const label = labels.get(name);
    const weight = weightOf && `${kind} ${costText(instance, weightOf(name))}`;
    return { name, label: label && weight ? `${label}, ${weight}` : (label ?? weight) };
  });
}

export function chosenNames(solution: Solution): string[] {
  return solution.sets ?? solution.variables ?? [];
}

function describeFailure(instance: Instance, { status, reason = '', algorithm }: Outcome): Answer {
  if (status !== 'infeasible') {
    const verdict =
      algorithm === 'best' || algorithm === 'greedy'
        ? 'It was stopped as it began. Run it again.'
        : 'Give this algorithm more time, or choose best or greedy, which always answer.';
    return { headline: 'The run ended before it had an answer.', verdict, lists: [], notes: [] };
  }
  const verdict = asSentence(reason);
  if (instance.problem === 'mmsa' && instance.origin?.kind === 'fault-tree')
    return {
      headline: `The top event ${instance.output} cannot occur.`,
      verdict: describeFalseInputs(instance) || verdict,
      lists: [],
      notes: [],
    };
  if (instance.problem !== 'rbsc')
    return { headline: 'This instance has no answer.', verdict, lists: [], notes: [] };
  const isRule = instance.origin?.kind === 'table';
  const things = isRule ? 'positive rows' : 'blue elements';
  return {
    headline: isRule ? 'No rule matches enough of the positive rows.' : 'This instance has no answer.',
    verdict: (isRule && describeFeatureless(instance)) || verdict,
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

function describeGap(
  instance: Instance,
  { lowerBound, stoppedEarly }: Outcome,
  limitReached?: number,
): string {
  const [better, none] = hasProbabilities(instance)
    ? ['A likelier cut set may exist', 'none is likelier than']
    : ['A better answer may exist', 'none costs less than'];
  const bound =
    lowerBound > 0 ? `${better}, but ${none} ${costBoundText(instance, lowerBound)}.` : `${better}.`;
  const time =
    limitReached === undefined ? 'in the time that it had' : `within the time limit of ${limitReached} s`;
  return stoppedEarly ? `This is the best that the run found ${time}. ${bound}` : bound;
}
