import { Model } from '@core/lp-model';
import { afterEach, expect, test, vi } from 'vitest';
import { inWorker } from '../src/node';

function start(file = './moody-worker.js') {
  const solve = inWorker(new URL(file, import.meta.url));
  return (basis?, request?) =>
    solve(new Model().compile(), { timeLimit: Infinity, gap: 0, basis, ...request });
}

afterEach(() => vi.useRealTimers());

test('reuses the worker, ends it when it hangs, keeps its progress and starts another', async () => {
  const solve = start();
  expect([(await solve()).bound, (await solve()).bound]).toEqual([1, 2]);
  const [hung, next] = await Promise.all([solve('hang', { timeLimit: 0.5 }), solve()]);
  expect(hung).toEqual({ status: 'time-limit', values: Float64Array.of(7) });
  expect(next).toEqual({ status: 'optimal', bound: 1 });
});

test('a waiting solve meets its own limit without stopping the running one', async () => {
  const solve = start();
  const controller = new AbortController();
  const running = solve('hang', { signal: controller.signal });
  expect(await solve('wait', { timeLimit: 0.01 })).toEqual({ status: 'time-limit' });
  expect(await solve('wait', { signal: AbortSignal.timeout(1) })).toEqual({ status: 'aborted' });
  controller.abort();
  expect((await running).status).toBe('aborted');
});

test.each([
  ['throw', 'numerical-trouble', 'singular basis; gave up'],
  ['exit', 'numerical-trouble', 'code 3'],
  ['allocate', 'out-of-memory', 'array'],
])(
  'a crash (%s) is %s, and the next solve gets a new worker',
  async (instruction, status, words) => {
    const solve = start();
    await solve();
    expect(await solve(instruction)).toEqual({ status, detail: expect.stringContaining(words) });
    expect((await solve()).bound).toBe(1);
  },
);

test('an idle worker is ended', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const solve = start();
  await solve();
  vi.runAllTimers();
  expect((await solve()).bound).toBe(1);
});

test('a missing worker is a fault, not an outcome', async () => {
  await expect(start('./missing.js')()).rejects.toThrow('missing.js');
});
