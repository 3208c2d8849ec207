// The best answer and the best bound over all the workers of one run.
import type { Instance } from '../instance.ts';
import type { Progress, Result, Solution, SolveOptions } from '../result.ts';
import type { Step } from '../trace/step.ts';

export class Standing {
  readonly #instance: Instance;
  readonly #options: SolveOptions;
  readonly #results: Result[] = [];
  #answer: { cost: number; probability?: number; solution: Solution } | undefined;
  #lowerBound = 0;
  /** When the first worker began to solve, which is some time after it was asked to. */
  #started: number | undefined;

  constructor(instance: Instance, options: SolveOptions) {
    this.#instance = instance;
    this.#options = options;
  }

  get closed(): boolean {
    return this.#answer?.cost === this.#lowerBound;
  }

  get solution(): Solution | undefined {
    return this.#answer?.solution;
  }

  get hasResult(): boolean {
    return this.#results.length > 0;
  }

  /** Takes in one worker's report, and returns the run's own progress if that improved. */
  merge({ cost, probability, solution, lowerBound, seconds }: Progress): Progress | undefined {
    this.#started ??= performance.now() - seconds * 1000;
    const cheaper = solution !== undefined && cost !== undefined && cost < (this.#answer?.cost ?? Infinity);
    if (!cheaper && lowerBound <= this.#lowerBound) return undefined;
    if (cheaper) this.#answer = { cost, probability, solution };
    this.#lowerBound = Math.max(this.#lowerBound, lowerBound);
    return {
      seconds: this.#seconds(),
      cost: this.#answer?.cost,
      probability: this.#answer?.probability,
      lowerBound: this.#lowerBound,
      solution: cheaper ? solution : undefined,
    };
  }

  addResult(result: Result): void {
    this.#results.push(result);
    this.merge(result);
    // An algorithm for unit costs may end on an answer that weighs more than an earlier one.
    const { cost, probability, solution } = result;
    if (result.algorithm !== 'best' && solution && cost !== undefined)
      this.#answer = { cost, probability, solution };
  }

  /** The run's result as it stands. `interrupted` says that some worker had not finished. */
  result(interrupted: boolean): Result {
    const finished = this.#results.find(({ cost }) => cost === this.#answer?.cost);
    if (finished?.status === 'infeasible' || finished?.lowerBound === this.#lowerBound) {
      return { ...finished, seconds: Math.max(...this.#results.map(({ seconds }) => seconds)) };
    }
    const answer = finished?.solution ? { cost: finished.cost, solution: finished.solution } : this.#answer;
    const result: Result = {
      problem: this.#instance.problem,
      algorithm: this.#options.algorithm ?? 'best',
      stats: { lpSolves: 0, cuts: 0 },
      warnings: [],
      ...finished,
      ...answer,
      status: this.closed ? 'optimal' : answer ? 'feasible' : 'unsolved',
      lowerBound: this.#lowerBound,
      stoppedEarly: !this.closed && (interrupted || this.#results.some((each) => each.stoppedEarly)),
      seconds: this.#seconds(),
    };
    return this.#options.trace ? { ...result, trace: closedTrace(this.#instance, result) } : result;
  }

  #seconds(): number {
    return this.#started === undefined ? 0 : (performance.now() - this.#started) / 1000;
  }
}

/** The result's steps, or a bare start if it has none, ending in a `finish` that matches the result. */
export function closedTrace(instance: Instance, result: Result): Step[] {
  const { trace = [{ kind: 'start', level: 0 }], solution, cost, lowerBound, stoppedEarly } = result;
  if (!solution || cost === undefined) return trace;
  const names = instance.problem === 'mmsa' ? instance.variables : instance.sets.map(({ name }) => name);
  const picked = new Set(solution.variables ?? solution.sets);
  const chosen = names.flatMap((name, index) => (picked.has(name) ? [index] : []));
  const before = trace.at(-1)?.kind === 'finish' ? trace.slice(0, -1) : trace;
  return [...before, { kind: 'finish', level: 0, chosen, cost, lowerBound, stoppedEarly }];
}
