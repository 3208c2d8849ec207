// npm runs this before it packs the project or installs it from git, and then dist/ must be built.
// It also runs it after a developer's own `npm install` or `npm ci`, which should stay quick.
import { realpathSync } from 'node:fs';
import { ROOT, run } from './shell.mjs';

const { npm_command: command = '', npm_config_local_prefix: project = ROOT } = process.env;
const isPacking = ['pack', 'publish'].includes(command);
const isForAnotherProject =
  realpathSync(project) !== realpathSync(ROOT) || process.env.npm_config_global === 'true';

// npm 10 runs this script in spite of --ignore-scripts.
if ((isPacking || isForAnotherProject) && process.env.npm_config_ignore_scripts !== 'true') {
  await run(process.execPath, ['wasm/toolchain/run.mjs', 'build']).catch(() => (process.exitCode = 1));
}
