// The WebAssembly build, judged by the tests' own checker.
import { describe, expect, test } from 'vitest';
import { InputError } from '../../wasm/src/errors.ts';
import { loadEngine } from '../../wasm/src/load-engine.ts';
import { chosenNames } from '../../wasm/src/answer.ts';
import { bruteForce, costOf } from './checker.js';
import { KINDS, Random, randomInstance } from './random.js';
import { importFile } from '../../wasm/src/import/import-file.ts';
import { engine } from './support.js';

const { algorithms, limits } = engine.catalog();
const RUNS = [
  ...algorithms.map(({ name }) => ({ algorithm: name })),
  { algorithm: 'paper', constants: 'published' },
];

describe.each(KINDS)('on %s', (kind) => {
  const instances = [1, 2, 3, 4].map((seed) => randomInstance(kind, new Random(seed)));
  const runs = RUNS.filter(({ algorithm }) => algorithm !== 'low-degree' || !['mku', 'mmsa'].includes(kind));

  test.each(runs)('%o gives a right cost and a true bound, the same each time', (options) => {
    for (const instance of instances) {
      const result = engine.solve(instance, options);
      const optimum = bruteForce(instance);
      expect(costOf(instance, chosenNames(result.solution))).toBe(result.cost);
      expect(result.lowerBound).toBeLessThanOrEqual(optimum);
      expect(result.status).toBe(result.lowerBound === result.cost ? 'optimal' : 'feasible');
      if (['best', 'exact'].includes(options.algorithm)) expect(result.lowerBound).toBe(optimum);
      const traced = engine.solve(instance, { ...options, trace: true });
      expect(traced.solution).toEqual(result.solution);
      expect(traced.trace.at(-1)).toMatchObject({ kind: 'finish', cost: result.cost });
    }
  });
});

test.each(['out = a & b', 'k: 1\nS: a'])('low-degree says where it applies', (text) => {
  expect(() => engine.solve(text, { algorithm: 'low-degree' })).toThrow(/low-degree is for Red-Blue/);
});

test('an infeasible instance names its element or gate', () => {
  expect(engine.solve('red: r\nblue: b lost\nS: b r')).toMatchObject({
    status: 'infeasible',
    reason: expect.stringContaining('lost'),
  });
  expect(engine.solve('out = a & few\nfew = atleast(3, a, b)').reason).toContain('few');
});

test('progress only improves, each answer in it is right, and the time limit ends the run', () => {
  const instance = engine.generate({
    family: 'uniform',
    parameters: { sets: 1500, red: 600, blue: 400 },
    seed: 1,
  });
  const reports = [];
  const result = engine.solve(instance, { timeLimit: 0.3 }, (progress) => reports.push(progress));
  const answers = reports.filter(({ solution }) => solution);
  const costs = answers.map(({ cost }) => cost);
  expect(answers.map(({ solution }) => costOf(instance, solution.sets))).toEqual(costs);
  expect(costs).toEqual([...new Set(costs)].sort((a, b) => b - a));
  expect(result).toMatchObject({ cost: costs.at(-1), stoppedEarly: true, status: 'feasible' });
});

test('a thousand solves and refusals do not grow the memory', async () => {
  const own = await loadEngine();
  const instances = KINDS.map((kind) => randomInstance(kind, new Random(7)));
  // Large enough that keeping it, or a copy, a thousand times would show.
  const padding = ' '.repeat(30_000);
  const round = (index) => {
    const algorithm = ['best', 'greedy', 'exact', 'paper'][index % 4];
    own.solve(
      JSON.stringify(instances[index % 5]) + padding,
      { algorithm, trace: true, timeLimit: 0.003 },
      () => {},
    );
    expect(() => own.solve(`out = !a${padding}`)).toThrow(InputError);
  };
  for (let index = 0; index < 40; index++) round(index);
  const before = own.memoryBytes();
  for (let index = 0; index < 1000; index++) round(index);
  expect(own.memoryBytes()).toBe(before);
});

