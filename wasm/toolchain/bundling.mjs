// What Vite is told both for the page and for the package's browser entry.
import { readFileSync } from 'node:fs';

/** From each browser's name to its oldest version that works. @type {Record<string, string>} */
export const OLDEST_BROWSERS = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
).oldestBrowsers;

/** Newer syntax and CSS are lowered to these. */
export const BROWSER_TARGETS = Object.entries(OLDEST_BROWSERS).map(
  ([name, version]) => name.toLowerCase() + version,
);

/** @type {import('vite').UserConfig['worker']} */
export const workerSettings = {
  format: 'iife',
  plugins: () => [
    {
      // The module is handed to Emscripten's glue. The glue's own address for it would make Vite add a second copy.
      name: 'redblue:without-glue-url',
      enforce: 'pre',
      transform: (code, id) =>
        id.endsWith('redblue.mjs') ? code.replaceAll('import.meta.url', 'self.location.href') : null,
    },
  ],
};
