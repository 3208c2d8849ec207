// A 0/1 coverage matrix, with or without names for its rows and columns. By default its rows cover its columns.
import { InputError } from '../../errors.ts';
import { counted, quoted } from '../../wording.ts';
import { chooseAmong } from '../choices.ts';
import type { Sample } from '../sample.ts';
import { faultAt, noteTitle, onLines, unlessRefused } from '../text/faults.ts';
import { UniqueNames } from '../text/names.ts';
import { isNumber, parseNumber } from '../text/numbers.ts';
import { commonest, filled, isTotal, splitRows, withoutComments, type Row } from '../text/rows.ts';
import type { Job, Reading } from '../types.ts';
import { COST_NAME, readSets, withCosts, type Costs } from './cover.ts';

interface Grid {
  rowNames?: string[];
  columnNames?: string[];
  /** Without the names. */
  rows: Row[];
  /** The cells of a column, and of a row, that is named as costs. */
  rowCosts?: string[];
  columnCosts?: string[];
  title: Row[];
  notes: Row[];
}

const TITLE_ROWS = 8;
const ONE = /^(1([.,]0+)?|x|✓|✔|true)$/i;
const ZERO = /^(0([.,]0+)?|false|)$/i;
const LABEL_NAME = /^(label|class|target|outcome|result|y|positive|is[ _-].+)$/i;

const isBit = (cell: string) => ZERO.test(cell) || ONE.test(cell);
const isName = (cell: string) => !isBit(cell) && !isNumber(cell);
const hasOnly = (test: (cell: string) => boolean, { rows }: Grid) =>
  rows.every(({ cells }) => cells.every(test));

export function readMatrix(job: Job): Reading {
  const { options, notices } = job;
  const grid = gridOf(job);
  const { rows } = grid;
  for (const { line, cells } of rows) {
    const stray = cells.find((cell) => !isBit(cell));
    if (stray !== undefined)
      throw faultAt(line, `a coverage matrix has only 0 and 1, but here is ${quoted(stray)}.`);
  }
  noteTitle(grid.title, notices);
  if (grid.notes.length > 0) notices.push(`Skipped as a note or a total: ${onLines(grid.notes)}.`);
  const names = new UniqueNames();
  const rowNames = rows.map((_, row) => names.claim(grid.rowNames?.[row] || `row ${row + 1}`));
  const others = new UniqueNames();
  const columnNames = (rows[0]?.cells ?? []).map((_, column) =>
    others.claim(grid.columnNames?.[column] || `column ${column + 1}`),
  );
  const has = (row: number, column: number) => ONE.test(rows[row]?.cells[column] ?? '');
  const byRows = options.setsAre !== 'columns';
  const [setNames, elements] = byRows ? [rowNames, columnNames] : [columnNames, rowNames];
  const sets = setNames.map((name, set) => ({
    name,
    elements: elements.filter((_, element) => (byRows ? has(set, element) : has(element, set))),
  }));
  if (!options.setsAre)
    notices.push('Each row is a set of columns. Say so if it is the other way round (--sets-are columns).');
  const reading = readSets(sets, job, 'coverage-matrix', elements);
  reading.choices.unshift(
    chooseAmong('setsAre', 'Which are the sets?', ['rows', 'columns'], byRows ? 'rows' : 'columns'),
  );
  reading.preview.summary = `A 0/1 matrix of ${counted(rowNames.length, 'row')} and ${counted(columnNames.length, 'column')}.`;
  const [ofRows, ofColumns] = [costsIn(rowNames, grid.rowCosts), costsIn(columnNames, grid.columnCosts)];
  return withCosts(
    reading,
    job,
    byRows ? { sets: ofRows, elements: ofColumns } : { sets: ofColumns, elements: ofRows },
  );
}

