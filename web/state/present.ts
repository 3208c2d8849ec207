// Puts an instance on the page and runs it, as links, files, examples and lessons do.
import { batch } from '@preact/signals';
import type { Instance, Recipe, Result, SolveOptions } from '#redblue';
import { isRedBlue } from './size.ts';
import { call } from '../solver/index.ts';
import { NOTHING_ASKED, type Asked } from './asked.ts';
import { loadCatalog } from './catalog.ts';
import { loadAsked } from './library.ts';
import { reportError } from './messages.ts';
import { opening, options, ownOptions, replaceOptions, run, type RunRequest } from './run.ts';
import { view, type View } from './view.ts';
import { add, show, type Work } from './work.ts';

export type Source = { instance: Instance } | { recipe: Recipe } | { text: string };

export interface Presentation extends RunRequest {
  /** On top of the defaults. Without them the options stay, or for the visitor's own work go back to their own. */
  options?: SolveOptions;
  /** Default `solve`. */
  view?: View;
  /** `false` shows the instance unsolved. */
  solve?: boolean;
  /** Stores it as one of the visitor's own. Otherwise it is temporary. */
  keep?: boolean;
  /** Its key, if the library holds it already. */
  id?: string;
  /** Called when it is on the page, before it is solved. */
  onShown?(): void;
  /** For work that was asked for earlier than this call. */
  turn?: Turn;
}

/** Of several things that are on their way to the page, the last one asked for wins. */
export interface Turn {
  isLatest(): boolean;
}

let latest: Turn | undefined;

/** Call it when the visitor asks, before anything is awaited. */
export function takeTurn(): Turn {
  const turn = { isLatest: () => latest === turn };
  return (latest = turn);
}

export async function workFrom(name: string, source: Source): Promise<Work> {
  if ('recipe' in source) return { name, ...source, instance: await call('generate', source.recipe) };
  return { name, ...source, instance: await call('parse', 'text' in source ? source.text : source.instance) };
}

/** Validates or generates the instance, shows it and runs it. A failure is shown as an alert. */
export function present(name: string, source: Source, how: Presentation = {}): Promise<Result | undefined> {
  return presentWork(workFrom(name, source), how);
}

/** Like `present`, for work that is on its way. */
export async function presentWork(
  coming: Promise<Work | undefined>,
  how: Presentation = {},
): Promise<Result | undefined> {
  const turn = how.turn ?? takeTurn();
  const viewBefore = view.value;
  opening.value++;
  void loadCatalog();
  const stored = how.id && !how.options ? loadAsked(how.id) : undefined;
  const next = await coming.catch((error: unknown) => {
    if (turn.isLatest()) reportError(error, how.failure);
    return undefined;
  });
  const asked = stored && (await stored);
  return batch(() => {
    opening.value--;
    if (!next || !turn.isLatest()) return undefined;
    if (how.keep) add(next);
    else show(next, how.id);
    replaceOptions(optionsFor(next, how, asked));
    // A visitor who has gone to another view meanwhile is not pulled back.
    if (view.value === viewBefore) view.value = how.view ?? 'solve';
    how.onShown?.();
    return how.solve === false ? undefined : run(how);
  });
}

function optionsFor({ instance }: Work, how: Presentation, asked?: Asked): SolveOptions {
  if (how.options) return how.options;
  const kept = {
    ...(how.keep || how.id ? ownOptions : options).value,
    replay: undefined,
    ...NOTHING_ASKED,
    ...asked,
  };
  // `low-degree` is for sets of red and blue elements, so it gives way when another problem is opened.
  return kept.algorithm === 'low-degree' && !isRedBlue(instance) ? { ...kept, algorithm: 'best' } : kept;
}
