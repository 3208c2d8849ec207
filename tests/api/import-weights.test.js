import { describe, expect, test } from 'vitest';
import { bruteForce } from './checker.js';
import { events, gate, model } from './open-psa.js';
import { engine, fixture, open } from './support.js';

const WEIGHTS = { weights: true };
const solved = (text, options) => engine.solve(open(text, options).instance);

describe('costs', () => {
  // One thing alone is the smallest answer, and two others are the cheapest.
  test.each([
    ['OR-Library by rows', '2 3\n9 1.5 2\n2 1 2\n2 1 3\n', { format: 'orlib' }],
    ['OR-Library by columns', '2 3\n9 2 1 2\n1.5 1 1\n2 1 2\n', { format: 'orlib' }],
    ['a DIMACS graph', 'p edge 3 2\nn 1 9\nn 2 1.5\nn 3 2\ne 1 2\ne 1 3\n', { format: 'dominating-set' }],
    ['a matrix with a column of costs', 'site,u,v,Cost\nA,1,1,9\nB,1,0,1.5\nC,0,1,2\n', {}],
    ['the same with decimal commas', 'site;price;u;v\nA;9;1;1\nB;1,5;1;0\nC;2;0;1\n', {}],
    ['a matrix with a row of costs', ',A,B,C\nx,1,1,0\ny,1,0,1\ncost,9,1.5,2\n', { setsAre: 'columns' }],
    ['JSON with a list of costs', '{"sets": [[1, 2], [1], [2]], "costs": [9, 1.5, 2]}', {}],
    [
      'JSON with named costs',
      '{"sets": {"A": [1, 2], "B": [1], "C": [2]}, "weights": {"C": 2, "A": 9, "B": 1.5}}',
      {},
    ],
    [
      'JSON with a cost in each set',
      JSON.stringify(
        [
          [9, 1, 2],
          [1.5, 1],
          [2, 2],
        ].map(([cost, ...has]) => ({ name: `S${cost}`, cost, has })),
      ),
      {},
    ],
  ])('%s: used on request, and otherwise the flag is named', (_, text, options) => {
    const plain = open(text, options);
    expect(plain.instance.version).toBe(1);
    expect(plain.said).toMatch(/not used.*--weights/);
    expect(engine.solve(plain.instance).cost).toBe(1);
    const weighted = open(text, { ...options, ...WEIGHTS });
    expect(weighted.said).not.toMatch(/not used/);
    expect([engine.solve(weighted.instance).cost, bruteForce(weighted.instance)]).toEqual([3.5, 3.5]);
    expect(open(text, { ...options, suggested: true }).instance).toEqual(weighted.instance);
    expect(open(text, { ...options, suggested: true, weights: false }).instance).toEqual(plain.instance);
  });

  test("k edges pay for their vertices' weights", () => {
    const graph = 'p edge 3 2\nn 2 5\nn 3 0.25\ne 1 2\ne 1 3\n';
    expect(solved(graph, { k: 1, ...WEIGHTS })).toMatchObject({ cost: 1.25, solution: { sets: ['1--3'] } });
  });

  test('a file without costs says so, and stays version 1', () => {
    const { instance, said } = open('a,b\nb,c\n', { k: 1, ...WEIGHTS });
    expect(instance.version).toBe(1);
    expect(said).toMatch(/"weights" changes nothing/);
  });

  test('a negative cost is an error, unless costs were only suggested', () => {
    const text = '2 3\n9 -1 2\n2 1 2\n2 1 3\n';
    expect(() => open(text, { format: 'orlib', ...WEIGHTS })).toThrow(/"c2" is -1.*negative/);
    expect(open(text, { format: 'orlib', suggested: true }).said).toMatch(/not used.*"c2" is -1/);
  });

  test('a cost that is missing is named', () => {
    expect(() => open('site,u,v,cost\nA,1,1,9\nB,1,0,\n')).toThrow(/cost of "B"/);
    expect(() => open('{"sets": [[1], [2]], "costs": [9]}')).toThrow(/2 sets, but 1 cost/);
    expect(() => open('{"sets": {"2": [1], "1": [2]}, "costs": [9, 1]}')).toThrow(/given by name/);
  });
});

const floats = (...values) => values.map((value) => `<float value="${value}"/>`).join('');
const tagged = (tag, ...parts) => `<${tag}>${parts.join('')}</${tag}>`;
const basic = (name, law) => `<define-basic-event name="${name}">${law}</define-basic-event>`;
const parameter = (name, value, more = '') =>
  `<define-parameter name="${name}" ${more}>${value}</define-parameter>`;
