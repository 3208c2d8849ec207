import { grouped, provenanceNotes, type Result } from '#redblue';
import type { PageOptions } from '../../../state/run.ts';
import { Powers } from '../../../ui/Powers.tsx';
import { formatSeconds } from '../../../ui/seconds.ts';

type Figure = [name: string, value: string];

export function Figures({ result, options }: { result: Result; options: PageOptions }) {
  const { algorithm, lowerBound, seconds, stats } = result;
  const variant = options.replay ? 'one cell of the sweep' : options.constants;
  const figures: Figure[] = [
    ['Algorithm', algorithm === 'paper' ? `paper, ${variant}` : algorithm],
    ['Proven lower bound', lowerBound > 0 || result.cost === 0 ? grouped(lowerBound) : 'none'],
    ['Time', formatSeconds(seconds)],
  ];
  const counters = Object.entries(stats)
    .filter(([, count]) => count !== 0)
    .map(([name, count]): Figure => [
      inWords(name),
      Number.isInteger(count) ? grouped(count) : count.toFixed(2),
    ]);
  return (
    <>
      <FigureList figures={figures} />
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
