import { pointSet } from '@core/metric';
import { createRandom } from '@core/runtime';
import { expect, it } from 'vitest';
import { silhouette } from '../src';

const of = (values, labels) =>
  silhouette(pointSet(values.map((x) => [x])), Int32Array.from(labels), createRandom(0));

it('is the mean of each row, with 0 for one that is alone and none for an outlier', () => {
  // The row at 0 is 2 from its own cluster and 10 from the next; that at 2 is 2 and 8.
  expect(of([0, 2, 10, 99], [0, 0, 2, -1])).toEqual({
    value: expect.closeTo((0.8 + 0.75 + 0) / 3, 14),
    sampled: null,
  });
  expect(of([1, 2], [0, 0])).toBeNull();
  expect(of([1, 1, 1, 1], [0, 0, 1, 1]).value).toBe(0);
});

it('is sampled on many rows, near its closed form, even with a tiny cluster', () => {
  // Each large cluster has rows at two places 1 apart: 0.5 from its own on average, and 9.5 or 10.5 from the other.
  const rows = Array.from({ length: 40_000 }, (_, at) => (at < 3 ? 500 : [0, 1, 10, 11][at % 4]));
  const { value, sampled } = of(
    rows,
    rows.map((x) => Math.floor(x / 10)),
  );
  expect(sampled).toBe(2500);
  expect(value).toBeCloseTo(1 - (0.5 / 9.5 + 0.5 / 10.5) / 2, 2);
});
