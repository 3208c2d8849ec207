// Damaged files and links must be read or refused, and nothing else. FUZZ_ROUNDS=100000 makes a long run.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { InputError } from '../../wasm/src/errors.ts';
import { importFile, importFiles } from '../../wasm/src/import/import-file.ts';
import { FORMAT_NAMES } from '../../wasm/src/import/formats.ts';
import { decodeLink } from '../../wasm/src/link/codec.ts';
import { seal } from '../../wasm/src/link/envelope.ts';
import { HOSTILE_NAMES, Random } from './random.js';
import { engine, FILES, fixture, LINKS } from './support.js';
import { workbook } from './workbook.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 150);
const TIMEOUT = 60_000 + ROUNDS * 10;
const PIECES = [
  ...',;\t\n\r" :=<>/{}[]#-.0',
  '999999999999',
  '1e999',
  '\0',
  '\ufeff',
  '&amp;',
  ...HOSTILE_NAMES,
];
const VALUES = [null, true, -1, 0, 2, 0.5, 1e300, '', 'best', '__proto__', [], [[]], {}, { length: 1e9 }];

function damaged(text, random) {
  let bytes = Buffer.from(text);
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const [at, from] = [random.below(bytes.length), random.below(bytes.length)];
    const insert = random.pick([
      Buffer.from(random.pick(PIECES)),
      Buffer.from(random.pick(PIECES)),
      bytes.subarray(from, from + random.below(40)),
      Buffer.alloc(random.below(2), random.below(256)),
    ]);
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      insert,
      bytes.subarray(at + random.pick([0, 0, 1, 2, 9, 60])),
    ]);
  }
  return bytes;
}

/** The value with one thing somewhere inside it replaced. */
function altered(value, random) {
  const keys = typeof value === 'object' ? Object.keys(value) : [];
  if (keys.length === 0 || random.below(6) === 0) return random.pick(VALUES);
  const key = random.pick(keys);
  return Object.assign(structuredClone(value), { [key]: altered(value[key], random) });
}

/** Both outcomes must occur, or the damage is too light or too heavy to test anything. */
async function expectOpenedOrRefused(attempt) {
  const outcomes = new Set();
  for (let seed = 0; seed < ROUNDS; seed++) {
    try {
      await attempt(new Random(seed));
      outcomes.add('opened');
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(`seed ${seed}`, { cause: error });
      outcomes.add('refused');
    }
  }
  expect(outcomes).toEqual(new Set(['opened', 'refused']));
}

const WEIGHTED = [
  { file: 'valves.xml', options: { weights: true } },
  { file: 'dry.dft', options: { weights: true } },
  {
    file: 'plants.csv',
    options: { label: 'toxic', positive: 'yes', termCost: 0.5, missCost: 2, holdOut: 0.3 },
  },
];

test.each([...FILES, ...WEIGHTED])(
  'damaged $file',
  ({ file, options }) => {
    const text = fixture(file);
    return expectOpenedOrRefused((random) => {
      const format = random.below(4) === 0 ? random.pick(FORMAT_NAMES) : undefined;
      const { source } = importFile(engine, damaged(text, random), '', { ...options, format });
      if (source !== undefined) engine.solve(source, { algorithm: 'greedy' });
    });
  },
  TIMEOUT,
);

const CASES = JSON.parse(fixture('cases/cases.json'));
const SHEET = [
  ['x', 'y'],
  [1.5, 'yes'],
  [2, 'no'],
];
const sometimes = (random, content) => (random.below(3) === 0 ? content : damaged(content, random));

test.each(
  Object.entries({
    'files of the kinds that are easily misread': (random) => {
      const { file, options } = random.pick(CASES);
      return [{ [file]: damaged(fixture(`cases/${file}`), random) }, options];
    },
    'gzip files': (random) => [{ 'a.gz': sometimes(random, gzipSync(fixture('cover.scp'))) }],
    'archives of workbooks': (random) => [
      { 'a.xlsx': sometimes(random, workbook({ One: SHEET })) },
      { label: 'y', positive: 'yes' },
    ],
    'parts of workbooks': (random) => [
      {
        'a.xlsx': workbook({ One: SHEET }, (part) => (random.below(4) === 0 ? damaged(part, random) : part)),
      },
      { label: 'y', positive: 'yes' },
    ],
    'models of two files': (random) => [
      Object.fromEntries(
        ['include.xml', 'include-part.xml'].map((name) => [
          name,
          sometimes(random, fixture(`cases/${name}`)),
        ]),
      ),
    ],
  }),
)(
  'damaged %s',
  (_, make) =>
    expectOpenedOrRefused(async (random) => {
      const [files, options] = make(random);
      const given = Object.entries(files).map(([name, content]) => ({ name, content }));
      const { source } = await importFiles(engine, given, options);
      if (source !== undefined) engine.solve(source, { algorithm: 'greedy' });
    }),
  TIMEOUT,
);

test.each(LINKS)(
  'forged link: $name',
  ({ state }) => {
    return expectOpenedOrRefused((random) => {
      const { view, source, options, answer } = decodeLink(seal(altered(state, random)));
      if (view !== 'run') return;
      const instance = source.instance ?? engine.generate(source.recipe);
      engine.solve(instance, { ...options, algorithm: 'greedy' });
      if (answer) engine.evaluate(instance, answer);
    });
  },
  TIMEOUT,
);
