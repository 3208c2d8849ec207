// What the readers of fault trees share: the question of the top event, and the reading of the tree under it.
import type { CircuitInstance } from '../../instance.ts';
import { counted, listed } from '../../wording.ts';
import { PREVIEW_ROWS, type Choice, type Job, type Reading } from '../types.ts';
import { weighed, type Weighing } from '../weighing.ts';

const PROBABILITIES_UNUSED =
  'Probabilities are not used: the answer is the smallest cut set, not the likeliest.';

type TreeReading = Reading & { source: CircuitInstance };

interface Named {
  name: string;
  label?: string;
}

export function chooseTop(roots: Named[], top: Named | undefined): Choice {
  const offered = new Set([...roots, ...(top ? [top] : [])]);
  const values = Array.from(offered, ({ name, label }) => ({ value: name, note: label }));
  return {
    option: 'top',
    question: 'Which gate is the top event?',
    values,
    chosen: top?.name,
    missing: !top,
  };
}

interface Probabilities {
  /** The file has some. */
  areGiven: boolean;
  weigh(): Weighing;
}

export function weighedTree(reading: TreeReading, job: Job, { areGiven, weigh }: Probabilities): Reading {
  if (areGiven || job.options.weights)
    return weighed(reading, job, {
      question: 'Use the probabilities, for the likeliest cut set?',
      unused: PROBABILITIES_UNUSED,
      weigh,
    });
  job.notices.push(`${PROBABILITIES_UNUSED} The file has none for --weights to use.`);
  return reading;
}

export function readingOfTree(
  tree: Omit<CircuitInstance, 'version' | 'problem' | 'origin'>,
  choices: Choice[],
): TreeReading {
  const { gates, variables, output } = tree;
  const size = `${counted(gates.length, 'gate')} and ${counted(variables.length, 'basic event')}`;
  return {
    source: { version: 1, problem: 'mmsa', origin: { kind: 'fault-tree' }, ...tree },
    choices,
    preview: {
      summary: `A fault tree with ${size} under the top event ${output}.`,
      columns: ['gate', 'kind', 'inputs'],
      rows: gates
        .slice(0, PREVIEW_ROWS)
        .map(({ name, op, min, inputs }) => [
          name,
          min === undefined ? op : `at least ${min}`,
          listed(inputs),
        ]),
    },
  };
}
