// The gap instance as the graphs that it is made of, with the value of every vertex and edge.
import './glued-graphs.css';
import { useMemo, useRef } from 'preact/hooks';
import type { CircuitInstance, Point } from '#redblue';
import { frameAround } from '../../../picture/layout/diagram.ts';
import { spreadVertices } from '../../../picture/layout/graph.ts';
import { networkOf } from '../../../picture/network.ts';
import { finish } from '../../../picture/slices.ts';
import { useSize } from '../../../picture/viewport.ts';
import { decimal } from '../../../steps/names.ts';

interface Graph {
  /** `label` names the demand, or the vertex of the graph before, that the edge satisfies. */
  edges: { name: string; ends: string[]; label: string }[];
  /** Each vertex's label. Those of the last graph are variables, and need none. */
  labels: Map<string, string>;
}

type ValueOf = (node: string) => number;

function graphsOf(circuit: CircuitInstance): Graph[] {
  const inputs = new Map(circuit.gates.map((gate) => [gate.name, gate.inputs]));
  const graphs: Graph[] = [];
  let above = new Map(inputs.get(circuit.output)!.map((name, i) => [name, String(i + 1)]));
  while (above.size > 0) {
    const edges = [...above].flatMap(([gate, label]) =>
      inputs.get(gate)!.map((name) => ({ name, ends: inputs.get(name)!, label })),
    );
    const gates = [...new Set(edges.flatMap(({ ends }) => ends))].filter((name) => inputs.has(name));
    above = new Map(gates.map((name, i) => [name, String.fromCharCode('a'.charCodeAt(0) + i)]));
    graphs.push({ edges, labels: above });
  }
  return graphs;
}

/** The most that the plain LP allows each gate. On whole numbers, that is its truth. */
function valuesFrom(circuit: CircuitInstance, variables: number[]): ValueOf {
  const valueOf: ValueOf = (node) => {
    const gate = circuit.gates.find(({ name }) => name === node);
    if (!gate) return variables[circuit.variables.indexOf(node)] ?? 0;
    const values = gate.inputs.map(valueOf);
    return gate.op === 'and'
      ? Math.min(...values)
      : Math.min(
          1,
          values.reduce((sum, value) => sum + value),
        );
  };
  return valueOf;
}

/** The total value of each graph's vertices, as they are drawn. */
export function vertexWeights(circuit: CircuitInstance, values: number[]): number[] {
  const valueOf = valuesFrom(circuit, values);
  return graphsOf(circuit).map(({ edges }) =>
    [...new Set(edges.flatMap(({ ends }) => ends))].reduce((sum, vertex) => sum + valueOf(vertex), 0),
  );
}

/** `values` are those of the variables. */
export function GluedGraphs({ circuit, values = [] }: { circuit: CircuitInstance; values?: number[] }) {
  const graphs = useMemo(() => graphsOf(circuit), [circuit]);
  const valueOf = valuesFrom(circuit, values);
  return (
    <div class="glued-graphs">
      {graphs.map((graph, i) => (
        <figure>
          <figcaption>
            <b>Graph {i + 1}.</b>{' '}
            {i === 0
              ? 'Each number needs one of its edges.'
              : `Each vertex used in graph ${i} needs one edge with its letter.`}
          </figcaption>
          <Drawing graph={graph} valueOf={valueOf} />
        </figure>
      ))}
    </div>
  );
}

function Drawing({ graph: { edges, labels }, valueOf }: { graph: Graph; valueOf: ValueOf }) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const places = useMemo(() => {
    const sets = edges.map(({ name, ends }) => ({ name, elements: ends }));
    const network = finish(networkOf({ version: 1, problem: 'mku', k: 1, sets }));
    return new Map(finish(spreadVertices(network)).map((point, i) => [network.nodes[i]!.name, point]));
  }, [edges]);
  if (!size) return <div ref={box} />;

  const radius = Math.min(Math.max(Math.sqrt(size.width * size.height) / 32, 9), 20);
  const frame = frameAround([...places.values()], size, 1.9 * radius);
  const placeOf = (vertex: string) => frame.toPicture(places.get(vertex)!);
  const share = (node: string) => ({ '--value': valueOf(node) });
  const summary = `${places.size} vertices and ${edges.length} edges`;
  return (
    <div ref={box}>
      <svg {...size} role="img" aria-label={summary} font-size={1.15 * radius}>
        {edges.map(({ name, ends, label }) => {
          const [[x1, y1], [x2, y2]] = ends.map(placeOf) as [Point, Point];
          return (
            <g style={share(name)} data-used={valueOf(name) > 0}>
              <line {...{ x1, y1, x2, y2 }} />
              <text x={(x1 + x2) / 2} y={(y1 + y2) / 2}>
                {label}
              </text>
            </g>
          );
        })}
        {[...places.keys()].map((vertex) => {
          const [[x, y], value] = [placeOf(vertex), valueOf(vertex)];
          return (
            <g style={share(vertex)} data-variable={!labels.has(vertex)}>
              <circle cx={x} cy={y} r={radius} />
              <text x={x} y={y}>
                {labels.get(vertex)}
              </text>
              {value > 0 && value < 1 && (
                <text class="value" x={x} y={y - 1.45 * radius}>
                  {decimal(value)}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
