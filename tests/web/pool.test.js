// The pool, on workers whose replies the test writes.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { InputError, SolverError } from '../../wasm/src/errors.ts';
import { Pool } from '../../wasm/src/worker/pool.ts';

const INSTANCE = {
  version: 1,
  problem: 'mku',
  k: 1,
  sets: ['A', 'B', 'C'].map((name) => ({ name, elements: [] })),
};

const answer = (name, cost, lowerBound) => ({ solution: { sets: [name] }, cost, lowerBound, seconds: 0.1 });
const finished = (name, cost, lowerBound) => ({
  ...answer(name, cost, lowerBound),
  status: cost === lowerBound ? 'optimal' : 'feasible',
  stoppedEarly: cost !== lowerBound,
  warnings: [],
  trace: [{ kind: 'start' }, { kind: 'presolve' }, { kind: 'finish', cost, lowerBound }],
});

function scriptedPool(compile = async () => 'module', outgrow = undefined) {
  const workers = [];
  const spawn = (onReply, crash) => {
    const worker = { ended: false, crash, shared: [] };
    const reply = (type, body) => onReply({ type, id: worker.call.id, ...body });
    worker.report = (progress) => reply('progress', { progress });
    worker.finish = (value) => reply('value', { value });
    worker.fail = (error) => reply('error', error);
    workers.push(worker);
    const post = (request) =>
      request.type === 'share' ? worker.shared.push(request.solution.sets[0]) : (worker.call = request);
    return { post, terminate: () => (worker.ended = true) };
  };
  return { pool: new Pool({ spawn, compile, outgrow }), workers };
}

async function started(options, settings, milliseconds = 0) {
  const { pool, workers } = scriptedPool();
  const job = pool.run(INSTANCE, { trace: true, ...options }, settings);
  await vi.advanceTimersByTimeAsync(0);
  workers[0].report({ lowerBound: 0, seconds: 0 });
  await vi.advanceTimersByTimeAsync(milliseconds);
  return { pool, workers, job };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a quick run uses one worker, returns its result as it is, and keeps the worker', async () => {
  const { pool, workers, job } = await started({}, { workers: 4 });
  workers[0].finish(finished('A', 3, 3));
  expect(await job.result).toEqual(finished('A', 3, 3));
  pool.run(INSTANCE);
  await vi.advanceTimersByTimeAsync(1000);
  expect(workers).toHaveLength(1);
});

test('a prepared worker is left alone by the helpers, and takes the next run', async () => {
  const { pool, workers, job } = await started({}, { workers: 2 });
  pool.prepare(INSTANCE);
  await vi.advanceTimersByTimeAsync(1000);
  expect(workers.map(({ call }) => call.method)).toEqual(['solve', 'evaluate', 'solve']);
  job.stop();
  pool.run(INSTANCE, { forbid: ['A'] });
  await vi.advanceTimersByTimeAsync(0);
  expect(workers.map(({ ended }) => ended)).toEqual([true, false, true]);
  expect(workers[1].call.args[1].forbid).toEqual(['A']);
});

test('only best gets more workers, each with its own number', async () => {
  const best = await started({}, { workers: 3 }, 1000);
  expect(best.workers.map(({ call }) => call.args[1].worker)).toEqual([0, 1, 2]);
  expect((await started({ algorithm: 'exact' }, { workers: 3 }, 1000)).workers).toHaveLength(1);
});

test("one worker's answer and another's bound end the run as optimal", async () => {
  const seen = [];
  const onProgress = ({ cost, lowerBound }) => seen.push([cost, lowerBound]);
  const { workers, job } = await started({}, { workers: 2, onProgress }, 1000);
  workers[0].report(answer('A', 9, 1));
  workers[1].report(answer('C', 12, 0));
  workers[1].report(answer('B', 5, 0));
  workers[0].report({ cost: 9, lowerBound: 5 });
  await vi.advanceTimersByTimeAsync(1000);
  expect(await job.result).toMatchObject({
    status: 'optimal',
    cost: 5,
    solution: { sets: ['B'] },
    stoppedEarly: false,
  });
  expect(seen).toEqual([
    [9, 1],
    [5, 1],
    [5, 5],
  ]);
  expect(workers.map(({ ended }) => ended)).toEqual([true, true]);
});