test.each([
  ['plain names', (index) => `g${index}`],
  ['names of 40 letters', (index) => `g${index}`.padEnd(40, '_')],
  ['names beyond ASCII', (index) => `Ā${index}`],
  ['a very long name', (index) => `g${index}`.padEnd(index === 7 ? 300 : 0, '_')],
])('a huge circuit with %s is read from an object as from its JSON', (_, nameOf) => {
  const gates = Array.from({ length: 6000 }, (_, index) => ({
    name: nameOf(index),
    ...[{ op: 'and' }, { op: 'or' }, { op: 'atleast', min: 2 }][index % 3],
    inputs: ['x', 'y', index > 0 ? nameOf(index - 1) : 'x'],
  })).reverse();
  const weights = { variables: [['y', 2.5]] };
  const circuit = {
    version: 2,
    problem: 'mmsa',
    variables: ['x', 'y'],
    output: nameOf(5999),
    gates,
    weights,
  };
  expect(engine.write(circuit, 'json')).toBe(engine.write(JSON.stringify(circuit), 'json'));
  const withGate = (gate) => () => engine.parse({ ...circuit, gates: [...gates, gate] });
  expect(withGate({ name: 'bad', op: 'or', inputs: ['z'] })).toThrow(/unknown input "z"/);
  expect(withGate({ name: 'bad', op: 'not', inputs: ['x'] })).toThrow(/no negation/);
});

const RING = Array.from({ length: 8000 }, (_, index) => [index + 1, ((index + 1) % 8000) + 1]);
const ringLines = (write) => RING.map(write).join('\n');

test.each([
  ['hitting-set', `p hs 8000 8000\n${ringLines(([a, b]) => `${a} ${b} ${a}`)}`, 'set2', ['2', '3']],
  ['dominating-set', `p ds 8000 8000\n${ringLines(([a, b]) => `${a} ${b}`)}`, 'near 2', ['2', '1', '3']],
  ['dominating-set', ringLines(([a, b]) => `Ā${a} Ā${b}`), 'near Ā2', ['Ā2', 'Ā1', 'Ā3']],
  ['orlib', `8000 8000\n${'1 '.repeat(8000)}\n${ringLines(([a, b]) => `2 ${a} ${b}`)}`, 'row2', ['c2', 'c3']],
])(
  'a huge cover from a %s file is read from its rows as from its gates (%#)',
  (format, text, name, inputs) => {
    const { source } = importFile(engine, text, '', { format });
    const fromRows = engine.write(source, 'json');
    expect(JSON.parse(fromRows).gates[2]).toEqual({ name, op: 'or', inputs });
    expect(fromRows === engine.write(JSON.stringify(source), 'json')).toBe(true);
  },
);

describe('limits', () => {
  test.each([
    ['JSON nested a million deep', () => engine.parse(`{"version":${'['.repeat(1e6)}`), /nesting/],
    ['a formula nested a million deep', () => engine.parse(`out = ${'('.repeat(1e6)}a`), /nesting/],
    ['a long name', () => engine.parse(`k: 1\n${'n'.repeat(limits.nameBytes + 1)}: a`), /line 2.*name/],
    [
      'a billion sets',
      () => engine.generate({ family: 'uniform', parameters: { sets: 1e9 }, seed: 1 }),
      /sets/,
    ],
    ['an endless run', () => engine.solve('out = a', { timeLimit: 1e12 }), /time limit/i],
    ['a later version', () => engine.parse('{"version": 3}'), /version 3/],
  ])('refuse %s, and the next run works', (_, attempt, message) => {
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
    expect(engine.solve('out = a & b').cost).toBe(2);
  });

  const links = Array.from(
    { length: 100_000 },
    (_, index) => `g${index} = g${index + 1} ${'&|'[index % 2]} x${index % 7}`,
  );
  const chain = links.join('\n');

  test.each(algorithms)('$name solves or refuses a chain of 100,000 gates', ({ name }) => {
    const attempt = () => {
      try {
        return engine.solve(chain, { algorithm: name, timeLimit: 0.3 }).status;
      } catch (error) {
        return error.name;
      }
    };
    const allowed = [
      'optimal',
      'feasible',
      ...(['best', 'greedy'].includes(name) ? [] : ['unsolved', 'InputError']),
    ];
    expect(allowed).toContain(attempt());
  });
});
