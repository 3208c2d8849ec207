// Writes sw.js: web/offline/cache-worker.js, headed by this release's name and files.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

export function serviceWorker(): Plugin {
  return {
    name: 'redblue:service-worker',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const files = Object.keys(bundle)
        .filter((file) => file.startsWith('assets/'))
        .sort();
      const page = bundle['index.html'];
      if (page?.type !== 'asset') return this.error('index.html was not built');
      // The assets' names hold the hashes of their contents.
      const name = createHash('sha256').update(files.join()).update(page.source).digest('hex').slice(0, 16);
      const code = readFileSync(new URL('../offline/cache-worker.js', import.meta.url), 'utf8');
      const source = `self.RELEASE = ${JSON.stringify({ name, files })};\n${code}`;
      this.emitFile({ type: 'asset', fileName: 'sw.js', source });
    },
  };
}
