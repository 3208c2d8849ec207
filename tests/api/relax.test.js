import { expect, test } from 'vitest';
import { gapWeights, InputError, relax } from '../../wasm/src/index.ts';
import { boundText } from '../../wasm/src/ladder.ts';
import { engine, fixture, redblue } from './support.js';

const gap = (vertices, depth, epsilon) =>
  engine.generate({ family: 'gap', parameters: { vertices, depth, epsilon }, seed: 1 });
const UNHURRIED = { timeLimit: 3600 };
const TRIANGLE = 'out = (a | b) & (b | c) & (c | a)';

// HiGHS gives the same values for the same relaxations.
test.each([
  [16, 3, 13 / 3],
  [12, 5, 3],
])('one round closes the gap on %i vertices at depth %i', async (vertices, depth, lp) => {
  expect(await relax(gap(vertices, depth, 0.5), UNHURRIED)).toMatchObject({
    lp: expect.closeTo(lp, 6),
    sheraliAdams: 6,
    sdp: 6,
    sdpConverged: true,
    optimum: 6,
    warnings: [],
  });
});

test('on a denser graph the cuts gain more, and say that they have not converged', async () => {
  const seen = [];
  const onProgress = ({ rungs }) => seen.push(rungs.sdp.bound);
  const ladder = await relax(gap(16, 3, 0.7), { ...UNHURRIED, rounds: 7, onProgress });
  expect(ladder).toMatchObject({
    lp: 2.125,
    sheraliAdams: expect.closeTo(3.76, 2),
    sdp: expect.closeTo(3.8, 1),
    sdpConverged: false,
    optimum: 4,
    stoppedEarly: false,
  });
  expect(ladder.sdp).toBeGreaterThan(ladder.sheraliAdams + 0.02);
  expect(ladder.rungs.sdp).toMatchObject({ state: 'unconverged', rounds: 7 });
  expect(ladder.warnings).toEqual([expect.stringContaining('not converged')]);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBe(ladder.sdp);
});

test.each(['red-blue.txt', 'partial.json', 'two-sided.txt', 'union.txt', 'circuit.txt'])(
  'the rungs of %s lie in order',
  (name) => {
    const { lp, sheraliAdams, sdp, optimum } = engine.relax(fixture(name), UNHURRIED);
    const values = [lp, sheraliAdams, sdp, optimum];
    expect(values).not.toContain(null);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(optimum).toBe(engine.solve(fixture(name), { algorithm: 'exact' }).cost);
  },
);

test('past the limit of size there is the plain LP, and a reason', () => {
  const anyOf = (count) => `out = ${Array.from({ length: count }, (_, i) => `x${i}`).join(' | ')}`;
  expect(engine.relax(anyOf(150), UNHURRIED).sdp).toBe(1);
  expect(engine.relax(anyOf(151), UNHURRIED)).toMatchObject({
    lp: 1,
    sheraliAdams: null,
    sdp: null,
    warnings: [expect.stringMatching(/at most 150 .* has 151/)],
  });
});

test('past the time limit a rung is null', () => {
  expect(engine.relax(TRIANGLE, { timeLimit: 1e-9 })).toMatchObject({
    lp: null,
    sheraliAdams: null,
    sdp: null,
    stoppedEarly: true,
  });
});

test('the command prints the ladder, and fails on an instance with no answer', () => {
  expect(JSON.parse(redblue(['relax', '-', '--json'], TRIANGLE).stdout)).toMatchObject({
    lp: 1.5,
    sheraliAdams: 2,
    sdp: 2,
  });
  expect(redblue(['relax', '-'], TRIANGLE).stdout).toMatch(/Plain LP +1\.5\n.* 2\n.* 2\nOptimum +2\n/);
  const uncovered = JSON.stringify({ version: 1, problem: 'rbsc', red: [], blue: ['b'], sets: [] });
  const { status, stdout } = redblue(['relax', '-', '--json'], uncovered);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { lp: null, reason: expect.stringContaining('"b"') },
  ]);
});

test('the layers’ weights reach the API and the command line', async () => {
  expect(await gapWeights(0.2, 3)).toEqual({
    optimum: 0.8,
    graphs: [{ edges: 0.8, vertices: expect.closeTo(0.75), limit: 'sdp' }],
    gap: expect.closeTo(0.05),
    depthForClaim: 31,
  });
  await expect(gapWeights(0.2, 4)).rejects.toThrow(InputError);
  expect(redblue(['gap-weights', '--epsilon', '0.7', '--depth', '3']).stdout).toMatch(
    /layer 3: m\^0\.1950.*says nothing/s,
  );
});

test('a bound is never rounded up for show', () => {
  expect([3.99999, 2.125, 4.35, 0.000123456, 123456.7, 0].map(boundText)).toEqual([
    '3.9999',
    '2.125',
    '4.35',
    '0.00012345',
    '123456',
    '0',
  ]);
});
