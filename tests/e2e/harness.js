// Serves the built site from a sub-path and drives it in Chromium. REDBLUE_SITE names another build's folder.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { findChromium } from '../../wasm/toolchain/requirements.mjs';

export const SITE_FOLDER =
  process.env.REDBLUE_SITE ?? fileURLToPath(new URL('../../dist/site', import.meta.url));

const SUB_PATH = '/courses/redblue/';
const MEDIA_TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** `rewrite(file, bytes)` may change what is served, or throw to answer 404. */
export async function serveSite(rewrite = (_file, bytes) => bytes, folder = SITE_FOLDER) {
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url, 'http://site');
      if (!pathname.startsWith(SUB_PATH)) throw new Error('outside the site');
      const file = pathname.slice(SUB_PATH.length) || 'index.html';
      const body = rewrite(file, await readFile(join(folder, file)));
      response.writeHead(200, { 'content-type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream' });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/**
 * A server and a browser. `open` gives a page in a context of its own, as a new visitor has.
 * `closePages` closes those, and throws if any logged an error.
 */
export async function startSite(rewrite, folder) {
  const server = await serveSite(rewrite, folder);
  const browser = await chromium.launch({
    executablePath: findChromium(),
  });
  const errors = [];

  /** `address` is a fragment or a whole link. The other settings are those of Playwright's `newContext`. */
  async function open(address = '', { prepare, allowErrors = false, ...settings } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      permissions: ['clipboard-read', 'clipboard-write'],
      serviceWorkers: 'block',
      ...settings,
    });
    if (!allowErrors) {
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (error) => errors.push(error.error().stack));
    }
    await prepare?.(context);
    const page = await context.newPage();
    // Each action waits for the formulas: typesetting moves buttons, even between a press and its release.
    await page.addLocatorHandler(page.locator('body:has(.formula:not(:has(math)))'), () => {});
    await page.goto(new URL(address, server.url).href);
    return page;
  }

  async function closePages() {
    await Promise.all(browser.contexts().map((context) => context.close()));
    if (errors.length > 0) throw new Error(`The page logged errors:\n${errors.splice(0).join('\n')}`);
  }

  const close = () => closePages().finally(() => Promise.all([browser.close(), server.close()]));
  return { url: server.url, open, closePages, close };
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Waits for a run to end. */
export const shownCost = async (page) => Number(await page.getByTestId('cost').textContent());

/** What axe-core finds serious or critical on the page as it stands, one line for each. */
export async function accessibilityProblems(page) {
  await page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}
