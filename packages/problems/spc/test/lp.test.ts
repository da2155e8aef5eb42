import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pairwise } from '../src';
import { ballThreshold, simplexThreshold } from '../src/lp/projections';
import {
  costTable,
  cutFormOptimum,
  expectedCostOf,
  smallInput,
  variation,
  worstExcess,
} from './reference';

const reference = highs();

it.each([
  ['highs', { strategy: 'direct', solver: reference }, 1e-7, 100],
  ['glpk', { strategy: 'direct', solver: glpk() }, 1e-7, 100],
  ['jslp', { strategy: 'direct', solver: jslp() }, 1e-7, 100],
  ['the structured solver', { strategy: 'structured' }, 0.005, 300],
  ['the structured solver at a tiny gap', { strategy: 'structured' }, 1e-7, 300],
])('%s finds the optimum of the LP within the gap', async (_, method, gap, numRuns) => {
  let binding = 0;
  const agrees = async (input) => {
    const optimum = await cutFormOptimum(input, reference);
    const result = await pairwise(input.points, { ...input, ...method, guarantee: 'paper', gap });
    const rows = result.distribution.probabilities;
    expect(worstExcess(input.pairs, rows, variation)).toBeLessThan(1e-11);
    expect(result.cost).toBeCloseTo(expectedCostOf(costTable(input, input.centers), rows), 8);
    expect(result.lp.objective).toBeCloseTo(result.cost, 8);
    expect(result.lp.lowerBound).toBeLessThanOrEqual(optimum + 1e-8);
    expect(result.cost).toBeGreaterThanOrEqual(optimum - 1e-8);
    expect(result.cost).toBeLessThanOrEqual(result.lp.lowerBound * (1 + gap) + 1e-9);
    if (optimum > result.baselineCost + 1e-6) binding++;
  };
  await fc.assert(fc.asyncProperty(smallInput, agrees), { numRuns });
  expect(binding).toBeGreaterThan(numRuns / 2);
});

it.each(['auto', 'direct', 'structured'])('%s is not misled by a far outlier', async (strategy) => {
  const points = [0, 1, 2, 10, 11, 12, 1e9].map((value) => [value]);
  const pairs = [{ a: 2, b: 3, probability: 0.5 }];
  const options = { k: 3, pairs, guarantee: 'paper', strategy, solver: reference };
  const { cost, lp } = await pairwise(points, options);
  // The plain cost is 4, and half of one point crosses over, for (81 − 1) / 2.
  expect(lp.lowerBound).toBeLessThanOrEqual(44 + 1e-9);
  expect(lp.lowerBound).toBeGreaterThan(44 / 1.005);
  expect(cost).toBeLessThanOrEqual(44 * 1.005);
});

it("reports a solver's failure as a limit, never as infeasibility", async () => {
  const solve = async () => ({ status: 'infeasible', solution: null });
  const solver = { name: 'faulty', open: () => ({ solve }) };
  const pairs = [{ a: 0, b: 1, probability: 0.5 }];
  await expect(pairwise([[0], [1]], { k: 2, pairs, solver })).rejects.toMatchObject({
    name: 'LimitError',
    message: expect.stringContaining('structured strategy'),
  });
});

const entries = fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 1, maxLength: 12 });
const massAbove = (values, threshold) =>
  values.reduce((sum, value) => sum + Math.max(0, value - threshold), 0);

it('finds the threshold that projects on the simplex', () => {
  fc.assert(
    fc.property(entries, (raw) => {
      const values = Float64Array.from(raw, (value) => (value - Math.max(...raw)) / 200);
      expect(massAbove(values, simplexThreshold(values, values.length))).toBeCloseTo(1, 12);
    }),
  );
});

it('finds the threshold that projects on an L1 ball', () => {
  fc.assert(
    fc.property(entries, fc.integer({ min: 1, max: 900 }), fc.nat(400), (raw, radius, guess) => {
      const magnitudes = raw.map(Math.abs);
      const norm = massAbove(magnitudes, 0);
      const threshold = ballThreshold(Float64Array.from(raw), raw.length, radius, guess);
      expect(massAbove(magnitudes, threshold)).toBeCloseTo(Math.min(norm, radius), 9);
    }),
  );
});
