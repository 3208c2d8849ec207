import { InputError } from '../errors.ts';
import type { GapWeights } from '../ladder.ts';
import { loadEngine } from '../load-engine.ts';
import type { Arguments } from './arguments.ts';
import { print } from './terminal.ts';

export async function run(given: Arguments): Promise<number> {
  const [epsilon, depth] = [given.number('epsilon'), given.whole('depth')];
  if (epsilon === undefined || depth === undefined) throw new InputError('Give both --epsilon and --depth.');
  const weights = (await loadEngine()).gapWeights(epsilon, depth);
  if (given.has('json')) print(JSON.stringify(weights));
  else for (const line of weightLines(weights)) print(line);
  return 0;
}

const power = (exponent: number) => `m^${exponent.toFixed(4)}`;

function weightLines({ optimum, graphs, gap, depthForClaim }: GapWeights): string[] {
  return [
    `layer 1: ${power(optimum)}`,
    ...graphs.flatMap(({ edges, vertices, limit }, i) => [
      `layer ${2 * i + 2}: ${power(edges)}  edges of graph ${i + 1}`,
      `layer ${2 * i + 3}: ${power(vertices)}  vertices of graph ${i + 1}, limited by ${limit}`,
    ]),
    '',
    `As the number m of nodes grows, the optimum is about ${power(optimum)} and the gap ${power(gap)}.`,
    depthForClaim === null
      ? "The paper's gap m^(1 − 2ε) says nothing from ε = 1/2 on."
      : `The paper's gap m^(1 − 2ε) is reached at depth ${depthForClaim}.`,
  ];
}
