import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../wasm/src/errors.ts';
import { isLocalAddress, isTooLongForChat, linkAddress } from '../../wasm/src/link/address.ts';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { seal } from '../../wasm/src/link/envelope.ts';
import { engine, fixture, LINKS } from './support.js';

const { generators } = engine.catalog();
const OPTIONS = { algorithm: 'best', constants: 'sweep', timeLimit: 10, seed: 1, inner: 'paper' };
const RUN = { view: 'run', source: { instance: engine.parse(fixture('red-blue.txt')) }, options: OPTIONS };
const EXPERIMENT = {
  kind: 'ratio',
  family: 'uniform',
  sizes: [10],
  seeds: 2,
  algorithms: ['paper'],
  timeLimit: 1,
};

/** A link around any bytes, made from the description in docs/formats.md alone. */
function forge(json) {
  const body = deflateRawSync(json).toString('base64url');
  const hash = [...body].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 2166136261);
  return `#v1.${body}${(hash >>> 0).toString(16).padStart(8, '0')}`;
}

function expectRefusal(link, message = /link/) {
  expect(() => decodeLink(link)).toThrow(InputError);
  expect(() => decodeLink(link)).toThrow(/link/);
  expect(() => decodeLink(link)).toThrow(message);
}

test.each(LINKS)('a released link still opens: $name', ({ link, state, cost }) => {
  expect(decodeLink(link)).toEqual(state);
  if (state.view !== 'run') return;
  const instance = state.source.instance ?? engine.generate(state.source.recipe);
  expect(engine.solve(instance).cost).toBe(cost);
  expect(engine.solve(instance, state.options).cost).toBeGreaterThanOrEqual(cost);
});

describe('making a link', () => {
  test('writes out every default', () => {
    const state = {
      view: 'run',
      source: { recipe: { family: 'uniform', parameters: { sets: 9 }, seed: 4 } },
      options: {},
    };
    const { source, options } = decodeLink(encodeLink(state, generators));
    const { parameters } = generators.find(({ family }) => family === 'uniform');
    expect(options).toEqual(OPTIONS);
    expect(Object.keys(source.recipe.parameters)).toEqual(parameters.map(({ name }) => name));
    expect(source.recipe.parameters.sets).toBe(9);
  });

  test('keeps weights, pins and the length of a list', () => {
    const weights = { red: [[RUN.source.instance.red[0], 0.000001]], sets: [['__proto__', 1e12]] };
    const source = { instance: { ...RUN.source.instance, version: 2, weights } };
    const state = { ...RUN, source, options: { ...OPTIONS, require: ['a'], forbid: ['b', 'c'], list: 100 } };
    expect(decodeLink(encodeLink(state))).toEqual(state);
    for (const options of [{ list: 10_001 }, { list: 1.5 }, { require: 'a' }, { forbid: [1] }])
      expectRefusal(`#${seal({ ...state, options: { ...OPTIONS, ...options } })}`);
    for (const wrong of [{ red: [['r', '2']] }, { red: [['r']] }, { red: { r: 2 } }, { gates: [] }])
      expectRefusal(`#${seal({ ...RUN, source: { instance: { ...source.instance, weights: wrong } } })}`);
  });

  test('leaves out pins and a list that ask nothing', () => {
    expect(encodeLink({ ...RUN, options: { ...OPTIONS, require: [], forbid: [], list: 0 } })).toBe(
      encodeLink(RUN),
    );
  });

  test('cuts the time limit to a minute', () => {
    expect(decodeLink(encodeLink({ ...RUN, options: { timeLimit: 5000 } })).options.timeLimit).toBe(60);
  });

  test('fits 30 sets over 80 elements into a chat message', () => {
    const instance = engine.generate({
      family: 'skewed',
      parameters: { sets: 30, red: 60, blue: 20 },
      seed: 1,
    });
    const answer = engine.solve(instance, { algorithm: 'greedy' }).solution;
    const address = linkAddress(
      'https://example.org/a/course/redblue/',
      encodeLink({ ...RUN, source: { instance }, answer }),
    );
    expect(isTooLongForChat(address)).toBe(false);
    expect(isTooLongForChat(address.padEnd(2001))).toBe(true);
    expect(decodeLink(address).source.instance).toEqual(instance);
  });
});

describe('a link is refused', () => {
  const link = encodeLink(RUN);

  test('wherever it is cut, changed or prolonged', () => {
    for (let at = 1; at < link.length; at++) {
      expectRefusal(link.slice(0, at));
      expectRefusal(link.slice(0, at) + link.slice(at + 1));
      expectRefusal(link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1));
    }
    expectRefusal(`${link}A`);
  });

  test('if it is from a later release', () => expectRefusal(link.replace('v1', 'v2'), /newer release/));

  test('if it is a compression bomb, nests without end, or is no JSON', () => {
    expect(decodeLink(forge(JSON.stringify(RUN)))).toEqual(RUN);
    expectRefusal(forge(Buffer.alloc(2 ** 26, ' ')), /unpacks to more/);
    expectRefusal(forge('['.repeat(500_000) + ']'.repeat(500_000)), /damaged/);
    expectRefusal(forge('{"view"'));
    expectRefusal(forge(Buffer.from([0x22, 0xff, 0x22])));
  });

  test.each([
    [null, /content/],
    [{ view: 'constructor' }, /view/],
    [{ ...RUN, options: { ...OPTIONS, timeLimit: 61 } }, /timeLimit/],
    [{ ...RUN, options: { ...OPTIONS, timeLimit: undefined } }, /timeLimit/],
    [{ ...RUN, options: { ...OPTIONS, seed: -1 } }, /seed/],
    [{ ...RUN, options: { ...OPTIONS, algorithm: '__proto__' } }, /algorithm/],
    [{ ...RUN, source: {} }, /either an instance or a recipe/],
    [{ ...RUN, source: { instance: { ...RUN.source.instance, red: [7] } } }, /red/],
    [{ ...RUN, source: { instance: { ...RUN.source.instance, capacities: [] } } }, /does not know/],
    [{ ...RUN, step: 0.5 }, /step/],
    [{ view: 'experiment', experiment: { ...EXPERIMENT, seeds: 1e9 } }, /seeds/],
    [{ view: 'experiment', experiment: { ...EXPERIMENT, seeds: 100, timeLimit: 60 } }, /could run for more/],
    [{ view: 'lesson', lesson: '../x', page: 0 }, /lesson/],
  ])('if a field is wrong (%#)', (state, message) => expectRefusal(seal(state), message));
});

describe('base addresses', () => {
  test('lose their own fragment, and must be web addresses', () => {
    expect(linkAddress('https://example.org/a/?b#old', '#v1.x')).toBe('https://example.org/a/?b#v1.x');
    expect(() => linkAddress('javascript:alert(1)', '#v1.x')).toThrow(InputError);
    expect(() => linkAddress('example.org', '#v1.x')).toThrow(/https:/);
  });

  test.each([
    'http://localhost:8080/',
    'http://127.0.0.1/',
    'http://[::1]/',
    'http://192.168.1.4/',
    'http://172.20.0.1/',
    'http://lab.local/',
    'file:///stick/redblue.html',
  ])('%s is local', (address) => expect(isLocalAddress(address)).toBe(true));

  test.each([
    'https://example.org/',
    'https://10.example.org/',
    'http://203.0.113.5/',
    'http://[2001:db8::1]/',
  ])('%s is not', (address) => expect(isLocalAddress(address)).toBe(false));
});
