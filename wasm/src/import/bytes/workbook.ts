// An .xlsx workbook's sheets as tab-separated text, one line to a row. The libraries load only for a workbook.
import type { Limits } from '../../catalog.ts';
import { InputError } from '../../errors.ts';
import { counted } from '../../wording.ts';
import { checkLimit, fileTooLarge } from '../text/faults.ts';
import { findName, unknownName } from '../text/names.ts';
import { isWhole } from '../text/numbers.ts';
import type { Choice } from '../types.ts';

export interface Worksheet {
  name: string;
  /** Counted from 1, with the empty sheets. */
  number: number;
  rows: number;
  text: string;
}

const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];

/** The sheets that are not empty. Undefined if the content is no workbook. */
export async function sheetsOf(
  content: Uint8Array | string,
  limits: Limits,
): Promise<Worksheet[] | undefined> {
  if (typeof content === 'string' || ZIP_SIGNATURE.some((byte, at) => content[at] !== byte)) return undefined;
  const sheets = await readSheets(content, limits).catch((error: Error) => {
    throw error instanceof InputError
      ? error
      : new InputError(`This workbook or ZIP archive is damaged: ${error.message}.`);
  });
  if (sheets?.length === 0) throw new InputError('Every sheet of the workbook is empty.');
  return sheets;
}

export function chooseSheet(sheets: Worksheet[], wanted: string | undefined): Choice {
  const names = sheets.map(({ name }) => name);
  let chosen = names.length === 1 ? names[0] : undefined;
  if (wanted !== undefined) {
    chosen =
      findName(names, wanted) ??
      sheets.find(({ number }) => isWhole(wanted) && number === Number(wanted))?.name;
    if (chosen === undefined) throw unknownName('sheet', wanted, names);
  }
  const values = sheets.map(({ name, rows }) => ({ value: name, note: counted(rows, 'row') }));
  return {
    option: 'sheet',
    question: 'Which sheet should be read?',
    values,
    chosen,
    missing: chosen === undefined,
  };
}

async function readSheets(content: Uint8Array, limits: Limits): Promise<Worksheet[] | undefined> {
  const { unzipSync, zipSync } = await import('fflate');
  let size = 0;
  const parts = unzipSync(content, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((size += originalSize) > limits.fileBytes)
        throw fileTooLarge(limits.fileBytes, 'Unpacked, the workbook');
      return true;
    },
  });
  if (!parts['xl/workbook.xml']) return undefined;
  const cells = Object.values(parts).reduce((sum, part) => sum + spannedCells(part, limits), 0);
  checkLimit(cells, 2 * limits.memberships, 'cells');
  // Given parts that are packed, the library would unpack them with no limit, and in workers of its own.
  const stored = new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]);
  const { default: readWorkbook } = await import('read-excel-file/universal');
  return (await readWorkbook(stored))
    .map(({ sheet, data }, index) => ({
      name: sheet,
      number: index + 1,
      rows: data.length,
      text: data.map((row) => row.map(cellText).join('\t')).join('\n'),
    }))
    .filter(({ text }) => /\S/.test(text));
}

/** The library fills the whole rectangle up to the farthest cell with a value. */
function spannedCells(part: Uint8Array, limits: Limits): number {
  const places = new TextDecoder().decode(part).matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g);
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row, isEmpty] of places) {
    checkLimit(Number(row), 2 * limits.names, 'rows');
    if (isEmpty) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/(T00:00:00)?\.000Z$/, '');
  // A spreadsheet shows 15 digits, and so hides the error in 0.1 + 0.2.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  const text = typeof cell === 'string' ? cell.replace(/\s+/g, ' ') : '';
  return /^[#%/]|"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
