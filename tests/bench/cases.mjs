// The instances of a benchmark, each converted to a JSON file.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Papa from 'papaparse';
import { redblue } from './product.mjs';

const SMALL_WIRES = 500;
const LARGE_WIRES = 5000;

const GENERATED = [
  'uniform --sets 30 --red 30 --blue 12',
  'hypergraph --sets 30 --elements 24 --k 8',
  'circuit --variables 16 --depth 6',
  'uniform --sets 300 --red 200 --blue 60 --red-per-set 5',
  'skewed --sets 300 --red 400 --blue 80 --most-red 32',
  'disks --sets 300 --red 400 --blue 150 --points-per-set 12',
  'planted-hypergraph --sets 400 --elements 120 --k 25 --set-size 4 --planted 16',
  'circuit --variables 60 --depth 4 --top 25 --fan-in 4',
  'gap --vertices 60 --depth 5',
  'planted --sets 3000 --red 500 --blue 150 --red-per-set 5 --planted 50',
  'pairs --sets 5000 --red 1000 --blue 800',
  'hypergraph --sets 2000 --elements 500 --k 150',
  'circuit --variables 400 --depth 6 --top 80 --fan-in 4',
];

let written = 0;

function makeCase(name, json, scratch, { bestKnown, given, recorded = {} } = {}) {
  const file = join(scratch, `${written++}.json`);
  writeFileSync(file, json);
  const instance = JSON.parse(json);
  const lists =
    instance.gates?.map(({ inputs }) => inputs) ??
    instance.sets.map((set) => set.elements ?? [...set.red, ...set.blue]);
  const wires = lists.reduce((sum, list) => sum + list.length, 0);
  const size = wires < SMALL_WIRES ? 'small' : wires < LARGE_WIRES ? 'medium' : 'large';
  return { name, file, instance, wires, size, bestKnown, given: given ?? [file], recorded };
}

export function generatedCase(recipe, scratch) {
  return makeCase(recipe, redblue('generate', ...recipe.split(' ')), scratch);
}

export const generatedCases = (scratch) => GENERATED.map((recipe) => generatedCase(recipe, scratch));

/** The rows of the folder's reference.csv, or else all its files that can be read without options. */
export function casesIn(folder, scratch, pattern) {
  const reference = join(folder, 'reference.csv');
  const rows = existsSync(reference)
    ? Papa.parse(readFileSync(reference, 'utf8'), { header: true, skipEmptyLines: true }).data
    : readdirSync(folder).map((file) => ({ file }));
  return rows.flatMap((recorded) => {
    const { instance, file = `${instance}.json`, options = '', best_known: known } = recorded;
    const name = `${instance ?? basename(file)} ${options}`.trim();
    if (!pattern.test(name)) return [];
    const given = [join(folder, file), ...options.split(' ').filter(Boolean)];
    try {
      const json = redblue('convert', ...given, '--to', 'json');
      return [
        makeCase(name, json, scratch, { bestKnown: known ? Number(known) : undefined, given, recorded }),
      ];
    } catch (error) {
      console.error(`${file} is left out: ${error.message}`);
      return [];
    }
  });
}
