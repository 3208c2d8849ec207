// Errors against the number of terms. Each rule is a button, which a chart library's marks are not.
import { useState } from 'preact/hooks';
import { counted, grouped, type Errors } from '#redblue';
import { pick, type Candidate } from './trade-off.ts';

const BOX = { left: 44, right: 286, top: 12, bottom: 140 };
const TERM_TICKS = [0, 1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];

const halfWidth = (tick: number) => 4 + 4 * String(tick).length;

interface PlotProps {
  /** By rising length. */
  rules: Candidate[];
  shown: Candidate;
  missCost: number;
  isSearching: boolean;
}

export function TradeOffPlot({ rules, shown, missCost, isSearching }: PlotProps) {
  const [pointed, setPointed] = useState<Candidate>();
  // The two parts differ in size, so only their shares compare.
  const isTested = shown.errors.heldOut !== undefined;
  const height = ({ rows, falsePositives, falseNegatives }: Errors) =>
    (falsePositives + missCost * falseNegatives) * (isTested ? 100 / rows : 1);
  const figure = (value: number) =>
    isTested ? `${Number(value.toFixed(1))}%` : grouped(Number(value.toFixed(2)));
  const describe = ({ terms, errors: { training, heldOut }, result }: Candidate) =>
    `${counted(terms, 'term')}: ` +
    (heldOut
      ? `${figure(height(training))} in training, ${figure(height(heldOut))} held out`
      : `${figure(height(training))} ${height(training) === 1 ? 'error' : 'errors'}`) +
    (result.status === 'optimal' ? '' : ', not proven best');

  const longest = Math.max(...rules.map(({ terms }) => terms), 1);
  const top = roundedUp(Math.max(...rules.flatMap(({ errors }) => Object.values(errors).map(height))));
  const x = (terms: number) =>
    BOX.left + 10 + ((BOX.right - BOX.left - 10) * Math.log1p(terms)) / Math.log1p(longest);
  const y = (value: number) => BOX.bottom - ((BOX.bottom - BOX.top) * value) / top;
  const line = (part: 'training' | 'heldOut') =>
    `M${rules.map(({ terms, errors }) => `${x(terms)} ${y(height(errors[part]!))}`).join('L')}`;
  const ticks = [longest];
  for (const tick of TERM_TICKS)
    if (
      tick < longest &&
      ticks.every((other) => Math.abs(x(tick) - x(other)) >= halfWidth(tick) + halfWidth(other))
    )
      ticks.push(tick);
  const between = (at: number) =>
    at < 0
      ? BOX.left
      : at + 1 < rules.length
        ? (x(rules[at]!.terms) + x(rules[at + 1]!.terms)) / 2
        : BOX.right + 12;

  return (
    <figure class="trade-off" aria-busy={isSearching}>
      <svg viewBox="0 0 300 176" role="group" aria-label="Errors against the number of terms">
        {[0, top / 2, top].map((value) => (
          <>
            <path class="grid" d={`M${BOX.left} ${y(value)}H${BOX.right + 10}`} />
            <text x={BOX.left - 4} y={y(value) + 4} text-anchor="end">
              {figure(value)}
            </text>
          </>
        ))}
        {ticks.map((tick) => (
          <text x={x(tick)} y={BOX.bottom + 19} text-anchor="middle">
            {tick}
          </text>
        ))}
        <text x={(BOX.left + BOX.right) / 2} y={BOX.bottom + 34} text-anchor="middle">
          terms →
        </text>
        <text x={4} y={BOX.bottom + 34}>
          ↑ errors
        </text>
        {isTested && <path class="held-out" d={line('heldOut')} />}
        <path class="training" d={line('training')} />
        {rules.map((rule, at) => {
          const { training, heldOut } = rule.errors;
          const choose = () => rule !== shown && pick(rule);
          return (
            <g
              key={rule.terms}
              role="button"
              tabindex={0}
              aria-label={describe(rule)}
              aria-pressed={rule === shown}
              data-proven={rule.result.status === 'optimal'}
              onClick={choose}
              onKeyDown={(event) => {
                if (event.key !== 'Enter' && event.key !== ' ') return;
                event.preventDefault();
                event.stopPropagation();
                choose();
              }}
              onPointerEnter={() => setPointed(rule)}
              onPointerLeave={() => setPointed(undefined)}
            >
              <rect
                x={between(at - 1)}
                width={between(at) - between(at - 1)}
                y={2}
                height={BOX.bottom + 4}
                rx={4}
              />
              {heldOut && (
                <path class="held-out" d={`M${x(rule.terms) - 3} ${y(height(heldOut)) - 3}h6v6h-6z`} />
              )}
              <circle cx={x(rule.terms)} cy={y(height(training))} r={rule === shown ? 6 : 4} />
            </g>
          );
        })}
      </svg>
      <figcaption class="hint">
        {isTested && (
          <p>
            <span class="training">● training rows</span> <span class="held-out">■ held-out rows</span>
          </p>
        )}
        <p>{describe(pointed ?? shown)}.</p>
        <p>
          {missCost !== 1 && `A miss counts as ${grouped(missCost)} errors. `}
          {isSearching ? 'Looking for rules of other lengths…' : 'Click a point to pick its rule.'}
        </p>
      </figcaption>
    </figure>
  );
}

/** To an even number with few digits, so that its half is whole. */
function roundedUp(value: number): number {
  const step = Math.max(2, 10 ** Math.floor(Math.log10(value / 3 || 1)));
  return Math.max(step, Math.ceil(value / step) * step);
}
