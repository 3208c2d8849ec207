// Time to the first answer, and memory, as an instance grows tenfold.
import { fileURLToPath } from 'node:url';
import { generatedCase } from './cases.mjs';
import { node } from './product.mjs';
import { duration, table } from './report.mjs';

const SCALE_PROCESS = fileURLToPath(new URL('scale-process.mjs', import.meta.url));

export function scale(_cases, scratch) {
  const row = table('Scale', [
    'sets',
    'memberships',
    'first answer, with reading',
    'its cost',
    'after 10 s',
    'bound',
    'peak memory of the process',
  ]);
  for (const sets of [10_000, 100_000]) {
    const recipe = `uniform --sets ${sets} --red ${sets / 2} --blue ${sets / 5} --red-per-set 7 --blue-per-set 3`;
    const { file, instance } = generatedCase(recipe, scratch);
    const memberships = instance.sets.reduce((sum, { red, blue }) => sum + red.length + blue.length, 0);
    const { first, cost, lowerBound, megabytes } = JSON.parse(node(SCALE_PROCESS, [file]).stdout);
    row(sets, memberships, duration(first.seconds), first.cost, cost, lowerBound, `${megabytes} MB`);
  }
}
