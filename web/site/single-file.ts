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

/** The page hands the module to Emscripten's glue. The glue's own address for it would make Vite add a second copy. */
export function withoutGlueUrl(): Plugin {
  return {
    name: 'redblue:without-glue-url',
    enforce: 'pre',
    transform(code, id) {
      return id.endsWith('redblue.mjs') ? code.replaceAll('import.meta.url', 'self.location.href') : null;
    },
  };
}

export function nameSingleFile(fileName: string): Plugin {
  return onBuiltPage('name-single-file', (page, bundle, build) => {
    delete bundle['index.html'];
    build.emitFile({ type: 'asset', fileName, source: page.source });
  });
}
