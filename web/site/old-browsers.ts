// Puts browser-check.js into the page, as it is: the bundler's output is for newer browsers.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { onBuiltPage } from './built-page.ts';

export function browserCheck(oldestBrowsers: Record<string, string>): Plugin {
  return onBuiltPage('browser-check', (page) => {
    const names = Object.entries(oldestBrowsers).map((browser) => browser.join(' '));
    const code = readFileSync(new URL('./browser-check.js', import.meta.url), 'utf8')
      .replace(/^\s*\/\/.*\n/gm, '')
      .replace('OLDEST_BROWSERS', new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names));
    page.source = String(page.source).replace(
      /<\/body>\s*<\/html>\s*$/,
      (end) => `<script>${code}</script>\n${end}`,
    );
  });
}
