import { createRandom } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { pointSet, subspace } from '../src';

const categories = [null, ['a', 'b', 'c'], null, ['no', 'yes']];
const tableOf = (rows) => ({ values: Float64Array.from(rows.flat()), dimensions: 4, categories });
const rows = [
  [20, 0, 5, 0],
  [30, 1, 5, 0],
  [60, 1, 5, 1],
];

describe('categories', () => {
  it("give Gower's distance as it is worked out by hand", () => {
    const { distance } = pointSet(tableOf(rows), { metric: 'gower' });
    expect(distance(0, 1)).toBeCloseTo((10 / 40 + 1 + 0 + 0) / 4, 14);
    expect(distance(0, 2)).toBeCloseTo((40 / 40 + 1 + 0 + 1) / 4, 14);
    expect(distance(1, 2)).toBeCloseTo((30 / 40 + 0 + 0 + 1) / 4, 14);
  });

  it('add 2 to the squared distance for a mismatch, and are not scaled', () => {
    const { distance } = pointSet(tableOf(rows), { scale: 'standard' });
    const variance = (20 ** 2 + 30 ** 2 + 60 ** 2) / 3 - (110 / 3) ** 2;
    expect(distance(0, 2) ** 2).toBeCloseTo(40 ** 2 / variance + 4, 12);
  });

  it.each(['euclidean', 'manhattan', 'chebyshev', 'angular'])(
    'are their indicators under %s',
    (metric) => {
      const random = createRandom(1);
      const drawn = Array.from({ length: 30 }, () => [
        random.next(),
        random.below(3),
        9 * random.next(),
        random.below(2),
      ]);
      const written = drawn.map(([x, kind, y, flag]) => [
        x,
        +(kind === 0),
        +(kind === 1),
        +(kind === 2),
        y,
        1 - flag,
        flag,
      ]);
      const [ours, plain] = [tableOf(drawn), written].map((own) => pointSet(own, { metric }));
      const [from, expected] = [new Float64Array(30), new Float64Array(30)];
      for (const row of drawn.keys()) {
        ours.distancesFrom(row, from);
        plain.distancesFrom(row, expected);
        expect(from).toEqual(expected);
      }
      expect(subspace(ours, [7, 3]).distance(0, 1)).toBe(plain.distance(7, 3));
      expect(ours.coordinates).toEqual(plain.coordinates);
    },
  );
});
