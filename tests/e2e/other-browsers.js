// Firefox and WebKit, each as the same few actions. Playwright drives only its own builds of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';
import { findFirefox } from '../../wasm/toolchain/requirements.mjs';

export const untilFound = (attempt) => vi.waitFor(attempt, { timeout: 30_000, interval: 100 });

export async function firefox(preferences) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: preferences,
  });
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  return {
    open: (address) => page.goto(address),
    click: (path) => page.locator(`::-p-xpath(${path})`).click(),
    async typeAtLineStart(text) {
      await page.keyboard.press('Home');
      await page.keyboard.type(text);
    },
    evaluate: (code) => page.evaluate(code),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const KEYS = { home: '\ue011', enter: '\ue007' };

/** WebKitGTK, over WebDriver, on a screen of its own. */
export async function webkit() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const DISPLAY = `:${Number(String(await once(screen.stdout, 'data')))}`;
  const port = await freePort();
  const env = { ...process.env, DISPLAY, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' };
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const end = () => [driver, screen].forEach((child) => child.kill());
  const send = async (path, body, method = 'POST') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await untilFound(() => send('/status', undefined, 'GET'));
    const session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send(`${session}/window/rect`, { width: 1280, height: 800 });
    const idOf = (element) => Object.values(element)[0];
    return {
      open: (url) => send(`${session}/url`, { url }),
      click: (value) =>
        untilFound(async () => {
          const element = await send(`${session}/element`, { using: 'xpath', value });
          await send(`${session}/element/${idOf(element)}/click`, {});
        }),
      typeAtLineStart(text) {
        const keys = [KEYS.home, ...text.replaceAll('\n', KEYS.enter)];
        const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
        return send(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
      },
      evaluate: (code) => send(`${session}/execute/sync`, { script: `return (${code})()`, args: [] }),
      screenshot: async () => Buffer.from(await send(`${session}/screenshot`, undefined, 'GET'), 'base64'),
      close: () => send(session, undefined, 'DELETE').finally(end),
    };
  } catch (error) {
    end();
    throw error;
  }
}