const use = (name) => `<parameter name="${name}"/>`;
const single = (law, ...more) => model(gate('top', tagged('or', events('e'))), basic('e', law), ...more);
const TIME = '<system-mission-time/>';

function expectClose(actual, wanted) {
  expect(Math.abs(actual - wanted)).toBeLessThanOrEqual(1e-5 * wanted);
}

describe('Open-PSA probabilities', () => {
  test.each([
    [floats(0.02), 0.02],
    [floats('2,5E-3'), 0.0025],
    [floats(1e-300), 1e-300],
    [floats(0), 0],
    ['<int value="1"/>', 1],
    ['<bool value="true"/>', 1],
    [tagged('sub', floats(1, 0.9, 0.1)), 0],
    [tagged('div', tagged('add', floats(1, 2)), floats(4, 5)), 0.15],
    [tagged('mul', tagged('pow', floats(0.5, 3)), tagged('exp', tagged('neg', floats(1)))), 0.125 / Math.E],
    [tagged('mean', tagged('min', floats(0.2, 0.1)), tagged('max', floats(0.2, 0.5))), 0.3],
    [tagged('ite', tagged('gt', floats(1, 2)), use('absent'), floats(0.4)), 0.4],
    [tagged('switch', tagged('case', tagged('lt', floats(1, 2)), floats(0.9)), floats(0.7)), 0.9],
    [tagged('exponential', floats(1e-5), TIME), 0.0838727],
    [tagged('exponential', floats(1e-20, 10)), 1e-19],
    [tagged('GLM', floats(0.5, 0.1, 0.3, 2)), 0.25 + 0.25 * Math.exp(-0.8)],
    [tagged('Weibull', floats(10, 2, 1, 6)), 1 - Math.exp(-0.25)],
    [tagged('periodic-test', floats(0.01, 10, 3, 25)), 1 - Math.exp(-0.02)],
    [tagged('uniform-deviate', floats(0.1, 0.4)), 0.25],
    [tagged('normal-deviate', floats(0.3, 0.01)), 0.3],
    [tagged('lognormal-deviate', floats(0.002, 3, 0.95)), 0.002],
    [tagged('lognormal-deviate', floats(-7, 2)), Math.exp(-5)],
    [tagged('gamma-deviate', floats(2, 0.003)), 0.006],
    [tagged('beta-deviate', floats(1, 4)), 0.2],
    [tagged('histogram', floats(0), tagged('bin', floats(0.1, 3)), tagged('bin', floats(0.5, 1))), 0.1125],
  ])('%s', (law, wanted) => expectClose(solved(single(law), WEIGHTS).probability, wanted));

  test('the likeliest cut set need not be the smallest, and an impossible one is last', () => {
    const tree = model(
      gate('top', tagged('or', events('a', 'never'), tagged('and', events('b', 'c', 'sure')))),
      ...Object.entries({ a: 0.001, never: 0, b: 0.1, c: 0.2, sure: 1 }).map(([name, p]) =>
        basic(name, floats(p)),
      ),
    );
    const { answers } = engine.solve(open(tree, WEIGHTS).instance, { list: 5 });
    expect(answers.map(({ solution, probability }) => [solution.variables.join(), probability])).toEqual([
      ['b,c,sure', expect.closeTo(0.02, 8)],
      ['a', expect.closeTo(0.001, 8)],
      ['never', 0],
    ]);
    expect(solved(tree)).not.toHaveProperty('probability');
    expect(open(tree).said).toMatch(/Probabilities are not used.*--weights/);
  });

  test('the mission time is an option, and is mentioned only where it matters', () => {
    const tree = single(tagged('exponential', use('rate'), TIME), parameter('rate', floats(0.01)));
    expectClose(solved(tree, { ...WEIGHTS, missionTime: 10 }).probability, 0.0951626);
    expect(open(tree, WEIGHTS).said).toMatch(/mission time of 8,760/);
    expect(open(single(floats(0.1)), WEIGHTS).said).toBe('');
    expect(open(tree, { missionTime: 10 }).said).toMatch(/mission time was not used/);
    expect(() => open(tree, { ...WEIGHTS, missionTime: -1 })).toThrow(/mission time must be/);
  });

  test('a private parameter hides a public one, and another unit is a caveat', () => {
    const inner = `<define-component name="C" role="private">${parameter('q', floats(0.3), 'unit="years-1"')}${basic('e', use('q'))}</define-component>`;
    const tree = model(gate('top', tagged('or', events('T.C.e'))), parameter('q', floats(0.1)), inner);
    expectClose(solved(tree, WEIGHTS).probability, 0.3);
    expect(open(tree, WEIGHTS).instance.caveats).toEqual([
      expect.stringMatching(/not converted.*q \(years-1\)/),
    ]);
  });

  test.each([
    [single(''), 'it has none'],
    [single(floats(1.5)), 'it is 1.5, not from 0 to 1'],
    [single(floats('high')), '"high" on line 3 is not a number'],
    [single(use('q')), '"q" is not defined'],
    [single(use('q'), parameter('q', use('q'))), '"q" depends on itself'],
    [single(use('q'), parameter('q', floats(0.1)), parameter('q', floats(0.2))), '"q" is defined twice'],
    [single(floats(0.1), basic('e', floats(0.2))), 'both 0.1 and 0.2'],
    [single(tagged('exponential', floats(-1, 2))), 'out of range'],
    [single('<extern-function name="f"/>'), '<extern-function> with 0 operands'],
  ])('an event without a usable one is named: %#', (tree, cause) => {
    expect(() => open(tree, WEIGHTS)).toThrow(/no usable probability for 1 basic event: "e" \(/);
    expect(() => open(tree, WEIGHTS)).toThrow(cause);
    expect(open(tree, { suggested: true }).instance).toEqual(open(tree).instance);
  });

  const grouped = (kind, ...factors) =>
    model(
      gate('top', tagged('and', events('A', 'B', 'C'))),
      `<define-CCF-group name="G" model="${kind}">${tagged('members', events('A', 'B', 'C'))}${tagged('distribution', floats(0.1))}`,
      `${tagged('factors', ...factors.map((factor) => tagged('factor', floats(factor))))}</define-CCF-group>`,
    );

  test.each([
    ['beta-factor', [0.2], { A: 0.08, 'G [A B C]': 0.02 }],
    ['MGL', [0.2, 0.3], { A: 0.08, 'G [A B]': 0.007, 'G [A B C]': 0.006 }],
    ['alpha-factor', [0.7, 0.2, 0.1], { A: 0.05, 'G [A B]': 0.1 / 7, 'G [A B C]': 0.03 / 1.4 }],
    ['phi-factor', [0.7, 0.3, 0], { A: 0.07, 'G [A B]': 0.03, 'G [A B C]': 0 }],
  ])('common causes by %s', (kind, factors, wanted) => {
    const weightsOf = (options) =>
      new Map(open(grouped(kind, ...factors), { ...WEIGHTS, ...options }).instance.weights.variables);
    for (const [name, probability] of Object.entries(wanted))
      expectClose(Math.exp(-weightsOf().get(name)), probability);
    expectClose(Math.exp(-weightsOf({ commonCauses: 'no' }).get('A')), 0.1);
  });

  test('factors that make no sense are refused', () => {
    expect(() => open(grouped('phi-factor', 0.7, 0.7), WEIGHTS)).toThrow(/"G" do not add up to 1/);
    expect(() => open(grouped('beta-factor', 2), WEIGHTS)).toThrow(/a factor of its group "G" is 2/);
  });
});

describe('Galileo probabilities', () => {
  const tree = (attributes) => `toplevel "T"; "T" or "e"; "e" ${attributes};`;

  test('rates act for the mission time', () => {
    const { probability, solution } = solved(fixture('dry.dft'), { ...WEIGHTS, missionTime: 10 });
    expect(solution.variables).toContain('P3');
    expectClose(probability, 0.3 * (1 - Math.exp(-0.1)) * (1 - Math.exp(-0.2)));
  });

  test.each([
    ['prob=0', 0],
    ['prob=1 lambda=0', 1],
    ['lambda=1e-5 cov=0 res=0 repl=1 dorm=0.5', 0.0838727],
    ['lambda=0.1 repair=0.3', 0.25],
  ])('%s', (attributes, wanted) => expectClose(solved(tree(attributes), WEIGHTS).probability, wanted));

  test.each(['dorm=0', 'lambda=x', 'lambda=0.1 phases=3', 'lambda=0.1 prob=0.5', 'prob=2'])(
    '%s is named',
    (attributes) => {
      expect(() => open(tree(attributes), WEIGHTS)).toThrow(/no usable probability.*"e"/);
    },
  );
});
