// A LinkState to a URL fragment and back, the same in Node and in browsers.
import type { GeneratorInfo } from '../catalog.ts';
import { InputError } from '../errors.ts';
import type { Recipe } from '../instance.ts';
import type { SolveOptions } from '../result.ts';
import { seal, unseal } from './envelope.ts';
import { LINK_LIMITS } from './limits.ts';
import { checkedState, OPTIONS } from './schema.ts';
import type { LinkState, RunLink } from './state.ts';

/**
 * The fragment, from its "#v1." on. Every default is written out, which for a recipe needs the catalog's
 * `generators`, and a run's time limit is cut to `LINK_LIMITS.timeLimit`.
 * Throws an `InputError` for a state that is too large, or that `decodeLink` would refuse.
 */
export function encodeLink(state: LinkState, generators: GeneratorInfo[] = []): string {
  return `#${seal(checkedState(state.view === 'run' ? explicitRun(state, generators) : state))}`;
}

/** Opens a fragment or a whole address. Throws an `InputError` whose message has the word "link". */
export function decodeLink(link: string): LinkState {
  return checkedState(unseal(link.slice(link.indexOf('#') + 1).trim()));
}

function explicitRun(run: RunLink, generators: GeneratorInfo[]): RunLink {
  const source =
    'recipe' in run.source ? { recipe: explicitRecipe(run.source.recipe, generators) } : run.source;
  return { ...run, source, options: explicitOptions(run.options) };
}

function explicitOptions(options: SolveOptions): SolveOptions {
  const { algorithm = 'best', constants = 'sweep', timeLimit = 10, seed = 1, inner = 'paper' } = options;
  const kept = Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(OPTIONS, name)));
  // What asks nothing is left out, so that a release without these options still opens the link.
  if (!options.require?.length) delete kept.require;
  if (!options.forbid?.length) delete kept.forbid;
  if (!options.list) delete kept.list;
  const bounded = Math.min(timeLimit, LINK_LIMITS.timeLimit);
  return { ...kept, algorithm, constants, timeLimit: bounded, seed, inner };
}

function explicitRecipe({ family, parameters, seed }: Recipe, generators: GeneratorInfo[]): Recipe {
  const generator = generators.find((candidate) => candidate.family === family);
  if (!generator) throw new InputError(`No link can be made for the unknown family "${family}".`);
  const defaults = Object.fromEntries(generator.parameters.map((info) => [info.name, info.default]));
  return { family, parameters: { ...defaults, ...parameters }, seed };
}
