// What an experiment has measured so far, as charts and as a table that says the same.
import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { useSize } from '../../picture/viewport.ts';
import { reportError } from '../../state/messages.ts';
import { download } from '../../ui/download.ts';
import { Icon } from '../../ui/Icon.tsx';
import { formatSeconds } from '../../ui/seconds.ts';
import { useAsync } from '../../ui/use-async.ts';
import { AtBothSizes } from './AtBothSizes.tsx';
import type { ChartContent } from './chart-export.ts';
import { meansOf, samplesOf, type Mean } from './figures.ts';
import type { Outcome } from './runner.ts';
import { SERIES } from './series.ts';

export function Findings({ outcome: { experiment, trials, unit } }: { outcome: Outcome }) {
  const data = useMemo(
    () => ({ samples: samplesOf(experiment, trials), sizes: experiment.sizes, unit }),
    [trials],
  );
  const allProven = data.samples.every(({ proven }) => proven);
  if (data.samples.length === 0) return null;
  const isGap = experiment.kind === 'gap';
  const shallowest = trials.reduce((a, b) =>
    (b.size - a.size || b.recipe.seed - a.recipe.seed) < 0 ? b : a,
  );
  const series = [...new Set(data.samples.map((sample) => sample.series))];
  return (
    <>
      <div class="experiment-charts">
        {isGap ? (
          <>
            <Chart
              name="gap"
              title={`Gap of the plain LP${allProven ? '' : ': at least'}`}
              data={data}
              series={[]}
            >
              The optimum over the LP value, as measured on these small instances.
              {!allProven &&
                ' At a hollow mark the optimum is not proven: the line uses its proven bound, and the band reaches up to the cheapest answer found.'}
            </Chart>
            <Chart
              name="values"
              title={`${allProven ? 'Optimum' : 'Cheapest answer'} and LP value`}
              data={data}
              series={['best', 'plain LP']}
            >
              In true variables. The LP may spread less than one over all of them.{' '}
              {!allProven && 'A filled mark of best is a proven optimum.'}
            </Chart>
          </>
        ) : (
          <>
            <Chart
              name="ratio"
              title={`Cost over the optimum${allProven ? '' : ', or its proven bound'}`}
              data={data}
              series={series}
            >
              Lines join the means over the seeds. The dashed curves are <i>m</i>
              <sup>1/3</sup> and <i>m</i>
              <sup>1/2</sup>, scaled to start from 1: they show growth, and are no guarantee.
              {!allProven && ' A hollow mark is against a proven bound, so the true ratio may be lower.'}
            </Chart>
            <Chart name="time" title="Time in seconds" data={data} series={series}>
              On this device, with one worker for each solve. At a hollow mark the time limit ended a solve.
            </Chart>
          </>
        )}
      </div>
      {isGap && (
        <AtBothSizes
          recipe={shallowest.recipe}
          depth={shallowest.size}
          deepest={Math.max(...experiment.sizes)}
        />
      )}
      <MeansTable means={meansOf(data.samples)} unit={unit} isGap={isGap} />
    </>
  );
}

/** Trials can end faster than a chart is drawn. */
const REDRAW_DELAY_MS = 50;

async function saveChart(content: ChartContent, format: 'SVG' | 'PNG') {
  const { chartPng, chartSvg } = await import('./chart-export.ts');
  const file = format === 'SVG' ? chartSvg(content) : await chartPng(content);
  download(`${content.name}-chart.${format.toLowerCase()}`, file, 'image/svg+xml');
}

function Chart({ children, ...content }: ChartContent & { children: ComponentChildren }) {
  const { name, title, data, series } = content;
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  const { value: plots, error } = useAsync(() => import('./plots.ts'), []);
  useEffect(() => {
    if (!plots || !size) return;
    const timer = setTimeout(() => {
      const chart = plots.drawChart(name, data, size, parseFloat(getComputedStyle(holder.current!).fontSize));
      chart.setAttribute('aria-hidden', 'true');
      holder.current!.replaceChildren(chart);
    }, REDRAW_DELAY_MS);
    return () => clearTimeout(timer);
  }, [plots, name, data, size]);
  return (
    <figure>
      <div class="row experiment-heading">
        <h3>{title}</h3>
        {(['SVG', 'PNG'] as const).map((format) => (
          <button
            class="quiet"
            aria-label={`Save as ${format}: ${title}`}
            onClick={() => saveChart(content, format).catch(reportError)}
          >
            <Icon name="download" />
            {format}
          </button>
        ))}
      </div>
      <div class="row experiment-legend">
        {series.map((key) => (
          <span>
            <span aria-hidden="true" style={{ color: SERIES[key].colour }}>
              {SERIES[key].face}
            </span>{' '}
            {key}
          </span>
        ))}
      </div>
      {error && (
        <p class="error" role="alert">
          The chart did not load. The table below has its figures.
        </p>
      )}
      <div
        ref={holder}
        class="experiment-chart"
        role="img"
        aria-label={`${title}. The table below has the figures.`}
      />
      <figcaption class="hint">{children}</figcaption>
    </figure>
  );
}

/** A range is rounded outwards, so that it stays true. */
function formatRatio({ least, most, proven }: Mean): string {
  if (least === undefined || most === undefined) return '–';
  if (proven) return most.toFixed(2);
  return `${(Math.floor(least * 100) / 100).toFixed(2)} to ${(Math.ceil(most * 100) / 100).toFixed(2)}`;
}

function MeansTable({ means, unit, isGap }: { means: Mean[]; unit: string; isGap: boolean }) {
  const headings = isGap ? ['Cheapest answer', 'Plain LP', 'Gap'] : ['Cost', 'Proven bound', 'Ratio'];
  return (
    <div class="scroll-x" tabIndex={0} role="group" aria-label="Means">
      <table>
        <caption class="hint">Means over the seeds. Those of ratios are geometric.</caption>
        <thead>
          <tr>
            <th scope="col">{unit}</th>
            <th scope="col">Algorithm</th>
            {[...headings, 'Time', 'Optimum proven'].map((heading) => (
              <th scope="col" class="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {means.map((mean) => (
            <tr>
              <th scope="row">{mean.size}</th>
              <td>{mean.series}</td>
              <td class="number">{mean.cost?.toFixed(1) ?? '–'}</td>
              <td class="number">{(isGap ? mean.base?.toPrecision(3) : mean.base?.toFixed(1)) ?? '–'}</td>
              <td class="number">
                {formatRatio(mean)}{' '}
                {mean.withoutRatio > 0 && <span class="hint">({mean.withoutRatio} without one)</span>}
              </td>
              <td class="number">
                {formatSeconds(mean.seconds)} {mean.cutShort && <span class="hint">cut short</span>}
              </td>
              <td class="number">
                {mean.provenRuns} of {mean.runs}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
