// The cost of every run of a sweep. A click replays that run.
import './sweep.css';
import { grouped, type Instance, type Result, type SweepCell } from '#redblue';
import { describeCell, SCALE_NAMES } from './accounts/general.ts';
import type { StepOf } from './calls.ts';

interface SweepGridProps {
  sweep: StepOf<'sweep'>;
  /** Absent for a sweep inside another, which cannot be replayed alone. */
  onReplay?(cell: { guess: number; scale: number }): void;
}

const lastGrids = new WeakMap<Instance, SweepCell[]>();

/** A replay makes one run alone. This fills in the other costs from the sweep that it was picked from. */
export function withKnownCosts(instance: Instance, result: Result, sweep: StepOf<'sweep'>): StepOf<'sweep'> {
  const known = lastGrids.get(instance);
  const isReplay = !result.stoppedEarly && known?.length === sweep.cells.length;
  const cells = isReplay
    ? sweep.cells.map((cell, i) => (cell.outcome === 'skipped' ? known[i]! : cell))
    : sweep.cells;
  lastGrids.set(instance, cells);
  return { ...sweep, cells };
}

const ascending = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);

export function SweepGrid({ sweep, onReplay }: SweepGridProps) {
  const { algorithm, cells, shown } = sweep;
  const guesses = ascending(cells.map(({ guess }) => guess));
  // Published runs share a column, unless it is their scale that tells them apart.
  const columnOf = ({ scale, published }: SweepCell) =>
    published && algorithm !== 'two-sided' ? Infinity : scale;
  const columns = ascending(cells.map(columnOf));
  const costs = ascending(cells.flatMap(({ cost }) => cost ?? []));
  const guessing = algorithm !== 'min-k-union' && algorithm !== 'two-sided';

  function heading(column: number) {
    if (algorithm === 'two-sided') return column === 0 ? 'any' : column - 1;
    return column === Infinity ? 'published' : column;
  }

  function entry(cell: SweepCell | undefined) {
    if (!cell) return null;
    if (cell.outcome === 'too-low') return <span title="This guess is too low">–</span>;
    const warmth = cell.cost === undefined ? 0 : 1 - costs.indexOf(cell.cost) / costs.length;
    return (
      <button
        style={{ '--warmth': warmth ** 2 }}
        aria-current={cell === cells[shown] || undefined}
        aria-label={`Replay with ${describeCell(algorithm, cell)}: ${cell.cost === undefined ? 'not tried' : `cost ${cell.cost}`}`}
        disabled={!onReplay}
        onClick={() => onReplay?.({ guess: cell.guess, scale: cell.scale })}
      >
        {cell.cost ?? '?'}
      </button>
    );
  }

  return (
    <div class="sweep" role="group" aria-label="The sweep" tabIndex={0}>
      <table>
        <caption>
          Cost by {guessing && 'guess of OPT (rows) and '}
          {SCALE_NAMES[algorithm]}
        </caption>
        <thead>
          <tr>
            {guessing && <th scope="col">OPT</th>}
            {columns.map((column) => (
              <th scope="col">{heading(column)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {guesses.map((guess) => (
            <tr>
              {guessing && <th scope="row">{grouped(guess)}</th>}
              {columns.map((column) => (
                <td>{entry(cells.find((cell) => cell.guess === guess && column === columnOf(cell)))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        {onReplay && 'Click a cost to replay that run. '}
        {cells.some(({ outcome }) => outcome === 'too-low') && 'A dash is a guess that proved too low. '}
        {cells.some(({ outcome }) => outcome === 'skipped') && 'A question mark is a run that was not made.'}
      </p>
    </div>
  );
}
