// The fixtures are version 1 files: they must always open, however they were saved. Add to them; change none.
import { describe, expect, test } from 'vitest';
import { InputError } from '../../wasm/src/errors.ts';
import { bruteForce } from './checker.js';
import { engine, FILES, fixture, open } from './support.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80').replaceAll('–', '\x96'), 'latin1');

const SAVINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 LE without a mark': utf16,
  'UTF-16 BE without a mark': (text) => utf16(text).swap16(),
  'Windows-1252': windows1252,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'bare CR': (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'empty lines at the end': (text) => `${text}\n \n\n`,
  'stray spaces': (text) => text.replace(/^(.+)$/gm, '  $1 '),
  'a DOS end mark': (text) => `${text}\x1a`,
};

describe.each(FILES)('$file $options', ({ file, format, options, cost }) => {
  const text = fixture(file);

  test('is detected without its name, and has its known optimum', () => {
    const imported = open(text, options);
    expect(imported.format).toBe(format);
    expect(engine.solve(imported.instance)).toMatchObject({ status: 'optimal', cost });
    expect(bruteForce(imported.instance)).toBe(cost);
  });

  test.each(Object.keys(SAVINGS))('is the same with %s', (saving) => {
    expect(open(SAVINGS[saving](text), options, file).instance).toEqual(open(text, options).instance);
  });

  test('keeps its optimum inside a code fence', () => {
    expect(engine.solve(open(`\`\`\`text\n${text}\`\`\`\n`, options).instance).cost).toBe(cost);
  });

  test('keeps its optimum with empty lines throughout', () => {
    expect(engine.solve(open(`\n${text.replaceAll('\n', '\n\n')}`, options).instance).cost).toBe(cost);
  });

  // XML allows no text before its root.
  test.skipIf(format === 'fault-tree')('keeps its optimum under a title, and says so', () => {
    const { instance, said } = open(`Results of week 3\n\n${text}`, options);
    expect(engine.solve(instance).cost).toBe(cost);
    expect(said).toMatch(/title|skipped/);
  });
});

describe('encodings', () => {
  test('a guessed code page is announced, and can be overruled', () => {
    expect(open(windows1252('k: 1\nGröße: a')).said).toMatch(/Windows-1252.*Größe/);
    const cyrillic = Buffer.from('k: 1\n\xe4\xe0: a', 'latin1');
    expect(open(cyrillic, { encoding: 'windows-1251' }).instance.sets[0].name).toBe('да');
  });

  test("XML's declaration is heeded", () => {
    const xml = fixture('pumps.xml').replace('?>', ' encoding="ISO-8859-7"?>').replace(/[€–]/g, '');
    expect(open(Buffer.from(xml, 'latin1')).instance.variables).toContain('Tόr');
  });

  test('other scripts survive UTF-16', () => {
    expect(open(utf16('k: 1\n集合: 一 二 🔴\n')).instance.sets).toEqual([
      { name: '集合', elements: ['一', '二', '🔴'] },
    ]);
  });

  test.each([
    [Buffer.concat([Buffer.from('k: 1\nGröße: a\n'), windows1252('Tür: b')]), /line 3.*mixes encodings/],
    [Buffer.from('PK\x03\x04rest'), /Save the sheet as CSV/],
    [Buffer.from('\xfd7zXZ\0', 'latin1'), /xz/],
    [Buffer.from('k: 1\nS1: a very long line with a \0 in the middle of it'), /line 2.*binary/],
    [Buffer.from('\ufeff \r\n'), /empty/],
    ['Dear colleague,\nplease find the file attached.\nBest wishes', /no format/],
    ['this is not a set\nand this is not a graph', /no format/],
    ['red r1\nblue b1\nS1 r1 b1', /`red:`/],
    ['{version 1', /not valid JSON/],
    ['hello world', /no format/],
  ])('refuses what is not a readable file (%#)', (content, message) => {
    expect(() => open(content)).toThrow(InputError);
    expect(() => open(content)).toThrow(message);
  });
});

describe('our own formats', () => {
  test.each(['a & (b | c)', 'a && (b || c)', 'a AND (b or c)', 'a ∧ (b ∨ c)', 'and(a, or(b, c))'])(
    'read %s',
    (formula) => {
      expect(open(`out = ${formula}`).instance).toEqual(engine.parse('out = a & (b | c)'));
    },
  );

  test('take keywords in any case, and commas, semicolons or tabs', () => {
    expect(open('RED : r1; r2\nBlue:\tb1\nS1: r1, b1').instance).toEqual(
      engine.parse('red: r1 r2\nblue: b1\nS1: r1 b1'),
    );
  });

  test('do not take a set without its colon for a title', () => {
    expect(() => open('S1 r1 b1\nred: r1\nblue: b1')).toThrow(/line 1/);
  });

  test('are handed on unparsed, unless an option changes them', () => {
    const text = fixture('red-blue.txt');
    expect(open(text).source).toBe(text);
    expect(open(text, { cover: 1 }).instance).toMatchObject({ problem: 'rbsc', cover: 1 });
    expect(open(fixture('partial.json'), { twoSided: true }).instance).not.toHaveProperty('cover');
    expect(open(fixture('union.txt'), { k: 3 }).instance.k).toBe(3);
  });

  test('refuse or report options that do not apply', () => {
    expect(() => open(fixture('union.txt'), { cover: 1 })).toThrow(/Red-Blue/);
    expect(() => open(fixture('red-blue.txt'), { cover: 1, twoSided: true })).toThrow(/exclude/);
    expect(() => open(fixture('red-blue.txt'), { k: 1 })).toThrow(/Min k-Union/);
    expect(open(fixture('union.txt'), { top: 'x' }).said).toMatch(/"top" does not apply/);
  });
});
