// What must hold for any instance, tried on seeded random ones with hostile names.
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { resultCsv } from '../../wasm/src/answer.ts';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { bruteForce } from './checker.js';
import { disguised, KINDS, Random, randomInstance } from './random.js';
import { engine, open } from './support.js';

const throughFile = (instance, format) => open(engine.write(instance, format)).instance;

describe.each(KINDS)('%s', (kind) => {
  const cases = Array.from({ length: 20 }, (_, seed) => {
    const random = new Random(seed);
    const plain = randomInstance(kind, random);
    return { plain, hostile: disguised(plain, random) };
  });

  test('survives JSON, the text format and a link', () => {
    for (const { hostile } of cases) {
      expect(throughFile(hostile, 'json')).toEqual(hostile);
      expect(throughFile(hostile, 'text')).toEqual(hostile);
      const source = { instance: hostile };
      expect(decodeLink(encodeLink({ view: 'run', source, options: {} })).source).toEqual(source);
    }
  });

  test('keeps its optimum under renaming and reordering', () => {
    for (const { plain, hostile } of cases) {
      expect(engine.solve(hostile)).toMatchObject({ status: 'optimal', cost: bruteForce(plain) });
    }
  });

  test('puts no formula and no stray row into CSV', () => {
    for (const { hostile } of cases) {
      const result = engine.solve(hostile);
      const csv = resultCsv(hostile, result, engine.evaluate(hostile, result.solution));
      const { data } = Papa.parse(csv.trimEnd(), { delimiter: ',', newline: '\r\n' });
      expect(new Set(data.map((row) => row.length))).toEqual(new Set([3]));
      expect(data.flat().filter((cell) => /(^|;)\s*[=+@-]/.test(cell))).toEqual([]);
    }
  });

  test.each(['lp', 'wcnf', 'wcnf2022'])('keeps names inside the comments of %s', (format) => {
    for (const { hostile } of cases) {
      const text = engine.write(hostile, format);
      expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      expect(text.replace(/^(\\|c) .*\n/gm, '')).toMatch(/^[\w\s:+<>=.-]+$/);
    }
  });
});

test('Red-Blue keeps its optimum as a circuit, and back again', () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = new Random(seed);
    const instance = disguised(randomInstance('rbsc', random), random);
    const circuit = engine.reduce(instance, 'mmsa');
    expect(bruteForce(circuit)).toBe(bruteForce(instance));
    expect(engine.solve(engine.reduce(circuit, 'rbsc')).cost).toBe(bruteForce(instance));
  }
});
