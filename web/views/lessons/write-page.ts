// Runs a page's exhibit, and writes the page from the run. Neither touches what the visitor sees.
import type { Result, Step } from '#redblue';
import { pool } from '../../solver/index.ts';
import { workFrom } from '../../state/present.ts';
import type { Work } from '../../state/work.ts';
import { stepsOfKind, walkOfResult, type StepOf } from '../../steps/calls.ts';
import { nameIn } from '../../steps/names.ts';
import type { Block, Exhibit, Facts, Lesson, Page } from './lesson.ts';

interface Run {
  work: Work;
  result: Result;
}

export interface Written extends Run {
  blocks: Block[];
  /** The step that the page stands at, and the one that it asks a remote to go on to. */
  step: number;
  walksTo?: number;
}

/** Computes each value once, unless that fails. */
function once<Key extends object, Value>(compute: (key: Key) => Promise<Value>) {
  const known = new WeakMap<Key, Promise<Value>>();
  return (key: Key): Promise<Value> => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    value.catch(() => known.delete(key));
    return value;
  };
}

const runOf = once(async ({ name, source, options }: Exhibit): Promise<Run> => {
  const work = await workFrom(name, source);
  return { work, result: await pool.run(work.instance!, { ...options, trace: true }).result };
});

export const writePage = once(async (page: Page): Promise<Written> => {
  const { work, result } = await runOf(page.exhibit);
  const walk = walkOfResult(work.instance!, result);
  const stops: Pick<Written, 'step' | 'walksTo'> = { step: walk.trace.length - 1 };
  let named = stops.step;
  const finder =
    (stop?: keyof typeof stops) =>
    <Kind extends Step['kind']>(kind: Kind, test?: (step: StepOf<Kind>) => boolean) => {
      const found = stepsOfKind(walk, kind).find(([, candidate]) => test?.(candidate) ?? true);
      if (!found) throw new Error(`its run has no ${kind} step`);
      if (stop) stops[stop] = found[0];
      if (stop !== 'walksTo') named = found[0];
      return found[1];
    };
  const facts: Facts = {
    instance: work.instance!,
    result,
    find: finder(),
    standAt: finder('step'),
    walkTo: finder('walksTo'),
    name: (list, which) => nameIn(walk.calls[named]!.instance, list, which),
  };
  const blocks = await page.write(facts);
  return { work, result, blocks, ...stops };
});

/** The last step that a remote shows on a page. */
export async function lastStepOf({ pages }: Lesson, index: number): Promise<number> {
  const [page, next] = [pages[index]!, pages[index + 1]];
  const { step, walksTo } = await writePage(page);
  if (walksTo !== undefined || next?.exhibit !== page.exhibit) return walksTo ?? step;
  const following = await writePage(next).catch(() => undefined);
  return Math.max(step, (following?.step ?? 0) - 1);
}