function costsIn(names: string[], cells: string[] | undefined): Costs | undefined {
  const hasComma = cells?.some((cell) => parseNumber(cell, 'point') === undefined);
  return cells?.map((cell, index) => {
    const name = names[index] ?? '';
    const cost = parseNumber(cell, hasComma ? 'comma' : 'point') ?? parseNumber(cell, 'point');
    if (cost === undefined)
      throw new InputError(`The cost of ${quoted(name)} is ${quoted(cell)}, which is not a number.`);
    return [name, cost];
  });
}

export function isCoverageMatrix(sample: Sample): boolean {
  const grid = headGrid(sample);
  if (!grid || !hasOnly(isBit, grid) || namesBothWays(grid)) return false;
  const width = grid.rows[0]?.cells.length ?? 0;
  // Two columns of 0 and 1 could be edges, and x a member of a set.
  const isPlain = !grid.rowNames && !grid.columnNames;
  return width > (isPlain && sample.hasK ? 2 : 1) && !(isPlain && !hasOnly(isNumber, grid));
}

/** A table whose features and label are all 0/1 is a matrix too. */
export function mayBeLabelled(sample: Sample): boolean {
  const grid = !sample.hasK && isCoverageMatrix(sample) ? headGrid(sample) : undefined;
  return (
    grid?.columnNames !== undefined &&
    (!grid.rowNames || grid.columnNames.some((name) => LABEL_NAME.test(name)))
  );
}

export function isAdjacencyMatrix(sample: Sample): boolean {
  const head = headGrid(sample);
  if (!head || !hasOnly((cell) => isBit(cell) || isNumber(cell) || cell === '-', head)) return false;
  if (namesBothWays(head)) return true;
  if (head.rowNames && head.columnNames) return false;
  const width = head.rows[0]?.cells.length ?? 0;
  if (
    width < 3 ||
    head.rows.length > width ||
    !head.rows.every(({ cells }, row) => ZERO.test(cells[row] ?? ''))
  )
    return false;
  const rows = unlessRefused(() => gridOf(sample.job))?.rows ?? [];
  const isSymmetric = () =>
    rows.every(({ cells }, row) => cells.every((cell, column) => cell === rows[column]?.cells[row]));
  return rows.length === width && (sample.hasK || isSymmetric());
}

function namesBothWays({ rowNames, columnNames }: Grid): boolean {
  const columns = new Set(columnNames);
  return rowNames?.every((name) => columns.has(name)) === true;
}

const headGrids = new WeakMap<Sample, Grid | undefined>();

function headGrid(sample: Sample): Grid | undefined {
  if (!headGrids.has(sample))
    headGrids.set(
      sample,
      unlessRefused(() => gridOf({ ...sample.job, text: sample.head })),
    );
  const grid = headGrids.get(sample);
  return grid && grid.rows.length > 1 ? grid : undefined;
}

function gridOf(job: Job): Grid {
  const all = splitRows({ ...job, text: withoutComments(job.text) }).rows.map(unpacked);
  const [width = 0] = commonest(all.map(({ cells }) => cells.length));
  const isTitle = (row: Row, index: number) => {
    const [next, afterNext] = [all[index + 1], all[index + 2]];
    if (!row.cells.some(isName)) return countsRows(row, all);
    const lacksCorner = row.cells.length === width - 1 && !isBit(next?.cells[0] ?? '');
    if (filled(row).length === 1 || (row.cells.length !== width && !lacksCorner)) return true;
    const isAboveHeader = next?.cells.slice(1).some(isName) && !afterNext?.cells.slice(1).some(isName);
    return isAboveHeader && (next?.afterGap || lacksCorner || filled(row).length * 2 <= width);
  };
  const start = Math.max(
    0,
    all.slice(0, TITLE_ROWS).findIndex((row, index) => !isTitle(row, index)),
  );
  const isNote = ({ cells }: Row) =>
    isTotal(cells[0]) || (cells.length !== width && isName(cells[0] ?? '') && !cells.some(isBit));
  const notes = all.slice(Math.max(start + 1, all.length - 2)).filter(isNote);
  const rows = all.slice(start).filter((row) => !notes.includes(row));
  return withCostsApart({ ...withNames(rows, width), title: all.slice(0, start), notes });
}

