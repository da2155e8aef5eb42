import { centerProblem } from '@core/centers';
import { functionSpace, matrixSpace, pointSet, siteTable } from '@core/metric';
import { createRandom, InfeasibleError, startRun } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  allowedSets,
  claimedRatio,
  COMBINATIONS,
  distance,
  failures,
  isAllowed,
  plainCostOf,
  plainOptimum,
  range,
  sitedInput,
  sitesIn,
} from '../../../core/centers/test/sitings';
import { costTable } from '../../../core/centers/src/cost-table';
import { coverBound } from '../../../core/centers/src/radius/cover-bound';
import { startSearch } from '../../../core/centers/src/search';
import { cluster } from '../src';
import { solveExactly } from '../src/exact/exact';

const solver = highs();

describe.each(COMBINATIONS)('%s under %s', (goal, rule) => {
  it('keeps the rule, and brackets the optimum', () =>
    fc.assert(
      fc.asyncProperty(sitedInput(goal, rule), async (input) => {
        const result = await cluster(input.points, input);
        const optimum = plainOptimum(input);
        expect(failures(result)).toEqual([]);
        expect(isAllowed(input, sitesIn(result.centers))).toBe(true);
        expect(result.cost).toBeCloseTo(plainCostOf(input, sitesIn(result.centers)), 9);
        expect(result.lowerBound).toBeLessThanOrEqual(optimum + 1e-9);
        expect(result.cost).toBeLessThanOrEqual(1.25 * optimum + 1e-9);
      }),
    ));
});

describe.each(COMBINATIONS.filter(([, rule]) => rule !== 'unrestricted'))(
  '%s under %s',
  (goal, rule) => {
    it('reaches the optimum by MIP from any start, with no bound in hand', () =>
      fc.assert(
        fc.asyncProperty(sitedInput(goal, rule), async (input) => {
          const [locations] = allowedSets(input);
          const start = {
            locations,
            cost: plainCostOf(input, locations) * (1 + 1e-12),
            lowerBound: 0,
            ratio: null,
          };
          const problem = centerProblem(pointSet(input.points), input);
          const found = await solveExactly(problem, start, solver, startRun());
          expect(isAllowed(input, found.locations)).toBe(true);
          expect(found.ratio).toBe(1);
          expect(plainCostOf(input, found.locations)).toBeCloseTo(plainOptimum(input), 8);
        }),
        { numRuns: 10 },
      ));

    if (goal !== 'center' && goal !== 'supplier') return;
    it('keeps the threshold ratio with no search', () =>
      fc.assert(
        fc.asyncProperty(sitedInput(goal, rule), async (input) => {
          const result = await cluster(input.points, { ...input, algorithm: 'hochbaum-shmoys' });
          const ratio = goal === 'center' && rule === 'k' ? 2 : 3;
          const isForced = allowedSets(input).length === 1 && input.open.length > 0;
          expect(failures(result)).toEqual([]);
          if (isForced) expect(result.lowerBound).toBe(result.cost);
          else expect(claimedRatio(result)).toBe(ratio);
          expect(isAllowed(input, sitesIn(result.centers))).toBe(true);
          expect(result.lowerBound).toBeLessThanOrEqual(plainOptimum(input) + 1e-9);
          expect(result.cost).toBeLessThanOrEqual(ratio * result.lowerBound + 1e-9);
        }),
      ));
  },
);

it.each([
  ['gonzalez', 2],
  ['gonzalez-plus', 2],
  ['scr', undefined],
])('runs %s by name', (algorithm, ratio) =>
  fc.assert(
    fc.asyncProperty(sitedInput('center', 'k', { opens: false }), async (input) => {
      const result = await cluster(input.points, { ...input, algorithm });
      expect([failures(result), claimedRatio(result)]).toEqual([[], ratio]);
      expect(result.lowerBound).toBeLessThanOrEqual(plainOptimum(input) + 1e-9);
    }),
  ),
);

it('starts Gonzalez from the middle, or from the best point', async () => {
  const line = [[0], [1], [5], [9], [10]];
  const radius = async (algorithm) =>
    (await cluster(line, { k: 2, objective: 'center', algorithm })).cost;
  expect([await radius('gonzalez'), await radius('gonzalez-plus')]).toEqual([5, 4]);
});

it.each([highs(), glpk(), jslp()])('closes a gap that the LP leaves, on $name', async (each) => {
  // Two rings of five, in which a site serves its neighbours: the LP takes a third of each site.
  const apart = (a, b) =>
    a === b ? 0 : a < 5 === b < 5 && [1, 4].includes(Math.abs(a - b)) ? 1 : 2;
  const space = functionSpace(range(10), apart);
  const options = { objective: 'center', siteCost: range(10).map(() => 1), budget: 3.5 };
  expect((await cluster(space, options)).lowerBound).toBe(1);
  const exact = await cluster(space, { ...options, exact: true, solver: each });
  expect([exact.cost, exact.lowerBound, claimedRatio(exact), exact.stopped]).toEqual([
    2,
    2,
    1,
    null,
  ]);
});

