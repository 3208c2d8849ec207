// A few numbers to compare, as bars on one scale.
import './bars.css';
import { grouped } from '#redblue';

interface BarsProps {
  title: string;
  /** The last is the one to measure the others against. */
  series: string[];
  groups: { label: string; values: number[] }[];
}

export function Bars({ title, series, groups }: BarsProps) {
  const largest = Math.max(1, ...groups.flatMap(({ values }) => values));
  return (
    <figure class="bars">
      <figcaption>{title}</figcaption>
      {groups.map(({ label, values }) => (
        <>
          <b>{label}</b>
          <div>
            {values.map((value, i) => (
              <p>
                <i style={{ '--share': value / largest }} /> {series[i]} {grouped(value)}
              </p>
            ))}
          </div>
        </>
      ))}
    </figure>
  );
}
