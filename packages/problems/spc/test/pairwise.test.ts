import { functionSpace } from '@core/metric';
import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pairwise } from '../src';
import {
  costTable,
  cutFormOptimum,
  expectedCostOf,
  separations,
  similarityPairs,
  smallInput,
  variation,
  worstExcess,
} from './reference';

const solver = highs();

function cloud(size, seed) {
  const random = createRandom(seed);
  return Array.from({ length: size }, () => [random.exponential(), 3 * random.next()]);
}

function expectPromisesKept(result, pairs, slack = 1) {
  const { rounding, probabilities } = result.distribution;
  expect(worstExcess(pairs, probabilities, separations[rounding], slack)).toBeLessThan(1e-11);
  expect(result.checks.filter(({ holds }) => !holds)).toEqual([]);
  result.labels.forEach((label, point) => expect(probabilities[point][label]).toBeGreaterThan(0));
}

describe('strict mode', () => {
  it.each([
    ['clocks', 'structured'],
    ['clocks', 'direct'],
    ['kt', 'structured'],
    ['kt', 'direct'],
  ])('keeps every bound under %s, %s, at a cost between two LPs', async (rounding, strategy) => {
    const isBracketed = async (input) => {
      const result = await pairwise(input.points, { ...input, rounding, strategy, solver });
      expectPromisesKept(result, input.pairs);
      const pairs = input.pairs.map((pair) => ({
        ...pair,
        probability: pair.probability / (2 - pair.probability),
      }));
      const safe = await cutFormOptimum({ ...input, pairs }, solver);
      expect(result.cost).toBeGreaterThanOrEqual((await cutFormOptimum(input, solver)) - 1e-8);
      expect(result.cost).toBeLessThanOrEqual(1.005 * safe + 1e-8);
      expect(result.lp.lowerBound).toBeLessThanOrEqual(result.cost + 1e-8);
      expect(result.lp.objective).toBeLessThanOrEqual(1.005 * result.lp.lowerBound + 1e-8);
    };
    await fc.assert(fc.asyncProperty(smallInput, isBracketed));
  });

  it.each(['clocks', 'kt', 'independent'])('keeps them under %s as centers move', (rounding) =>
    fc.assert(
      fc.asyncProperty(smallInput, async ({ centers, ...input }) => {
        const k = Math.min(centers.length, input.points.length);
        const result = await pairwise(input.points, { ...input, k, rounding });
        expectPromisesKept(result, input.pairs);
        const places = result.centers.map(({ coordinates }) => coordinates);
        const costs = costTable(input, places);
        expect(result.cost).toBeCloseTo(
          expectedCostOf(costs, result.distribution.probabilities),
          8,
        );
        const drawn = costs.reduce((sum, row, point) => sum + row[result.labels[point]], 0);
        expect(result.drawCost).toBeCloseTo(drawn, 8);
        expect(result.baselineCost).toBeLessThanOrEqual(result.cost + 1e-8);
      }),
    ),
  );

  it('meets the closed form for two points and two centers', async () => {
    const pairs = [{ a: 0, b: 1, probability: 0.3 }];
    const result = await pairwise([[0], [2]], { centers: [[0], [2]], pairs, solver });
    expect(result.cost).toBeCloseTo(4 * 0.7, 9);
    expect(result.singleClusterCost).toBe(4);
    expect(result.separation.tightestPair).toEqual({
      a: 0,
      b: 1,
      bound: 0.3,
      achieved: expect.closeTo(0.3, 9),
    });
  });

  it('costs no more than one cluster under independent draws', async () => {
    const options = { k: 3, similarity: 'local', rounding: 'independent' };
    const { cost, singleClusterCost } = await pairwise(cloud(80, 1), options);
    expect(cost).toBeLessThanOrEqual(singleClusterCost * (1 + 1e-12));
  });

  it('wins cost back by moving the centers', async () => {
    const points = cloud(80, 1);
    const paper = await pairwise(points, { k: 4, similarity: 'neighbors', guarantee: 'paper' });
    const centers = paper.centers.map(({ coordinates }) => coordinates);
    const fixed = await pairwise(points, { centers, similarity: 'neighbors' });
    const free = await pairwise(points, { k: 4, similarity: 'neighbors' });
    expect(fixed.centers.map(({ coordinates }) => coordinates)).toEqual(centers);
    expect(paper.separation.brokenPairs).toBeGreaterThan(0);
    expect(free.cost).toBeLessThan(0.98 * fixed.cost);
  });
});

describe.each(['neighbors', 'local'])('the %s rule', (similarity) => {
  const points = [...cloud(70, 2), ...cloud(5, 2)];
  const pairs = similarityPairs(points, similarity, 12);
  const options = { k: 5, similarity, neighbors: 12 };

  it('bounds the same pairs as sorting all distances does', async () => {
    const result = await pairwise(points, options);
    expect(result.separation).toMatchObject({ pairCount: pairs.length, brokenPairs: 0 });
    expectPromisesKept(result, pairs);
    expect([...result.labels.slice(70)]).toEqual([...result.labels.slice(0, 5)]);
  });

  it('solves the same LP as the direct strategy on those pairs', async () => {
    const paper = { guarantee: 'paper', gap: 1e-4 };
    const result = await pairwise(points, { ...options, ...paper });
    const direct = await pairwise(points, { k: 5, pairs, ...paper, strategy: 'direct', solver });
    expectPromisesKept(result, pairs, 2);
    expect(result.centers.every(({ point }) => point !== null)).toBe(true);
    expect(result.lp.lowerBound).toBeLessThanOrEqual(direct.cost);
    expect(result.cost / direct.cost).toBeLessThanOrEqual(1.0001);
  });
});

