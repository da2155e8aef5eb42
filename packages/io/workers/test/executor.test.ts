import { CENTER_PASSES } from '@core/centers';
import { METRIC_PASSES, nearestNeighbors, pointSet } from '@core/metric';
import { createRandom, shardsOf, startRun } from '@core/runtime';
import { balance } from '@problems/probabilistic-fair';
import { highs } from '@solvers/highs';
import { afterAll, expect, it, vi } from 'vitest';
import { threadExecutor } from '../src';

const executor = threadExecutor({ threads: 3 });
afterAll(() => executor.close());

const random = createRandom(0);
const values = Float64Array.from({ length: 3 * 40_000 }, () => random.exponential());
const space = pointSet({ values, dimensions: 3 });

/** Repeats a step until the workers have taken shards of this pass, as seen by the calls that stay here. */
async function onceShared(pass, step) {
  const here = vi.spyOn(pass, 'run');
  let handedOut = 0;
  const counting = {
    share: (array) => executor.share(array),
    allocate: (length) => executor.allocate(length),
    map(own, input, shards) {
      if (own === pass) handedOut += shards.length;
      return executor.map(own, input, shards);
    },
  };
  let result;
  let tries = 30;
  do result = await step(counting);
  while (here.mock.calls.length === handedOut && --tries > 0);
  expect(here.mock.calls.length).toBeLessThan(handedOut);
  here.mockRestore();
  return result;
}

it('finds the same neighbours as one thread', async () => {
  const find = async (executor) =>
    (await nearestNeighbors(space, 5, startRun({ executor }))).indices.join();
  expect(await onceShared(METRIC_PASSES[0], find)).toBe(await find());
});

it('gives the same result of starts, Lloyd passes and pricing as one thread', async () => {
  const group = [
    { name: 'g', values: Array.from({ length: space.size }, (_, at) => `${values[3 * at] > 1}`) },
  ];
  const solve = async (executor) =>
    JSON.stringify(
      await balance(space, { k: 5, group, guarantee: 'paper', solver: highs(), executor }),
    );
  expect(await onceShared(CENTER_PASSES[1], solve)).toBe(await solve());
});

it('runs a pass that no worker knows by itself, and passes an error on', async () => {
  const own = { name: 'own', run: (factor, start, end) => factor * (end - start) };
  expect(await executor.map(own, 2, shardsOf(5, 2))).toEqual([4, 4, 2]);
  await expect(executor.map(CENTER_PASSES[0], {}, shardsOf(9, 1))).rejects.toThrow(TypeError);
  expect(() => threadExecutor({ threads: 0 })).toThrow(/threads must be/);
});
