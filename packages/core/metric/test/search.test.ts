import { createRandom, LimitError, OptionError, startRun } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { diameter, functionSpace, METRICS, nearestNeighbors, pointSet } from '../src';

const random = createRandom(1);
const table = (size, row) => Array.from({ length: size }, row);
const uniform = (reach) => reach * (2 * random.next() - 1);
const SHAPES = {
  spread: () => [uniform(90), uniform(180)],
  grid: () => [random.below(9) - 4, random.below(9) - 4],
  repeated: () => (random.next() < 0.9 ? [0, 0] : [random.below(3) - 1, uniform(1)]),
  ring: () => {
    const turn = uniform(Math.PI);
    return [80 * Math.cos(turn), 80 * Math.sin(turn)];
  },
};
const CASES = METRICS.flatMap((metric) => Object.keys(SHAPES).map((shape) => [metric, shape]));

async function expectExactNeighbors(space, count) {
  const all = table(space.size, (_, point) => point);
  const expected = all.flatMap((point) =>
    all
      .filter((other) => other !== point)
      .map((other) => [other, space.distance(point, other)])
      .sort((a, b) => a[1] - b[1] || a[0] - b[0])
      .slice(0, count),
  );
  const { indices, distances } = await nearestNeighbors(space, count, startRun());
  expect([...indices]).toEqual(expected.map(([other]) => other));
  expect([...distances]).toEqual(expected.map(([, distance]) => distance));
}

async function expectExactDiameter(space) {
  let longest = 0;
  for (let a = 0; a < space.size; a++) {
    for (let b = 0; b < a; b++) longest = Math.max(longest, space.distance(a, b));
  }
  expect(await diameter(space, startRun())).toBe(longest);
}

describe('nearestNeighbors', () => {
  it.each(CASES)('equals a full sort: %s, %s', async (metric, shape) => {
    const points = pointSet(table(150, SHAPES[shape]), { metric });
    for (const count of [1, 7, 149]) await expectExactNeighbors(points, count);
  });

  it('equals a full sort in high dimension and without coordinates', async () => {
    await expectExactNeighbors(pointSet(table(60, () => table(30, () => random.below(2)))), 5);
    await expectExactNeighbors(
      functionSpace(
        table(60, () => random.below(20)),
        (a, b) => (a - b) ** 2,
      ),
      5,
    );
  });

  it('copes with masses of duplicates', async () => {
    const points = pointSet(table(100_000, (_, point) => [point % 2]));
    const { indices } = await nearestNeighbors(points, 2, startRun());
    expect([...indices.slice(0, 4), ...indices.slice(-2)]).toEqual([2, 4, 3, 5, 1, 3]);
  });

  it('takes from 0 to n − 1 neighbours', async () => {
    await expectExactNeighbors(pointSet([[1]]), 0);
    await expect(nearestNeighbors(pointSet([[1], [2]]), 2, startRun())).rejects.toThrow(
      OptionError,
    );
  });

  it('reports progress, and throws when it is stopped', async () => {
    const controller = new AbortController();
    const run = startRun({ signal: controller.signal, onProgress: () => controller.abort() });
    await expect(nearestNeighbors(pointSet([[1], [2]]), 1, run)).rejects.toThrow(LimitError);
  });
});

describe('diameter', () => {
  it.each(CASES)('equals the largest of all distances: %s, %s', async (metric, shape) => {
    for (const size of [1, 2, 30, 1500]) {
      await expectExactDiameter(pointSet(table(size, SHAPES[shape]), { metric }));
    }
  });

  it('does not rely on the triangle inequality without coordinates', async () => {
    await expectExactDiameter(
      functionSpace(
        table(50, () => uniform(9)),
        (a, b) => (a - b) ** 4,
      ),
    );
  });

  it('throws when it is stopped', async () => {
    const space = functionSpace(
      table(1000, () => uniform(1)),
      (a, b) => Math.abs(a - b),
    );
    await expect(diameter(space, startRun({ timeLimit: 0 }))).rejects.toThrow(LimitError);
  });
});
