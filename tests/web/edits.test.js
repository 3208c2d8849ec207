import { expect, test } from 'vitest';
import {
  added,
  freshName,
  placed,
  removed,
  renamed,
  toggled,
  weighed,
  weightOf,
} from '../../web/views/editor/edits.ts';
import { NEW_PLANE, NEW_TABLE } from '../../web/views/editor/starters.ts';
import { engine } from '../api/support.js';

const settled = (plane) => engine.place(plane, plane.geometry);
const blue = (name) => ({ kind: 'blue', name });

test('the new plane is the new table, drawn', () => {
  expect(settled(NEW_PLANE).sets).toEqual(NEW_TABLE.sets);
});

test('a point that is moved or added joins the shapes around it', () => {
  const moved = placed(placed(NEW_PLANE, blue('b1'), [90, 20]), blue('__proto__'), [20, 40]);
  expect(settled(moved).sets.map((set) => set.blue)).toEqual([
    ['b2', '__proto__'],
    ['b2', 'b3'],
    ['b1', 'b3'],
  ]);
});

test('a removal takes the right figure, label and share of the cover with it', () => {
  const plane = { ...NEW_PLANE, cover: 3, labels: [['b1', 'first']] };
  const next = settled(removed(removed(plane, blue('b1')), { kind: 'set', name: 'S2' }));
  expect(next.sets).toEqual([
    { name: 'S1', blue: ['b2'], red: ['r1'] },
    { name: 'S3', blue: ['b3'], red: ['r3'] },
  ]);
  expect(next.cover ?? next.blue.length).toBe(2);
  expect(next.labels ?? []).toEqual([]);
  expect(plane.blue).toHaveLength(3);
});

test('a tick drops the geometry that would contradict it, and a new name keeps it', () => {
  const ticked = engine.parse(toggled(NEW_PLANE, 'S3', blue('b1')));
  expect(ticked.geometry).toBeUndefined();
  expect(ticked.sets[2].blue).toContain('b1');
  const named = engine.parse(renamed(NEW_PLANE, blue('b2'), 'well'));
  expect(named.geometry).toEqual(NEW_PLANE.geometry);
  expect(named.sets[1].blue).toEqual(['well', 'b3']);
});

test('Min k-Union never asks for more sets than it has', () => {
  const instance = engine.parse('k: 2\nS1: a b\nS2: b');
  expect(engine.parse(removed(instance, { kind: 'set', name: 'S1' })).k).toBe(1);
  expect(engine.parse(added(instance, { kind: 'set', name: 'S3' })).sets).toHaveLength(3);
});

test('a fresh name is not in use', () => {
  expect(freshName('b', [blue('b2'), blue('x')])).toBe('b3');
});

test('a weight follows its item through a new name, and goes with it', () => {
  const [red, set] = [
    { kind: 'red', name: 'r1' },
    { kind: 'set', name: 'S1' },
  ];
  const both = weighed(weighed(NEW_TABLE, red, 2.5), set, 4);
  const next = engine.parse(renamed(renamed(both, red, 'x'), set, 'x'));
  expect(next).toMatchObject({ version: 2, weights: { red: [['x', 2.5]], sets: [['x', 4]] } });
  expect(engine.parse(removed(both, red)).weights).toEqual({ sets: [['S1', 4]] });
  for (const plain of [removed(removed(both, red), set), weighed(weighed(both, red, 1), set, 0)]) {
    expect(plain.version).toBe(1);
    expect(plain).not.toHaveProperty('weights');
  }
  expect([red, set, blue('b1')].map((item) => weightOf(NEW_TABLE, item))).toEqual([1, 0, undefined]);
});

test('an element of Min k-Union loses its weight with its last set', () => {
  const union = engine.parse('k: 1\nS1: a b\nS2: b\nweight a: 3');
  expect(engine.parse(toggled(union, 'S1', { kind: 'red', name: 'a' })).version).toBe(1);
  expect(engine.parse(removed(union, { kind: 'set', name: 'S1' })).version).toBe(1);
});
