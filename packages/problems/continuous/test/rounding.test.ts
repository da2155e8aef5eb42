// The filtering and rounding alone, on mixtures of real solutions, which keep every cut.
import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { instanceOf } from '../src/instance';
import { ballRadius, geometricGrid, outlierGrid } from '../src/lp/grid';
import { tightened } from '../src/lp/radii';
import { massOf } from '../src/lp/round-or-cut';
import { roundFacilities } from '../src/rounding/facility';
import { roundByHalves } from '../src/rounding/halves';
import { roundCoverage } from '../src/rounding/outliers';
import { roundOnce } from '../src/rounding/round';
import { solutionOf } from '../src/solution';
import { distance, FACTORS, optimumAmong, range, total } from './reference';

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

describe('each step, where leaving it out does harm', () => {
  /** Places on a line, and for each of some equally likely draws, every client's distance from its center. */
  function given(places, options, draws) {
    const points = places.map((place) => [place]);
    const instance = instanceOf(points, { ...options, solver: highs() });
    const radii = instance.radii ?? Float64Array.from(places, () => Infinity);
    const grid =
      options.objective === 'center'
        ? outlierGrid(instance, 1)
        : geometricGrid(instance, 0.01, radii, 0);
    return [instance, massesOn(grid, draws), grid];
  }
  const drawOf = (places, centers) =>
    places.map((place) => Math.min(...centers.map((center) => Math.abs(place - center))));
  /** Each client has 0.9 of a center of its own, and is otherwise this far. */
  const mostlyOwn = (far) => [far, ...range(9).map(() => far.map(() => 0))];
  const sorted = (centers) => centers.toSorted((a, b) => a - b);

  // prettier-ignore
  it.each([
    ['a mass below 1', [0, 100], { openingCost: 1 }, [[50], ...range(9).map(() => [0, 100])]],
    ['a mass above the least', range(10), { openingCost: 100 }, [range(10), [5], [5], [5], [5]]],
    ['the smallest ball first', [50, 0], { openingCost: 1, weight: [1, 100] }, [[0]]],
  ])('facility location keeps its factor by %s', async (_, places, options, openings) => {
    const draws = openings.map((centers) => drawOf(places, centers));
    const [instance, fractional, grid] = given(places, options, draws);
    const { sets } = await roundOnce(instance, fractional, grid, false);
    const costOf = (centers) => solutionOf(instance, centers).cost;
    const paid = draws.map(
      (draw, at) =>
        options.openingCost * openings[at].length +
        total(draw.map((apart, client) => apart * (options.weight?.[client] ?? 1))),
    );
    expect(Math.min(...sets.map(costOf))).toBeLessThan((FACTORS.facility * total(paid)) / draws.length);
  });

  it('k-median takes the best k of the weighted representatives, for 20/3', async () => {
    // The last row is a child of the one before it, and makes that the heavier of its pair.
    const places = [0, 1, 10, 11, 20, 21, 21];
    const options = { objective: 'median', k: 3, weight: [1, 9, 1, 9, 3, 2, 2] };
    const setting = given(places, options, mostlyOwn(places.map(() => 1)));
    const costOf = (centers) => solutionOf(setting[0], centers).cost;
    const optimum = optimumAmong(
      places.map((place) => drawOf(places, [place])),
      options,
    );
    const { sets } = await roundOnce(...setting, false);
    expect(Math.min(...sets.map(costOf))).toBe(optimum);
    expect(costOf(roundByHalves(...setting).centers)).toBeGreaterThan(4 * optimum);
  });

  // With 0.1 of its mass at 10, a client's 2C is 2 and its √(2C) is 4.47. It is covered within twice that.
  it.each([
    ['median', 3.9, 2],
    ['median', 4.3, 3],
    ['means', 8.9, 2],
    ['means', 9.5, 3],
  ])('%s filters clients that are %d apart to %i', (objective, gap, count) => {
    const setting = given([0, gap, 100], { objective, k: 3 }, mostlyOwn([10, 10, 0]));
    expect(roundByHalves(...setting).representatives).toHaveLength(count);
  });

  it('no client is covered from beyond twice its radius', () => {
    const setting = given([0, 3], { k: 2, fairRadius: 1 }, [[1, 1]]);
    expect(sorted(roundByHalves(...setting).centers)).toEqual([0, 1]);
  });

  it('a radius is lowered to what a neighbour implies', () => {
    const [instance] = given([0, 3], { k: 2, fairRadius: [1, 50] }, [[0, 0]]);
    expect([...tightened(instance, instance.radii)]).toEqual([1, expect.closeTo(4, 6)]);
  });

  // Closing one of the near pair loses 5, and one of the far pair 3, or 9 when squared.
  it.each([
    ['median', [1, 1, 3, 3], [0, 1]],
    ['means', [1, 1, 3, 3], [2, 3]],
    ['median', [1, 1, 0, 0], [2, 3]],
  ])('%s with the other tenths at %j opens both of %j', (objective, far, whole) => {
    const options = { objective, k: 3, weight: [5, 5, 1, 1] };
    const { centers } = roundByHalves(...given([0, 1, 20, 23], options, mostlyOwn(far)));
    expect(centers).toHaveLength(3);
    expect(centers).toEqual(expect.arrayContaining(whole));
  });

  it('the smaller side of the halves opens', () => {
    const places = [0, 1, 2.1, 20, 21, 22.1];
    const setting = given(places, { objective: 'median', k: 3 }, mostlyOwn(places.map(() => 1)));
    expect(sorted(roundByHalves(...setting).centers)).toEqual([1, 4]);
  });

  it('ends where rounding error makes a ring of nearest neighbours', () => {
    const [instance, ...rest] = given(
      [0, 1, 2, 30],
      { objective: 'median', k: 2 },
      mostlyOwn([1, 1, 1, 20]),
    );
    const rows = [0, 1, 2].map((a) =>
      Float64Array.from([0, 1, 2, 3], (b) =>
        b === 3 ? 30 : a === b ? 0 : b === (a + 1) % 3 ? 1 : 1 + 1e-15,
      ),
    );
    rows.push(Float64Array.of(30, 30, 30, 0));
    expect(roundByHalves({ ...instance, rows }, ...rest).centers.length).toBeLessThanOrEqual(2);
  });

  it.each([
    ['the most covered first', [0, 2, 2, 2, 4, 4, 4], [1, 3, 3, 3, 3]],
    ['the most children', [0, 2.5, 2.5, 2.5, 2.5, 2.5], [0, 0, 0, 2.5, 2.5]],
  ])('k-center serves as many as the LP by taking %s', (_, places, openings) => {
    const draws = openings.map((center) => drawOf(places, [center]));
    const [instance, fractional, grid] = given(places, { objective: 'center', k: 1 }, draws);
    const { family, centers } = roundCoverage(instance, fractional, grid);
    expectDisjoint(grid, family);
    const served = solutionOf(instance, centers).distances.filter((apart) => apart <= 2);
    const covered = draws.flat().filter((apart) => apart <= 1).length / draws.length;
    expect(served.length).toBeGreaterThanOrEqual(covered);
  });
});