/** One that holds only 0 and 1 is an ordinary row or column, whatever its name. */
function withCostsApart(grid: Grid): Grid {
  const { rows, rowNames, columnNames } = grid;
  const areCosts = (cells: string[]) => cells.some((cell) => isNumber(cell) && !isBit(cell));
  const cellsOf = (column: number, among: Row[]) => among.map(({ cells }) => cells[column] ?? '');
  const row =
    rowNames?.findIndex((name, at) => COST_NAME.test(name) && areCosts(rows[at]?.cells ?? [])) ?? -1;
  const body = rows.filter((_, at) => at !== row);
  const column =
    columnNames?.findIndex((name, at) => COST_NAME.test(name) && areCosts(cellsOf(at, body))) ?? -1;
  if (row < 0 && column < 0) return grid;
  const without = (cells: string[]) => cells.filter((_, at) => at !== column);
  return {
    ...grid,
    rows: body.map(({ line, cells }) => ({ line, cells: without(cells) })),
    rowNames: rowNames?.filter((_, at) => at !== row),
    columnNames: columnNames && without(columnNames),
    rowCosts: column < 0 ? undefined : cellsOf(column, body),
    columnCosts: rows[row] && without(rows[row].cells),
  };
}

/** "0110" is four cells. */
function unpacked(row: Row): Row {
  const [only = '', second] = row.cells;
  return second === undefined && /^[01]{3,}$/.test(only) ? { ...row, cells: [...only] } : row;
}

/** "4 5" above four rows of five. */
function countsRows(row: Row, all: Row[]): boolean {
  const cells = filled(row);
  return (
    cells.length <= 2 && cells.every(isNumber) && cells.includes(String(all.length - all.indexOf(row) - 1))
  );
}

function withNames(all: Row[], width: number): Pick<Grid, 'rows' | 'rowNames' | 'columnNames'> {
  const [first = [], ...below] = all.map(({ cells }) => cells);
  const isAboveBits =
    first.slice(1).some((cell) => !isBit(cell)) && below.every((cells) => cells.slice(1).every(isBit));
  const hasCorner = first[0] === '' && below.every((cells) => cells[0] !== '');
  const hasHeader =
    first.slice(1).some(isName) || isAboveBits || hasCorner || (first.length < width && below.length > 0);
  const rows = all.slice(hasHeader ? 1 : 0);
  const uneven = rows.find(({ cells }) => cells.length !== width);
  if (uneven)
    throw faultAt(
      uneven.line,
      `this row has ${counted(uneven.cells.length, 'cell')}, but most have ${width}.`,
    );
  if (rows.length === 0 || (hasHeader && ![0, 1].includes(width - first.length)))
    throw new InputError('The matrix needs rows of 0 and 1, all as long as its header.');
  const leading = rows.map(({ cells }) => cells[0] ?? '');
  // Numbers name the rows only under a header, as "1 0 1" and "2 0 1" could be edges.
  const isNamed =
    hasCorner ||
    first.length < width ||
    leading.some(isName) ||
    (hasHeader && !leading.every(isBit) && new Set(leading).size === rows.length);
  const header = first.length < width ? ['', ...first] : first;
  // Some programs start or end every row with a separator.
  const isBlank = header.map(
    (name, column) => name === '' && rows.every(({ cells }) => cells[column] === ''),
  );
  const isUsed = (_: string, column: number) =>
    !(isNamed && column === 0) && !isTotal(header[column]) && !isBlank[column];
  return {
    rows: rows.map(({ line, cells }) => ({ line, cells: cells.filter(isUsed) })),
    rowNames: isNamed ? leading : undefined,
    columnNames: hasHeader ? header.filter(isUsed) : undefined,
  };
}
