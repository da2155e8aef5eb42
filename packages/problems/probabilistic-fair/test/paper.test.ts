import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balance } from '../src';
import {
  allLabellings,
  costAt,
  costAtBestPoints,
  costOf,
  fairLabellings,
  measuresOf,
  range,
  smallInput,
  textbookOptimum,
  total,
  town,
  violationOf,
} from './reference';

const solver = highs();
const paper = (input, options) =>
  balance(input.points, { solver, guarantee: 'paper', ...input, ...options });

function expectWithinSlack(input, result) {
  expect(result.checks.filter(({ holds }) => !holds)).toEqual([]);
  for (const measure of measuresOf(input)) {
    const check = result.checks.find(({ name }) => name === `balance:${measure.name}`);
    expect(check.achieved).toBeCloseTo(violationOf(input, measure, result.labels), 7);
  }
  const centers = result.centers.map(({ coordinates }) => coordinates);
  expect(result.cost).toBeCloseTo(costOf(input, centers, result.labels), 7);
  expect(result.cost).toBeLessThanOrEqual(result.lp.objective * (1 + 1e-7) + 1e-7);
}

describe.each([solver, glpk(), jslp()])('on $name', (backEnd) => {
  it.each(['direct', 'structured'])('%s finds the LP optimum and rounds it', async (strategy) => {
    let binding = 0;
    const agrees = async (input) => {
      const optimum = await textbookOptimum(input, solver);
      const result = await paper(input, { solver: backEnd, strategy, gap: 1e-6 });
      expect(result.lp.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-7) + 1e-7);
      expect(result.lp.lowerBound).toBeGreaterThanOrEqual(optimum * (1 - 2e-6) - 1e-5);
      expect(result.lp.objective).toBeCloseTo(optimum, 2);
      expectWithinSlack(input, result);
      if (optimum > result.baselineCost + 1e-6) binding++;
    };
    await fc.assert(fc.asyncProperty(smallInput, agrees), { numRuns: 40 });
    expect(binding).toBeGreaterThan(20);
  });
});

describe('on 400 points', () => {
  const { points, sex, area, age, chances, weight } = town(400, 1);
  const centers = points.slice(0, 5);

  it.each([
    ['flow', { group: [sex] }],
    ['flow', { value: [age], maxSize: 90 }],
    ['flow', { probability: chances.slice(0, 1), delta: 0.05 }],
    ['iterative', { group: [sex, area], maxSize: 100 }],
    ['iterative', { probability: chances, value: [age], weight, delta: 0.1 }],
  ])('the decomposition proves its gap, with %s rounding', async (algorithm, attributes) => {
    const input = { points, centers, ...attributes };
    const optimum = await textbookOptimum(input, solver);
    const result = await paper(input);
    expect(result.settings).toMatchObject({ algorithm, strategy: 'structured' });
    expect(result.lp.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    expect(result.lp.objective).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
    expect(result.lp.objective).toBeLessThanOrEqual(1.005 * result.lp.lowerBound);
    expectWithinSlack(input, result);
  });

  it.each(['direct', 'structured'])('the prices of %s give the labels back', async (strategy) => {
    const input = { points, centers, group: [sex], value: [age], weight, delta: 0.1 };
    const { prices, labels } = await paper(input, { strategy, gap: 1e-6 });
    expect(prices.measures).toEqual(['sex:f', 'sex:m', 'age']);
    const predicted = points.map((_, point) => {
      const own = [+(sex.values[point] === 'f'), +(sex.values[point] === 'm'), age.values[point]];
      const priced = centers.map(
        (center, at) =>
          costAt({ points }, point, center) +
          prices.offsets[at] +
          total(own.map((figure, measure) => figure * prices.coefficients[at][measure])),
      );
      return priced.indexOf(Math.min(...priced));
    });
    // Only points at a tie can differ, and a vertex has at most one for each of its 20 totals.
    expect(predicted.filter((center, point) => center !== labels[point]).length).toBeLessThan(20);
  });
});

it('finds the least radius at which the LP is feasible', () =>
  fc.assert(
    fc.asyncProperty(
      smallInput,
      fc.constantFrom('direct', 'structured'),
      async (given, strategy) => {
        const input = { ...given, objective: 'center' };
        const result = await paper(input, { strategy, gap: 0 });
        expectWithinSlack(input, result);
        expect(result.lp.lowerBound).toBe(result.lp.objective);
        expect(await textbookOptimum(input, solver, result.lp.objective + 1e-9)).not.toBeNull();
        expect(await textbookOptimum(input, solver, result.lp.objective - 1e-9)).toBeNull();
      },
    ),
    { numRuns: 40 },
  ));

it.each(['means', 'median', 'center'])('is within α + 2 of the best fair %s', (objective) =>
  fc.assert(
    fc.asyncProperty(smallInput, fc.nat(3), async ({ centers, ...given }, least) => {
      const input = { ...given, objective, minSize: least };
      const k = centers.length;
      const rooted = (cost) => (objective === 'means' ? Math.sqrt(cost) : cost);
      const best = (labellings) =>
        rooted(Math.min(...labellings.map((labels) => costAtBestPoints(input, labels))));
      const result = await paper(input, { k, centersAt: 'points', gap: 0 });
      const plainOptimum = best(allLabellings(input.points.length, k));
      const alpha = plainOptimum > 0 ? rooted(result.baselineCost) / plainOptimum : 1;
      const fairOptimum = best(fairLabellings(input, k));
      expect(rooted(result.cost)).toBeLessThanOrEqual((alpha + 2) * fairOptimum + 1e-7);
      expectWithinSlack(input, result);
    }),
    { numRuns: 25 },
  ),
);

it('tries every set of open centers under a least size', () =>
  fc.assert(
    fc.asyncProperty(smallInput, fc.integer({ min: 2, max: 4 }), async (given, minSize) => {
      const { points, centers, objective } = given;
      const input = { points, centers, objective, minSize };
      const costs = fairLabellings(input, centers.length).map((labels) =>
        costOf(input, centers, labels),
      );
      expect((await paper(input, { gap: 0 })).cost).toBeCloseTo(Math.min(...costs), 6);
    }),
    { numRuns: 40 },
  ));

it('samples groups from the seed, and measures what is left of the true violation', async () => {
  const { points, chances } = town(3000, 2);
  const input = { points, probability: chances, delta: 0.1, k: 4, algorithm: 'sampled-groups' };
  const result = await paper(input, { minSize: 500 });
  expect(result.checks.map(({ name, holds }) => holds && name)).toEqual([
    'center-count',
    ...range(3).map((at) => `sampled-balance:p${at}`),
    'min-size',
  ]);
  for (const [at, measure] of measuresOf(input).entries()) {
    const { violation, plainViolation } = result.measures[at];
    expect(violation).toBeCloseTo(violationOf(input, measure, result.labels), 7);
    expect(violation).toBeLessThan(plainViolation);
  }
  expect(await paper(input, { minSize: 500 })).toEqual(result);
});
