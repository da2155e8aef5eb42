// Where the centers end up, against closed forms and every partition.
import { highs } from '@solvers/highs';
import { expect, it } from 'vitest';
import { streams } from '../../../core/centers/test/awkward';
import { continuous } from '../src';
import { failures, range } from './reference';
import { METRIC_DISTANCES, partitionOptimum, planeInput } from './plane';

const solver = highs();
const KM_PER_DEGREE = (6371.0088 * Math.PI) / 180;

// prettier-ignore
it.each([
  ['two even halves', [[3], [5], [7], [9], [11], [13]], { k: 2, objective: 'center' }, 2],
  ['the edge of a radius', [[2], [22]], { k: 1, weight: [50, 1], fairRadius: [40, 17] }, 167],
  ['radii that only touch', [[0, 0], [6, 8]], { k: 1, weight: [1, 3], fairRadius: [3, 7] }, 24],
  ['the corner of two radii', [[-3, 0], [3, 0], [0, 9]], { k: 1, weight: [0, 0, 1], fairRadius: [5, 5, 9] }, 5],
  ['a simplex in 12 dimensions', range(12).map((at) => range(12).map((axis) => +(axis === at))), { k: 1, objective: 'center' }, Math.sqrt(11 / 12)],
  ['the date line', [[0, 177], [0, -179]], { k: 1, objective: 'center', metric: 'haversine' }, 2 * KM_PER_DEGREE],
  ['a pole', [[87, 10], [87, 130], [87, -110]], { k: 1, objective: 'median', metric: 'haversine' }, 9 * KM_PER_DEGREE],
  ['rows of unlike lengths', [[1e6, 0], [0, 1e-3]], { k: 1, metric: 'angular' }, Math.PI ** 2 / 8],
  ['a row of zeros', [[0, 0], [5, 0], [0, 1]], { k: 2, objective: 'center', metric: 'angular' }, Math.PI / 4],
  ['medians by axis', [[0, 1, 5], [1, 5, 0], [5, 0, 1]], { k: 1, objective: 'median', metric: 'manhattan' }, 15],
  ['the middle of a box', [[0, 1], [1, 6], [6, 0]], { k: 1, objective: 'center', metric: 'chebyshev' }, 3],
])('finds the best place for %s', async (_, points, options, optimum) => {
  const result = await continuous(points, { ...options, solver });
  expect(failures(result)).toEqual([]);
  expect(result.cost / optimum).toBeCloseTo(1, 6);
  expect(result.stretch ?? 0).toBeLessThan(1 + 1e-9);
});

it.each(['strict', 'paper'])(
  'serves one place at the cost of one center: %s',
  async (guarantee) => {
    for (const points of [[[7, -1]], range(3).map(() => [7, -1])]) {
      for (const rule of [
        { openingCost: 0.25 },
        { k: 2 },
        { k: 1, fairRadius: 'auto' },
        { k: 1, outliers: 0 },
      ]) {
        const { cost, lowerBound, stopped } = await continuous(points, {
          ...rule,
          guarantee,
          solver,
        });
        const least = rule.openingCost ?? 0;
        expect([cost, lowerBound, stopped]).toEqual([least, least, null]);
      }
    }
  },
);

it.each(Object.keys(METRIC_DISTANCES))('is near the best partition under %s', async (metric) => {
  for (const stream of streams(1)) {
    for (const kind of ['means', 'facility', 'outliers', 'fair']) {
      const { points, options } = planeInput(stream.fork(`${metric} ${kind}`), kind, metric);
      const result = await continuous(points, { ...options, solver });
      const optimum = partitionOptimum(points, options);
      expect(failures(result)).toEqual([]);
      expect(result.stretch ?? 0).toBeLessThan(1 + 1e-9);
      expect(result.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
      expect(result.cost).toBeLessThanOrEqual(1.01 * optimum);
    }
  }
});
