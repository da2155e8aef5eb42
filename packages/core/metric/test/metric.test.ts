import { InputError, OptionError } from '@core/runtime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  functionSpace,
  isPointSet,
  matrixSpace,
  METRICS,
  PointError,
  pointSet,
  subspace,
  toInputUnits,
  toScaledUnits,
  toSpace,
} from '../src';

const between = (metric, a, b) => pointSet([a, b], { metric }).distance(0, 1);
const coordinate = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.integer({ min: -9e6, max: 9e6 }).map((value) => value / 1e5),
);
const place = fc.tuple(coordinate, coordinate);

describe('distances', () => {
  it('match closed forms', () => {
    expect(between('euclidean', [1, 2], [4, -2])).toBe(5);
    expect(between('manhattan', [1, 2], [4, -2])).toBe(7);
    expect(between('chebyshev', [1, 2], [4, -2])).toBe(4);
    expect(between('angular', [2, 0], [5, 5])).toBeCloseTo(Math.PI / 4, 14);
    expect(between('angular', [1, 1], [-3, -3])).toBe(Math.PI);
    expect(between('angular', [1e-200, 0], [1e-200, 1e-209]) / 1e-9).toBeCloseTo(1, 9);
    expect(between('haversine', [51.5074, -0.1278], [48.8566, 2.3522])).toBeCloseTo(343.56, 1);
    expect(between('haversine', [10, 20], [-10, -160])).toBeCloseTo(Math.PI * 6371.0088, 8);
  });

  it('put different spellings of one place at exactly 0', () => {
    expect(between('angular', [1, 2, 7], [3, 6, 21])).toBe(0);
    expect(between('haversine', [90, 10], [90, -70])).toBe(0);
    expect(between('haversine', [12, 180], [12, -180])).toBe(0);
  });

  it('put a zero vector at a right angle to every direction', () => {
    expect(between('angular', [0, 0], [3, -4])).toBeCloseTo(Math.PI / 2, 14);
    expect(between('angular', [0, 0], [0, 0])).toBe(0);
  });

  it.each(METRICS)('%s is a metric, and its bulk forms agree', (metric) => {
    fc.assert(
      fc.property(place, place, place, (a, b, c) => {
        const points = pointSet([a, b, c, a], { metric });
        const { distance } = points;
        expect(distance(0, 3)).toBe(0);
        expect(distance(0, 1)).toBe(distance(1, 0));
        expect(distance(0, 2)).toBeLessThanOrEqual(distance(0, 1) + distance(1, 2) + 1e-10);
        const [from, to] = [new Float64Array(4), new Float64Array(4)];
        points.distancesFrom(1, from);
        points.distancesTo(points.coordinates.subarray(b.length, 2 * b.length), to);
        expect([...from]).toEqual([0, 1, 2, 3].map((other) => distance(1, other)));
        expect(to).toEqual(from);
      }),
    );
  });
});

describe('scaling', () => {
  const rows = [
    [1, 0.1, 1e-200],
    [2, 0.1, 2e-200],
    [6, 0.1, 6e-200],
  ];
  const points = pointSet(rows, { scale: 'standard' });

  it('uses the population deviation, also for tiny values', () => {
    expect(points.scaling.means[0]).toBe(3);
    expect(points.scaling.deviations[0]).toBeCloseTo(Math.sqrt(14 / 3), 14);
    expect(points.coordinates[2]).toBeCloseTo(points.coordinates[0], 14);
  });

  it('takes a constant column to exactly 0', () => {
    expect([1, 4, 7].map((at) => points.coordinates[at])).toEqual([0, 0, 0]);
    expect(points.scaling.deviations[1]).toBe(1);
  });

  it('converts both ways, and keeps the exact input', () => {
    expect(toScaledUnits(points, rows[1])).toEqual(points.coordinates.slice(3, 6));
    expect(toInputUnits(points, points.coordinates.slice(6))[0]).toBeCloseTo(6, 14);
    expect(points.inputRow(2)).toEqual(rows[2]);
    expect(() => toScaledUnits(points, [1, 2])).toThrow(/3 features/);
    expect(() => toScaledUnits(points, [1, 2, 3])).toThrow(/too far/);
  });

  it('is never applied to haversine', () => {
    expect(
      pointSet(
        [
          [1, 2],
          [3, 4],
        ],
        { metric: 'haversine', scale: 'standard' },
      ).scaling,
    ).toBeNull();
  });

  it('neither changes nor shares the input', () => {
    const values = Float64Array.of(1, 5);
    pointSet({ values, dimensions: 1 }, { scale: 'standard' });
    const plain = pointSet({ values, dimensions: 1 });
    expect([...values]).toEqual([1, 5]);
    values[0] = 0;
    expect(plain.distance(0, 1)).toBe(4);
  });

  it('carries over to a subspace', () => {
    const part = subspace(points, [2, 0]);
    expect([isPointSet(part), part.size, part.distance(0, 1)]).toEqual([
      true,
      2,
      points.distance(2, 0),
    ]);
  });
});

