// Numbers as people write them, with either decimal mark.
import { narrowed } from './names.ts';

export type DecimalMark = 'point' | 'comma';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}((,\d{2})*,\d{3}|([ '’]\d{3}))(,\d{3}|[ '’]\d{3})*(\.\d*)?$/;
const CURRENCY = /^([+-]?)[$€£¥] ?| ?[$€£¥]$/;

export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  if (cell.length > 40 || !/[\d０-９]/.test(cell)) return undefined;
  const plain = narrowed(cell);
  // Accountants write (5) or 5- for -5.
  const signed = plain.replace(/^[−–]/, '-').replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2');
  const bare = signed.replace(CURRENCY, '$1').replace(/ ?%$/, '');
  const text = mark === 'point' ? bare : bare.replace(/[.,]/g, (found) => (found === '.' ? ',' : '.'));
  if (!PLAIN.test(text) && !GROUPED.test(text)) return undefined;
  const value = Number(text.replace(/[, '’]/g, ''));
  return Number.isFinite(value) ? value : undefined;
}

export function isNumber(cell: string): boolean {
  return (parseNumber(cell, 'point') ?? parseNumber(cell, 'comma')) !== undefined;
}

export function isWhole(cell: string): boolean {
  return /^\d{1,15}$/.test(cell);
}
