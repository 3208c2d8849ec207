// Set Cover as a circuit of depth 2: an AND over the elements, each an OR of the sets that hold it.
import { circuitOf, rowsOf, type Rows } from '../../cover-rows.ts';
import { InputError } from '../../errors.ts';
import type { CircuitInstance, Instance } from '../../instance.ts';
import { counted, listed } from '../../wording.ts';
import { chooseK } from '../choices.ts';
import { checkLimit } from '../text/faults.ts';
import { UniqueNames } from '../text/names.ts';
import { PREVIEW_ROWS, type Job, type Reading } from '../types.ts';
import { weighed } from '../weighing.ts';

/** What a column, a row or a field of costs is called. */
export const COST_NAME = /^(cost|weight|price)s?$/i;

export type Costs = [name: string, cost: number][];

type CoverKind = 'set-cover' | 'set-list' | 'coverage-matrix' | 'hitting-set' | 'dominating-set';

export interface NamedSet {
  name: string;
  elements: string[];
}

/** A need's name must be the same at each call, and neither a variable's nor that of another need. */
export function coverCircuit(
  kind: CoverKind,
  variables: string[],
  rows: Rows,
  nameOf: (need: number) => string,
  output = 'covered',
): CircuitInstance {
  return circuitOf({
    ...rows,
    nameOf,
    head: { version: 1, problem: 'mmsa', origin: { kind }, variables, output },
  });
}

/** "c1", "c2" and so on. A large file's lists all share these strings. */
export function numberedNames(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

/**
 * With k, the k sets with the smallest union. Without it, the fewest sets that cover `universe`,
 * which by default is every element that some set has.
 */
export function readSets(
  sets: NamedSet[],
  { options, limits }: Job,
  kind: CoverKind = 'set-list',
  universe?: string[],
): Reading & { source: Instance } {
  if (sets.length === 0) throw new InputError('The file lists no set.');
  checkLimit(
    sets.reduce((sum, { elements }) => sum + elements.length, 0),
    limits.memberships,
    'memberships',
  );
  const holders = new Map(universe?.map((element): [string, number[]] => [element, []]));
  for (const [set, { elements }] of sets.entries()) {
    for (const element of elements) {
      if (!universe && !holders.has(element)) holders.set(element, []);
      holders.get(element)?.push(set);
    }
  }
  const { k } = options;
  const source: Instance =
    k === undefined
      ? namedCover(
          kind,
          sets.map(({ name }) => name),
          holders,
        )
      : { version: 1, problem: 'mku', origin: { kind }, k, sets };
  const question = 'How many sets should be chosen? Leave it empty for the fewest that cover every element.';
  return {
    source,
    choices: [{ ...chooseK(k, sets.length, 'set'), question, missing: false }],
    preview: {
      summary: `A list of ${counted(sets.length, 'set')} over ${counted(holders.size, 'element')}.`,
      columns: ['set', 'elements'],
      rows: sets.slice(0, PREVIEW_ROWS).map(({ name, elements }) => [name, listed(elements, 8)]),
    },
  };
}

/** A cover pays for its sets, and a union for its elements. */
export function withCosts(
  reading: Reading & { source: Instance },
  job: Job,
  costs: { sets?: Costs; elements?: Costs },
): Reading {
  const isUnion = reading.source.problem === 'mku';
  const [paid, free] = isUnion ? (['elements', 'sets'] as const) : (['sets', 'elements'] as const);
  if (costs[free])
    job.notices.push(`The costs of the ${free} are not used, as this problem pays for ${paid}.`);
  if (!costs[paid]) return reading;
  return weighed(reading, job, {
    question: `Use the costs of the ${paid}?`,
    unused: `The costs of the ${paid} are not used: each costs 1.`,
    weigh: () => ({ weights: { [isUnion ? 'elements' : 'variables']: costs[paid] } }),
  });
}

function namedCover(kind: CoverKind, sets: string[], holders: Map<string, number[]>): CircuitInstance {
  const names = new UniqueNames(sets);
  const needs = Array.from(holders.keys(), (element) => names.claim(element));
  return coverCircuit(
    kind,
    sets,
    rowsOf([...holders.values()]),
    (need) => needs[need]!,
    names.claim('covered'),
  );
}
