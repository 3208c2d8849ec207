// Weights, pins and lists, as the API and the command line give them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { describeAnswer, resultCsv } from '../../wasm/src/answer.ts';
import { check, link } from '../../wasm/src/index.ts';
import { decodeLink } from '../../wasm/src/link/codec.ts';
import { passengers } from './passengers.js';
import { engine, open, redblue } from './support.js';

const TREE = `toplevel "Dry"; "Dry" or "Pipe" "Both"; "Both" and "Valve" "Pumps"; "Pumps" or "P1" "P2";
"Pipe" prob=0.001; "Valve" prob=0.3; "P1" prob=0.1; "P2" prob=0.02;`;
const tree = open(TREE, { weights: true }).instance;

function described(instance, changes) {
  const result = { ...engine.solve(instance), ...changes };
  return describeAnswer(instance, result, engine.evaluate(instance, result.solution));
}

test.each([
  [
    'red: r\nblue: a\nS: a r\nweight r: 1234.5',
    '1 set covers 1 blue element and 1 red one, at a cost of 1,234.5. No answer costs less.',
  ],
  [
    'k: 1\nS: a b\nweight a: 0.1\nweight b: 0.2',
    'The union of 1 set has 2 elements, at a cost of 0.3. No choice of 1 set has a cheaper union.',
  ],
  [
    'out = a | b\nweight a: 0.5',
    '1 true variable makes the output true, at a cost of 0.5. No answer costs less.',
  ],
  [tree, '2 basic events cause the top event Dry, with probability 0.03. No cut set is likelier.'],
])('a weighted answer says what it costs: %#', (source, sentences) => {
  const { headline, verdict } = described(engine.parse(source));
  expect(`${headline} ${verdict}`).toBe(sentences);
});

test('a bound on a probability is rounded up', () => {
  expect(described(tree, { status: 'feasible', lowerBound: -Math.log(0.12341) }).verdict).toBe(
    'A likelier cut set may exist, but none is likelier than 0.124.',
  );
});

test('an impossible cut set has probability 0', () => {
  const { instance } = open('toplevel "T"; "T" and "a" "b"; "a" prob=0; "b" prob=0.5;', { weights: true });
  const { headline, lists } = described(instance);
  expect(headline).toMatch(/with probability 0\.$/);
  expect(lists[0].items.map(({ label }) => label)).toEqual(['p = 0', 'p = 0.5']);
});

test('the CSV has probabilities and the list', () => {
  const result = engine.solve(tree, { list: 2 });
  const rows = resultCsv(tree, result, engine.evaluate(tree, result.solution)).split('\r\n');
  expect(rows).toEqual(
    expect.arrayContaining([
      'field,value,label,probability',
      'probability,0.03,,',
      '"answer 2 probability",0.006,,',
      '"answer 2",P2,,0.02',
    ]),
  );
});

test('check and link heed pins, and refuse one that names nothing', async () => {
  const solution = { variables: ['Pipe'] };
  expect(await check(tree, solution, { forbid: ['P1'] })).toMatchObject({
    feasible: true,
    probability: 0.001,
  });
  expect(await check(tree, solution, { require: ['P1'], forbid: ['Pipe'] })).toMatchObject({
    feasible: false,
    reason: 'it lacks the required "P1", and it has the forbidden "Pipe"',
  });
  await expect(link(tree, 'https://example.org/', { forbid: ['P3'] })).rejects.toThrow(/no variable "P3"/);
});

test('solve prints the pins, the list, what its answers share, and the proof', () => {
  const { stdout, status } = redblue(['solve', '-', '--weights', '--list', '5', '--forbid', 'Pipe'], TREE);
  expect(status).toBe(0);
  expect(stdout.slice(0, stdout.indexOf('Layered'))).toMatchInlineSnapshot(`
    "Read as a fault tree: 3 gates, 4 basic events.
    2 basic events cause the top event Dry, with probability 0.03. With these pins, no cut set is likelier.
    The probability is that of this one cut set, with independent events. It is not the top event's.

    Basic events (2):
      Valve: p = 0.3
      P1: p = 0.1

    Forbidden: Pipe

    These 2 are the only minimal cut sets.
          probability  answer
      1.         0.03  Valve, P1
      2.        0.006  Valve, P2
    In both: Valve

    No cut set with these pins is likelier than 0.03. Settling the choices that are forced, or never worse, already leads to that.
    "
  `);
});

test('pins that leave no answer are named', () => {
  const { stdout, status } = redblue(['solve', '-', '--forbid', 'Pipe', '--forbid', 'Valve'], TREE);
  expect(status).toBe(1);
  expect(stdout).toMatch(/There is no answer with these pins\..*Valve/);
});

test('a link has the weights, the pins and the list', () => {
  const { stdout } = redblue(['link', '-', '--weights', '--require', 'P2', '--list', '3'], TREE);
  expect(decodeLink(new URL(stdout).hash)).toMatchObject({
    source: { instance: tree },
    options: { require: ['P2'], list: 3 },
  });
});

test("check agrees with solve on a table's prices and held-out rows", () => {
  const folder = mkdtempSync(join(tmpdir(), 'redblue-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'passengers.csv');
  writeFileSync(file, passengers(60));
  const flags =
    '--label survived --positive yes --term-cost 2.1 --miss-cost 1.5 --hold-out 0.2 --hold-out-seed 4 --json'.split(
      ' ',
    );
  const { stdout } = redblue(['solve', file, ...flags]);
  const { cost, errors, solution } = JSON.parse(stdout);
  const { falsePositives, falseNegatives } = errors.training;
  expect(cost).toBeCloseTo(2.1 * solution.sets.length + falsePositives + 1.5 * falseNegatives, 9);
  expect(errors.heldOut.rows).toBe(12);
  const checked = redblue(['check', file, '-', ...flags], stdout);
  expect([checked.status, JSON.parse(checked.stdout)]).toMatchObject([0, { cost, errors }]);
});
