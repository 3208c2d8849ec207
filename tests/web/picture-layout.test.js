import { describe, expect, test } from 'vitest';
import { summarise } from '../../web/picture/describe.ts';
import { markOf, solutionMarks } from '../../web/picture/marks.ts';
import { markedNodes, partOf } from '../../web/picture/network.ts';
import { FITTED } from '../../web/picture/scene.ts';
import { finish } from '../../web/picture/slices.ts';
import { arrange, viewsOf } from '../../web/picture/views.ts';
import { engine } from '../api/support.js';
import { draw, network, sceneOf, SIZE, texts } from './picture-support.js';

const generated = (family, parameters = {}) => engine.generate({ family, parameters, seed: 1 });
const GRAPH = engine.parse('k: 2\nab: a b\nbc: b c\nca: c a\ncd: c d');

function places(scene) {
  return new Map(scene.network.nodes.map(({ name }, index) => [name, scene.locate(index, FITTED)]));
}

const cellsOf = ({ primitives }) =>
  primitives.filter(({ type, fill }) => type === 'cells' && fill !== 'grey').flatMap(({ cells }) => cells);

describe.each([
  ['uniform', 'layers', generated('uniform')],
  ['hypergraph', 'layers', generated('hypergraph')],
  ['circuit', 'layers', generated('circuit')],
  ['disks', 'plane', generated('disks')],
  ['graph', 'graph', GRAPH],
])('%s as %s', (_, view, instance) => {
  test('is the first view offered', () => expect(viewsOf(network(instance))[0]).toBe(view));

  test.each([SIZE, { width: 360, height: 420 }])(
    'keeps every node in sight, apart and reachable at %o',
    (size) => {
      const scene = sceneOf(instance, view, size);
      const all = [...places(scene).values()];
      expect(all.filter(([x, y]) => !(x > 0 && x < size.width && y > 0 && y < size.height))).toEqual([]);
      expect(scene.order.toSorted((a, b) => a - b)).toEqual([...all.keys()]);
      const zoomed = { k: 3, x: -100, y: 50 };
      for (const [index, { shape }] of scene.network.nodes.entries()) {
        if (!shape) expect(scene.nodeAt(scene.locate(index, zoomed), zoomed)).toBe(index);
      }
    },
  );

  test('draws each mark differently, on each kind of node', () => {
    const scene = sceneOf(instance, view);
    const marks = [{}, { focus: true }, { fraction: 0.25 }, { fraction: 0.75 }, { badge: 'B2' }];
    marks.push(...['on', 'muted', 'rejected'].map((state) => ({ state })));
    for (const [kind, name] of new Map(scene.network.nodes.map((node) => [node.kind, node.name]))) {
      const drawings = marks.map((mark) => draw(scene, { [kind]: new Map([[name, mark]]) }));
      expect(new Set(drawings.map((drawing) => JSON.stringify(drawing))).size).toBe(marks.length);
      expect(texts(drawings[2])).toContain('0.25');
      expect(texts(drawings[4])).toContain('B2');
    }
  });
});

test('layers are ordered so that a shuffled matching has no crossing', () => {
  const at = places(
    sceneOf(
      engine.parse('blue: b1 b2 b3 b4\nred: r1 r2 r3 r4\nS1: b3 r2\nS2: b1 r4\nS3: b4 r1\nS4: b2 r3'),
      'layers',
    ),
  );
  const rows = [
    ['b3', 'S1', 'r2'],
    ['b1', 'S2', 'r4'],
    ['b4', 'S3', 'r1'],
    ['b2', 'S4', 'r3'],
  ];
  const orderIn = (layer) => rows.toSorted((a, b) => at.get(a[layer])[1] - at.get(b[layer])[1]);
  expect(orderIn(0)).toEqual(orderIn(1));
  expect(orderIn(2)).toEqual(orderIn(1));
});

test('a gate stands above its inputs, whatever the order of the list and the length of a wire', () => {
  const circuit = engine.parse('out = g | a\ng = h & b\nh = atleast(2, a, b, c)');
  const at = places(sceneOf({ ...circuit, gates: circuit.gates.toReversed() }, 'layers'));
  for (const { name, inputs } of circuit.gates) {
    for (const input of inputs) expect(at.get(name)[1]).toBeLessThan(at.get(input)[1]);
  }
});

