import {
  chosenNames,
  closedTrace,
  hasProbabilities,
  type Instance,
  type Result,
  type Solution,
} from '#redblue';

// A longer run may meet the time limit on a slower device, or be joined by other workers.
const SURE_TO_REPLAY_SECONDS = 0.2;

/** The answer that a link to this run has to carry, if any. */
export function answerToCarry(result: Result | undefined): Solution | undefined {
  return result && (result.stoppedEarly || result.seconds > SURE_TO_REPLAY_SECONDS)
    ? result.solution
    : undefined;
}

/** The visitor's run, ending in the sharer's checked answer unless the run did better. */
export function withSharedAnswer(
  instance: Instance,
  own: Result,
  solution: Solution,
  cost: number,
  carrier = 'link',
): Result {
  const warned = (warning: string) => ({ ...own, warnings: [...own.warnings, warning] });
  if (own.cost !== undefined && own.cost < cost)
    return warned(`This beats the ${carrier}'s answer, which costs ${cost}.`);
  if (own.solution && sameChoice(own.solution, solution)) return own;
  const found = own.cost === undefined ? 'no answer' : `another answer, of cost ${own.cost}`;
  const result: Result = {
    ...warned(
      `This answer came with the ${carrier}. Solving again here gave ${found}, and the steps before the last are those.`,
    ),
    solution,
    cost,
    probability: hasProbabilities(instance) ? Number(Math.exp(-cost).toPrecision(7)) : undefined,
    status: cost === own.lowerBound ? 'optimal' : 'feasible',
  };
  return { ...result, trace: closedTrace(instance, result) };
}

function sameChoice(one: Solution, other: Solution): boolean {
  const names = new Set(chosenNames(one));
  return names.size === chosenNames(other).length && chosenNames(other).every((name) => names.has(name));
}
