import type { Plugin, Rolldown } from 'vite';

type Finish = (
  page: Rolldown.OutputAsset,
  bundle: Rolldown.OutputBundle,
  build: Rolldown.PluginContext,
) => void;

/** A plugin that gets index.html once Vite and the plugins before it have finished with it. */
export function onBuiltPage(name: string, finish: Finish): Plugin {
  return {
    name: `redblue:${name}`,
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const page = bundle['index.html'];
        if (page?.type !== 'asset') return this.error('index.html was not built');
        finish(page, bundle, this);
      },
    },
  };
}
