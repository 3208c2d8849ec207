// A DIMACS graph: "p edge VERTICES EDGES", and then "e FROM TO" for each edge.
import { InputError } from '../../errors.ts';
import { counted, quoted } from '../../wording.ts';
import { checkLimit, faultAt, occurrences, noteTitle } from '../text/faults.ts';
import { readGraph, type Edge } from './graph.ts';
import { isWhole } from '../text/numbers.ts';
import { withoutComments } from '../text/rows.ts';
import type { Job, Reading } from '../types.ts';

interface Declaration {
  vertices: number;
  edges: number;
}

export function readDimacs(job: Job): Reading {
  const { text, limits, notices } = job;
  checkLimit(occurrences(text, '\n'), 2 * limits.names, 'lines');
  const edges: Edge[] = [];
  const title: { line: number }[] = [];
  let declared: Declaration | undefined;
  let weighted = false;
  for (const [index, content] of withoutComments(text).split('\n').entries()) {
    const line = index + 1;
    const words = content.trim().toLowerCase().split(/\s+/, 8);
    const [kind = ''] = words;
    if (kind === '' || kind.startsWith('c')) continue;
    if (kind === 'p' && !declared) declared = readDeclaration(words, line);
    else if (!declared && /^[ea]$/.test(kind))
      throw faultAt(line, 'an edge stands before the line "p edge VERTICES EDGES".');
    else if (!declared) title.push({ line });
    else if (/^[nvdx]$/.test(kind)) weighted = true;
    else {
      const numbers = /^[ea]$/.test(kind) ? words.slice(1) : words;
      edges.push(readEdge(numbers, declared, line, content));
      weighted ||= numbers.length > 2;
    }
  }
  if (!declared) throw new InputError('A DIMACS graph needs a line "p edge VERTICES EDGES".');
  noteTitle(title, notices);
  if (weighted) notices.push('Weights and other facts about vertices and edges are not used.');
  if (declared.edges !== edges.length) {
    const cut = edges.length < declared.edges ? ' It may be cut short.' : '';
    notices.push(`The file announces ${counted(declared.edges, 'edge')}, but lists ${edges.length}.${cut}`);
  }
  return readGraph(edges, job);
}

function readDeclaration([, kind = '', vertices = '', edges = '']: string[], line: number): Declaration {
  if (/cnf|sat/.test(kind)) throw faultAt(line, `"p ${kind}" starts a satisfiability formula, not a graph.`);
  if (!isWhole(vertices) || !isWhole(edges)) throw faultAt(line, 'expected "p edge VERTICES EDGES".');
  return { vertices: Number(vertices), edges: Number(edges) };
}

function readEdge(
  [from = '', to = '']: string[],
  { vertices }: Declaration,
  line: number,
  content: string,
): Edge {
  if (!isWhole(from) || !isWhole(to))
    throw faultAt(line, `expected "e FROM TO", but found ${quoted(content.trim())}.`);
  const largest = Math.max(Number(from), Number(to));
  if (largest > vertices)
    throw faultAt(line, `there is no vertex ${largest}: the file announces ${vertices}.`);
  return { line, from: String(Number(from)), to: String(Number(to)) };
}
