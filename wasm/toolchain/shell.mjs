// Running commands from the project's root.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A failure whose message says all that there is to say. */
export class StepError extends Error {}

/** @param {string} message */
export function announce(message) {
  console.error(`redblue: ${message}`);
}

/**
 * Runs a command. Its output goes to standard error, which leaves standard output to `npm pack` and
 * to the commands whose output is the point.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function run(command, args, options = {}) {
  return new Promise((succeed, reject) => {
    const child = spawn(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
    child.on('error', (error) => reject(new StepError(`cannot run ${command}: ${error.message}`)));
    child.on('close', (status) => {
      if (status === 0) succeed();
      else reject(new StepError(`\`${[command, ...args].join(' ').slice(0, 200)}\` failed`));
    });
  });
}

/**
 * Runs a program of one of the project's npm packages.
 * @param {string} name
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function runPackage(name, args, options) {
  return run(join(ROOT, 'node_modules/.bin', name), args, options);
}

/**
 * What a command prints, or nothing if it fails.
 * @param {string} command
 * @param {string[]} args
 */
export function outputOf(command, args) {
  const { status, stdout } = spawnSync(command, args, { cwd: ROOT, encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

/** The path of the first of these programs that exists. Each is a path, or a name on the PATH. @param {string[]} programs */
export function findProgram(...programs) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs
    .flatMap((program) =>
      program.includes('/') ? [resolve(program)] : folders.map((folder) => resolve(folder, program)),
    )
    .find((path) => existsSync(path));
}