test('each worker hears of the answers of the others, and a late one of the best so far', async () => {
  const { workers } = await started({}, { workers: 3 });
  workers[0].report(answer('A', 9, 1));
  await vi.advanceTimersByTimeAsync(1000);
  workers[1].report(answer('B', 12, 0));
  await vi.advanceTimersByTimeAsync(0);
  expect(workers.map(({ shared }) => shared)).toEqual([['B'], ['A'], ['A', 'B']]);
});

test('at the time limit the cheapest answer keeps its steps and gets the best bound', async () => {
  const { workers, job } = await started({}, { workers: 2 }, 1000);
  workers[0].finish(finished('A', 9, 4));
  workers[1].finish(finished('B', 7, 2));
  const result = await job.result;
  expect(result).toMatchObject({ status: 'feasible', cost: 7, lowerBound: 4, stoppedEarly: true });
  expect(result.trace.map(({ kind }) => kind)).toEqual(['start', 'presolve', 'finish']);
  expect(result.trace.at(-1)).toMatchObject({ chosen: [1], cost: 7, lowerBound: 4 });
});

test('stop keeps the best answer so far, or says that there was none', async () => {
  const { workers, job } = await started();
  workers[0].report(answer('C', 8, 2));
  job.stop();
  const result = await job.result;
  expect(result).toMatchObject({ status: 'feasible', cost: 8, lowerBound: 2, stoppedEarly: true });
  expect(result.trace.at(-1)).toMatchObject({ kind: 'finish', chosen: [2] });
  expect(workers[0].ended).toBe(true);

  const early = await started();
  early.job.stop();
  expect(await early.job.result).toMatchObject({ status: 'unsolved', stoppedEarly: true });
});

test.each([
  ['a crash', (worker) => worker.crash('boom'), /crashed: boom/],
  ['running out of memory', (worker) => worker.fail({ badInput: false, message: 'out of memory' }), /memory/],
])('after %s the next run has a new worker', async (_, fault, message) => {
  const { pool, workers, job } = await started();
  fault(workers[0]);
  await expect(job.result).rejects.toThrow(message);
  const next = pool.run(INSTANCE);
  await vi.advanceTimersByTimeAsync(0);
  workers[1].finish(finished('A', 3, 3));
  expect((await next.result).cost).toBe(3);
});

test('the error of a crash carries the best answer, without the bound', async () => {
  const { workers, job } = await started();
  workers[0].report(answer('B', 8, 2));
  workers[0].crash('boom');
  const error = await job.result.catch((caught) => caught);
  expect(error).toBeInstanceOf(SolverError);
  expect(error.result).toMatchObject({ status: 'feasible', cost: 8, lowerBound: 0 });
  expect(error.result.trace.at(-1)).toMatchObject({ kind: 'finish', chosen: [1] });
});

test("one worker's crash is a warning where another finishes", async () => {
  const { workers, job } = await started({}, { workers: 2 }, 1000);
  workers[1].crash('boom');
  workers[0].finish(finished('A', 9, 4));
  expect(await job.result).toMatchObject({ cost: 9, warnings: [expect.stringContaining('boom')] });
});

test('bad input keeps its class and its line', async () => {
  const { workers, job } = await started();
  workers[0].fail({ badInput: true, message: 'line 3: no', line: 3 });
  const error = await job.result.catch((caught) => caught);
  expect(error).toBeInstanceOf(InputError);
  expect(error.line).toBe(3);
});

test('a module that failed to load is tried again', async () => {
  const { pool, workers } = scriptedPool(
    vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('module'),
  );
  await expect(pool.run(INSTANCE).result).rejects.toThrow(SolverError);
  pool.run(INSTANCE);
  await vi.advanceTimersByTimeAsync(0);
  expect(workers[0].call.method).toBe('solve');
});

test('a call that outgrows the starter module is repeated on the whole, and a fault there is a fault', async () => {
  let module = 'starter';
  const outgrow = (failed) => ((module = 'whole'), failed === 'starter');
  const { pool, workers } = scriptedPool(async () => module, outgrow);
  const { result } = pool.start('catalog', []);
  const failure = expect(result).rejects.toThrow('second');
  for (const message of ['first', 'second']) {
    await vi.advanceTimersByTimeAsync(0);
    expect(workers.at(-1).call.method).toBe('catalog');
    workers.at(-1).fail({ message });
  }
  await failure;
  expect(workers.map(({ ended }) => ended)).toEqual([true, true]);
});
