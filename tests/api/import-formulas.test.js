import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import { engine } from './support.js';

describe('typed formulas', () => {
  it.each([
    ['T = P & Q\nP = 0.02\nQ = 0.02', /line 2: "0.02" is a number/],
    ['T = P & Q\nP = 5\nQ = 5', /"5" is a number/],
    ['T = 1e-3 * P', /"1e-3" is a number/],
    ['T = P | Q\nP = 2%', /"2%" is a number/],
    ['T = A.B + C', /full stop does not mean AND/],
    ['T = A . B', /full stop does not mean AND/],
    ['T = A.(B | C)', /full stop does not mean AND/],
    ['T = (A | B).C', /full stop does not mean AND/],
    ["T = A * B'", /negation/],
    ['T = A + /B', /negation/],
    ["T = (A | B)'", /negation/],
    ['T = /(A | B)', /negation/],
    ['T := @(2, [a, b, c])', /atleast\(2/],
  ])('refuses %j', (text, message) => expect(() => engine.parse(text)).toThrow(message));

  it.each([
    ['variables: A.B C\nT = A.B + C', ['A.B', 'C']],
    [`T = "A.B" + "B'" + "0.02"`, ['A.B', "B'", '0.02']],
    ['T = G.x + c\nG.x = a + b', ['c', 'a', 'b']],
    ['T = 2 & 3 | G\nG = 4', ['2', '3', '4']],
    ['T = v1.2 + /dev/disk + 1.5', ['v1.2', '/dev/disk', '1.5']],
    ['caveat: a | b', ['a', 'b']],
  ])('keeps the names of %j', (text, variables) => {
    const instance = engine.parse(text);
    expect(instance.variables.toSorted()).toEqual(variables.toSorted());
    expect(instance.caveats).toBeUndefined();
  });

  it('opens what may be a name, with a caveat that survives text, JSON and a link', () => {
    const instance = engine.parse("T = pump.a & pump.b | x'");
    expect(instance.variables).toEqual(["x'", 'pump.a', 'pump.b']);
    expect(instance.caveats).toEqual([expect.stringMatching(/negation/), expect.stringMatching(/full stop/)]);
    for (const format of ['text', 'json'])
      expect(engine.parse(engine.write(instance, format))).toEqual(instance);
    const link = encodeLink({ view: 'run', source: { instance }, options: {} });
    expect(decodeLink(link).source.instance).toEqual(instance);
  });
});
