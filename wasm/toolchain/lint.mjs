// Formatters, linters and the type checker.
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { filesIn, ifChanged } from './changes.mjs';
import { importFaults, readImports } from './layers.mjs';
import { findClang14 } from './requirements.mjs';
import { announce, outputOf, ROOT, run, runPackage, StepError } from './shell.mjs';

const cppFiles = () => filesIn(['core', 'wasm', 'tests']).filter((file) => /\.(cpp|h)$/.test(file));

const browserFiles = () =>
  filesIn(['web', 'wasm/src', 'wasm/browser'])
    .filter((file) => /\.tsx?$/.test(file) && !/\/(cli|site)\/|vite\.config/.test(file))
    .map((file) => join(ROOT, file));

/** @param {string} tool */
function clang(tool) {
  const program = findClang14(tool);
  if (!program) announce(`skipping ${tool}, as version 14 is not installed`);
  return program;
}

/** @param {string[]} flags */
async function clangFormat(...flags) {
  const program = clang('clang-format');
  if (program) await run(program, [...flags, ...cppFiles()]);
}

export async function format() {
  await clangFormat('-i');
  await runPackage('prettier', ['--write', '--log-level', 'warn', '.']);
}

export async function lint() {
  announce('checking format, types and lints');
  // It needs the npm packages, which set-up has only now installed.
  const { tooNew } = await import('./old-browsers.mjs');
  const faults = [...importFaults(readImports()), ...tooNew(browserFiles())];
  if (faults.length > 0) throw new StepError(faults.join('\n'));
  await clangFormat('--dry-run', '--Werror');
  await Promise.all([
    runPackage('prettier', ['--check', '--log-level', 'warn', '.']).then(() => runPackage('tsc', [])),
    runPackage('eslint', ['--max-warnings', '0', '.']),
  ]);
  await clangTidy();
}

/** Reads each folder as one unit, as the build does: the time goes into the headers that its files share. */
async function clangTidy() {
  const program = clang('clang-tidy');
  if (!program) return;
  announce('running clang-tidy');
  const headers = cppFiles().filter((file) => file.endsWith('.h'));
  const sources = cppFiles().filter((file) => file.endsWith('.cpp'));
  const queue = [...new Set(sources.map(dirname))];
  const work = async () => {
    for (let folder = queue.pop(); folder; folder = queue.pop()) {
      const [main = '', ...others] = sources.filter((file) => dirname(file) === folder);
      const flags = [...compilerFlags(main), ...others.flatMap((file) => ['-include', file])];
      const step = { name: `tidy/${folder}`, inputs: [main, ...others, ...headers, '.clang-tidy'] };
      await ifChanged(step, () => run(program, ['--quiet', main, '--', ...flags]));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

/** @param {string} file */
function compilerFlags(file) {
  const common = ['-std=c++20', '-Icore', '-DCATCH_CONFIG_FAST_COMPILE', '-fno-caret-diagnostics'];
  if (!file.startsWith('wasm/')) return common;
  const sysroot = `${outputOf('em-config', ['CACHE'])?.trim()}/sysroot`;
  const target = ['--target=wasm32-unknown-emscripten', `--sysroot=${sysroot}`];
  const includes = ['c++/v1', 'compat'].flatMap((folder) => ['-isystem', `${sysroot}/include/${folder}`]);
  return [...common, ...target, ...includes];
}
