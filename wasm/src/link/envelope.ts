// The outside of a version 1 link, which must never change: "v1.", then UTF-8 JSON as raw DEFLATE in
// unpadded base64url, then the FNV-1a hash of those base64url characters as eight hexadecimal digits.
import { deflateSync, Inflate, strToU8 } from 'fflate';
import { InputError } from '../errors.ts';
import { LINK_LIMITS } from './limits.ts';

const PREFIX = 'v1.';
const CHECKSUM_LENGTH = 8;
// DEFLATE expands at most about 1000 times, so a bomb overshoots the limit by at most 2 MB.
const INFLATE_STEP = 2048;

export function seal(payload: unknown): string {
  const bytes = strToU8(JSON.stringify(payload));
  const packed = bytes.length <= LINK_LIMITS.unpackedBytes ? deflateSync(bytes, { level: 9 }) : undefined;
  const body = packed && bytes.length <= allowedSize(packed) ? toBase64Url(packed) : undefined;
  if (body === undefined || body.length > LINK_LIMITS.characters) {
    throw new InputError('This instance is too large for a link. Share its file instead.');
  }
  return PREFIX + body + checksum(body);
}

export function unseal(fragment: string): unknown {
  const version = /^v(\d{1,6})\./.exec(fragment)?.[1];
  if (version !== undefined && Number(version) > 1) {
    throw new InputError(`This link has format version ${version}, which needs a newer release of redblue.`);
  }
  const body = fragment.slice(PREFIX.length, -CHECKSUM_LENGTH);
  if (body.length > LINK_LIMITS.characters) throw tooLarge();
  if (fragment !== PREFIX + body + checksum(body)) throw damaged();
  try {
    const json = inflate(fromBase64Url(body));
    if (nestsTooDeep(json)) throw damaged();
    return JSON.parse(json);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

function damaged(): InputError {
  return new InputError('This link is cut short or damaged. Ask for the whole link again, or for the file.');
}

function tooLarge(): InputError {
  return new InputError('This link unpacks to more than a link may hold, so it was not opened.');
}

function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

function allowedSize(packed: Uint8Array): number {
  return Math.min(LINK_LIMITS.unpackedBytes, 2 ** 20 + packed.length * LINK_LIMITS.expansion);
}

function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const stream = new Inflate((chunk, final) => {
    size += chunk.length;
    if (size > allowedSize(packed)) throw tooLarge();
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let at = 0; at < packed.length; at += INFLATE_STEP) {
    stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  }
  return text;
}

function nestsTooDeep(json: string): boolean {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < json.length && depth <= LINK_LIMITS.nesting; i++) {
    const character = json[i];
    if (character === '\\') i++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > LINK_LIMITS.nesting;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
}
