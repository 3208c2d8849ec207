import {
  costBoundText,
  costText,
  grouped,
  hasProbabilities,
  provenanceNotes,
  type Instance,
  type Result,
} from '#redblue';
import type { PageOptions } from '../../../state/run.ts';
import { Powers } from '../../../ui/Powers.tsx';
import { formatSeconds } from '../../../ui/seconds.ts';

type Figure = [name: string, value: string];

export function mainFigures(instance: Instance, result: Result, options: PageOptions): Figure[] {
  const { algorithm, cost, lowerBound, seconds } = result;
  const bound = (cost === lowerBound ? costText : costBoundText)(instance, lowerBound);
  const variant = options.replay ? 'one cell of the sweep' : options.constants;
  return [
    ['Algorithm', algorithm === 'paper' ? `paper, ${variant}` : algorithm],
    [
      hasProbabilities(instance) ? 'No cut set exceeds' : 'Proven lower bound',
      lowerBound > 0 || cost === 0 ? bound : 'none',
    ],
    ['Time', formatSeconds(seconds)],
  ];
}

export function Figures({
  instance,
  result,
  options,
}: {
  instance: Instance;
  result: Result;
  options: PageOptions;
}) {
  const counters = Object.entries(result.stats)
    .filter(([, count]) => count !== 0)
    .map(([name, count]): Figure => [
      inWords(name),
      Number.isInteger(count) ? grouped(count) : count.toFixed(2),
    ]);
  return (
    <>
      <FigureList figures={mainFigures(instance, result, options)} />
      {provenanceNotes(result).map(([heading, text]) => (
        <p class="hint">
          <b>{heading}.</b> <Powers text={text} />
        </p>
      ))}
      {counters.length > 0 && (
        <details>
          <summary>Statistics</summary>
          <FigureList figures={counters} />
        </details>
      )}
    </>
  );
}

function FigureList({ figures }: { figures: Figure[] }) {
  return (
    <dl class="figures">
      {figures.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** "lpSolves" becomes "LP solves". */
function inWords(counter: string): string {
  const words = counter
    .replace(/[A-Z]|\d+/g, (part) => ` ${part.toLowerCase()}`)
    .replace(/\blp(?=s?\b)/, 'LP');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
