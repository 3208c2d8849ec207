// For each problem, which exponents of the ratio are out of reach, which are reached, and which are open.
import './exponents.css';

/** `at` is the exponent. */
interface Bound {
  at: number;
  label: string;
}

export interface Range {
  problem: string;
  hard?: Bound;
  reached?: Bound;
}

export function Exponents({ ranges }: { ranges: Range[] }) {
  return (
    <figure class="exponents">
      <figcaption>The exponent of the ratio, from 0 to 1</figcaption>
      {ranges.map(({ problem, hard, reached }) => (
        <div>
          <b>{problem}</b>
          <div class="exponents-track" style={{ '--hard': hard?.at ?? 0, '--reached': reached?.at ?? 1 }} />
          <p>
            <span>{hard && `hard below ${hard.label}`}</span>
            <span>{reached && `reached: ${reached.label}`}</span>
          </p>
        </div>
      ))}
    </figure>
  );
}
