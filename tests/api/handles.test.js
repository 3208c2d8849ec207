// The engine reads an instance once, and frees every handle.
import { expect, test, vi } from 'vitest';
import { loadEngine } from '../../wasm/src/load-engine.ts';

const handles = vi.hoisted(() => []);
vi.mock('#core', async (original) => ({
  async default(settings) {
    const core = await (await original()).default(settings);
    const read = (...args) => {
      const outcome = core.read(...args);
      if (outcome.value) handles.push(outcome.value);
      return outcome;
    };
    return { ...core, read };
  },
}));

test('a paused solve takes over a better answer, with pins too', async () => {
  const engine = await loadEngine();
  const instance = engine.generate({
    family: 'uniform',
    parameters: { sets: 400, red: 200, blue: 150 },
    seed: 1,
  });
  const options = { forbid: [instance.sets[0].name], trace: true };
  const costs = [];
  const good = engine.solve(instance, { ...options, timeLimit: 1 }, ({ cost }) => costs.push(cost));
  expect(good.cost).toBeLessThan(costs.find(Boolean));
  const slices = engine.solveInSlices(instance, { ...options, timeLimit: 0.5 }, 0);
  expect(slices.next().done).toBe(false);
  slices.next([good.solution]);
  await new Promise((resolve) => setTimeout(resolve, 500));
  const { cost, trace } = slices.next([]).value;
  expect(cost).toBeLessThanOrEqual(good.cost);
  expect(trace.some(({ method }) => method === 'another-worker')).toBe(true);
  engine.release();
  expect(handles.splice(0).filter((handle) => !handle.isDeleted())).toEqual([]);
});

test('calls on one source read it once, and all handles are freed', async () => {
  const engine = await loadEngine();
  const alive = () => handles.filter((handle) => !handle.isDeleted()).length;
  const source = 'out = a & (b | c)';
  engine.evaluate(source, engine.solve(source).solution);
  expect(() => engine.solve(source, { algorithm: 'none' })).toThrow(/none/);
  engine.write(source, 'lp');
  expect(handles).toHaveLength(1);

  expect(engine.solve(source, {}, () => engine.parse('out = x')).cost).toBe(2);
  expect(alive()).toBe(1);
  expect(() => engine.parse('out = !a')).toThrow();
  expect(alive()).toBe(0);
  engine.parse(source);
  engine.release();
  expect(alive()).toBe(0);
});
