// Puts a page's exhibit on the live page, and writes the page from the run.
import type { Result, Step } from '#redblue';
import { instance, present, result, step, view } from '../../state/index.ts';
import { stepsOfKind, walkOf, type StepOf } from '../../steps/calls.ts';
import { nameIn } from '../../steps/names.ts';
import type { Block, Exhibit, Facts, Page } from './lesson.ts';

let onStage: { exhibit: Exhibit; run: Result } | undefined;

/** Whether the live page still shows this exhibit's run. */
export function isOnStage(exhibit: Exhibit): boolean {
  return result.value === onStage?.run && onStage?.exhibit === exhibit;
}

async function runOf(exhibit: Exhibit): Promise<Result | undefined> {
  if (isOnStage(exhibit)) return onStage?.run;
  // The instance is temporary, so the visitor's own are left alone.
  const run = await present(exhibit.name, exhibit.source, {
    options: exhibit.options,
    view: exhibit.view,
    step: 0,
  });
  if (run) onStage = { exhibit, run };
  return run;
}

/** Gives nothing if the visitor moves on, or opens something else, before the run has ended. */
export async function stagePage(page: Page, isWanted: () => boolean): Promise<Block[] | undefined> {
  const run = await runOf(page.exhibit);
  if (!run || !instance.value || !isWanted()) return undefined;
  const walk = walkOf(instance.value, run.trace ?? []);
  let position = walk.trace.length - 1;

  function locate<Kind extends Step['kind']>(kind: Kind, test?: (step: StepOf<Kind>) => boolean) {
    const found = stepsOfKind(walk, kind).find(([, candidate]) => test?.(candidate) ?? true);
    if (!found) throw new Error(`its run has no ${kind} step`);
    return found;
  }
  const facts: Facts = {
    instance: instance.value,
    result: run,
    find: (kind, test) => locate(kind, test)[1],
    standAt(kind, test) {
      const [at, found] = locate(kind, test);
      position = at;
      return found;
    },
    name: (list, which) => nameIn(walk.calls[position]!.instance, list, which),
  };
  const blocks = await page.write(facts);
  if (isWanted() && isOnStage(page.exhibit)) {
    view.value = page.exhibit.view ?? 'solve';
    step.value = position;
  }
  return blocks;
}
