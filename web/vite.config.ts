// `vite build web` writes dist/site, and `--mode single` writes dist/redblue.html.
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { BROWSER_TARGETS, OLDEST_BROWSERS, workerSettings } from '../wasm/toolchain/bundling.mjs';
import { contentSecurityPolicy } from './site/content-security-policy.ts';
import { browserCheck } from './site/old-browsers.ts';
import { serviceWorker } from './site/service-worker.ts';
import { inlineWorker, nameSingleFile } from './site/single-file.ts';
import { sourceArchives } from './site/source-archives.ts';
import { starterModule } from './site/starter-module.ts';

export default defineConfig(({ mode }) => {
  const single = mode === 'single';
  const onBoth = [
    starterModule(!single),
    browserCheck(OLDEST_BROWSERS),
    contentSecurityPolicy(single),
    sourceArchives(),
  ];
  return {
    base: './',
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    worker: workerSettings,
    plugins: single
      ? [inlineWorker(), viteSingleFile(), ...onBoth, nameSingleFile('redblue.html')]
      : [...onBoth, serviceWorker()],
    build: {
      target: BROWSER_TARGETS,
      outDir: single ? '../dist' : '../dist/site',
      emptyOutDir: !single,
      reportCompressedSize: false,
      rolldownOptions: { checks: { bundlerTimings: false } },
      license: { fileName: 'source/libraries.txt' },
    },
  };
});
