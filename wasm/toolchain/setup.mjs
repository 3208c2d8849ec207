// Installs the system and npm packages that are missing, or says what to install.
import { createRequire } from 'node:module';
import { ifChanged } from './changes.mjs';
import { announce, findProgram, outputOf, run, StepError } from './shell.mjs';

/** @typedef {import('./requirements.mjs').Requirement} Requirement */

/** @param {Requirement[]} requirements */
export async function installSystemPackages(requirements) {
  const missing = requirements.filter(({ present }) => !present());
  if (missing.length === 0) return;
  const manager = findProgram('apt-get') ? 'apt' : process.platform === 'darwin' ? 'brew' : undefined;
  const prefix = manager === 'apt' && rootPrefix();
  if (!prefix) throw new StepError(adviceFor(missing, manager));

  const packages = missing.flatMap(({ apt = [] }) => apt);
  const [command = 'env', ...words] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  if (packages.length > 0) {
    announce(`installing ${packages.join(', ')}`);
    // One unreachable third-party source fails the update, though the system's own lists arrive.
    await run(command, [...words, 'update']).catch(() => announce('apt-get update failed; trying to go on'));
    await run(command, [...words, 'install', '-y', '--no-install-recommends', ...packages]).catch(() => {
      throw new StepError(adviceFor(missing, manager));
    });
  }
  const left = missing.filter(({ apt }) => !apt);
  if (left.length > 0) throw new StepError(adviceFor(left, manager));
}

/** @type {(missing: Requirement[], manager: 'apt' | 'brew' | undefined) => string} */
export function adviceFor(missing, manager) {
  const lines = [
    'These are missing, and set-up could not install them:',
    ...missing.map(({ what }) => `  - ${what}`),
  ];
  if (manager) {
    const packages = new Set(missing.flatMap((each) => each[manager] ?? []));
    const install = manager === 'apt' ? 'sudo apt-get update && sudo apt-get install' : 'brew install';
    lines.push(
      'On this system:',
      ...missing.flatMap((each) => (each[manager] || !each.advice ? [] : `  ${each.advice}`)),
    );
    if (packages.size > 0) lines.push(`  ${install} ${[...packages].join(' ')}`);
  }
  return [
    ...lines,
    'Without root, put programs on the PATH, and the prefixes of libraries in CMAKE_PREFIX_PATH.',
  ].join('\n');
}

/** The words that make a command run as root without asking for a password, if there are any. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  return outputOf('sudo', ['-n', 'true']) === undefined ? undefined : ['sudo', '-n'];
}

export async function installNodePackages() {
  const step = { name: 'npm', inputs: ['package-lock.json'], outputs: ['node_modules/.bin/vite'] };
  await ifChanged(step, () =>
    run('npm', ['install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
      // `npm pack --dry-run` and `npm install --global` hand their flags down to this npm.
      env: { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' },
    }),
  );
  // npm only warns, and the tools then fail without naming the cause.
  const require = createRequire(import.meta.url);
  const wanted = require('../../package.json').engines.node;
  if (!require('semver').satisfies(process.version, wanted))
    throw new StepError(
      `this is Node ${process.version}, but the build needs ${wanted}: see https://nodejs.org/en/download`,
    );
}
