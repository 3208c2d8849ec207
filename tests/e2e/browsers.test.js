// The page in other engines, and in browsers that lack or refuse something.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { button, shownCost, startSite } from './harness.js';
import { firefox, untilFound, webkit } from './other-browsers.js';
import { alertText, chooseExample, share, SMALL, type } from './visitor.js';

let site;
beforeAll(async () => (site = await startSite()));
afterEach(() => site.closePages());
afterAll(() => site.close());

const BLOCK_ALL_COOKIES = { 'network.cookie.cookieBehavior': 2 };
const chosen = () => document.querySelector('.names')?.textContent;
const cost = () => Number(document.querySelector('[data-testid=cost]')?.textContent);

test.each([
  ['Firefox with cookies blocked', () => firefox(BLOCK_ALL_COOKIES), /storage is blocked/],
  ...(process.platform === 'linux' ? [['WebKit', webkit, /^$/]] : []),
])(
  "%s starts, types, runs, stops, shares, and gives Chromium's answer to a link",
  async (_, launch, alert) => {
    const page = await site.open();
    await chooseExample(page, 'Algorithm 1 at work');
    const expected = [await shownCost(page), await (await page.waitForFunction(chosen)).jsonValue()];
    const link = await share(page);
    await site.closePages();

    const browser = await launch();
    const press = (text) => browser.click(`//button[starts-with(normalize-space(), "${text}")]`);
    const soon = (code) => expect.poll(() => browser.evaluate(code), { timeout: 30_000 });
    try {
      await browser.open(site.url);
      await soon(cost).toBe(3);
      await press('A hard one');
      await soon(() => document.body.textContent).toContain('Best so far');
      await press('Stop');
      await untilFound(async () => expect(await browser.evaluate(cost)).toBeGreaterThan(3));
      await press('Weeds and flowers');
      await soon(cost).toBe(3);
      await press('Edit');
      await browser.click('//*[contains(@class, "cm-line")][contains(., "Kill every weed")]');
      await browser.typeAtLineStart('cover: 1\n');
      await soon(() => document.querySelector('[role=alert]')?.textContent ?? '').toMatch(alert);
      await press('Run');
      await soon(cost).toBe(1);
      await press('Share');
      await soon(() => document.querySelector('[aria-label=Link]')?.value).toContain('#v1.');
      await browser.open(link);
      await soon(cost).toBe(expected[0]);
      await soon(chosen).toBe(expected[1]);
    } finally {
      await browser.close();
    }
  },
);

function withoutOptionalFeatures(how) {
  const refuse = () => {
    throw new DOMException('denied', 'SecurityError');
  };
  const features = [
    [window, 'BroadcastChannel', 'indexedDB', 'localStorage', 'sessionStorage', 'caches'],
    [navigator, 'serviceWorker', 'storage', 'clipboard'],
    [history, 'pushState', 'replaceState'],
    [URL, 'canParse'],
  ];
  for (const [holder, ...names] of features) {
    for (const name of names)
      Object.defineProperty(holder, name, { get: how === 'refused' ? refuse : () => undefined });
  }
}

test.each(['missing', 'refused'])(
  'the page solves and shares when every optional feature is %s',
  async (how) => {
    const page = await site.open('', {
      prepare: (context) => context.addInitScript(withoutOptionalFeatures, how),
    });
    expect(await shownCost(page)).toBe(3);
    await type(page, SMALL);
    await button(page, 'Run').click();
    expect(await shownCost(page)).toBe(2);
    await button(page, 'Share').click();
    await expect
      .poll(() => page.getByLabel('Link', { exact: true }).inputValue(), { timeout: 20_000 })
      .toContain('#v1.');
  },
);

test.each([
  ['is too old', () => delete Array.prototype.toSorted, 'Safari 16.4, Chrome 111 or Firefox 115'],
  ['has no WebAssembly', () => delete window.WebAssembly, 'needs WebAssembly'],
])('a browser that %s is told so', async (_, script, message) => {
  const page = await site.open('', { prepare: (context) => context.addInitScript(script) });
  expect(await alertText(page)).toContain(message);
  expect(await page.getByRole('button').count()).toBe(0);
});
