// A trace is a flat list. This finds its nesting: which call each step belongs to, and on which instance.
import type { Instance, Result, Step } from '#redblue';

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

export interface Call {
  instance: Instance;
  /** The positions in the trace of its own steps. */
  positions: number[];
  /** The call that it is part of, and the step that opened it. */
  parent?: { call: Call; position: number };
}

export interface Walk {
  trace: Step[];
  /** For each step. */
  calls: Call[];
}

export function walkOf(instance: Instance, trace: Step[]): Walk {
  const open: Call[] = [{ instance, positions: [] }];
  const calls = trace.map((step, position) => {
    while (open.length <= step.level) {
      const call = open.at(-1)!;
      const opener = trace[position - 1];
      const inner = opener && 'instance' in opener ? opener.instance : call.instance;
      open.push({ instance: inner, positions: [], parent: { call, position: position - 1 } });
    }
    open.length = step.level + 1;
    const call = open[step.level]!;
    call.positions.push(position);
    return call;
  });
  return { trace, calls };
}

const NO_TRACE: Step[] = [{ kind: 'start', level: 0 }];
const walks = new WeakMap<object, Walk>();

/** Without a result, or without its trace, the walk has only its start. */
export function walkOfResult(instance: Instance, result: Result | undefined): Walk {
  const known = walks.get(result ?? instance);
  if (known?.calls[0]!.instance === instance) return known;
  const walk = walkOf(instance, result?.trace?.length ? result.trace : NO_TRACE);
  walks.set(result ?? instance, walk);
  return walk;
}

export function stepsOfKind<Kind extends Step['kind']>(
  { trace }: Walk,
  kind: Kind,
): [number, StepOf<Kind>][] {
  return [...trace.entries()].filter((entry): entry is [number, StepOf<Kind>] => entry[1].kind === kind);
}

/** The steps that opened the calls around a step, the outermost first. */
export function openersOf({ calls }: Walk, position: number): number[] {
  const openers = [];
  for (let link = calls[position]?.parent; link; link = link.call.parent) openers.unshift(link.position);
  return openers;
}

/** The first step after the call that this step opens, if it opens one. */
export function afterCall({ trace }: Walk, position: number): number | undefined {
  const { level } = trace[position]!;
  const next = trace.findIndex((step, at) => at > position && step.level <= level);
  return next > position + 1 ? next : undefined;
}

/** The round of the Min k-Union reduction that a step lies in. */
export function roundAt(walk: Walk, position: number): [number, StepOf<'reduction'>] | undefined {
  const step = walk.trace[position]!;
  const inRound =
    step.level > 0 || step.kind === 'reduction' || (step.kind === 'keep-sets' && !step.fallback);
  return inRound ? stepsOfKind(walk, 'reduction').findLast(([at]) => at <= position) : undefined;
}

const ROUND_ENDS = new Set<Step['kind']>(['take-sets', 'take-variables', 'cuts-end', 'prune', 'finish']);

const LP_KINDS = ['local-lp', 'lifted-lp', 'cutting-lp', 'exact-program'] as const;
export type LpStep = StepOf<(typeof LP_KINDS)[number]>;

export type PaperLpStep = Exclude<LpStep, { kind: 'exact-program' }>;

const hasLp = (step: Step): step is LpStep => LP_KINDS.some((kind) => kind === step.kind);

/** The step whose LP is being worked with: the last one of this call, until that round is over. */
export function lpAt({ trace, calls }: Walk, position: number): LpStep | undefined {
  for (const at of calls[position]!.positions.filter((own) => own <= position).reverse()) {
    const step = trace[at]!;
    if (hasLp(step)) return step;
    if (at < position && ROUND_ENDS.has(step.kind)) break;
  }
  return undefined;
}
