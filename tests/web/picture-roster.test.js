import { describe, expect, test } from 'vitest';
import { textWidth } from '../../web/picture/labels.ts';
import { rosterOf } from '../../web/picture/layout/roster.ts';
import { markOf, solutionMarks } from '../../web/picture/marks.ts';
import { markedNodes, networkOf, partOf } from '../../web/picture/network.ts';
import { finish } from '../../web/picture/slices.ts';
import { arrange, isReadable, viewsOf } from '../../web/picture/views.ts';
import { engine } from '../api/support.js';
import { draw, network, SIZE } from './picture-support.js';

const generated = (family, parameters) => engine.generate({ family, parameters, seed: 1 });

/** As a set cover file is read: a variable for each column, and an OR gate for each row. */
function setCover(parameters) {
  const { blue, sets } = generated('uniform', parameters);
  const holders = (row) => sets.filter((set) => set.blue.includes(row)).map(({ name }) => name);
  const gates = blue.map((name) => ({ name, op: 'or', inputs: holders(name) }));
  const output = { name: 'all', op: 'and', inputs: blue };
  return {
    version: 1,
    problem: 'mmsa',
    variables: sets.map(({ name }) => name),
    gates: [output, ...gates],
    output: 'all',
  };
}

function answerPart(instance) {
  const { solution, cost } = engine.solve(instance, { algorithm: 'greedy' });
  const marks = solutionMarks(instance, solution, engine.evaluate(instance, solution));
  const whole = network(instance);
  const kept = markedNodes(
    whole,
    whole.nodes.map((node) => markOf(marks, node)),
  );
  return { whole, part: finish(partOf(whole, kept)), marks, cost };
}

describe.each([
  ['many sets', () => generated('uniform', { sets: 600, red: 300, blue: 120 })],
  ['more chosen sets than lines', () => generated('uniform', { sets: 2000, red: 900, blue: 1200 })],
  [
    'large sets',
    () => generated('uniform', { sets: 30, red: 4000, blue: 900, 'red-per-set': 400, 'blue-per-set': 300 }),
  ],
  ['a set cover file', () => setCover({ sets: 300, red: 5, blue: 200, 'blue-per-set': 8 })],
  ['Min k-Union', () => generated('hypergraph', { sets: 300, elements: 200, k: 80 })],
])('the answer to an instance of %s', (_, make) => {
  const { whole, part, marks, cost } = answerPart(make());

  test('is a list in which each thing paid for stands once', () => {
    expect(isReadable(whole)).toBe(false);
    expect(viewsOf(part)[0]).toBe('roster');
    const { rows, related } = finish(rosterOf(part));
    const listed = rows.flatMap(({ head, members }) => [head, ...members]);
    expect(new Set(listed).size).toBe(listed.length);
    expect(listed.filter((node) => ['red', 'variable'].includes(part.nodes[node].kind))).toHaveLength(cost);
    for (const { head, members } of rows) expect(related[head]).toEqual(expect.arrayContaining(members));
  });

  test.each([SIZE, { width: 360, height: 300 }])(
    'has no wires, and words that can be read, at %o',
    (size) => {
      const { primitives } = draw(finish(arrange(part, 'roster'))(size), marks);
      const words = primitives.filter(({ type, text }) => type === 'text' && text !== '∨');
      expect(words.length).toBeGreaterThan(4);
      for (const { text, size: font, x, y, anchor } of words) {
        const width = textWidth(text) * font;
        const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
        expect(font, text).toBeGreaterThanOrEqual(10);
        expect(
          Math.min(left, size.width - left - width, y - font / 2, size.height - y - font / 2),
          text,
        ).toBeGreaterThanOrEqual(0);
      }
      expect(primitives.filter(({ type, d }) => type === 'path' && !d.endsWith('Z '))).toEqual([]);
    },
  );
});

test('in a deep circuit, a gate stands with the variable that completes it', () => {
  const part = network(engine.parse('out = g & k\ng = a & h\nh = a | b\nk = g & b & c'));
  const names = (row) => [row.head, ...row.members].map((node) => part.nodes[node].name).join(' ');
  expect(finish(rosterOf(part)).rows.map(names)).toEqual(['a g h', 'c', 'b k']);
});

test('the marked part of a true circuit has only the gates that its output needs', () => {
  const { part } = answerPart(
    engine.parse('out = g | h | k\ng = a & b\nh = b & a\nk = c & d & idle\nidle = a | c'),
  );
  expect(part.nodes.map(({ name }) => name).sort()).toEqual(['a', 'b', 'g', 'out']);
});

test('a marked part of a graph stays a graph when an edge is forbidden', () => {
  const sets = ['ab', 'bc', 'cd'].map((name) => ({ name, elements: [...name] }));
  const whole = finish(networkOf({ version: 1, problem: 'mku', k: 1, sets }));
  const marks = { ab: { state: 'on' }, cd: { state: 'rejected', pinned: true } };
  const kept = markedNodes(
    whole,
    whole.nodes.map(({ name }) => marks[name] ?? {}),
  );
  expect(viewsOf(finish(partOf(whole, kept)))[0]).toBe('graph');
});
