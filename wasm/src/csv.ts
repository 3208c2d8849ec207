export type CsvCell = string | number | boolean | null | undefined;

/** CSV in which no text cell is a formula to a spreadsheet: one that could be gets a leading apostrophe. */
export function toCsv(rows: CsvCell[][]): string {
  return rows.map((row) => `${row.map(toCell).join(',')}\r\n`).join('');
}

function toCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // Some spreadsheets split at semicolons or tabs, and then see the start of a cell after each.
  const safe = cell.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])|^(?=[\t\r])/g, "$1'");
  return /[",;\s]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
