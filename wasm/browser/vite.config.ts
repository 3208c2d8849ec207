// `vite build wasm/browser` writes dist/browser.
import { defineConfig } from 'vite';
import { BROWSER_TARGETS, workerSettings } from '../toolchain/bundling.mjs';

export default defineConfig({
  worker: workerSettings,
  build: {
    lib: { entry: 'index.ts', formats: ['es'], fileName: 'index' },
    target: BROWSER_TARGETS,
    outDir: '../../dist/browser',
    emptyOutDir: true,
    reportCompressedSize: false,
  },
});
