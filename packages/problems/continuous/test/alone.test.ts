// Round-or-cut as the paper has it: no packing of families, and a first solution that is no good.
import { highs } from '@solvers/highs';
import { expect, it, vi } from 'vitest';
import { continuous } from '../src';
import { lineOptimum } from './exact';
import { failures } from './reference';

vi.mock('../src/lp/packing', () => ({ packFamilies: () => [] }));
vi.mock('../src/search/sums', async () => {
  const { solutionOf } = await import('../src/solution');
  return {
    searchSums(instance) {
      const searched = solutionOf(instance, [0]);
      return { searched, plain: searched, halvedBound: 0 };
    },
  };
});

const places = [9e9, 2, 5, 19, 44];
const weight = [1e9, 1e9, 10, 1, 1];

it.each([
  { objective: 'facility', openingCost: 30 },
  { objective: 'median', k: 3 },
  { objective: 'median', k: 3, fairRadius: [1000, 1000, 1000, 1000, 1000] },
  { objective: 'means', k: 3 },
  { objective: 'center', k: 2, outliers: 1 },
])('proves its factor by its own cuts, on a grid that follows the cost: %j', async (rule) => {
  const options = { ...rule, weight, guarantee: 'paper', solver: highs() };
  const points = places.map((place) => [place]);
  const result = await continuous(points, options);
  expect(failures(result)).toEqual([]);
  expect(result.lowerBound).toBeLessThanOrEqual(lineOptimum(places, options));
});
