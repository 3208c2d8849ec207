// Writes sw.js: web/site/cache-worker.js, headed by this release's name and files.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { onBuiltPage } from './built-page.ts';

export function serviceWorker(): Plugin {
  return onBuiltPage('service-worker', (page, bundle, build) => {
    const files = Object.keys(bundle)
      .filter((file) => file.startsWith('assets/'))
      .sort();
    // The assets' names hold the hashes of their contents.
    const name = createHash('sha256').update(files.join()).update(page.source).digest('hex').slice(0, 16);
    const code = readFileSync(new URL('./cache-worker.js', import.meta.url), 'utf8');
    const source = `self.RELEASE = ${JSON.stringify({ name, files })};\n${code}`;
    build.emitFile({ type: 'asset', fileName: 'sw.js', source });
  });
}
