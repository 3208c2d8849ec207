// What the one-file build needs beyond vite-plugin-singlefile.
import type { Plugin } from 'vite';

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
  return {
    name: 'redblue:name-single-file',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const page = bundle['index.html'];
      if (page?.type !== 'asset') return this.error('index.html was not built');
      delete bundle['index.html'];
      this.emitFile({ type: 'asset', fileName, source: page.source });
    },
  };
}
