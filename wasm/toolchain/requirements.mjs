// What the tasks need of the system, how to tell that it is there, and its package on each system.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram, outputOf, StepError } from './shell.mjs';

/**
 * `apt` and `brew` are package names. `advice` is for a system that has none.
 * @typedef {{ what: string, present: () => boolean, apt?: string[], brew?: string[], advice?: string }} Requirement
 */

const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
/** Its browsers are snaps, and so are those of most systems made from it. */
const IS_UBUNTU = /^ID(_LIKE)?=.*\bubuntu\b/m.test(release);
const HAS_CLANG_14 = /_CODENAME=(bookworm|jammy|noble)$/m.test(release);
const IS_LINUX = process.platform === 'linux';

/** @type {(variable: string, names: string[]) => string | undefined} */
function browserProgram(variable, names) {
  const named = process.env[variable];
  if (named && !findProgram(named)) throw new StepError(`${variable} names "${named}", which is no program`);
  return named ? findProgram(named) : findProgram(...names);
}

export const findChromium = () =>
  browserProgram('CHROME_BIN', [
    // The tests take a third less time in it.
    'chromium-headless-shell',
    ...['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser'],
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ]);
export const findFirefox = () =>
  browserProgram('FIREFOX_BIN', [
    'firefox-esr',
    'firefox',
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ]);

/** Each version formats differently and has other checks, so only one can be the judge. @param {string} tool */
export function findClang14(tool) {
  const program = findProgram(`${tool}-14`, tool);
  return program && outputOf(program, ['--version'])?.includes('version 14.') ? program : undefined;
}

/** @type {string | undefined} */
let probed;

/** Asks CMake, so that CMAKE_PREFIX_PATH counts here as it does in the build. @param {string} name */
function hasLibrary(name) {
  if (probed === undefined && findProgram('cmake') && findProgram('ninja')) {
    const folder = mkdtempSync(join(tmpdir(), 'redblue-probe-'));
    probed = outputOf('cmake', ['-S', 'wasm/toolchain/probe', '-B', folder, '-G', 'Ninja']) ?? '';
    rmSync(folder, { recursive: true });
  }
  return probed?.includes(`found ${name}\n`) ?? false;
}

/** @type {(what: string, found: () => unknown, apt: string, brew?: string) => Requirement} */
const need = (what, found, apt, brew) => ({
  what,
  present: () => Boolean(found()),
  apt: apt.split(' '),
  brew: brew?.split(' '),
});

/** @type {(requirement: Requirement, snap: string) => Requirement} */
const browser = (requirement, snap) =>
  IS_UBUNTU ? { ...requirement, apt: undefined, advice: `sudo snap install ${snap}` } : requirement;

export const FOR_BUILDING = [
  need('Emscripten 3.1.6 or later', () => findProgram('emcmake'), 'emscripten', 'emscripten'),
  need('CMake 3.21 or later', () => findProgram('cmake'), 'cmake', 'cmake'),
  need('Ninja', () => findProgram('ninja'), 'ninja-build', 'ninja'),
  need('nlohmann/json 3', () => hasLibrary('nlohmann'), 'nlohmann-json3-dev', 'nlohmann-json'),
  need('Eigen 3.4 or later', () => hasLibrary('eigen3'), 'libeigen3-dev', 'eigen'),
];

export const FOR_NATIVE_CODE = [
  {
    ...need('a C++20 compiler', () => process.env.CXX ?? findProgram('c++'), 'g++'),
    advice: 'xcode-select --install',
  },
  ...(HAS_CLANG_14 ? ['clang-format', 'clang-tidy'] : []).map((tool) =>
    need(`${tool} 14`, () => findClang14(tool), `${tool}-14`),
  ),
  need('Catch2 2 or 3', () => hasLibrary('catch2'), 'catch2', 'catch2'),
  need('GLPK 5 with its header', () => hasLibrary('glpk'), 'libglpk-dev', 'glpk'),
];

export const BROWSERS = [
  browser(
    need(
      'Chromium or Chrome, or its path in CHROME_BIN',
      findChromium,
      'chromium-headless-shell',
      'google-chrome',
    ),
    'chromium',
  ),
  browser(need('Firefox, or its path in FIREFOX_BIN', findFirefox, 'firefox-esr', 'firefox'), 'firefox'),
  ...(IS_LINUX
    ? [
        need('WebKitGTK with its driver', () => findProgram('WebKitWebDriver'), 'webkit2gtk-driver'),
        need('Xvfb', () => findProgram('Xvfb'), 'xvfb'),
      ]
    : []),
];
