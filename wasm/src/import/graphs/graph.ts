// A graph as Min k-Union: each edge is the set of its two ends.
import { InputError } from '../../errors.ts';
import type { MinKUnionInstance } from '../../instance.ts';
import { counted, quoted } from '../../wording.ts';
import { chooseK } from '../choices.ts';
import { onLines } from '../text/faults.ts';
import { folded, UniqueNames } from '../text/names.ts';
import { PREVIEW_ROWS, type Job, type Reading } from '../types.ts';

export interface Edge {
  line: number;
  from: string;
  to: string;
}

export function readGraph(listedEdges: Edge[], { options, notices }: Job): Reading {
  const edges = simplify(listedEdges, notices);
  if (edges.length === 0) throw new InputError('The graph has no edge between two different vertices.');
  const vertices = new Set(edges.flatMap(({ from, to }) => [from, to]));
  noteNearNames(vertices, notices);
  const names = new UniqueNames(vertices);
  const choice = chooseK(options.k, edges.length, 'edge');
  const instance: MinKUnionInstance = {
    version: 1,
    problem: 'mku',
    origin: { kind: 'graph' },
    k: options.k ?? 0,
    sets: edges.map(({ from, to }) => ({ name: names.claim(`${from}--${to}`), elements: [from, to] })),
  };
  return {
    instance: choice.missing ? undefined : instance,
    choices: [choice],
    preview: {
      summary: `A graph with ${counted(vertices.size, 'vertex', 'vertices')} and ${counted(edges.length, 'edge')}.`,
      columns: ['line', 'one end', 'other end'],
      rows: edges.slice(0, PREVIEW_ROWS).map(({ line, from, to }) => [String(line), from, to]),
    },
  };
}

function simplify(edges: Edge[], notices: string[]): Edge[] {
  const kept = new Map<string, Edge>();
  const loops: Edge[] = [];
  const repeats: Edge[] = [];
  for (const edge of edges) {
    const key = [edge.from, edge.to].sort().join('\n');
    if (edge.from === edge.to) loops.push(edge);
    else if (kept.has(key)) repeats.push(edge);
    else kept.set(key, edge);
  }
  if (loops.length > 0)
    notices.push(`Left out ${counted(loops.length, 'loop')} from a vertex to itself (${onLines(loops)}).`);
  if (repeats.length > 0) {
    notices.push(
      `Left out ${counted(repeats.length, 'repeated edge')} (${onLines(repeats)}): an edge counts once, in either direction.`,
    );
  }
  return [...kept.values()];
}

function noteNearNames(vertices: Set<string>, notices: string[]): void {
  const spellings = new Map<string, string>();
  for (const vertex of vertices) {
    const other = spellings.get(folded(vertex));
    if (other !== undefined) {
      notices.push(
        `${quoted(other)} and ${quoted(vertex)} are spelled differently, so they are two vertices.`,
      );
      return;
    }
    spellings.set(folded(vertex), vertex);
  }
}
