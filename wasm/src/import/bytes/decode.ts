// From bytes to text with plain line ends. Every format is read through here.
import { InputError } from '../../errors.ts';
import { quoted } from '../../wording.ts';
import { faultAt, lineAt } from '../text/faults.ts';

const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

const NOT_TEXT = [
  [
    'PK\x03\x04',
    'This is a ZIP archive, or a workbook that is not .xlsx. Save the sheet as CSV, or unpack the archive.',
  ],
  [
    '\xd0\xcf\x11\xe0',
    'This is an old or locked Excel workbook, or another Office file. Save the sheet as .xlsx or CSV.',
  ],
  [
    '\x1f\x8b',
    'This file is compressed with gzip, which is unpacked only once, and only in a file that is given. Unpack it first.',
  ],
  ['\xfd7zXZ', 'This file is compressed with xz. Unpack it first.'],
  ['BZh91AY', 'This file is compressed with bzip2. Unpack it first.'],
  ['%PDF-', 'This is a PDF document, not a text file.'],
  ['{\\rtf', 'This is a rich text (RTF) document. Save it as plain text.'],
  ['\xff\xfe\0\0', 'This file is in UTF-32. Save it as UTF-8.'],
  ['\0\0\xfe\xff', 'This file is in UTF-32. Save it as UTF-8.'],
] as const;

const END_OF_FILE_MARKS = ['\0', '\x1a'];

export function decode(
  content: Uint8Array | string,
  encoding: string | undefined,
  notices: string[],
): string {
  const raw = typeof content === 'string' ? content : decodeBytes(content, encoding, notices);
  let end = raw.length;
  while (END_OF_FILE_MARKS.includes(raw.charAt(end - 1))) end--;
  const lines = withPlainLineEnds(raw.slice(0, end));
  const text = lines.includes('\ufeff') ? lines.replace(/(^|\n)\ufeff+/g, '$1') : lines;
  const binary = text.indexOf('\0');
  if (binary >= 0) throw faultAt(lineAt(text, binary), 'this is binary data, not text (it has a zero byte).');
  return withoutCodeFence(text);
}

/** Text copied from a chat or a README comes between two lines of backticks. */
function withoutCodeFence(text: string): string {
  const trimmed = text.trimEnd();
  const isFenced = /^\s*```\w*\n/.test(trimmed) && trimmed.endsWith('\n```');
  return isFenced ? trimmed.slice(0, -3).replace(/```\w*/, '') : text;
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, '\n');
}

function decodeBytes(bytes: Uint8Array, encoding: string | undefined, notices: string[]): string {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const refusal = NOT_TEXT.find(([signature]) => start.startsWith(signature));
  if (refusal) throw new InputError(refusal[1]);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  if (known) return decodeAs(known, bytes) ?? refuseEncoding(known, bytes);
  // Text in a code page is hardly ever valid UTF-8, whereas editors do leave a stale declaration behind.
  const utf8 = decodeAs('utf-8', bytes);
  if (utf8 !== undefined) return utf8;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  return declared
    ? (decodeAs(declared, bytes) ?? refuseEncoding(declared, bytes))
    : decodeLegacy(bytes, notices);
}

/** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = (side: number) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 20 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeLegacy(bytes: Uint8Array, notices: string[]): string {
  const lenient = new TextDecoder().decode(bytes);
  if (!bytes.includes(0) && count(lenient, /[^\p{ASCII}\ufffd]/gu) >= count(lenient, /\ufffd/g)) {
    refuseEncoding('utf-8', bytes);
  }
  const text = decodeAs('windows-1252', bytes) ?? refuseEncoding('windows-1252', bytes);
  const example = /\p{L}{0,20}\P{ASCII}\p{L}{0,20}/u.exec(text)?.[0] ?? '';
  notices.push(
    `The file is not UTF-8, and was read as Windows-1252. If ${quoted(example)} looks wrong, save it as UTF-8.`,
  );
  return text;
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, '').length;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  const decoder = decoderFor(encoding, true);
  try {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decoderFor(encoding: string, fatal: boolean): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw new InputError(`Unknown encoding ${quoted(encoding)}. Try utf-8, utf-16le or windows-1252.`);
  }
}

function refuseEncoding(encoding: string, bytes: Uint8Array): never {
  const text = withPlainLineEnds(decoderFor(encoding, false).decode(bytes));
  const cause = `this is not valid ${encoding.toUpperCase()}: the file is damaged, or mixes encodings.`;
  throw faultAt(lineAt(text, text.indexOf('\ufffd')), `${cause} Save it again as UTF-8.`);
}
