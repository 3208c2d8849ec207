// The built command line, as a user runs it.
import { describe, expect, test } from 'vitest';
import { decodeLink } from '../../wasm/src/link/codec.ts';
import { costOf } from './checker.js';
import { engine, fixture, fixturePath, redblue } from './support.js';

const RED_BLUE = fixturePath('red-blue.txt');
const PLANTS = fixturePath('plants.csv');

describe('solve', () => {
  test('prints a sentence, and nothing else where nothing is amiss', () => {
    expect(redblue(['solve', RED_BLUE])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(
        /^2 sets cover all 3 blue elements and 2 red ones.*\n\nSets \(2\): Left, Right\n/,
      ),
      stderr: '',
    });
  });

  test('takes standard input and every option, and prints one JSON result', () => {
    const options =
      '--algorithm paper --constants published --inner greedy --time-limit 2.5 --seed 7 --trace --json';
    const { status, stdout } = redblue(['solve', '-', ...options.split(' ')], fixture('union.txt'));
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      problem: 'mku',
      algorithm: 'paper',
      trace: expect.any(Array),
    });
  });

  test('gives a rule for a table, with notices on standard error and in the result', () => {
    const args = ['solve', PLANTS, '--label', 'Toxic', '--positive', 'YES'];
    expect(redblue(args)).toMatchObject({
      stdout: expect.stringMatching(/Rule: .* OR .*\nFalse positives \(1\)/),
      stderr: expect.stringMatching(/"id" identifies rows/),
    });
    expect(JSON.parse(redblue([...args, '--two-sided', '--json']).stdout)).toMatchObject({
      problem: 'pnpsc',
      readAs: expect.stringMatching(/^Read as a labelled table: 9 rows/),
      warnings: expect.arrayContaining([expect.stringMatching(/identifies/)]),
    });
  });

  test("reports a circuit's depth and size", () => {
    expect(redblue(['solve', '-'], 'out = (a | b) & (b | c)').stdout).toMatch(/depth t = 2, size N = \d+/);
  });

  test('exits with 1 when infeasible, and points to a way out', () => {
    const { status, stdout, stderr } = redblue(['solve', '-', '--json'], 'red: r\nblue: b\nS: r');
    expect([status, JSON.parse(stdout).status]).toEqual([1, 'infeasible']);
    expect(stderr).toMatch(/--cover.*--two-sided/);
  });

  test('uses threads when asked', () => {
    const instance = engine.generate({
      family: 'uniform',
      parameters: { sets: 1500, red: 600, blue: 400 },
      seed: 1,
    });
    const { stdout } = redblue(
      ['solve', '-', '--threads', '2', '--time-limit', '0.8', '--json'],
      JSON.stringify(instance),
    );
    const { solution, cost } = JSON.parse(stdout);
    expect(costOf(instance, solution.sets)).toBe(cost);
  });

  test.each([
    ['solve'],
    ['solve', '--json'],
    ['solve', '--csv'],
    ['convert', '--to', 'text'],
    ['solve', '--format', 'dimacs', '--top', '\x1b'],
  ])('lets no name control the terminal: %s %s', (command, ...options) => {
    const name = '\x1b[2J\x9b\u202e';
    const instance = { version: 1, problem: 'mku', k: 1, sets: [{ name, elements: ['__proto__'] }] };
    const { stdout, stderr } = redblue([command, '-', ...options], JSON.stringify(instance));
    expect(stdout + stderr).toMatch(/\S/);
    expect((stdout + stderr).replace(/\r?\n/g, '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

test.each([
  [[], '', /command is missing/],
  [['slove'], '', /Unknown command "slove"/],
  [['solve'], '', /FILE is missing/],
  [['solve', 'absent.json'], '', /no such file/],
  [['solve', '-'], '', /empty/],
  [['solve', '-'], '{"version": 9}', /version 9/],
  [['solve', '-'], 'red: r\nblue: b\nS: b typo', /line 3.*typo/],
  [['solve', RED_BLUE, '--fast'], '', /Unknown option --fast/],
  [['solve', RED_BLUE, '--algorithm', 'magic'], '', /best, .*greedy/],
  [['solve', RED_BLUE, '--time-limit', '-1'], '', /--time-limit must be above 0/],
  [['solve', RED_BLUE, '--seed', '--json'], '', /--seed needs a value/],
  [['solve', PLANTS], '', /--label[^]*colour[^]*toxic/],
  [['solve', fixturePath('friends.csv')], '', /--k, from 1 to 6/],
  [['generate', 'uniform', '--sets', '1e9'], '', /sets/],
  [['generate', 'uniform', '--colour', '1'], '', /colour/],
  [['check', RED_BLUE, '-'], 'Nowhere', /Nowhere/],
])('bad input exits with 2 and names the cause: %j %j', (args, input, message) => {
  const { status, stdout, stderr } = redblue(args, input);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test.each([
  ['Left, Right', 0, /Feasible, with cost 2/],
  ['{"solution": {"sets": ["Big"]}, "cost": 3}', 0, /Feasible, with cost 3/],
  ['{"solution": {"sets": ["Big"]}, "cost": 2}', 1, /costs 3, not 2/],
  ['["Left"]', 1, /Not feasible.*b3/],
])('check judges %s', (solution, status, verdict) => {
  expect(redblue(['check', RED_BLUE, '-'], solution)).toMatchObject({
    status,
    stdout: expect.stringMatching(verdict),
  });
});

test('convert changes the format and the problem', () => {
  const circuit = redblue(['convert', RED_BLUE, '--as', 'mmsa', '--to', 'text']).stdout;
  const back = JSON.parse(redblue(['convert', '-', '--as', 'rbsc', '--to', 'json'], circuit).stdout);
  expect(engine.solve(circuit)).toMatchObject({ problem: 'mmsa', cost: 2 });
  expect(engine.solve(back)).toMatchObject({ problem: 'rbsc', cost: 2 });
});

test('generate takes parameters in both forms, and a pipe gets all of a large instance', () => {
  const { stdout } = redblue(['generate', 'uniform', '--sets', '20000', 'red=500', '--seed', '3']);
  expect(stdout.length).toBeGreaterThan(1e6);
  expect(JSON.parse(stdout)).toEqual(
    engine.generate({ family: 'uniform', parameters: { sets: 20000, red: 500 }, seed: 3 }),
  );
});

test('link holds the instance and the options, and warns of a local address', () => {
  const { stdout, stderr } = redblue([
    'link',
    RED_BLUE,
    '--base',
    'https://example.org/rb/',
    '--algorithm',
    'paper',
    '--seed',
    '5',
  ]);
  expect([stdout.startsWith('https://example.org/rb/#v1.'), stderr]).toEqual([true, '']);
  expect(decodeLink(stdout)).toMatchObject({
    source: { instance: engine.parse(fixture('red-blue.txt')) },
    options: { algorithm: 'paper', seed: 5 },
  });
  expect(redblue(['link', RED_BLUE]).stderr).toMatch(/local/);
});

test('the help lists what the catalog has', () => {
  const { algorithms, generators } = engine.catalog();
  const [solve, generate] = ['solve', 'generate'].map((command) => redblue([command, '--help']).stdout);
  for (const { summary } of algorithms) expect(solve).toContain(summary);
  for (const { name } of generators.flatMap(({ parameters }) => parameters))
    expect(generate).toContain(`--${name} `);
  expect(redblue(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/solve[^]*serve/) });
});