describe('bad input', () => {
  it.each([
    [
      [
        [1, 2],
        [3, NaN],
      ],
      'euclidean',
      1,
      1,
      /finite/,
    ],
    [
      [
        [1, 2],
        ['3', 4],
      ],
      'euclidean',
      1,
      0,
      /got "3"/,
    ],
    [[[1, null]], 'euclidean', 0, 1, /got null/],
    [[[1, 2], [3]], 'euclidean', 1, null, /length 1/],
    [[1, 2], 'euclidean', 0, null, /array/],
    [[[1], [-1e200]], 'euclidean', 1, 0, /too large/],
    [
      [
        [0, 0],
        [91, 0],
      ],
      'haversine',
      1,
      0,
      /latitude from/,
    ],
    [[[0, -181]], 'haversine', 0, 1, /longitude from/],
  ])('names the place in %j', (rows, metric, point, dimension, problem) => {
    const build = () => pointSet(rows, { metric });
    expect(build).toThrow(PointError);
    expect(build).toThrow(
      expect.objectContaining({ point, dimension, problem: expect.stringMatching(problem) }),
    );
  });

  it('refuses shapes and options that make no point set', () => {
    expect(() => pointSet([])).toThrow(/no points/);
    expect(() => toSpace(null)).toThrow(InputError);
    expect(() => pointSet({ values: new Float64Array(5), dimensions: 2 })).toThrow(/5 values/);
    expect(() => pointSet([[1, 2, 3]], { metric: 'haversine' })).toThrow(/two features/);
    expect(() => pointSet([[1]], { metric: 'cosine' })).toThrow(OptionError);
  });
});

describe('other spaces', () => {
  it('reads a matrix', () => {
    const space = matrixSpace([
      [0, 0.3, 9],
      [0.1 + 0.2, 0, 1],
      [9, 1, 0],
    ]);
    const row = new Float64Array(3);
    space.distancesFrom(1, row);
    expect([...row]).toEqual([0.3, 0, 1]);
    expect(isPointSet(space)).toBe(false);
    expect(subspace(space, [2, 0]).distance(0, 1)).toBe(9);
  });

  it.each([
    [
      [
        [0, 1],
        [2, 0],
      ],
      /symmetric/,
    ],
    [[[1]], /itself/],
    [
      [
        [0, -1],
        [-1, 0],
      ],
      /rows\[0\]\[1\] must be a distance/,
    ],
    [[[0, 1], [1]], /2 distances/],
    [[], /no points/],
  ])('refuses the matrix %j', (matrix, message) => {
    expect(() => matrixSpace(matrix)).toThrow(message);
  });

  it('calls a distance function, and refuses what is no distance', () => {
    expect(
      functionSpace(['a', 'abcd'], (a, b) => Math.abs(a.length - b.length)).distance(1, 0),
    ).toBe(3);
    expect(() => functionSpace([1, 2], () => NaN).distance(0, 1)).toThrow(/items 0 and 1/);
  });

  it('passes a space through unless the options contradict it', () => {
    const points = pointSet([[1], [2]], { metric: 'manhattan' });
    expect(toSpace(points, { metric: 'manhattan', scale: 'none' })).toBe(points);
    expect(() => toSpace(points, { metric: 'euclidean' })).toThrow(OptionError);
    expect(() => toSpace(points, { scale: 'standard' })).toThrow(OptionError);
  });
});
