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
