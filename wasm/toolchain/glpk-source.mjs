// Fetches GLPK's source, which the WebAssembly build compiles and the site offers.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { filesIn } from './changes.mjs';
import { announce, ROOT, run, StepError } from './shell.mjs';

const SHA256 = '4a1013eebb50f728fc601bdd833b0b2870333c3b3e5a816eeba921d95bec6f15';
const GNU_URL = 'https://ftp.gnu.org/gnu/glpk/glpk-5.0.tar.gz';
const DOWNLOADS = join(ROOT, 'build/downloads');
const TARBALL = join(DOWNLOADS, 'glpk-5.0.tar.gz');
const SOURCE = join(DOWNLOADS, 'glpk-5.0');

/** The folder of the unpacked source. */
export async function glpkSource() {
  if (existsSync(TARBALL) && existsSync(join(SOURCE, 'src/glpk.h'))) return SOURCE;
  const bytes = await fetchTarball();
  mkdirSync(DOWNLOADS, { recursive: true });
  writeFileSync(TARBALL, bytes);
  await run('tar', ['-xzf', TARBALL, '-C', DOWNLOADS, '--no-same-owner']);
  return SOURCE;
}

async function fetchTarball() {
  announce("fetching GLPK's source");
  const failures = [];
  for (const [place, read] of Object.entries({
    GLPK_TARBALL: fromVariable,
    Debian: fromDebian,
    GNU: fromGnu,
  })) {
    try {
      const bytes = await read();
      if (createHash('sha256').update(bytes).digest('hex') === SHA256) return bytes;
      failures.push(`  ${place}: not glpk-5.0.tar.gz (another SHA-256)`);
    } catch (error) {
      failures.push(`  ${place}: ${error instanceof Error ? error.message : error}`);
    }
  }
  const advice = `Download ${GNU_URL} and set GLPK_TARBALL to its path.`;
  throw new StepError(["cannot get GLPK's source:", ...failures, advice].join('\n'));
}

async function fromVariable() {
  if (!process.env.GLPK_TARBALL) throw new Error('not set');
  return readFileSync(process.env.GLPK_TARBALL);
}

async function fromGnu() {
  const response = await fetch(GNU_URL, { signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}

/** Asks apt through a private copy of its sources, so that the system's settings stay as they are. */
async function fromDebian() {
  const folder = mkdtempSync(join(tmpdir(), 'redblue-apt-'));
  try {
    for (const name of ['sources', 'lists/partial', 'cache'])
      mkdirSync(join(folder, name), { recursive: true });
    const lists = ['/etc/apt/sources.list', '/etc/apt/sources.list.d'].map((path) => relative(ROOT, path));
    filesIn(lists).forEach((file, index) => {
      const extension = /\.(list|sources)$/.exec(file)?.[0];
      const text = readFileSync(join(ROOT, file), 'utf8');
      if (!extension || !/debian|ubuntu/i.test(text)) return;
      const forSources = text.replace(/^Types:.*$/gm, 'Types: deb-src').replace(/^deb\s/gm, 'deb-src ');
      writeFileSync(join(folder, 'sources', index + extension), forSources);
    });
    const settings = [
      'Dir::Etc::SourceList=/dev/null',
      `Dir::Etc::SourceParts=${folder}/sources`,
      `Dir::State::Lists=${folder}/lists`,
      `Dir::Cache=${folder}/cache`,
    ].flatMap((setting) => ['-o', setting]);
    /** @param {string[]} args */
    const apt = (...args) => run('apt-get', [...args, ...settings], { cwd: folder, stdio: 'ignore' });
    // A source without source packages fails the update, and does no harm.
    await apt('update').catch(() => {});
    await apt('source', '--download-only', 'glpk');
    return readFileSync(join(folder, 'glpk_5.0.orig.tar.gz'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
