import { centerProblem, describeCenters, solveCenters } from '@core/centers';
import { pointSet } from '@core/metric';
import { startRun } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balance } from '../src';
import { costOf, fairLabellings, isFair, range, smallInput, total, town } from './reference';

const solver = highs();
const strict = (input, options) => balance(input.points, { solver, ...input, ...options });

function expectFair(input, result) {
  expect(result.stopped).toBeNull();
  expect(isFair(input, result.labels)).toBe(true);
  for (const { name, achieved, holds } of result.checks.slice(1)) {
    expect({ name, achieved, holds }).toEqual({ name, achieved: 0, holds: true });
  }
  const centers = result.centers.map(({ coordinates }) => coordinates);
  expect(result.cost).toBeCloseTo(costOf(input, centers, result.labels), 7);
  expect(result.lp.lowerBound).toBeLessThanOrEqual(result.cost * (1 + 1e-7) + 1e-7);
}

const limits = fc.record(
  { minSize: fc.integer({ min: 1, max: 3 }), maxSize: fc.integer({ min: 3, max: 8 }) },
  { requiredKeys: [] },
);

it.each([
  [solver, 'direct', 150],
  [solver, 'structured', 60],
  [glpk(), 'structured', 20],
  [jslp(), 'direct', 20],
  [jslp(), 'structured', 20],
])('finds a fair labelling if brute force does: $name %#', async (backEnd, strategy, numRuns) => {
  const ratios = [];
  const agrees = async (given, sizes) => {
    const input = { ...given, ...sizes };
    const fair = fairLabellings(input, input.centers.length);
    const running = strict(input, { solver: backEnd, strategy });
    if (fair.length === 0)
      return void (await expect(running).rejects.toMatchObject({ name: 'InfeasibleError' }));
    const result = await running;
    expectFair(input, result);
    const optimum = Math.min(...fair.map((labels) => costOf(input, input.centers, labels)));
    ratios.push(optimum > 0 ? result.cost / optimum : 1);
  };
  await fc.assert(fc.asyncProperty(smallInput, limits, agrees), { numRuns });
  expect(total(ratios) / ratios.length).toBeLessThan(1.02);
});

describe.each(['means', 'median', 'center'])('%s on 300 points', (objective) => {
  const { points, sex, area, age, chances, weight } = town(300, 3);

  it.each([
    ['two attributes', { group: [sex, area] }],
    ['uncertain groups', { probability: chances, delta: 0.05 }],
    ['sampled groups', { probability: chances, algorithm: 'sampled-groups' }],
    ['a value and weights', { value: [age], group: [sex], weight, minSize: 120, maxSize: 260 }],
    ['equal sizes', { maxSize: 75 }],
  ])('violates nothing for %s, and moving centers costs no more', async (_, attributes) => {
    const input = { points, objective, ...attributes };
    const free = await strict(input, { k: 4 });
    expectFair(input, free);
    expect(free.centers).toHaveLength(4);
    const problem = centerProblem(pointSet(points), { k: 4, ...input });
    const { locations } = await solveCenters(problem, startRun(), { effort: 'rough' });
    const plain = describeCenters(problem, locations);
    const centers = plain.map(({ coordinates }) => coordinates);
    const fixed = await strict(input, { centers });
    expectFair(input, fixed);
    expect(free.cost).toBeLessThanOrEqual(fixed.cost + 1e-9);
    // Sampling starts from the wrong groups, so only the others are held close to the LP.
    if (!input.algorithm) expect(fixed.cost).toBeLessThan(1.15 * fixed.lp.lowerBound);
  });
});

