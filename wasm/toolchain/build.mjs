// Builds the WebAssembly module, the library with its command line, the site, and the native tests.
import { chmodSync, copyFileSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { ifChanged } from './changes.mjs';
import { glpkSource } from './glpk-source.mjs';
import { announce, outputOf, ROOT, run, runPackage } from './shell.mjs';

const NATIVE_BUILD = 'build/native';
const SOAK_BUILD = 'build/soak';
const WASM_BUILD = 'build/wasm';
const JOBS = ['--parallel', String(availableParallelism())];
// Recording where each block was allocated would take half of the time. To see that, run the test by itself.
/** @type {import('node:child_process').SpawnOptions} */
const SANITIZED = {
  stdio: 'inherit',
  env: { ASAN_OPTIONS: 'malloc_context_size=0:quarantine_size_mb=16', ...process.env },
};

export async function buildModule() {
  const source = await glpkSource();
  const env = { ...process.env, NODE_PATH: emscriptenNodePath() };
  if (!existsSync(join(ROOT, WASM_BUILD, 'build.ninja'))) {
    announce('compiling GLPK and the core; the first time takes a few minutes');
    // emcmake's own emulator setting has a flag that Node 20 rejects.
    const settings = [`-DGLPK_SOURCE_DIR=${source}`, `-DCMAKE_CROSSCOMPILING_EMULATOR=${process.execPath}`];
    await run('emcmake', ['cmake', '-S', '.', '-B', WASM_BUILD, '-G', 'Ninja', ...settings], { env });
  }
  await run('cmake', ['--build', WASM_BUILD, ...JOBS], { env });
  mkdirSync(join(ROOT, 'dist/wasm'), { recursive: true });
  for (const name of ['redblue.mjs', 'redblue.wasm']) {
    // Renamed into place, so that a running server never hands out half a file.
    const target = join(ROOT, 'dist/wasm', name);
    copyFileSync(join(ROOT, WASM_BUILD, 'wasm', name), `${target}.new`);
    renameSync(`${target}.new`, target);
  }
}

/** Debian's Emscripten needs Debian's acorn, which a Node from elsewhere does not look for. */
function emscriptenNodePath() {
  const files = outputOf('dpkg', ['-L', 'node-acorn'])?.split('\n') ?? [];
  const acorn = files.find((file) => file.endsWith('/nodejs/acorn'));
  return [process.env.NODE_PATH, acorn && dirname(acorn)].filter(Boolean).join(delimiter);
}

export function buildLibrary() {
  const inputs = ['wasm/src', 'wasm/tsconfig.json', 'tsconfig.json', 'package-lock.json'];
  return ifChanged({ name: 'library', inputs, outputs: ['dist/lib/cli/main.js'] }, async () => {
    announce('compiling the library and the command line');
    rmSync(join(ROOT, 'dist/lib'), { recursive: true, force: true });
    await runPackage('tsc', ['-p', 'wasm']);
    chmodSync(join(ROOT, 'dist/lib/cli/main.js'), 0o755);
  });
}

export function buildSite() {
  // The site offers the source that it was built from, so the core is an input too.
  const inputs = ['web', 'wasm', 'core', 'dist/wasm', 'package.json', 'package-lock.json'];
  const outputs = ['dist/site/index.html', 'dist/redblue.html', 'dist/browser/index.js'];
  return ifChanged({ name: 'site', inputs, outputs }, async () => {
    announce("building the site, and the package's entry for browsers");
    for (const what of [['web'], ['web', '--mode', 'single'], ['wasm/browser']])
      await runPackage('vite', ['build', ...what, '--logLevel', 'warn']);
  });
}

/** @type {(folder: string, optimisation: string, target: string) => Promise<void>} */
async function buildSanitized(folder, optimisation, target) {
  if (!existsSync(join(ROOT, folder, 'build.ninja'))) {
    const settings = [
      '-DREDBLUE_TESTS=ON',
      '-DREDBLUE_SANITIZE=ON',
      `-DCMAKE_CXX_FLAGS_RELEASE=${optimisation}`,
    ];
    await run('cmake', ['-S', '.', '-B', folder, '-G', 'Ninja', ...settings]);
  }
  await run('cmake', ['--build', folder, '--target', target, ...JOBS]);
}

/** The long soak has a build of its own, as there the time goes into running. @param {string[]} args */
export async function soak([count = '100000', first = '0']) {
  await buildSanitized(SOAK_BUILD, '-O2', 'soak');
  await run(join(SOAK_BUILD, 'soak'), [count, first], SANITIZED);
}

export async function testNative() {
  announce('testing the core natively, under the sanitizers');
  await buildSanitized(NATIVE_BUILD, '-Og', 'all');
  await run('ctest', ['--test-dir', NATIVE_BUILD, '--verbose', ...JOBS], SANITIZED);
}
