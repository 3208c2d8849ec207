// Two quantities that one dial pulls apart, on logarithmic axes, where a power of the size is a straight line.
import './crossing.css';
import { useRef, useState } from 'preact/hooks';
import { grouped } from '#redblue';
import { useSize } from '../../../picture/viewport.ts';
import { decimal } from '../../../steps/names.ts';

/** With the dial at size^t, it is size^(start + slope·t). */
export interface PowerLine {
  label: string;
  start: number;
  slope: number;
}

export interface CrossingProps {
  /** The size's letter, and what it counts. */
  size: [letter: string, noun: string];
  dial: string;
  /** The dial's setting in words. */
  setting(value: string): string;
  /** The first rises, and the second falls. A third is only for comparison. */
  lines: PowerLine[];
  /** With the dial below the crossing, at it and above it. */
  verdicts: [string, string, string];
}

const DECADES = 6;
/** Halves and thirds are among the slider's stops. */
const STOPS = 30;
const MARGIN = { left: 44, right: 18, top: 12, bottom: 26 };
const TICKS = ['1', '10', '100', '10³', '10⁴', '10⁵', '10⁶'];
const FRACTIONS: Record<number, string> = { 10: '1/3', 15: '1/2', 20: '2/3' };

const at = ({ start, slope }: PowerLine, t: number) => start + slope * t;
function power(exponent: number): string {
  const value = 10 ** (DECADES * exponent);
  return value < 10 ? decimal(value) : grouped(Math.round(value));
}

export function Crossing({ size: [letter, noun], dial, setting, lines, verdicts }: CrossingProps) {
  const [stop, setStop] = useState(3);
  const t = stop / STOPS;
  const lead = Math.round(STOPS * (at(lines[0]!, t) - at(lines[1]!, t)));
  return (
    <figure class="crossing">
      <figcaption>
        With <i>{letter}</i> = {power(1)} {noun}, and without logarithms
      </figcaption>
      <Chart lines={lines} t={t} dial={dial} />
      <label>
        <input
          type="range"
          aria-label={dial}
          aria-valuetext={setting(power(t))}
          max={STOPS}
          value={stop}
          onInput={({ currentTarget }) => setStop(currentTarget.valueAsNumber)}
        />
        <b>
          {setting(power(t))} = <i>{letter}</i>
          <sup>{FRACTIONS[stop] ?? decimal(t)}</sup>
        </b>
      </label>
      <ul>
        {lines.map((line, i) => (
          <li data-line={i}>
            <span>{line.label}</span> <b>{at(line, t) < 0 ? 'under 1' : power(at(line, t))}</b>
          </li>
        ))}
      </ul>
      <p role="status" data-crossing={lead === 0}>
        {verdicts[Math.sign(lead) + 1]}
      </p>
    </figure>
  );
}

function Chart({ lines, t, dial }: { lines: PowerLine[]; t: number; dial: string }) {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box) ?? { width: 0, height: 0 };
  const x = (share: number) => MARGIN.left + share * (width - MARGIN.left - MARGIN.right);
  const y = (share: number) => height - MARGIN.bottom - share * (height - MARGIN.top - MARGIN.bottom);
  /** The part of a line that is at least 1. */
  const ends = (line: PowerLine) => [0, 1].map((end) => (at(line, end) < 0 ? -line.start / line.slope : end));
  return (
    <div class="crossing-chart" ref={box}>
      {width > 0 && (
        <svg width={width} height={height} role="img" aria-label={`The quantities below, against ${dial}`}>
          {TICKS.map((tick, decade) => {
            const share = decade / DECADES;
            return (
              <>
                <path class="grid" d={`M${x(0)} ${y(share)}H${x(1)}M${x(share)} ${y(0)}V${y(1)}`} />
                <text x={x(0) - 8} y={y(share) + 4} text-anchor="end">
                  {tick}
                </text>
                <text x={x(share)} y={y(0) + 19} text-anchor="middle">
                  {tick}
                </text>
              </>
            );
          })}
          <path class="dial" d={`M${x(t)} ${y(0)}V${y(1)}`} />
          {lines.map((line, i) => (
            <g data-line={i}>
              <polyline
                points={ends(line)
                  .flatMap((end) => [x(end), y(at(line, end))])
                  .join()}
              />
              {at(line, t) >= 0 && <circle cx={x(t)} cy={y(at(line, t))} r={6} />}
            </g>
          ))}
        </svg>
      )}
    </div>
  );
}