it('names a tiny group that forces clusters to close', async () => {
  const { points } = town(400, 4);
  const values = range(400).map((point) => (point < 2 ? 'rare' : 'common'));
  const input = { points, group: [{ name: 'kind', values }], k: 6 };
  const result = await strict(input);
  expectFair(input, result);
  expect(result.centers).toHaveLength(2);
  expect(result.plainSizes).toHaveLength(6);
  expect(result.costlyGroups.groups).toEqual([{ name: 'kind:rare', size: 2 }]);

  const freed = await strict(input, { bounds: [{ name: 'kind:rare', lower: 0, upper: 1 }] });
  expect(freed.centers).toHaveLength(6);
  expect(freed.cost).toBeLessThanOrEqual(result.costlyGroups.costWithout * (1 + 1e-12));
  expect(freed.costlyGroups).toBeNull();
});

it('grows a far cluster to the least size that can hold two rare groups', async () => {
  const near = town(2000, 7).points;
  const points = [...near, ...range(66).map((at) => [40 + at / 66, 0])];
  // One of each fits 42 to 64 and 35 to 53 points, and two of each 83 to 129 and 69 to 107.
  const kind = (point) => (point >= 2000 || point > 87 ? 'common' : point < 40 ? 'a' : 'b');
  const input = { points, group: [{ name: 'kind', values: range(2066).map(kind) }] };
  const result = await strict(input, { centers: [...near.slice(0, 3), [30, 0]] });
  expectFair(input, result);
  expect(result.sizes[3]).toBe(83);
});

it('falls back on one cluster when nothing else is exact', async () => {
  const { points } = town(31, 5);
  const values = range(31).map((point) => (point < 10 ? 'a' : 'b'));
  const input = { points, group: [{ name: 'kind', values }], delta: 0, k: 3 };
  const result = await strict(input);
  expectFair(input, result);
  expect(result.sizes).toEqual([31]);
});

it.each(['direct', 'structured'])('stops %s with a rounded result, measured', async (strategy) => {
  const { points, sex, area } = town(6000, 6);
  const input = { points, group: [sex, area], k: 4, strategy };
  const result = await strict(input, { signal: AbortSignal.abort() });
  expect(result.stopped).toBe('aborted');
  expect(result.checks.every(({ holds }) => holds)).toBe(isFair(input, result.labels));
  const worst = (key) => Math.max(...result.measures.map((measure) => measure[key]));
  expect(worst('violation')).toBeLessThan(worst('plainViolation') / 10);
});

it('splits identical points when one cluster may not hold them', async () => {
  const result = await strict({ points: Array(6).fill([1]), k: 3, maxSize: 2 });
  expect(result).toMatchObject({ sizes: [2, 2, 2], cost: 0 });
});

it('sends a point of weight 0 to the nearest cluster', async () => {
  const input = { points: [[0], [1], [9], [8]], weight: [1, 1, 0, 0], maxSize: 1 };
  const { labels } = await strict(input, { centers: [[0], [2], [9]] });
  expect([...labels]).toEqual([0, 1, 1, 1]);
});

it('leaves a far point of weight 0 its own center, where it counts for the radius', async () => {
  const points = [[0], [1], [2], [3], [999]];
  const group = [{ name: 'kind', values: [...'ababa'] }];
  const input = { points, group, weight: [1, 1, 1, 1, 0], objective: 'center' };
  expect((await strict(input, { centers: [[1], [999]] })).cost).toBe(2);
});

it('keeps clusters that only an exact search can balance', async () => {
  // Each half is exactly balanced, but only as a whole, and the centers cut across the halves.
  const weight = [1.1, 2.3, 3.7, 7.1, 1.3, 2.9, 5.3, 9.5];
  const group = [{ name: 'kind', values: [...'aaabbbba'] }];
  const points = [0, 9, 0, 9, 9, 0, 9, 0].map((value) => [value]);
  const input = { points, weight, group, delta: 0, centers: [[0], [9]] };
  const costs = fairLabellings(input, 2).map((labels) => costOf(input, input.centers, labels));
  const result = await strict(input);
  expect(result.sizes).not.toContain(0);
  expect(result.cost).toBeCloseTo(Math.min(...costs), 6);
});
