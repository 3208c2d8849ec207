// Installs the system and npm packages that are missing, or says what to install.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ifChanged } from './changes.mjs';
import { announce, onPath, outputOf, run, StepError } from './shell.mjs';

/** @typedef {{ debian: string, what: string, present: () => boolean }} Requirement */

const INCLUDE_FOLDERS = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

/** @type {(name: string, debian: string, what?: string) => Requirement} */
const program = (name, debian, what = name) => ({ debian, what, present: () => onPath(name) });

/** @type {(file: string, debian: string, what: string) => Requirement} */
const header = (file, debian, what) => ({
  debian,
  what,
  present: () => INCLUDE_FOLDERS.some((folder) => existsSync(join(folder, file))),
});

export const FOR_BUILDING = [
  program('emcmake', 'emscripten', 'Emscripten 3.1.6 or later'),
  program('cmake', 'cmake', 'CMake 3.21 or later'),
  program('ninja', 'ninja-build', 'Ninja'),
  header('nlohmann/json.hpp', 'nlohmann-json3-dev', 'nlohmann/json 3'),
  header('eigen3/Eigen/SVD', 'libeigen3-dev', 'Eigen 3.4'),
];

export const FOR_LINTING = [
  program('g++', 'g++', 'a C++20 compiler'),
  program('clang-format', 'clang-format', 'clang-format 14'),
  program('clang-tidy', 'clang-tidy'),
  header('catch2/catch.hpp', 'catch2', 'Catch2 2.13'),
  header('glpk.h', 'libglpk-dev', 'GLPK 5 with its header'),
];

export const BROWSERS = [
  program('chromium', 'chromium', 'Chromium, as `chromium` on the PATH'),
  {
    debian: 'firefox-esr',
    what: 'Firefox',
    present: () => onPath('firefox-esr') || onPath('firefox'),
  },
];

/** @param {Requirement[]} requirements */
export async function installSystemPackages(requirements) {
  const missing = requirements.filter(({ present }) => !present());
  if (missing.length === 0) return;
  const install = ['install', '-y', '--no-install-recommends', ...missing.map(({ debian }) => debian)];
  const advice = [
    'These are missing, and set-up could not install them:',
    ...missing.map(({ what }) => `  - ${what}`),
    'On Debian or Ubuntu:',
    `  sudo apt-get update && sudo apt-get ${install.join(' ')}`,
  ].join('\n');
  const prefix = rootPrefix();
  if (!prefix || !onPath('apt-get')) throw new StepError(advice);

  announce(`installing ${missing.map(({ debian }) => debian).join(', ')}`);
  const [command = 'env', ...words] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  // One unreachable third-party source fails the update, though Debian's own lists arrive.
  await run(command, [...words, 'update']).catch(() => announce('apt-get update failed; trying to go on'));
  await run(command, [...words, ...install]).catch(() => {
    throw new StepError(advice);
  });
}

/** The words that make a command run as root without asking for a password, if there are any. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return outputOf('sudo', ['-n', 'true']) === undefined ? undefined : ['sudo', '-n'];
}

export function installNodePackages() {
  const step = { name: 'npm', inputs: ['package-lock.json'], outputs: ['node_modules/.bin/vite'] };
  return ifChanged(step, () =>
    run('npm', ['install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
      // `npm pack --dry-run` and `npm install --global` hand their flags down to this npm.
      env: { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' },
    }),
  );
}
