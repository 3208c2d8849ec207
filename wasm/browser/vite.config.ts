// `vite build wasm/browser` writes dist/browser.
import { defineConfig, type Plugin } from 'vite';
import { BROWSER_TARGETS, workerSettings } from '../toolchain/bundling.mjs';

/** The worker travels as a string, which a page that declares no charset would read as Windows-1252. */
const asciiOnly: Plugin = {
  name: 'redblue:ascii-only',
  generateBundle(_options, bundle) {
    const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

export default defineConfig({
  worker: { ...workerSettings, plugins: () => [workerSettings?.plugins?.(), asciiOnly] },
  build: {
    lib: { entry: 'index.ts', formats: ['es'], fileName: 'index' },
    target: BROWSER_TARGETS,
    outDir: '../../dist/browser',
    emptyOutDir: true,
    reportCompressedSize: false,
  },
});