test('only the memberships of a chosen set are lit', () => {
  const instance = engine.parse('blue: b1 b2\nred: r1\nS1: b1 b2 r1\nS2: b2 r1');
  const solution = { sets: ['S1'] };
  const marks = solutionMarks(instance, solution, engine.evaluate(instance, solution));
  const scene = sceneOf(instance, 'layers');
  const wires = draw(scene, marks).primitives.filter(({ type, fill }) => type === 'path' && !fill);
  const counts = wires.map(({ stroke, d }) => [stroke, d.match(/M/g).length]);
  expect(Object.fromEntries(counts)).toEqual({ blue: 2, red: 1, grey: 2 });
  const nodeMarks = scene.network.nodes.map((node) => markOf(marks, node));
  expect(summarise(scene.network, nodeMarks)).toBe(
    '2 blue elements, 2 covered; 1 red element, 1 covered; 2 sets, 1 chosen.',
  );
});

test('a two-sided answer marks the blue elements that it misses', () => {
  const instance = { ...engine.parse('blue: b1 b2\nred: r1\nS1: b1 r1\nS2: b2'), problem: 'pnpsc' };
  const { blue } = solutionMarks(instance, { sets: ['S2'] }, engine.evaluate(instance, { sets: ['S2'] }));
  expect(Object.fromEntries(blue)).toEqual({ b1: { state: 'rejected' }, b2: { state: 'on' } });
});

test('a large instance is a matrix, and its marked part can be drawn in layers', () => {
  const instance = generated('uniform', { sets: 400, red: 200, blue: 30 });
  const whole = network(instance);
  expect(viewsOf(whole)).toEqual(['matrix', 'text']);
  const { solution } = engine.solve(instance, { algorithm: 'greedy' });
  const evaluation = engine.evaluate(instance, solution);
  const marks = solutionMarks(instance, solution, evaluation);
  const kept = markedNodes(
    whole,
    whole.nodes.map((node) => markOf(marks, node)),
  );
  const part = finish(partOf(whole, kept));
  expect(viewsOf(part)).toContain('layers');
  expect(part.nodes).toHaveLength(solution.sets.length + evaluation.cost + 30);
  for (const { name, inputs } of part.nodes.filter(({ kind }) => kind === 'set')) {
    const { blue, red } = instance.sets.find((set) => set.name === name);
    expect(inputs.map((input) => part.nodes[input].name)).toEqual([...blue, ...red]);
  }
});

test('a small matrix has one cell for each membership, in the row of its set', () => {
  const instance = generated('uniform');
  const scene = sceneOf(instance, 'matrix');
  const owners = cellsOf(draw(scene)).map(
    ([x, y]) => scene.network.nodes[scene.nodeAt([x + 2, y + 2], FITTED)].name,
  );
  const expected = instance.sets.flatMap(({ name, blue, red }) => [...blue, ...red].map(() => name));
  expect(owners.toSorted()).toEqual(expected.toSorted());
});

test('a chain of 100,000 gates is drawn with few primitives, and zooming reaches its names', () => {
  const gates = Array.from({ length: 100_000 }, (_, i) => ({
    name: `g${i}`,
    op: 'or',
    inputs: [i ? `g${i - 1}` : 'x'],
  }));
  const scene = sceneOf({ version: 1, problem: 'mmsa', variables: ['x'], gates, output: 'g99999' }, 'matrix');
  expect(cellsOf(draw(scene)).length).toBeLessThan(1000);
  expect(texts(draw(scene))).toContain('100,000 gates');
  expect(texts(draw(scene, {}, { k: scene.maxZoom, x: 0, y: 0 }))).toContain('g1');
});

test.each([
  { problem: 'rbsc', red: [], blue: [], sets: [] },
  { problem: 'rbsc', red: [], blue: ['b'], sets: [], geometry: { red: [], blue: [[1, 1]], shapes: [] } },
  { problem: 'mku', k: 1, sets: [{ name: 'S', elements: [] }] },
  { problem: 'mmsa', variables: ['x'], gates: [], output: 'x' },
  { problem: 'mmsa', variables: [], gates: [{ name: 'g', op: 'and', inputs: [] }], output: 'g' },
])('the degenerate %j has finite coordinates in every view', (instance) => {
  for (const view of viewsOf(network(instance)).filter((name) => name !== 'text')) {
    expect(JSON.stringify(draw(sceneOf(instance, view)))).not.toMatch(/NaN|Infinity|null/);
  }
});

test('a picture beside another keeps its order of sets and elements', () => {
  const union = generated('hypergraph', { sets: 10, elements: 10, k: 4 });
  const { trace } = engine.solve(union, { algorithm: 'paper', trace: true });
  const cover = trace.find(({ kind }) => kind === 'reduction').instance;
  const order = (instance, model) => {
    const scene = finish(arrange(network(instance), 'layers', model))(SIZE);
    const nodes = scene.order.map((index) => scene.network.nodes[index]);
    return nodes.filter(({ kind }) => kind !== 'blue').map(({ name }) => name);
  };
  expect(order(cover)).not.toEqual(order(union));
  expect(order(cover, union)).toEqual(order(union));
});