it('bounds the optimum where the triangle inequality fails, and claims no ratio', () =>
  fc.assert(
    fc.asyncProperty(sitedInput('center', 'k'), async (input) => {
      const points = [[20, 0], [21, 0], [22, 0], ...input.points];
      const space = functionSpace(points, (a, b) => distance(a, b) ** 3);
      const result = await cluster(space, { ...input, points: undefined, weight: undefined });
      expect([failures(result), claimedRatio(result)]).toEqual([[], undefined]);
      expect(result.lowerBound).toBeLessThanOrEqual(plainOptimum({ ...input, points }) ** 3 + 1e-6);
    }),
    { numRuns: 30 },
  ));

describe.each(['center', 'median', 'means'])('%s', (objective) => {
  const table = siteTable([
    [1, Infinity, 50],
    [Infinity, 1, 50],
    [1, 2, 50],
  ]);

  it('serves a client only from a site that has a distance to it', async () => {
    const { centers } = await cluster(table, { objective, k: 1, weight: [1, 0, 1] });
    expect(centers).toEqual([{ point: null, site: 2, coordinates: null }]);
    const tight = cluster(table, { objective, budget: 1, siteCost: [1, 1, 2] });
    await expect(tight).rejects.toThrow(InfeasibleError);
  });

  it('finds one site for each far group among too many for a table', async () => {
    const random = createRandom(0);
    const cloud = (size) =>
      range(size).map((at) => [100 * (at % 3) + random.next(), random.next()]);
    const [points, sites] = [cloud(3000), cloud(1800)];
    const input = {
      points,
      sites,
      objective,
      budget: 6,
      siteCost: sites.map((_, at) => 2 + (at % 5)),
    };
    const result = await cluster(points, input);
    expect(failures(result)).toEqual([]);
    const middles = [0.5, 100.5, 200.5].map((x) => [x, 0.5]);
    expect(result.cost).toBeLessThan(1.15 * plainCostOf({ ...input, sites: middles }, range(3)));
    expect(result.lowerBound).toBeLessThanOrEqual(result.cost);
  });
});

it.each([
  [
    { budget: 1, siteCost: [2, 3, 4] },
    InfeasibleError,
    /budget of 1 is below the cheapest site, which costs 2/,
  ],
  [{ budget: 4, siteCost: [2, 3, 4], open: [0, 1] }, InfeasibleError, /open sites cost 5/],
  [
    { quota: { a: 1 }, siteGroup: ['a', 'a', 'b'], open: [0, 1] },
    InfeasibleError,
    /"a" has a quota of 1, but 2/,
  ],
  [{ quota: { a: 0 }, siteGroup: ['a', 'a', 'a'] }, InfeasibleError, /quota is 0/],
  [{ k: 1, open: [0, 1] }, InfeasibleError, /2 sites are open already/],
  [{ quota: { z: 1 }, siteGroup: ['a', 'a', 'b'] }, Error, /quota names the group "z"/],
  [{ budget: 1 }, Error, /siteCost is needed/],
  [{ k: 1, unrestricted: true }, Error, /unrestricted allows every site/],
  [{ k: 1, sites: [[1], [NaN]] }, Error, /sites has a bad row: site 2/],
  [{ k: 1, open: [0], centersAt: 'anywhere' }, Error, /centersAt can be anywhere only/],
  [{ centers: [[0]], open: [0] }, Error, /open has no use/],
  [{ k: 1, exact: true, solver }, Error, /exact chooses among points or sites/],
  [{ k: 1, objective: 'center', open: [0], algorithm: 'scr' }, Error, /use set-cover/],
])('refuses case %#', async (options, kind, message) => {
  const result = cluster([[0], [1], [2]], options);
  await expect(result).rejects.toThrow(kind);
  await expect(result).rejects.toThrow(message);
});

it.each(['gonzalez', 'scr'])(
  'does not round a bound up past the optimum, for %s',
  async (algorithm) => {
    const far = 0.1 + 0.2;
    const line = [
      [0, 0.15, far, far],
      [0.15, 0, 0.15, far],
      [far, 0.15, 0, 0.15],
      [far, far, 0.15, 0],
    ];
    const { lowerBound } = await cluster(matrixSpace(line), {
      objective: 'center',
      k: 2,
      algorithm,
    });
    expect(lowerBound).toBeCloseTo(0.15, 12);
    const table = costTable(centerProblem(matrixSpace(line), { objective: 'center', k: 2 }));
    const search = startSearch(startRun());
    expect(await coverBound(table, { lowerBound: far / 2, cost: far }, search)).toEqual({
      lowerBound: far / 2,
    });
  },
);

it('reaches a client of no weight in an exact run too', async () => {
  const table = siteTable([
    [1, Infinity],
    [5, 2],
  ]);
  const result = await cluster(table, {
    objective: 'median',
    k: 1,
    weight: [0, 1],
    exact: true,
    solver,
  });
  expect([result.cost, result.lowerBound, result.stopped]).toEqual([5, 5, null]);
});
