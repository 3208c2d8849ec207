// npm runs this before it packs the project or installs it from git, and then dist/ must be built.
// It also runs it after a developer's own `npm install` or `npm ci`, which should stay quick, and in an
// unpacked tarball, which has this file and dist/ but no sources.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const RUNNER = 'wasm/toolchain/run.mjs';
const { env } = process;

const isPacking = env.npm_command === 'pack' || env.npm_command === 'publish';
const isForAnotherProject =
  realpathSync(env.npm_config_local_prefix ?? '.') !== realpathSync('.') || env.npm_config_global === 'true';
// npm 10 runs this script in spite of --ignore-scripts.
const isWanted = (isPacking || isForAnotherProject) && env.npm_config_ignore_scripts !== 'true';

if (isWanted && existsSync(RUNNER)) {
  process.exitCode = spawnSync(process.execPath, [RUNNER, 'build'], { stdio: ['ignore', 2, 2] }).status ?? 1;
}
