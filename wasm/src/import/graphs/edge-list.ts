// An edge list: one edge to a line, with or without a header and further columns.
import { quoted } from '../../wording.ts';
import { chooseHeader } from '../choices.ts';
import { faultAt } from '../text/faults.ts';
import { isWhole } from '../text/numbers.ts';
import { filled, type Row } from '../text/rows.ts';
import type { Choice, Job } from '../types.ts';
import { hasEdgeHeader, namesEnds } from './edge-header.ts';
import { chooseFirstCell, firstCellOfEdges } from './first-cell.ts';
import { Graph } from './graph.ts';
import { noteSkipped, splitList } from './list-rows.ts';

export function parseEdgeList(job: Job): { graph: Graph; choices: Choice[] } {
  const { options, notices } = job;
  const list = splitList(job);
  const { rows } = list;
  noteSkipped(list, notices);
  const header = options.header ? options.header === 'yes' : detectHeader(rows);
  const heading = header ? (rows[0]?.cells ?? []) : [];
  const isHeading = ({ cells }: Row) =>
    header && cells[1] === heading[1] && cells.join() === heading.join() && !isWhole(cells[0] ?? '');
  const body = rows.slice(header ? 1 : 0).filter((row) => !isHeading(row));
  const named = namesEnds(heading);
  const isCounted = header !== false && heading.every(isWhole);
  const firstCell = options.firstCell ?? (named || isCounted ? 'member' : firstCellOfEdges(heading, body));
  const [from, to] = named ?? (firstCell === 'name' ? [1, 2] : [0, 1]);
  const graph = new Graph();
  for (const row of body) addEdge(graph, row, from, to);
  const question =
    header === undefined ? 'Is the first row a header that counts the vertices and edges?' : undefined;
  const choices = [...list.choices, chooseHeader(header, question)];
  if (body.some((row) => row.cells.length > 2 && filled(row).length > 2)) {
    notices.push(
      `Columns ${from + 1} and ${to + 1} are the ends of an edge. The others, such as weights, are not used.`,
    );
    if (!named)
      choices.push(
        chooseFirstCell(
          firstCell,
          "Is the first cell of a line the edge's name or number, or a member: one of its ends?",
        ),
      );
  }
  if (!options.header && rows[0]) noteFirstRow(rows[0], header, graph, notices);
  return { graph, choices };
}

/** Undefined if the first row could as well be the numbers of vertices and edges as an edge. */
function detectHeader(rows: Row[]): boolean | undefined {
  const first = rows[0] ? filled(rows[0]) : [];
  if (!first.every(isWhole)) return hasEdgeHeader(rows);
  const [vertices = 0, edges] = [first[0], first.at(-1)].map(Number);
  if (rows.length < 2 || (first.length > 1 && edges !== rows.length - 1)) return false;
  const rest = rows.slice(1).map(filled);
  if (first.length === 1) return true;
  if (!rest.every((cells) => cells.slice(0, 2).every((end) => isWhole(end) && Number(end) <= vertices)))
    return false;
  const isMatrixSize = first.length === 3 && first[0] === first[1];
  return isMatrixSize || rest.every((cells) => cells.length !== first.length) ? true : undefined;
}

function addEdge(graph: Graph, { line, cells }: Row, fromColumn: number, toColumn: number): void {
  const from = cells[fromColumn];
  const to = cells[toColumn];
  if (!from || !to)
    throw faultAt(
      line,
      `an edge needs two ends, but this line has only ${quoted(from || to || cells.join(' '))}.`,
    );
  graph.addEdge(line, from, to);
}

function noteFirstRow(
  row: Row,
  header: boolean | undefined,
  { vertices, from, to }: Graph,
  notices: string[],
): void {
  const shown = `Line ${row.line}, ${quoted(filled(row).join(' '))},`;
  if (header && !namesEnds(row.cells)) notices.push(`${shown} was taken for a header, not an edge.`);
  if (header !== false || from.length < 2 || isWhole(vertices[0] ?? '')) return;
  // The first edge's ends are vertices 0 and 1.
  if (from.every((end, edge) => edge === 0 || Math.min(end, to[edge]!) > 1))
    notices.push(`${shown} was taken for an edge, though it touches no other. Say so if it is a header.`);
}
