// What Section 7 argues for huge gap instances: the fractional weight of each layer, for any ε and depth.
import './ladder.css';
import { useState } from 'preact/hooks';
import type { GapWeights as Weights } from '#redblue';
import { call } from '../../solver/index.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import { useAsync } from '../../ui/use-async.ts';

const MOST_DEPTH = 999;

/** The visitor can change `epsilon` and `depth`. */
export function GapWeights(start: { epsilon: number; depth: number }) {
  const [epsilon, setEpsilon] = useState(start.epsilon);
  const [depth, setDepth] = useState(start.depth);
  const { value, error } = useAsync(() => call('gapWeights', epsilon, depth), [epsilon, depth]);
  return (
    <div class="gap-weights stack" role="group" aria-label="Weights of the layers">
      <div class="gap-weights-fields">
        <NumberField label="ε" value={epsilon} min={0.02} max={0.99} integer={false} onChange={setEpsilon} />
        <NumberField label="Depth t, odd" value={depth} min={3} max={MOST_DEPTH} onChange={setDepth} />
      </div>
      {error && (
        <p class="error" role="alert">
          The {error}.
        </p>
      )}
      {value && <Findings weights={value} epsilon={epsilon} />}
    </div>
  );
}

const Power = ({ exponent }: { exponent: number }) => (
  <>
    <i>m</i>
    <sup>{Number(exponent.toFixed(3))}</sup>
  </>
);

function Findings({
  weights: { optimum, graphs, gap, depthForClaim },
  epsilon,
}: {
  weights: Weights;
  epsilon: number;
}) {
  const layers = [
    { weight: optimum, limit: 'first' },
    ...graphs.map(({ vertices, limit }) => ({ weight: vertices, limit })),
  ];
  return (
    <>
      <div
        class="gap-weights-chart"
        role="img"
        aria-label="The exponent of each odd layer’s weight. The table below has the figures."
      >
        {layers.map(({ weight, limit }) => (
          <span class={limit} style={{ height: `${(100 * weight) / optimum}%` }} />
        ))}
      </div>
      <p class="hint heading-row">
        <span>
          layer 1: <Power exponent={optimum} />
        </span>
        <span>
          layer {2 * graphs.length + 1}: <Power exponent={optimum - gap} />
        </span>
      </p>
      <p role="status">
        As the number <i>m</i> of nodes grows, a real answer costs about <Power exponent={optimum} /> and the
        relaxation <Power exponent={optimum - gap} />: a gap of <Power exponent={gap} />.{' '}
        {depthForClaim === null ? (
          'From ε = 1/2 on, the paper’s bound on the gap says nothing.'
        ) : (
          <>
            The paper’s <Power exponent={1 - 2 * epsilon} /> is reached at depth {depthForClaim}.
          </>
        )}
      </p>
      <p class="hint">
        Calculated from the paper’s proof sketch, not measured. The SDP limits the fall at a solid bar, and
        log-density at a hollow one.
      </p>
      <details>
        <summary>Every layer</summary>
        <table>
          <thead>
            <tr>
              {['Layers', 'Edges', 'Vertices', 'Limit'].map((heading) => (
                <th scope="col">{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {graphs.map(({ edges, vertices, limit }, i) => (
              <tr>
                <th scope="row">
                  {2 * i + 2}, {2 * i + 3}
                </th>
                <td>
                  <Power exponent={edges} />
                </td>
                <td>
                  <Power exponent={vertices} />
                </td>
                <td>{limit === 'sdp' ? 'SDP' : limit}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </>
  );
}
