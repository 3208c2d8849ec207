// A DIMACS or PACE graph: "p edge VERTICES EDGES", and then "e FROM TO", or only "FROM TO", for each edge.
import { InputError } from '../../errors.ts';
import { counted, quoted } from '../../wording.ts';
import { checkLimit, noteTitle } from '../text/faults.ts';
import { isWhole, parseNumber } from '../text/numbers.ts';
import { Words } from '../text/words.ts';
import type { Job } from '../types.ts';
import { Graph } from './graph.ts';

interface Declaration {
  kind: string;
  vertices: number;
  edges: number;
}

/** `everyVertex` also gives the graph those that are on no edge. */
export function parseDimacs({ text, limits, notices }: Job, { everyVertex = false } = {}): Graph {
  const words = new Words(text);
  const declared = readDeclaration(words, notices);
  const graph = new Graph();
  let edges = 0;
  let weighted = false;
  while (words.nextLine()) {
    const kind = words.value >= 0 ? '' : words.text.toLowerCase();
    if (kind.startsWith('c')) continue;
    if (kind !== '' && /^[nvdx]$/.test(kind)) {
      if (kind !== 'n' || !readWeight(words, graph)) weighted = true;
      continue;
    }
    const { line } = words;
    const from = readEnd(words, (kind !== 'e' && kind !== 'a') || words.nextOnLine(), declared);
    graph.addEdge(line, from, readEnd(words, words.nextOnLine(), declared));
    checkLimit(++edges, 2 * limits.names, 'edges');
    if (!words.nextOnLine()) continue;
    if (/^(hs|ds)$/.test(declared.kind))
      throw words.fault(`an edge has two ends, but this line is ${quoted(words.wholeLine)}.`);
    weighted = true;
  }
  if (weighted)
    notices.push(
      `${graph.weights.size > 0 ? 'Weights of edges' : 'Weights'} and other facts about vertices and edges are not used.`,
    );
  if (declared.edges !== edges) {
    const cut = edges < declared.edges ? ' It may be cut short.' : '';
    const mismatch = `The file announces ${counted(declared.edges, 'edge')}, but lists ${edges}.${cut}`;
    // Many DIMACS files count each edge from both ends, but no PACE file does.
    if (everyVertex && declared.kind === 'ds') throw new InputError(mismatch);
    notices.push(mismatch);
  }
  if (everyVertex) addLoneVertices(graph, declared.vertices, limits.names);
  return graph;
}

function readDeclaration(words: Words, notices: string[]): Declaration {
  const title: { line: number }[] = [];
  while (words.nextLine()) {
    const [first = '', kind = '', vertices = '', edges = ''] = words.wholeLine.toLowerCase().split(/\s+/, 4);
    if (/^[ea]$/.test(first)) throw words.fault('an edge stands before the line "p edge VERTICES EDGES".');
    if (first !== 'p') {
      if (!first.startsWith('c')) title.push({ line: words.line });
      continue;
    }
    if (/cnf|sat/.test(kind)) throw words.fault(`"p ${kind}" starts a satisfiability formula, not a graph.`);
    if (!isWhole(vertices) || !isWhole(edges)) throw words.fault('expected "p edge VERTICES EDGES".');
    noteTitle(title, notices);
    return { kind, vertices: Number(vertices), edges: Number(edges) };
  }
  throw new InputError('A DIMACS graph needs a line "p edge VERTICES EDGES".');
}

/** "n VERTEX WEIGHT". */
function readWeight({ wholeLine }: Words, graph: Graph): boolean {
  const [, vertex = '', text = '', ...more] = wholeLine.trim().split(/\s+/);
  const weight = parseNumber(text, 'point') ?? parseNumber(text, 'comma');
  if (!isWhole(vertex) || weight === undefined || more.length > 0) return false;
  graph.weights.set(String(Number(vertex)), weight);
  return true;
}

function readEnd(words: Words, isThere: boolean, { vertices }: Declaration): number {
  const { value } = words;
  if (!isThere || Number.isNaN(value))
    throw words.fault(`expected "e FROM TO", but found ${quoted(words.wholeLine)}.`);
  if (value > vertices) throw words.fault(`there is no vertex ${value}: the file announces ${vertices}.`);
  return value;
}

function addLoneVertices(graph: Graph, count: number, limit: number): void {
  checkLimit(count, limit, 'vertices');
  const first = graph.has(0) ? 0 : 1;
  if (first === 0 && graph.has(count))
    throw new InputError(`The file announces ${count} vertices, but has both 0 and ${count}.`);
  for (let vertex = first; vertex < first + count; vertex++) graph.vertex(vertex);
}
