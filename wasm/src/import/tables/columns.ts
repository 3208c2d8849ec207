// What kind of values each column of a table holds.
import { counted, quoted } from '../../wording.ts';
import { folded } from '../text/names.ts';
import { isWhole, parseNumber, type DecimalMark } from '../text/numbers.ts';
import { tally } from '../text/rows.ts';
import type { Column, Table } from './layout.ts';
import type { Choice } from '../types.ts';

export type TypedColumn = { name: string } & (
  | { kind: 'identifier' | 'category'; cells: string[] }
  | { kind: '0/1' | 'number'; values: (number | undefined)[] }
);

export interface Typing {
  lines: number[];
  mark: DecimalMark;
  notices: string[];
}

const IDENTIFIER_NAME =
  /(^|[ _.-])(id|uuid|guid|key|idx|index|identifier)$|^(id[ _.-].*|#|no\.?|nr\.?|row(name)?s?|serial|name|unnamed: 0)$/i;
// These name an identifier only if its values are whole numbers that hardly repeat.
const NUMBERING_NAME =
  /^(code|number|num|case|sample|record|patient|subject|customer)([ _.-]?(no|nr|number)\.?)?$|\p{L}[ _.-](no|nr|code)\.?$/iu;
const NO_NUMBER = /^(#?n\/a|na|nan|null|none|nil|-+|–|—|\.|#[a-z/0]+[!?])$/i;

const other = (mark: DecimalMark) => (mark === 'point' ? 'comma' : 'point');

/** The file's decimal mark. It is a question only where a number such as 1,234 could be read in two ways. */
export function chooseDecimal(
  table: Table,
  given: DecimalMark | undefined,
): { mark: DecimalMark; choices: Choice[] } {
  const only = { point: 0, comma: 0 };
  let doubt: { cell: string; line: number | undefined } | undefined;
  for (const { cells } of table.columns) {
    for (const cell of new Set(cells.filter((cell) => /\d[.,]\d/.test(cell)))) {
      const [point, comma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')];
      if (point === comma) continue;
      if (point === undefined || comma === undefined) only[point === undefined ? 'comma' : 'point']++;
      else doubt ??= { cell, line: table.lines[cells.indexOf(cell)] };
    }
  }
  const usual = table.delimiter === ';' ? 'comma' : 'point';
  const shown = only.point === only.comma ? undefined : only.point > only.comma ? 'point' : 'comma';
  if (!doubt) return { mark: given ?? shown ?? usual, choices: [] };
  const chosen = given ?? shown ?? (doubt.cell.includes(usual === 'point' ? '.' : ',') ? usual : undefined);
  const { cell, line } = doubt;
  const values = (['point', 'comma'] as const).map((mark) => ({
    value: mark,
    note: `it is ${parseNumber(cell, mark)}`,
  }));
  const question = `Line ${line} has the number ${cell}. Which is the decimal mark?`;
  return {
    mark: chosen ?? usual,
    choices: [{ option: 'decimal', question, values, chosen, missing: !chosen }],
  };
}

/** `kept` takes the column as it stands. `isFirst` says that it leads other features, as a row number would. */
export function typeColumn(column: Column, typing: Typing, kept: boolean, isFirst: boolean): TypedColumn {
  const { name } = column;
  const values = asNumbers(column, typing);
  if (values?.every((value) => value === undefined || value === 0 || value === 1))
    return { name, kind: '0/1', values };
  if (!kept && identifiesRows(column, values, isFirst))
    return { name, kind: 'identifier', cells: column.cells };
  if (values) return { name, kind: 'number', values };
  return { name, kind: 'category', cells: kept ? column.cells : withOneSpelling(column, typing.notices) };
}

/** The cells, with those that differ only as `folded` allows all spelled in their commonest way. */
export function withOneSpelling({ name, cells }: Column, notices: string[]): string[] {
  const spellings = [...tally(cells)].sort((a, b) => b[1] - a[1]).map(([cell]) => cell);
  const usual = new Map(spellings.toReversed().map((cell) => [folded(cell), cell]));
  const rare = spellings.find((cell) => usual.get(folded(cell)) !== cell);
  if (rare === undefined) return cells;
  const example = `${quoted(rare)} is ${quoted(usual.get(folded(rare)) ?? '')}`;
  notices.push(`In column ${quoted(name)}, spellings are merged: ${example}.`);
  return cells.map((cell) => usual.get(folded(cell)) ?? cell);
}

function asNumbers(
  { name, cells }: Column,
  { lines, mark, notices }: Typing,
): (number | undefined)[] | undefined {
  const read = (cell: string) => parseNumber(cell, mark) ?? parseNumber(cell, other(mark));
  const numbers = new Map([...new Set(cells)].map((cell) => [cell, read(cell)]));
  const values = cells.map((cell) => numbers.get(cell));
  const numeric = values.filter((value) => value !== undefined).length;
  const strays = cells.filter((cell, row) => cell !== '' && values[row] === undefined);
  const words = strays.filter((cell) => !NO_NUMBER.test(cell));
  if (numeric === 0 || words.length > numeric) return undefined;
  const [stray] = words.length > 0 ? words : strays;
  if (stray === undefined) return values;
  const example = `${quoted(stray)} on line ${lines[cells.indexOf(stray)]}`;
  if (words.length > 0 && (words.length * 4 > numeric || new Set(values).size <= 5)) {
    notices.push(`Column ${quoted(name)} is read as categories, not numbers, because of ${example}.`);
    return undefined;
  }
  notices.push(
    `Column ${quoted(name)} is read as numbers, with ${counted(strays.length, 'cell')} taken as missing, such as ${example}.`,
  );
  return values;
}

function identifiesRows(
  { name, unnamed, cells }: Column,
  values: (number | undefined)[] | undefined,
  isFirst: boolean,
): boolean {
  const present = cells.filter(Boolean);
  const distinct = new Set(present).size;
  const soNamed = unnamed || IDENTIFIER_NAME.test(name) || /\p{Ll}(Id|ID)$/u.test(name);
  const mostlyDistinct = distinct >= 0.9 * cells.length;
  if (!values) return soNamed ? distinct > 0.75 * cells.length : mostlyDistinct && cells.length > 3;
  if (!mostlyDistinct || !present.every(isWhole)) return false;
  const start = values[0] ?? 0;
  const countsRows =
    values.every((value, row) => value === start + row) && (start <= 1 || cells.length >= 20 || start > 100);
  return soNamed || NUMBERING_NAME.test(name) || (isFirst && countsRows && cells.length > 3);
}
