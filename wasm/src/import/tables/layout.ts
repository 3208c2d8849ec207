// Finds the table in a sheet: its header and body, without titles, footnotes and empty columns.
import { InputError } from '../../errors.ts';
import { counted } from '../../wording.ts';
import { faultAt, onLines, noteTitle } from '../text/faults.ts';
import { findName, folded, UniqueNames } from '../text/names.ts';
import { isNumber, isWhole } from '../text/numbers.ts';
import { commonest, filled, isTotal, splitRows, type Row } from '../text/rows.ts';
import type { Job } from '../types.ts';

export interface Column {
  name: string;
  /** Whether the header left its name empty. */
  unnamed: boolean;
  /** One for each row, and empty where the value is missing. */
  cells: string[];
  /** The same as they were written. */
  written: string[];
}

export interface Table {
  columns: Column[];
  /** Each row's line in the file. */
  lines: number[];
  hasHeader: boolean;
  delimiter: string;
}

const TITLE_ROWS = 20;

export const isNa = (cell: string) => cell === 'NA' || cell === 'na';

function isMissing(cell: string): boolean {
  return cell === '' || cell === '?' || isNa(cell);
}

export function layOutTable(job: Job): Table {
  const { options, notices } = job;
  const sheet = splitRows(job);
  const [width = 0] = commonest(sheet.rows.map(({ cells }) => cells.length));
  if (width < 2) {
    throw new InputError(
      'A table needs a label column and at least one other, separated by commas, semicolons or tabs.',
    );
  }
  const rows = withoutFootnotes(withoutTitle(sheet.rows, width, job), width, notices);
  const hasHeader = options.header
    ? options.header === 'yes'
    : holdsLabel(rows[0], options.label) || startsWithHeader(rows);
  const header = hasHeader ? (rows[0]?.cells ?? []) : [];
  if (!hasHeader && !options.header)
    notices.push('The first row looks like data, so the columns are named by number.');
  checkWidths(rows, hasHeader, width);
  const body = withoutRepeatedHeader(rows.slice(hasHeader ? 1 : 0), header, notices);
  if (body.length === 0) throw new InputError('The table has a header, but no rows.');
  const names = new UniqueNames();
  const columns = Array.from({ length: width }, (_, index) => ({
    name: names.claim(header[index] || `column${index + 1}`),
    unnamed: hasHeader && !header[index],
    cells: body.map(({ cells }) => (isMissing(cells[index] ?? '') ? '' : (cells[index] ?? ''))),
    written: body.map(({ cells }) => cells[index] ?? ''),
  }));
  return {
    columns: columns.filter(({ cells }, index) => header[index] || cells.some(Boolean)),
    lines: body.map(({ line }) => line),
    hasHeader,
    delimiter: sheet.delimiter,
  };
}

function withoutTitle(rows: Row[], width: number, { options, notices }: Job): Row[] {
  const top = rows.slice(0, TITLE_ROWS);
  const fullest = Math.max(...top.map((row) => filled(row).length).filter((count) => count <= width));
  const isSparse = (row: Row) => filled(row).length * 2 < fullest || row.cells.length === 1;
  const isTitle = (row: Row, index: number) => {
    const count = filled(row).length;
    const [next, afterNext] = [rows[index + 1], rows[index + 2]];
    const isAboveHeader = () => afterNext !== undefined && startsWithHeader(rows.slice(index + 1));
    if ((count === 1 && fullest > 1) || count > width) return true;
    if (row.cells.length < width) return count < width - 1 || isAboveHeader();
    if (options.header !== undefined) return false;
    return count * 2 <= fullest || (next?.afterGap && !afterNext?.afterGap && isAboveHeader());
  };
  const named = top.findIndex((row) => !isSparse(row) && holdsLabel(row, options.label));
  const start = Math.max(0, named >= 0 ? named : top.findIndex((row, index) => !isTitle(row, index)));
  noteTitle(rows.slice(0, start), notices);
  return rows.slice(start);
}

function holdsLabel(row: Row | undefined, label: string | undefined): boolean {
  return label !== undefined && !isWhole(label) && findName(row?.cells ?? [], label) !== undefined;
}

/** "Source: our survey" is no row. One word, or a word for each column, is rather a damaged row. */
function withoutFootnotes(rows: Row[], width: number, notices: string[]): Row[] {
  const addsUp = (row: Row) => row === rows.at(-1) && isTotal(filled(row)[0]);
  const isProse = (cell = '') => /^#|: /.test(cell) || ![1, width].includes(cell.split(/[ ,;]+/).length);
  const isNote = (row: Row) => addsUp(row) || (row.cells.length === 1 && isProse(row.cells[0]));
  const notes = rows.filter(isNote);
  if (notes.length > 0) notices.push(`Skipped as a note or a total: ${onLines(notes)}.`);
  return rows.filter((row) => !isNote(row));
}

/** A row of data has values that come again further down, or numbers above numbers. */
function startsWithHeader([first, ...rest]: Row[]): boolean {
  const cells = first?.cells.slice(0, 200) ?? [];
  const sample = rest.slice(0, 2000).map((row) => row.cells);
  const isData = (cell: string, index: number) =>
    sample.some((row) => row[index] === cell) ||
    (isNumber(cell) && sample.some((row) => isNumber(row[index] ?? '')));
  const likeData = cells.filter((cell, index) => cell !== '' && isData(cell, index)).length;
  if (likeData * 2 <= cells.filter(Boolean).length) return true;
  // In joined files the header itself comes again, and then it alone has words above numbers.
  const others = sample.filter((row) => row[0] !== cells[0]);
  const headsNumbers = (cell: string, index: number) =>
    !isMissing(cell) && !isNumber(cell) && others.every((row) => isNumber(row[index] ?? ''));
  return others.length > 0 && cells.some(headsNumbers);
}

function checkWidths(rows: Row[], hasHeader: boolean, width: number): void {
  // Some programs end every row, or only the header, with a separator.
  const used = rows.reduce(
    (most, { cells }) => Math.max(most, cells.slice(0, width).findLastIndex(Boolean) + 1),
    0,
  );
  const bad = rows.find(({ cells }) => cells.length < used || cells.slice(width).some(Boolean));
  if (!bad) return;
  const found = `${hasHeader && bad === rows[0] ? 'the header' : 'this row'} has ${counted(bad.cells.length, 'cell')}`;
  const advice =
    bad.cells.length > width ? ' Put quotation marks around a cell that holds the separator.' : '';
  throw faultAt(bad.line, `${found}, but most rows have ${width}.${advice}`);
}

function withoutRepeatedHeader(body: Row[], header: string[], notices: string[]): Row[] {
  const keys = header.map(folded);
  const isHeader = ({ cells }: Row) =>
    keys.length > 0 && keys.every((key, index) => folded(cells[index] ?? '') === key);
  const repeats = body.filter(isHeader);
  if (repeats.length > 0) notices.push(`Skipped the header where it stands again: ${onLines(repeats)}.`);
  return repeats.length > 0 ? body.filter((row) => !isHeader(row)) : body;
}
