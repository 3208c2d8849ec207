// npm run bench -- [FOLDER ...] [--only peers,race,...] [--match PATTERN]
// Prints Markdown. docs/benchmarks.md says what each table means.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { casesIn, generatedCases } from './cases.mjs';
import { cutSets } from './cut-sets.mjs';
import { limits } from './limits.mjs';
import { paper } from './paper.mjs';
import { peers } from './peers.mjs';
import { race } from './race.mjs';
import { scale } from './scale.mjs';
import { command, workers } from './workers.mjs';

const SECTIONS = { peers, race, workers, command, paper, limits, scale, 'cut-sets': cutSets };

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: Object.keys(SECTIONS).join() },
    'scram-limit': { type: 'string', default: '25' },
    match: { type: 'string', default: '' },
  },
});
const chosen = values.only.split(',');
if (!chosen.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error(`--only takes some of ${Object.keys(SECTIONS).join(', ')}`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'redblue-bench-'));
try {
  const pattern = new RegExp(values.match);
  // That section reads its own files.
  const all =
    values.only === 'cut-sets'
      ? []
      : folders.length > 0
        ? folders.flatMap((folder) => casesIn(folder, scratch, pattern))
        : generatedCases(scratch);
  const cases = all.filter(({ name }) => pattern.test(name));
  console.log(`${cpus()[0]?.model}, Node ${process.version}, one thread for each solver.`);
  const settings = { folders, pattern, scramLimit: Number(values['scram-limit']) };
  for (const name of chosen) SECTIONS[name](cases, scratch, settings);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
