// The npm scripts. Each first sets up what it needs.
import { fileURLToPath } from 'node:url';
import { buildLibrary, buildModule, buildSite, soak, testNative } from './build.mjs';
import { format, lint } from './lint.mjs';
import { BROWSERS, FOR_BUILDING, FOR_NATIVE_CODE } from './requirements.mjs';
import { installNodePackages, installSystemPackages } from './setup.mjs';
import { announce, run, runPackage, StepError } from './shell.mjs';

/** @type {import('node:child_process').SpawnOptions} */
const FOREGROUND = { stdio: 'inherit' };

/** @param {import('./requirements.mjs').Requirement[]} extra */
async function setUp(...extra) {
  await installSystemPackages([...FOR_BUILDING, ...extra]);
  await installNodePackages();
}

async function build() {
  await buildModule();
  await buildLibrary();
  await buildSite();
}

/** Unlike Promise.all, it leaves nothing running after a failure. @param {Promise<void>[]} tasks */
async function allEnded(tasks) {
  await Promise.allSettled(tasks);
  await Promise.all(tasks);
}

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const TASKS = {
  async module() {
    await setUp();
    await buildModule();
  },
  async build() {
    await setUp();
    await build();
  },
  async start(args) {
    await setUp();
    await build();
    await run(process.execPath, ['dist/lib/cli/main.js', 'serve', ...args], FOREGROUND);
  },
  async format() {
    await setUp(...FOR_NATIVE_CODE);
    await format();
  },
  async lint() {
    await setUp(...FOR_NATIVE_CODE);
    await lint();
  },
  async test() {
    await setUp(...FOR_NATIVE_CODE, ...BROWSERS);
    // Each has stretches that use one core alone. The browsers then get the machine to themselves.
    await allEnded([build().then(lint), testNative()]);
    await runPackage('vitest', ['run'], FOREGROUND);
  },
  async soak(args) {
    await setUp(...FOR_NATIVE_CODE);
    await soak(args);
  },
  async bench(args) {
    await setUp();
    await buildModule();
    await buildLibrary();
    const script = fileURLToPath(new URL('../../tests/bench/main.mjs', import.meta.url));
    await run(process.execPath, [script, ...args], { ...FOREGROUND, cwd: process.env.INIT_CWD });
  },
};

const [name = '', ...args] = process.argv.slice(2);
try {
  const task = TASKS[name];
  if (!task) throw new StepError(`the tasks are ${Object.keys(TASKS).join(', ')}`);
  await task(args);
} catch (error) {
  if (!(error instanceof StepError)) throw error;
  announce(error.message);
  process.exitCode = 1;
}
