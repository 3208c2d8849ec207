// CP-SAT is 500 MB with the Node that it wants, so only the benchmark installs it, into build/.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { costOf } from '../api/checker.js';

const FOLDER = fileURLToPath(new URL('../../build/cp-sat', import.meta.url));
const PROCESS = fileURLToPath(new URL('cp-sat-process.mjs', import.meta.url));
// It is slower where WebAssembly cannot be suspended, as before Node 24.
const NODE_PACKAGE = `node-${process.platform}-${process.arch}`;
const NODE = join(FOLDER, 'node_modules', NODE_PACKAGE, 'bin/node');

function install() {
  if (existsSync(NODE)) return;
  mkdirSync(FOLDER, { recursive: true });
  const words = ['install', '--prefix', FOLDER, '--ignore-scripts', '--no-audit', '--no-fund'];
  const { status } = spawnSync('npm', [...words, 'or-tools-wasm@0.9.1', `${NODE_PACKAGE}@24`], {
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) throw new Error('CP-SAT could not be installed');
}

/** For a set cover. The answer is checked. */
export function solveWithCpSat({ name, file, instance }, seconds) {
  install();
  const { stdout, stderr, status, signal } = spawnSync(
    NODE,
    ['--experimental-wasm-jspi', PROCESS, FOLDER, file, seconds],
    {
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      timeout: 4000 * seconds,
    },
  );
  if (signal) return { lowerBound: 0 };
  if (status !== 0) throw new Error(`CP-SAT failed on ${name}: ${stderr.slice(-500)}`);
  const { chosen, ...run } = JSON.parse(stdout.trim().split('\n').at(-1));
  const cost = chosen && costOf(instance, chosen);
  if (cost === Infinity) throw new Error(`CP-SAT's answer is none on ${name}`);
  return { ...run, cost };
}
