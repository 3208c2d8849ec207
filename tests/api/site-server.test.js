import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { createSiteServer } from '../../wasm/src/cli/site-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'redblue-'));
mkdirSync(join(folder, 'site'));
writeFileSync(join(folder, 'site/index.html'), 'page');
writeFileSync(join(folder, 'site/core.wasm'), 'module');
writeFileSync(join(folder, 'site-notes.txt'), 'private');
symlinkSync(join(folder, 'site-notes.txt'), join(folder, 'site/link.txt'));

const server = createSiteServer(join(folder, 'site')).listen(0, '127.0.0.1');
await once(server, 'listening');

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path as it stands. */
async function ask(path, method = 'GET') {
  const { port } = server.address();
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, method, agent: false }).end(),
    'response',
  );
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

test('serves the site with the right types, and only for reading', async () => {
  expect(await ask('/?from=mail')).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: 'page' });
  expect(await ask('/core.wasm')).toMatchObject({ type: 'application/wasm' });
  expect(await ask('/', 'PUT')).toMatchObject({ status: 405 });
});

test.each([
  '/../site-notes.txt',
  '/%2e%2e/site-notes.txt',
  '/..%2fsite-notes.txt',
  '/..\\site-notes.txt',
  '/link.txt',
  `/${folder}/site-notes.txt`,
  '/%',
  '/%00',
  '/absent',
])('gives out nothing for %s', async (path) =>
  expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found\n' }),
);
