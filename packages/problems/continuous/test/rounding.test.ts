// The filtering and rounding alone, on mixtures of real solutions, which keep every cut.
import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { instanceOf } from '../src/instance';
import { ballRadius, geometricGrid, outlierGrid } from '../src/lp/grid';
import { massOf } from '../src/lp/round-or-cut';
import { roundFacilities } from '../src/rounding/facility';
import { roundByHalves } from '../src/rounding/halves';
import { roundCoverage } from '../src/rounding/outliers';
import { solutionOf } from '../src/solution';
import { distance, FACTORS, range, total } from './reference';

const K = 5;
const GRID_LOSS = 1.05;

/** Points around 8 spots, and 4 solutions that each put 5 centers near spots. */
function mixture(seed) {
  const random = createRandom(seed);
  const spots = range(8).map(() => [random.next(), random.next()]);
  const near = (spot) => spot.map((value) => value + 0.01 * random.next());
  const points = range(40).map((at) => near(spots[at % 8]));
  const draws = range(4).map((draw) => {
    const centers = range(K).map((at) => near(spots[(at + 2 * draw) % 8]));
    return points.map((point) => Math.min(...centers.map((center) => distance(point, center))));
  });
  return { points, draws };
}

function massesOn(grid, draws) {
  const width = grid.steps.length;
  const masses = new Float64Array(grid.costs.length).map((_, at) => {
    const client = Math.floor(at / width);
    return (
      draws.filter((draw) => draw[client] < ballRadius(grid, client, at % width)).length /
      draws.length
    );
  });
  return { masses };
}

function expectDisjoint(grid, family) {
  for (const a of family) {
    for (const b of family.filter((other) => other !== a && other.level > 0 && a.level > 0)) {
      expect(grid.rows[a.client][b.client]).toBeGreaterThanOrEqual(
        ballRadius(grid, a.client, a.level) + ballRadius(grid, b.client, b.level),
      );
    }
  }
}

describe.each(range(8))('on mixture %i', (seed) => {
  const { points, draws } = mixture(seed);
  const meanCost = (power) => total(draws.flat().map((apart) => apart ** power)) / draws.length;
  const widest = Float64Array.from(points, (_, client) =>
    Math.max(...draws.map((draw) => draw[client])),
  );
  const unlimited = widest.map(() => Infinity);
  const setUp = (options) => instanceOf(points, { ...options, solver: highs() });

  it('some mass gives facilities within the factor', () => {
    const instance = setUp({ openingCost: 0.3 });
    const grid = geometricGrid(instance, meanCost(1), unlimited, 0);
    const families = roundFacilities(massesOn(grid, draws), grid);
    families.forEach((family) => expectDisjoint(grid, family));
    const costs = families.map(
      (family) =>
        solutionOf(
          instance,
          family.map(({ client }) => client),
        ).cost,
    );
    expect(Math.min(...costs)).toBeLessThanOrEqual(
      GRID_LOSS * FACTORS.facility * (0.3 * K + meanCost(1)),
    );
  });

  it.each([
    [{ objective: 'median' }, 8, 1],
    [{ objective: 'means' }, 32, 2],
    [{ fairRadius: widest }, 8, 1],
  ])('halves open at most k within the factor, case %#', (options, factor, power) => {
    const instance = setUp({ k: K, ...options });
    const grid = geometricGrid(instance, meanCost(power), options.fairRadius ?? unlimited, 0);
    const fractional = massesOn(grid, draws);
    const { family, centers } = roundByHalves(instance, fractional, grid);
    expectDisjoint(grid, family);
    for (const ball of family.length > 1 ? family : [])
      expect(massOf(grid, fractional, [ball])).toBeGreaterThanOrEqual(0.5);
    expect(centers.length).toBeLessThanOrEqual(K);
    const { cost, stretch } = solutionOf(instance, centers);
    expect(cost).toBeLessThanOrEqual(factor * meanCost(power));
    expect(stretch).toBeLessThanOrEqual(8);
  });

  it('the largest representatives serve as many as the mixture does', () => {
    const instance = setUp({ k: K, outliers: 0 });
    const grid = outlierGrid(instance, 0.02);
    const { family, centers } = roundCoverage(instance, massesOn(grid, draws), grid);
    expectDisjoint(grid, family);
    const served = solutionOf(instance, centers).distances.filter((apart) => apart <= 0.04);
    expect(served.length).toBeGreaterThanOrEqual(
      draws.flat().filter((apart) => apart <= 0.02).length / draws.length,
    );
  });
});

it('rounds twice k halves to one of each near pair, and cuts off more', () => {
  const points = [[0], [1], [10], [11], [20], [21]];
  const halves = (k) => {
    const instance = instanceOf(points, { k, objective: 'median', solver: highs() });
    const grid = geometricGrid(instance, 3, new Float64Array(6).fill(Infinity), 0);
    // Each point has 0.8 of a center of its own, and the rest from its partner.
    const draws = range(5).map((draw) => points.map(() => +(draw === 0)));
    return roundByHalves(instance, massesOn(grid, draws), grid).centers;
  };
  expect(
    halves(3)
      .map((center) => center >> 1)
      .sort(),
  ).toEqual([0, 1, 2]);
  expect(halves(2)).toBeNull();
});
