// The inside of a version 1 link: LinkState as JSON, with no option left to a default.
// Only shapes and sizes are checked here. The core judges instances, recipes and answers when it runs them.
import type { SolveOptions } from '../result.ts';
import * as is from './checks.ts';
import { LINK_LIMITS } from './limits.ts';
import { TABS, type LinkState } from './state.ts';

const names = is.list(is.text);
const index = is.whole(0, 2 ** 31 - 1);
const seed = is.whole(0, 2 ** 32 - 1);
const algorithm = is.oneOf('best', 'paper', 'greedy', 'low-degree', 'exact');
const timeLimit = is.between(0, LINK_LIMITS.timeLimit);
const points = is.list(is.list(is.finite, 2, 2));
const shape = is.record({ kind: is.oneOf('disk', 'square'), x: is.finite, y: is.finite, radius: is.finite });

const weighted = is.optional(is.list(is.pair(is.text, is.finite)));

const anyInstance = {
  version: is.oneOf(1, 2),
  weights: is.optional(
    is.record({ red: weighted, blue: weighted, sets: weighted, elements: weighted, variables: weighted }),
  ),
  title: is.optional(is.text),
  origin: is.optional(
    is.record({ kind: is.word, label: is.optional(is.text), positive: is.optional(is.text) }),
  ),
  labels: is.optional(is.list(is.list(is.text, 2, 2))),
  caveats: is.optional(is.list(is.text)),
};

const redBlue = {
  ...anyInstance,
  red: names,
  blue: names,
  sets: is.list(is.record({ name: is.text, red: names, blue: names })),
  cover: is.optional(index),
  geometry: is.optional(is.record({ red: points, blue: points, shapes: is.list(shape) })),
};

const gate = is.record({
  name: is.text,
  op: is.oneOf('and', 'or', 'atleast'),
  min: is.optional(index),
  inputs: names,
});

const instance = is.tagged('problem', {
  rbsc: redBlue,
  pnpsc: redBlue,
  mku: { ...anyInstance, k: index, sets: is.list(is.record({ name: is.text, elements: names })) },
  mmsa: { ...anyInstance, variables: names, gates: is.list(gate), output: is.text },
});

const parameters = is.dictionary(is.word, is.finite, 32);
const recipe = is.record({ family: is.word, parameters, seed });

/** The solve options that a link keeps. A new one needs only its line here, and must be optional. */
export const OPTIONS = {
  algorithm,
  constants: is.oneOf('sweep', 'published'),
  timeLimit,
  seed,
  inner: algorithm,
  trace: is.optional(is.oneOf(true, false)),
  replay: is.optional(is.record({ guess: is.finite, scale: is.finite })),
  require: is.optional(names),
  forbid: is.optional(names),
  list: is.optional(is.whole(1, LINK_LIMITS.listLength)),
} satisfies { [Name in keyof SolveOptions]: is.Check };

const standpoint = {
  step: is.optional(index),
  layout: is.optional(is.oneOf('presenter', 'compact')),
  tab: is.optional(is.oneOf(...TABS)),
};

const state = is.tagged('view', {
  run: {
    source: is.record({
      instance: is.optional(instance),
      recipe: is.optional(recipe),
      stored: is.optional(is.text),
    }),
    name: is.optional(is.text),
    options: is.record(OPTIONS),
    answer: is.optional(is.record({ sets: is.optional(names), variables: is.optional(names) })),
    lessons: is.optional(is.record({ lesson: is.optional(is.word), page: index })),
    ...standpoint,
  },
  experiment: {
    experiment: is.record({
      kind: is.oneOf('ratio', 'gap'),
      family: is.word,
      parameters: is.optional(parameters),
      sizes: is.list(index, 1, LINK_LIMITS.experimentSizes),
      seeds: is.whole(1, LINK_LIMITS.experimentSeeds),
      algorithms: is.list(algorithm, 0, 5),
      timeLimit,
    }),
  },
  lesson: { lesson: is.word, page: index, ...standpoint },
});

export function checkedState(value: unknown): LinkState {
  state(value, 'content');
  const link = value as LinkState;
  if (link.view === 'run' && Object.keys(link.source).length !== 1) {
    is.refuse('source', 'must be either an instance or a recipe');
  }
  if (link.view === 'experiment') {
    const { sizes, seeds, algorithms, timeLimit } = link.experiment;
    if (sizes.length * seeds * Math.max(1, algorithms.length) * timeLimit > LINK_LIMITS.experimentSeconds) {
      is.refuse('experiment', `could run for more than ${LINK_LIMITS.experimentSeconds / 60} minutes`);
    }
  }
  return link;
}
