import { centerProblem, checkOwnCenters } from '@core/centers';
import { functionSpace, pointSet, siteTable } from '@core/metric';
import { createRandom, InfeasibleError, startRun } from '@core/runtime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  claimedRatio,
  COMBINATIONS,
  combined,
  costAt,
  distance,
  failures,
  isAllowed,
  range,
  sitedInput,
  sitesIn,
  total,
} from '../../../core/centers/test/sitings';
import { mustLink } from '../src';
import { checkLinks } from '../src/checks';
import { instanceOf } from '../src/cliques';
import { coverCliques } from '../src/cover';
import { cliquesOf, optimumOf } from './reference';

const linked = (goal, rule, centroid) =>
  fc
    .tuple(
      sitedInput(goal, rule),
      fc.array(fc.constantFrom('x', 'y', 'z', null, null), { minLength: 8, maxLength: 8 }),
    )
    .filter(([input]) => !(centroid && input.sites))
    .map(([input, names]) => ({ ...input, centroid, link: names.slice(0, input.points.length) }));

function expectSound(input, result) {
  const sites = sitesIn(result.centers);
  expect(failures(result)).toEqual([]);
  expect(isAllowed(input, sites)).toBe(true);
  for (const members of cliquesOf(input))
    expect(new Set(members.map((point) => result.labels[point])).size).toBe(1);
  if (input.centroid) expect(sites.map((site) => result.labels[site])).toEqual(range(sites.length));
  const costs = Array.from(result.labels, (label, point) => costAt(input, point, sites[label]));
  expect(result.cost).toBeCloseTo(combined(input, costs), 9);
  expect(result.lowerBound).toBeLessThanOrEqual(optimumOf(input) + 1e-9);
  expect(result.lowerBound > 0).toBe(result.cost > 0);
}

const VARIANTS = COMBINATIONS.flatMap(([goal, rule]) => [
  [goal, rule, false],
  ...(goal === 'supplier' ? [] : [[goal, rule, true]]),
]);

describe.each(VARIANTS)('%s under %s, centroid %s', (goal, rule, centroid) => {
  it('keeps the links and the rule, and brackets the optimum', () =>
    fc.assert(
      fc.asyncProperty(linked(goal, rule, centroid), async (input) => {
        const result = await mustLink(input.points, input);
        expectSound(input, result);
        expect(result.cost).toBeLessThanOrEqual((centroid ? 1 : 1.25) * optimumOf(input) + 1e-9);
      }),
      { numRuns: 20 },
    ));

  if (goal !== 'center' && goal !== 'supplier') return;
  it('keeps the ratio of its theorem with no search', () =>
    fc.assert(
      fc.asyncProperty(linked(goal, rule, centroid), async (input) => {
        const result = await mustLink(input.points, { ...input, guarantee: 'paper' });
        const isKCenter =
          goal === 'center' && ['k', 'unrestricted'].includes(rule) && input.open.length === 0;
        expectSound(input, result);
        expect(claimedRatio(result)).toBeLessThanOrEqual(isKCenter ? 2 : centroid ? 4 : 3);
        expect(result.cost).toBeLessThanOrEqual(claimedRatio(result) * optimumOf(input) + 1e-9);
      }),
      { numRuns: 60 },
    ));
});

describe("the counterexample to the paper's Observation 15", () => {
  const points = [[0], [1], [5], [8]];
  const options = {
    objective: 'center',
    siteCost: [1, 3, 2, 3],
    budget: 3,
    pairs: [{ a: 0, b: 1 }],
  };

  it('opens 0 and 5 at the guess 3, although the clique of 0 covers 5', async () => {
    const instance = instanceOf(centerProblem(pointSet(points), options), options);
    const { answer } = await coverCliques(instance, 3, startRun());
    expect(answer.locations).toEqual([0, 2]);
    const asPublished = [0, 0, 0, 1];
    expect(checkOwnCenters([{ point: 0 }, { point: 2 }], asPublished).holds).toBe(false);
  });

  it.each(['paper', 'strict'])('is repaired in %s mode', async (guarantee) => {
    const result = await mustLink(points, { ...options, centroid: true, guarantee });
    expect([sitesIn(result.centers), [...result.labels], result.cost]).toEqual([
      [0, 2],
      [0, 0, 1, 1],
      3,
    ]);
    expect([failures(result), claimedRatio(result)]).toEqual([[], 3]);
  });
});

