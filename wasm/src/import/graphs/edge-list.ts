// An edge list: one edge to a line, with or without a header and further columns.
import { quoted } from '../../wording.ts';
import { chooseHeader } from '../choices.ts';
import { hasEdgeHeader, namesEnds } from './edge-header.ts';
import { faultAt, noteTitle } from '../text/faults.ts';
import { readGraph, type Edge } from './graph.ts';
import { splitList } from './list-rows.ts';
import { isWhole } from '../text/numbers.ts';
import { filled, type Row } from '../text/rows.ts';
import type { Job, Reading } from '../types.ts';

export function readEdgeList(job: Job): Reading {
  const { options, notices } = job;
  const { rows, title } = splitList(job);
  noteTitle(title, notices);
  const header = options.header ? options.header === 'yes' : detectHeader(rows);
  const heading = header ? (rows[0]?.cells ?? []) : [];
  const [from, to] = namesEnds(heading) ?? [0, 1];
  const body = rows
    .slice(header ? 1 : 0)
    .filter(({ cells }) => !header || cells.join() !== heading.join() || isWhole(cells[0] ?? ''));
  const edges = body.map((row) => toEdge(row, from, to));
  if (body.some((row) => filled(row).length > 2)) {
    notices.push(
      `Columns ${from + 1} and ${to + 1} are the ends of an edge. The others, such as weights, are not used.`,
    );
  }
  if (!options.header && rows[0]) noteFirstRow(rows[0], header, edges, notices);
  const reading = readGraph(edges, job);
  const question =
    header === undefined ? 'Is the first row a header that counts the vertices and edges?' : undefined;
  reading.choices.unshift(chooseHeader(header, question));
  return header === undefined ? { ...reading, instance: undefined } : reading;
}

/** Undefined if the first row could as well be the numbers of vertices and edges as an edge. */
function detectHeader(rows: Row[]): boolean | undefined {
  const [first = [], ...rest] = rows.map(filled);
  if (!first.every(isWhole)) return hasEdgeHeader(rows);
  const [vertices = 0, edges] = [first[0], first.at(-1)].map(Number);
  const ends = rest.flatMap((cells) => cells.slice(0, 2));
  const couldCount = edges === rest.length && ends.every((end) => isWhole(end) && Number(end) <= vertices);
  if (!couldCount || rest.length === 0) return false;
  const isMatrixSize = first.length === 3 && first[0] === first[1];
  return isMatrixSize || rest.every((cells) => cells.length !== first.length) ? true : undefined;
}

function toEdge({ line, cells }: Row, fromColumn: number, toColumn: number): Edge {
  const [from, to] = [cells[fromColumn], cells[toColumn]];
  if (!from || !to)
    throw faultAt(
      line,
      `an edge needs two ends, but this line has only ${quoted(from || to || cells.join(' '))}.`,
    );
  return { line, from, to };
}

function noteFirstRow(
  row: Row,
  header: boolean | undefined,
  [first, ...others]: Edge[],
  notices: string[],
): void {
  const shown = `Line ${row.line}, ${quoted(filled(row).join(' '))},`;
  if (header && !namesEnds(row.cells)) notices.push(`${shown} was taken for a header, not an edge.`);
  if (header !== false || !first || isWhole(first.from)) return;
  const touches = ({ from, to }: Edge) => [from, to].some((end) => end === first.from || end === first.to);
  if (others.length > 0 && !others.some(touches)) {
    notices.push(`${shown} was taken for an edge, though it touches no other. Say so if it is a header.`);
  }
}
