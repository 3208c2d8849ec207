// The two questions that are asked of a graph: k edges on the fewest vertices, and the smallest dominating set.
import type { Rows } from '../../cover-rows.ts';
import { InputError } from '../../errors.ts';
import type { Instance } from '../../instance.ts';
import { counted } from '../../wording.ts';
import { chooseK } from '../choices.ts';
import { coverCircuit } from '../covers/cover.ts';
import { sampleOf } from '../sample.ts';
import { checkLimit } from '../text/faults.ts';
import { UniqueNames } from '../text/names.ts';
import { PREVIEW_ROWS, type Choice, type Job, type Preview, type Reading } from '../types.ts';
import { weighed } from '../weighing.ts';
import { parseDimacs } from './dimacs.ts';
import { parseEdgeList } from './edge-list.ts';
import type { Graph } from './graph.ts';

interface Parsed {
  graph: Graph;
  choices?: Choice[];
}

export const readEdgeList = (job: Job) => fewestVertices(parseEdgeList(job), job);
export const readDimacs = (job: Job) => fewestVertices({ graph: parseDimacs(job) }, job);

/** Min k-Union, in which each edge is the set of its two ends. */
function fewestVertices({ graph, choices = [] }: Parsed, job: Job): Reading {
  const {
    options: { k },
    notices,
  } = job;
  const { vertices, from, to } = graph;
  notices.push(...graph.notices());
  if (from.length === 0) throw new InputError('The graph has no edge between two different vertices.');
  const asked = [...choices, chooseK(k, from.length, 'edge')];
  if (k === undefined)
    return {
      choices: asked,
      preview: preview(graph, ' For its smallest dominating set, choose the format dominating-set.'),
    };
  // Only a vertex with a hyphen can make two names alike.
  const names = vertices.some((vertex) => vertex.includes('-')) ? new UniqueNames(vertices) : undefined;
  const sets = from.map((first, edge) => {
    const elements = [vertices[first]!, vertices[to[edge]!]!];
    const name = elements.join('--');
    return { name: names?.claim(name) ?? name, elements };
  });
  const source: Instance = { version: 1, problem: 'mku', origin: { kind: 'graph' }, k, sets };
  return withVertexWeights({ source, choices: asked, preview: preview(graph) }, graph, job);
}

/** Set Cover, in which each vertex needs itself or a neighbour. */
export function readDominatingSet(job: Job): Reading {
  const { graph, choices = [] }: Parsed = sampleOf(job).declared()
    ? { graph: parseDimacs(job, { everyVertex: true }) }
    : parseEdgeList(job);
  const { vertices } = graph;
  job.notices.push(...graph.notices());
  if (vertices.length === 0) throw new InputError('The graph has no vertex.');
  checkLimit(vertices.length, job.limits.names / 2 - 1, 'vertices');
  const names = vertices.some((vertex) => /^(near |dominated$)/.test(vertex))
    ? new UniqueNames(vertices)
    : undefined;
  const output = names?.claim('dominated') ?? 'dominated';
  const claimed = names && vertices.map((vertex) => names.claim(`near ${vertex}`));
  const nameOf = (vertex: number) => claimed?.[vertex] ?? `near ${vertices[vertex]}`;
  const reading = {
    source: coverCircuit('dominating-set', vertices, neighbourhoods(graph), nameOf, output),
    choices,
    preview: preview(
      graph,
      ` The answer is the ${graph.weights.size > 0 ? 'fewest or lightest' : 'fewest'} vertices that dominate it.`,
    ),
  };
  return withVertexWeights(reading, graph, job);
}

function withVertexWeights(reading: Reading & { source: Instance }, { weights }: Graph, job: Job): Reading {
  if (weights.size === 0) return reading;
  return weighed(reading, job, {
    question: "Use the vertices' weights?",
    unused: 'Weights of vertices are not used: every vertex costs 1.',
    weigh: () => ({
      weights: { [reading.source.problem === 'mku' ? 'elements' : 'variables']: [...weights] },
    }),
  });
}

/** Each vertex, and then its neighbours. */
function neighbourhoods({ vertices, from, to }: Graph): Rows {
  const starts = new Int32Array(vertices.length + 1);
  for (const ends of [from, to]) for (const vertex of ends) starts[vertex + 1]!++;
  for (let vertex = 0; vertex < vertices.length; vertex++) starts[vertex + 1]! += starts[vertex]! + 1;
  const members = new Int32Array(starts.at(-1)!);
  const next = starts.slice();
  const add = (row: number, vertex: number) => (members[next[row]!++] = vertex);
  for (let vertex = 0; vertex < vertices.length; vertex++) add(vertex, vertex);
  for (let edge = 0; edge < from.length; edge++) {
    add(from[edge]!, to[edge]!);
    add(to[edge]!, from[edge]!);
  }
  return { starts, members };
}

function preview({ vertices, from, to, lines }: Graph, more = ''): Preview {
  return {
    summary: `A graph with ${counted(vertices.length, 'vertex', 'vertices')} and ${counted(from.length, 'edge')}.${more}`,
    columns: ['line', 'one end', 'other end'],
    rows: lines
      .slice(0, PREVIEW_ROWS)
      .map((line, edge) => [String(line), vertices[from[edge]!]!, vertices[to[edge]!]!]),
  };
}
