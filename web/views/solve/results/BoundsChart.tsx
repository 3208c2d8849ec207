// Cost and bound closing in. It is redrawn several times a second and is part of the first load,
// so it is two step lines of SVG, not a chart library.
import { costBoundText, costText, hasProbabilities, probabilityText, type Progress } from '#redblue';
import { instance } from '../../../state/work.ts';
import { formatSeconds } from '../../../ui/seconds.ts';

const BOX = { left: 52, right: 292, top: 10, bottom: 106 };
// Most improvements come early, so time runs on a logarithmic scale from here.
const FIRST_SECONDS = 0.01;
const SHORTEST_CHARTED_SECONDS = 0.4;

export function BoundsChart({ points, seconds }: { points: Progress[]; seconds: number }) {
  const answered = points.filter(({ cost }) => cost !== undefined);
  const [first, last] = [answered[0], answered.at(-1)];
  if (!first || !last || seconds < SHORTEST_CHARTED_SECONDS) return null;

  const start = Math.max(first.seconds, FIRST_SECONDS);
  const end = Math.max(seconds, last.seconds, start * 1.1);
  const [low, high] = [first.lowerBound, first.cost ?? 0];
  const x = (time: number) =>
    BOX.left + ((BOX.right - BOX.left) * Math.log(Math.max(time, start) / start)) / Math.log(end / start);
  const y = (value: number) => BOX.bottom - ((BOX.bottom - BOX.top) * (value - low)) / (high - low || 1);
  const line = (field: 'cost' | 'lowerBound') =>
    `M${BOX.left} ${y(first[field] ?? 0)}${answered.map((point) => `H${x(point.seconds)}V${y(point[field] ?? 0)}`).join('')}H${BOX.right}`;

  const solved = instance.value!;
  const likely = hasProbabilities(solved);
  const tick = (value: number) => (likely ? probabilityText(value, 1) : Number(value.toPrecision(5)));
  const [measure, cost] = [likely ? 'probability' : 'cost', costText(solved, last.cost ?? 0)];
  const bound = last.lowerBound === last.cost ? cost : costBoundText(solved, last.lowerBound);
  const summary = `The ${measure} went from ${costText(solved, high)} to ${cost}, and the bound from ${costBoundText(solved, low)} to ${bound}.`;
  return (
    <figure class="bounds-chart">
      <svg viewBox="0 0 300 130" role="img" aria-label={summary}>
        <path class="axis" d={`M${BOX.left} ${BOX.top}V${BOX.bottom + 5}H${BOX.right}`} />
        <path class="bound" d={line('lowerBound')} />
        <path class="cost" d={line('cost')} />
        {[...new Set([low, high])].map((value) => (
          <text x={BOX.left - 5} y={y(value) + 4} text-anchor="end">
            {tick(value)}
          </text>
        ))}
        <text x={BOX.left} y={126}>
          {formatSeconds(start)}
        </text>
        <text x={(BOX.left + BOX.right) / 2} y={126} text-anchor="middle">
          time, log scale
        </text>
        <text x={BOX.right} y={126} text-anchor="end">
          {formatSeconds(end)}
        </text>
      </svg>
      <figcaption class="hint">
        <span class="cost">
          {measure} {cost}
        </span>{' '}
        <span class="bound">proven bound {bound}</span>
      </figcaption>
    </figure>
  );
}