it.each([0, 0.05, 0.3])('keeps groups together at a tolerance of %d', async (tolerance) => {
  const points = cloud(36, 3);
  const together = points.map((_, point) => ['north', 'south', '', null][point % 4]);
  const pairs = together.flatMap((set, a) =>
    together.flatMap((other, b) =>
      set && set === other && a < b ? [{ a, b, probability: tolerance, set }] : [],
    ),
  );
  const result = await pairwise(points, { k: 3, together, tolerance });
  expectPromisesKept(result, pairs);
  for (const set of result.separation.sets) {
    expect(set).toMatchObject({ pairCount: 36, achieved: expect.closeTo(tolerance, 1) });
  }
  expect(result.separation.sets.map(({ name }) => name)).toEqual(['north', 'south']);
});

it("promises only total variation for independent draws under the paper's guarantee", async () => {
  const points = cloud(40, 4);
  const options = { k: 3, similarity: 'neighbors', guarantee: 'paper', rounding: 'independent' };
  const { checks, separation, distribution } = await pairwise(points, options);
  const pairs = similarityPairs(points, 'neighbors', 39);
  expect(checks.at(-1)).toMatchObject({ name: 'pair-variation', holds: true });
  expect(worstExcess(pairs, distribution.probabilities, variation)).toBeLessThan(1e-11);
  expect(separation.brokenPairs).toBeGreaterThan(pairs.length / 4);
});

it('gives the same result for a seed, and draws over seeds that match the rows', async () => {
  const points = [[0], [1], [2], [3]];
  const pairs = [0, 1, 2].map((a) => ({ a, b: a + 1, probability: 0.4 }));
  const run = (seed) => pairwise(points, { centers: [[0], [3]], pairs, seed });
  expect(await run(5)).toEqual(await run(5));
  const results = await Promise.all(Array.from({ length: 1000 }, (_, seed) => run(seed)));
  const apart = results.filter(({ labels }) => labels[1] !== labels[2]).length;
  expect(Math.abs(apart / 1000 - 0.4)).toBeLessThan(0.06);
});

it.each(['structured', 'direct'])('keeps every bound when %s is stopped', async (strategy) => {
  const points = cloud(60, 5);
  const pairs = similarityPairs(points, 'neighbors', 10);
  const signal = AbortSignal.abort();
  const result = await pairwise(points, { k: 4, pairs, strategy, solver, signal });
  expect(result.stopped).toBe('aborted');
  expectPromisesKept(result, pairs);
});

it('sends a point of weight 0 to its nearest center unless a bound forbids it', async () => {
  const pairs = [{ a: 0, b: 3, probability: 0 }];
  const options = { centers: [[0], [9]], weight: [1, 1, 0, 0], pairs };
  const { labels } = await pairwise([[0], [9], [8], [7]], options);
  expect([...labels]).toEqual([0, 1, 1, 0]);
});

it('works with any distance function', async () => {
  const words = functionSpace(['a', 'bb', 'ccccccc', 'dddddddd'], (one, other) =>
    Math.abs(one.length - other.length),
  );
  const pairs = [{ a: 1, b: 2, probability: 0.5 }];
  const result = await pairwise(words, { k: 2, objective: 'median', pairs });
  expectPromisesKept(result, pairs);
  expect(result.cost).toBeCloseTo(4, 1);
});

it.each([
  ['one point', [[1, 2]], 1],
  ['identical points', Array(6).fill([1, 2]), 3],
  ['k above the distinct rows', [...Array(4).fill([0, 5]), ...Array(4).fill([1, 5])], 5],
])('has cost 0 and no NaN for %s', async (_, points, k) => {
  const options = { k, similarity: 'neighbors', neighbors: 3, scale: 'standard' };
  const result = await pairwise(points, options);
  expect(result).toMatchObject({ cost: 0, baselineCost: 0, lp: { objective: 0, lowerBound: 0 } });
  expect(result.checks.filter(({ holds }) => !holds)).toEqual([]);
});

it.each([
  [{}, 'similarity is needed when no pairs'],
  [{ pairs: [{ a: 0, b: 3, probability: 0.5 }] }, 'pairs[0].b must be a whole number from 0 to 2'],
  [{ pairs: [{ a: 0, b: 1, probability: 1.5 }] }, 'pairs[0].probability must be a number from 0'],
  [{ pairs: [0.1, 0.2].map((probability) => ({ a: 0, b: 1, probability, set: 's' })) }, 'set "s"'],
  [{ together: ['a', 'a', 'b'] }, 'tolerance must be a number from 0 to 1; it is missing'],
  [{ together: ['a'], tolerance: 0.1 }, 'each of the 3 points; got 1'],
  [{ pairs: [], tolerance: 0.1 }, 'together is needed'],
  [{ pairs: [], neighbors: 2 }, 'similarity is needed with'],
  [{ similarity: 'radius', neighbors: 2 }, 'neighbors has no use'],
  [{ similarity: 'local', centroid: true, open: [0] }, 'centroid may have to move any center'],
  [{ similarity: 'local', strategy: 'direct' }, 'solver is needed'],
  [{ similarity: 'local', guarantee: 'paper', centersAt: 'anywhere' }, 'centersAt must be points'],
])('refuses %j', (options, message) =>
  expect(pairwise([[0], [1], [2]], { k: 2, ...options })).rejects.toThrow(message),
);

it('refuses a group with too many pairs by name', () => {
  const together = Array(4000).fill('everyone');
  return expect(pairwise(cloud(4000, 6), { k: 2, together, tolerance: 0.1 })).rejects.toThrow(
    '"everyone", has 4000 points',
  );
});
