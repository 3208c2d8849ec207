// Where a link points, and whether others will be able to open it.
import { InputError } from '../errors.ts';

/** Chat programs cut longer messages. */
export const CHAT_LIMIT = 2000;

const LOCAL_NAME = /^[^.]*$|\.(localhost|local|internal|lan|home\.arpa)$/;
const LOCAL_IPV4 = /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+)+$/;
const LOCAL_IPV6 = /^\[(::1?\]|f[cd]..:|fe[89ab].:)/;

/** The whole address, from a base address and what `encodeLink` gave. Throws an `InputError` for a bad base. */
export function linkAddress(base: string, fragment: string): string {
  const url = parsed(base);
  if (!url || !['https:', 'http:', 'file:'].includes(url.protocol)) {
    throw new InputError(
      `The base address of a link must start with https://, http:// or file://, not "${base}".`,
    );
  }
  url.hash = '';
  return url.href + fragment;
}

export function isTooLongForChat(address: string): boolean {
  return address.length > CHAT_LIMIT;
}

/** Whether only this computer, or only its own network, can open the address. */
export function isLocalAddress(address: string): boolean {
  const url = parsed(address);
  if (!url) return false;
  const { protocol, hostname } = url;
  if (hostname.startsWith('[')) return LOCAL_IPV6.test(hostname);
  return protocol === 'file:' || LOCAL_NAME.test(hostname) || LOCAL_IPV4.test(hostname);
}

function parsed(address: string): URL | undefined {
  try {
    return new URL(address);
  } catch {
    return undefined;
  }
}
