import { describe, expect, test } from 'vitest';
import { describeAnswer, resultCsv } from '../../wasm/src/answer.ts';
import { check, convert, read, solve } from '../../wasm/src/index.ts';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { heldOutRows, termsOf } from '../../wasm/src/rule.ts';
import { bruteForce } from './checker.js';
import { passengers } from './passengers.js';
import { engine, fixture, open } from './support.js';

const TABLE = passengers(120);
const SURVIVED = { label: 'survived', positive: 'yes' };
const PLANTS = { label: 'toxic', positive: 'yes' };
const table = (options, text = TABLE) => open(text, { ...SURVIVED, ...options }).instance;
const termsIn = (instance) => engine.solve(instance).solution.sets;

describe('prices', () => {
  test.each([
    { termCost: 0.5 },
    { termCost: 2, twoSided: true },
    { termCost: 2, missCost: 3 },
    { termCost: 1, cover: 3 },
  ])('%o matches brute force', (options) => {
    const { instance } = open(fixture('plants.csv'), { ...PLANTS, ...options });
    expect(new Set(instance.weights.sets.map(([, weight]) => weight))).toEqual(new Set([options.termCost]));
    expect(engine.solve(instance).cost).toBe(bruteForce(instance));
  });

  test('a cost for each term keeps the tickets out, and the page suggests one', () => {
    expect(termsIn(table({ twoSided: true })).length).toBeGreaterThan(8);
    expect(termsIn(table({ twoSided: true, termCost: 3 })).join()).toMatch(/^sex=female,age<=\d+$/);
    expect(table({ suggested: true })).toEqual(table({ twoSided: true, termCost: 1 }));
    expect(table({ suggested: true, twoSided: false, termCost: 0 })).toEqual(table());
  });

  test('a dearer miss is missed less', () => {
    const missed = (missCost) => {
      const instance = table({ missCost, termCost: 3 });
      return instance.blue.length - engine.evaluate(instance, { sets: termsIn(instance) }).satisfied.length;
    };
    expect(missed(20)).toBeLessThan(missed(1));
  });

  test('the options keep the weights of our own files, or say which go', () => {
    const text = 'red: r\nblue: a b\nS: a b r\nweight r: 5\n';
    const cost = (source, options) => engine.solve(open(source, options).instance).cost;
    expect(
      [{ twoSided: true }, { missCost: 4 }, { cover: 1, termCost: 0.5 }].map((options) =>
        cost(text, options),
      ),
    ).toEqual([2, 5, 5.5]);
    const twoSided = `problem: pnpsc\n${text}weight a: 2\n`;
    expect(open(twoSided, { cover: 1 }).said).toMatch(/costs of missing blue elements are not used/);
    expect(cost(twoSided, { cover: 1 })).toBe(5);
  });

  test.each([
    [{ termCost: -1 }, /cost of a term must be/],
    [{ missCost: 1e13 }, /cost of a miss must be/],
    [{ missCost: 2, cover: 1 }, /exclude each other/],
    [{ holdOut: 25 }, /such as 0.25, not 25/],
    [{ holdOut: 0.001 }, /holds none out/],
  ])('%o is refused', (options, message) => expect(() => table(options)).toThrow(message));
});

describe('held-out rows', () => {
  const OPTIONS = { twoSided: true, termCost: 2, holdOut: 0.25 };
  const instance = table(OPTIONS);
  const linesOf = (held) => [...heldOutRows(held).keys()].map((name) => Number(/\d+/.exec(name)));
  const held = new Set(linesOf(instance));
  const lines = TABLE.split('\n');

  test('a seed always holds out the same rows, and the same share of each class', () => {
    expect([...held].slice(0, 6)).toMatchInlineSnapshot(`
      [
        2,
        4,
        7,
        9,
        10,
        18,
      ]
    `);
    expect(linesOf(table({ ...OPTIONS, holdOutSeed: 2 }))).not.toEqual([...held]);
    const positive = [...heldOutRows(instance).values()].filter(Boolean).length;
    expect(positive).toBe(Math.round(table().blue.length / 4));
    expect(held.size - positive).toBe(Math.round(table().red.length / 4));
  });

  test.each([{ twoSided: true, termCost: 2 }, { termCost: 0.5 }])(
    '%o: features and optimum are those of a file without them',
    (options) => {
      const without = table(
        { ...options, keep: ['ticket'] },
        lines.filter((_, at) => !held.has(at + 1)).join('\n'),
      );
      const whole = table({ ...options, keep: ['ticket'], holdOut: 0.25 });
      const features = ({ sets }) => sets.map(({ name }) => name).sort();
      expect(features(whole)).toEqual(features(without));
      expect(engine.solve(whole).cost).toBe(engine.solve(without).cost);
    },
  );

  test('the errors on both parts are those of the rule applied to the file', async () => {
    const { errors, solution } = await solve((await read(TABLE, { ...SURVIVED, ...OPTIONS })).instance);
    const [, oldest] = /^sex=female,age<=(\d+)$/.exec(solution.sets.join());
    const nothing = { rows: 0, falsePositives: 0, falseNegatives: 0 };
    const wanted = { training: { ...nothing }, heldOut: { ...nothing } };
    for (const [id, survived, sex, age] of lines.slice(1).map((line) => line.split(','))) {
      const part = wanted[held.has(Number(id) + 1) ? 'heldOut' : 'training'];
      const matches = sex === 'female' || Number(age) <= Number(oldest);
      part.rows++;
      if (matches !== (survived === 'yes')) part[matches ? 'falsePositives' : 'falseNegatives']++;
    }
    expect(errors).toEqual(wanted);
    expect((await check(await convert(instance, 'text'), solution)).errors).toEqual(wanted);
    const linked = decodeLink(encodeLink({ view: 'run', source: { instance }, options: {} })).source.instance;
    expect((await solve(linked)).errors).toEqual(wanted);
    expect(await solve(table())).not.toHaveProperty('errors');
  });

  test('the sentences and the CSV keep the two parts apart', () => {
    const result = engine.solve(instance);
    const evaluation = engine.evaluate(instance, result.solution);
    const { readAs, headline, verdict, notes } = describeAnswer(instance, result, evaluation);
    expect([readAs, headline, verdict, ...notes]).toMatchInlineSnapshot(`
      [
        "Read as a labelled table: 120 rows, 65 positive ones, 111 features, 30 rows held out.",
        "A rule of 2 terms finds 41 of the 49 training rows with survived = yes, with 4 false positives and 8 false negatives. With 2 for each term, that costs 16.",
        "No OR of these features costs less on the training rows.",
        "It is wrong on 12 of the 90 training rows (13.3%), and on 5 of the 30 held-out rows (16.7%), with 4 false positives and 1 false negative there.",
      ]
    `);
    expect(resultCsv(instance, result, evaluation)).toContain('heldOut.rows,30,,');
  });
});

test('a term finds rows, some of them alone, and gets others wrong', () => {
  const { instance } = open('a,b,y\n1,0,p\n1,1,p\n0,1,p\n0,1,p\n1,0,n\n', { label: 'y', positive: 'p' });
  expect(termsOf(instance, ['a', 'b'])).toMatchObject([
    { text: 'b', finds: ['line 3', 'line 4', 'line 5'], findsAlone: ['line 4', 'line 5'], getsWrong: [] },
    { text: 'a', finds: ['line 2', 'line 3'], findsAlone: ['line 2'], getsWrong: ['line 6'] },
  ]);
});
