// What the one-file build needs beyond vite-plugin-singlefile.
import type { Plugin } from 'vite';
import { onBuiltPage } from './built-page.ts';

/** From file:// a worker can only start from a blob. The site keeps it in a file, for hosts that forbid blobs. */
export function inlineWorker(): Plugin {
  return {
    name: 'redblue:inline-worker',
    enforce: 'pre',
    resolveId(source, importer) {
      return source.endsWith('?worker') ? this.resolve(`${source}&inline`, importer) : null;
    },
  };
}

export function nameSingleFile(fileName: string): Plugin {
  return onBuiltPage('name-single-file', (page, bundle, build) => {
    delete bundle['index.html'];
    build.emitFile({ type: 'asset', fileName, source: page.source });
  });
}
