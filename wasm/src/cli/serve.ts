import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { InputError } from '../errors.ts';
import type { Arguments } from './arguments.ts';
import { DEFAULT_PORT } from './options.ts';
import { createSiteServer } from './site-server.ts';
import { print, warn } from './terminal.ts';

const SITE = fileURLToPath(new URL('../../../dist/site/', import.meta.url));
const HOST = '127.0.0.1';
const SPARE_PORTS = 20;

export async function run(given: Arguments): Promise<number> {
  const port = given.whole('port', 0, 65535);
  if (!existsSync(`${SITE}index.html`))
    throw new InputError('The site is not built. Run npm run build first.');
  const server = createSiteServer(SITE);
  const usual = Array.from({ length: SPARE_PORTS }, (_, step) => DEFAULT_PORT + step);
  await listen(server, port === undefined ? [...usual, 0] : [port]);
  print(`http://${HOST}:${(server.address() as AddressInfo).port}/`);
  warn('redblue is served at that address. Ctrl+C stops it.');
  return 0;
}

async function listen(server: Server, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new InputError(`Cannot serve on port ${port}: ${cause}. Choose another with --port, or 0 for any.`);
  }
}
