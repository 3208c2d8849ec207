// The least that makes an .xlsx file.
import { zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function sheetXml(rows) {
  const cell = (value, place) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const cells = (values, row) =>
    values.map((value, column) => cell(value, `${String.fromCharCode(65 + column)}${row}`));
  const body = rows.map(
    (values, index) => `<row r="${index + 1}">${cells(values, index + 1).join('')}</row>`,
  );
  return `<worksheet><sheetData>${body.join('')}</sheetData></worksheet>`;
}

/** `sheets` has the rows of each under its name. `alter` may change each part's XML. */
export function workbook(sheets, alter = (xml) => xml) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, index) => write(name, index + 1))
      .join('');
  const listed = each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`);
  const related = each(
    (_, id) => `<Relationship Id="s${id}" Type="${OFFICE}/worksheet" Target="worksheets/sheet${id}.xml"/>`,
  );
  const parts = [
    ['xl/workbook.xml', `<workbook xmlns:r="${OFFICE}"><sheets>${listed}</sheets></workbook>`],
    ['xl/_rels/workbook.xml.rels', `<Relationships>${related}</Relationships>`],
    ...Object.values(sheets).map((rows, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheetXml(rows)]),
  ];
  return Buffer.from(
    zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, Buffer.from(alter(xml))]))),
  );
}
