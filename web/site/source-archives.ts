// The GPL asks that the site offer the source it was built from: ours, and GLPK's.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
// Named one by one, so that nothing else that lies in a checkout is published.
const SOURCE_PATHS = `
  core wasm web tests docs CMakeLists.txt LICENSE README.md package.json package-lock.json tsconfig.json
  vitest.config.js eslint.config.js .clang-format .clang-tidy .prettierrc.json .prettierignore
`
  .trim()
  .split(/\s+/);

export function sourceArchives(): Plugin {
  return {
    name: 'redblue:source-archives',
    generateBundle() {
      const paths = SOURCE_PATHS.filter((path) => existsSync(join(ROOT, path)));
      const files = {
        'redblue-source.tar.gz': execFileSync('tar', ['-czf', '-', ...paths], {
          cwd: ROOT,
          maxBuffer: Infinity,
        }),
        'glpk-5.0.tar.gz': readFileSync(join(ROOT, 'build/downloads/glpk-5.0.tar.gz')),
        'LICENSE.txt': readFileSync(join(ROOT, 'LICENSE')),
      };
      for (const [name, source] of Object.entries(files)) {
        this.emitFile({ type: 'asset', fileName: `source/${name}`, source });
      }
    },
  };
}