it('finds the best free means of two clusters', async () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 10; trial++) {
    const points = range(8).map(() => [random.next(), random.next()]);
    const link = ['x', 'x', 'x', 'y', 'y', null, null, null];
    const cliques = cliquesOf({ link });
    const spread = (part) =>
      total(part.flatMap((a) => part.map((b) => distance(points[a], points[b]) ** 2))) /
      (2 * part.length);
    const splits = range(15).map((mask) =>
      total(
        [0, 1].map((side) =>
          spread(cliques.filter((_, at) => (((mask + 1) >> at) & 1) === side).flat()),
        ),
      ),
    );
    const { cost, lowerBound } = await mustLink(points, { k: 2, link });
    expect(cost).toBeCloseTo(Math.min(...splits), 12);
    expect(lowerBound).toBeGreaterThan(0.45 * cost);
  }
});

it('joins pairs and names, and assigns to given centers', async () => {
  const options = {
    centers: [[0], [10]],
    pairs: [{ a: 1, b: 2 }],
    link: [null, '', 'n', 'n', null],
  };
  const result = await mustLink([[0], [1], [8], [9], [10]], options);
  expect([[...result.labels], result.cost, result.baselineCost]).toEqual([[0, 1, 1, 1, 1], 86, 6]);
  expect(result.links).toEqual({ groups: 1, points: 3, largest: 3 });
  expect(checkLinks(options, [0, 0, 1, 1, 1]).holds).toBe(false);
  expect(checkLinks(options, [0, 1, 1, 0, 1]).holds).toBe(false);
});

it('claims no ratio where the triangle inequality fails', async () => {
  const space = functionSpace([0, 1, 2, 4], (a, b) => (a - b) ** 2);
  const result = await mustLink(space, { k: 2, objective: 'center', pairs: [{ a: 0, b: 2 }] });
  expect([result.cost, result.lowerBound, claimedRatio(result)]).toEqual([1, 1, undefined]);
});

it.each(['center', 'median'])(
  'sends a clique only where all of it can go, for %s',
  async (objective) => {
    const table = [
      [1, Infinity, 9],
      [Infinity, 1, 9],
    ];
    const options = { objective, k: 2, pairs: [{ a: 0, b: 1 }] };
    expect(sitesIn((await mustLink(siteTable(table), options)).centers)).toEqual([2]);
    await expect(mustLink(siteTable(table.map((row) => row.slice(0, 2))), options)).rejects.toThrow(
      InfeasibleError,
    );
  },
);

it.each(['center', 'median'])(
  'searches a sample of the sites on many rows, for %s',
  async (objective) => {
    const points = range(10_200).map((row) => [100 * (row % 3) + row / 10_200]);
    const link = points.map((_, row) => `${row % 3} ${row % 7}`);
    const result = await mustLink(points, { objective, k: 3, link });
    expect(failures(result)).toEqual([]);
    expect(result.cost / (objective === 'center' ? 0.5 : 10_200 / 4)).toBeCloseTo(1, 2);
  },
);

it.each([
  [{}, /pairs or link/],
  [{ pairs: [{ a: 0, b: 3 }] }, /pairs\[0\].b/],
  [{ link: ['a'] }, /link must have a name for each of the 3/],
  [
    { pairs: [], centroid: true, sites: [[0], [1]] },
    /centroid needs centers that are chosen among the points/,
  ],
  [{ pairs: [{ a: 0, b: 1 }], centroid: true, open: [0, 1] }, /Two open sites are linked/],
])('refuses %j', (options, message) =>
  expect(mustLink([[0], [1], [2]], { k: 2, ...options })).rejects.toThrow(message),
);

it.each(['center', 'median'])(
  'proves that no site serves a clique, for unrestricted %s',
  (objective) => {
    const table = siteTable([
      [1, Infinity],
      [Infinity, 1],
    ]);
    return expect(
      mustLink(table, { objective, unrestricted: true, link: ['a', 'a'] }),
    ).rejects.toThrow(InfeasibleError);
  },
);

it('opens the cheapest site in reach under a budget, as Algorithm 4 does', async () => {
  const options = { objective: 'center', siteCost: [5, 1, 5, 1], budget: 10, pairs: [] };
  const instance = instanceOf(centerProblem(pointSet([[0], [1], [20], [21]]), options), options);
  expect((await coverCliques(instance, 1, startRun())).answer.locations).toEqual([1, 3]);
});

it('falls back on the correction where Algorithm 4 cannot prove its factor of 3', async () => {
  const input = {
    points: [[18], [26], [2], [1], [29], [14]],
    link: ['wide', 'wide', 'wide', null, 'wide', null],
    siteCost: [9, 1, 1, 9, 9, 1],
    budget: 2,
    objective: 'center',
    centroid: true,
  };
  const result = await mustLink(input.points, { ...input, guarantee: 'paper' });
  expectSound(input, result);
  expect([result.cost, claimedRatio(result)]).toEqual([optimumOf(input), 4]);
});
