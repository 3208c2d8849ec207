// `vite build web` writes dist/site, and `--mode single` writes dist/redblue.html.
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { contentSecurityPolicy } from './site/content-security-policy.ts';
import { serviceWorker } from './site/service-worker.ts';
import { inlineWorker, nameSingleFile, withoutGlueUrl } from './site/single-file.ts';
import { sourceArchives } from './site/source-archives.ts';

export default defineConfig(({ mode }) => {
  const single = mode === 'single';
  return {
    base: './',
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    worker: { format: 'iife', plugins: () => [withoutGlueUrl()] },
    plugins: single
      ? [inlineWorker(), viteSingleFile(), contentSecurityPolicy(), nameSingleFile('redblue.html')]
      : [contentSecurityPolicy(), serviceWorker(), sourceArchives()],
    build: {
      outDir: single ? '../dist' : '../dist/site',
      emptyOutDir: !single,
      reportCompressedSize: false,
      rolldownOptions: { checks: { bundlerTimings: false } },
      license: !single && { fileName: 'source/libraries.txt' },
    },
  };
});
