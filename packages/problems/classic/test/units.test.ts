import { pointSet, siteTable } from '@core/metric';
import { startRun } from '@core/runtime';
import { centerProblem } from '@core/centers';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import {
  awkwardPoints,
  awkwardWeights,
  pick,
  streams,
  times,
  unitOf,
} from '../../../core/centers/test/awkward';
import {
  awkwardSiting,
  costWith,
  inOtherUnits,
  keepsRule,
  optimumOf,
  spaceOf,
} from '../../../core/centers/test/awkward-sitings';
import { COMBINATIONS, failures, range, sitesIn, total } from '../../../core/centers/test/sitings';
import { cluster, recomputeCluster } from '../src';
import { solveExactly } from '../src/exact/exact';

const solvers = [highs(), glpk(), jslp()];
const ROUNDING = 1 + 2e-9;
const verdicts = ({ checks }) => checks.map(({ name, holds }) => [name, holds]);
const ALGORITHMS = { center: ['set-cover', 'hochbaum-shmoys'], other: ['lagrangian', 'fasterpam'] };

describe.each(COMBINATIONS)('%s under %s, in extreme units', (goal, rule) => {
  it('keeps the rule, brackets the optimum, and gives the same verdicts', async () => {
    for (const random of streams(12)) {
      const first = awkwardSiting(random, goal, rule);
      const anyPoints = goal === 'center' && rule === 'k' && first.open.length === 0;
      const algorithm = pick(random, [
        ...(ALGORITHMS[first.objective] ?? ALGORITHMS.other),
        ...(anyPoints ? ['gonzalez', 'gonzalez-plus', 'scr'] : []),
      ]);
      const found = [];
      for (const input of [first, inOtherUnits(random, first)]) {
        const result = await cluster(input.points, { ...input, algorithm });
        const sites = sitesIn(result.centers);
        expect(failures(result)).toEqual([]);
        expect(keepsRule(input, sites)).toBe(true);
        expect(result.cost).toBeLessThanOrEqual(costWith(input, sites) * ROUNDING);
        expect(result.cost * ROUNDING).toBeGreaterThanOrEqual(costWith(input, sites));
        expect(result.lowerBound).toBeLessThanOrEqual(optimumOf(input) * ROUNDING);
        found.push(verdicts(result));
      }
      expect(found[1]).toEqual(found[0]);
    }
  });

  if (rule === 'unrestricted') return;
  it.each(solvers)('is solved exactly by $name, from a poor start too', async (solver) => {
    for (const random of streams(6)) {
      const input = inOtherUnits(random, awkwardSiting(random, goal, rule));
      const optimum = optimumOf(input);
      const result = await cluster(input.points, { ...input, exact: true, solver });
      expect([failures(result), result.stopped]).toEqual([[], null]);

      const alone = range(spaceOf(input).siteCount).find((site) => keepsRule(input, [site]));
      const locations = input.open.length > 0 ? input.open : [alone];
      const start = { locations, cost: costWith(input, locations), lowerBound: 0, ratio: null };
      const problem = centerProblem(
        pointSet(input.points, { metric: input.metric, scale: input.scale }),
        input,
      );
      const solved = await solveExactly(problem, start, solver, startRun());
      expect([solved.ratio, keepsRule(input, solved.locations)]).toEqual([1, true]);
      for (const { cost, lowerBound } of [result, solved]) {
        expect(cost).toBeLessThanOrEqual(optimum * ROUNDING);
        expect(lowerBound).toBeLessThanOrEqual(optimum * ROUNDING);
      }
    }
  });
});

/** By pairs, so that nothing cancels. */
function spreadOf(space, weight, part) {
  const pairs = part.flatMap((a) =>
    part.map((b) => weight[a] * weight[b] * space.distance(a, b) ** 2),
  );
  return part.length === 0 ? 0 : total(pairs) / 2 / total(part.map((row) => weight[row]));
}

it('bounds free centers by no more than the best partition, in extreme units', async () => {
  for (const random of streams(60)) {
    const [size, k] = [3 + random.below(4), 1 + random.below(3)];
    const points = times(awkwardPoints(random, size), unitOf(random));
    const weight = times(awkwardWeights(random, size), unitOf(random));
    const space = pointSet(points, { scale: pick(random, ['none', 'standard']) });
    const partOf = (code, label) =>
      range(size).filter((row) => Math.floor(code / k ** row) % k === label);
    const optimum = Math.min(
      ...range(k ** size).map((code) =>
        total(range(k).map((label) => spreadOf(space, weight, partOf(code, label)))),
      ),
    );
    const result = await cluster(space, {
      k,
      weight,
      algorithm: pick(random, ['breathing', 'lloyd']),
    });
    expect(failures(result)).toEqual([]);
    expect(result.lowerBound).toBeLessThanOrEqual(optimum * ROUNDING);
    expect(result.cost * ROUNDING).toBeGreaterThanOrEqual(optimum);
  }
});

it('costs the same under standard scaling, whatever the unit of each feature', async () => {
  for (const random of streams(20)) {
    const points = range(8).map(() => [random.next(), 1990 + random.below(30), 5]);
    const units = points[0].map(() => unitOf(random));
    const rescaled = points.map((row) => row.map((value, axis) => value * units[axis]));
    const options = {
      k: 3,
      scale: 'standard',
      objective: pick(random, ['means', 'median', 'center']),
    };
    const [one, other] = [await cluster(points, options), await cluster(rescaled, options)];
    expect(other.cost / one.cost).toBeCloseTo(1, 9);
  }
});

it('serves a client of almost no weight from a site that has a distance to it', async () => {
  for (const unit of [1e-12, 1, 1e12]) {
    const table = siteTable(
      times(
        [
          [1, 2],
          [Infinity, 3],
        ],
        unit,
      ),
    );
    for (const exact of [false, true]) {
      const options = {
        k: 1,
        objective: 'median',
        weight: [1e12, 1e-12],
        exact,
        solver: solvers[0],
      };
      const result = await cluster(table, options);
      expect([sitesIn(result.centers), failures(result), result.stopped]).toEqual([[1], [], null]);
    }
  }
});

it('does not take a cheap site for rounding error in a large budget', async () => {
  const options = {
    objective: 'median',
    budget: 1e12,
    siteCost: [1e12, 1, 2e12],
    weight: [9, 1, 1],
  };
  expect(sitesIn((await cluster([[0], [5], [6]], options)).centers)).toEqual([0]);
  const tenths = { objective: 'median', budget: 30, siteCost: range(300).map(() => 0.1) };
  expect(
    (
      await cluster(
        range(300).map((x) => [x]),
        tenths,
      )
    ).cost,
  ).toBe(0);
});

it.each([1e-12, 1, 1e12])('reports an impossible bound, in units of %d', async (unit) => {
  const points = times([[0], [1], [5], [7]], unit);
  const options = { k: 2, objective: 'median' };
  const result = await cluster(points, options);
  for (const lowerBound of [1.001 * result.cost, -result.cost]) {
    expect(failures(recomputeCluster(points, options, { ...result, lowerBound }))).toEqual([
      'lower-bound',
    ]);
  }
});
