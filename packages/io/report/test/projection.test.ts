import { describe, expect, it } from 'vitest';
import { principalComponents } from '../src/pictures/components';
import { frameOf } from '../src/pictures/map';
import { projectionOf } from '../src/pictures/projection';

/** The corners of a box with half-sides 3, 2 and 1, turned and moved off the origin. */
const AXES = [
  [2, 2, 1],
  [-2, 1, 2],
  [1, -2, 2],
].map((axis) => axis.map((entry) => entry / 3));
const box = [3, -3].flatMap((a) =>
  [2, -2].flatMap((b) =>
    [1, -1].map((c) =>
      [0, 1, 2].map((at) => 50 + a * AXES[0][at] + b * AXES[1][at] + c * AXES[2][at]),
    ),
  ),
);

describe('principal components', () => {
  it.each([1, 1e-90, 1e90])('finds the two longest sides of a box of size %d', (size) => {
    const rows = box.map((row) => row.map((value) => value * size));
    const { shares, project } = principalComponents(rows);
    expect(shares[0]).toBeCloseTo(9 / 14, 6);
    expect(shares[1]).toBeCloseTo(4 / 14, 6);
    for (const [x, y] of rows.map(project)) {
      expect(Math.abs(x) / size).toBeCloseTo(3, 4);
      expect(Math.abs(y) / size).toBeCloseTo(2, 4);
    }
  });

  it('gives no share to a direction in which nothing varies', () => {
    const line = principalComponents([0, 1, 5].map((t) => [t, 2 * t, -t]));
    expect(line.shares).toEqual([expect.closeTo(1), 0]);
    const point = principalComponents([[1, 2, 3]]);
    expect([point.shares, point.project([1, 2, 3])]).toEqual([
      [0, 0],
      [0, 0],
    ]);
  });

  it('works on the scaled features, and names those that matter', () => {
    const rows = [
      [0, 0, 0],
      [1000, 0, 1],
      [0, 9, 0],
      [1000, 9, 1],
    ];
    const features = { names: ['income', 'age', 'cars'], values: rows.flat() };
    expect(projectionOf(features, rows).caption).toContain('right mainly means higher income.');
    expect(projectionOf({ ...features, deviations: [1000, 1, 1] }, rows).caption).toContain(
      'right mainly means higher age.',
    );
  });
});

describe('maps', () => {
  const globe = { names: ['lat', 'lon'], values: [], isGlobe: true };

  it('puts longitude across, and narrows it with latitude', () => {
    const { place, aspect } = projectionOf(globe, [
      [59, 10],
      [61, 12],
    ]);
    expect(place([59, 10])).toEqual({ x: 10, y: 59 });
    expect(aspect).toBeCloseTo(2);
  });

  it.each([
    [179, -179],
    [-1, 1],
  ])('keeps longitudes %d and %d side by side', (west, east) => {
    const { place } = projectionOf(globe, [
      [0, west],
      [0, east],
    ]);
    expect(place([0, east]).x - place([0, west]).x).toBe(2);
  });

  it.each([
    [10, 1, 1],
    [1, 10, 1],
    [10, 5, 2],
    [10, 0, 1],
  ])('draws %d by %d with aspect %d to scale', (wide, high, aspect) => {
    const { x, y, height } = frameOf([0, wide], [0, high], aspect, 300);
    expect((x[1] - x[0]) / 300).toBeCloseTo((aspect * (y[1] - y[0])) / height);
    expect([x[0] < 0, x[1] > wide, y[0] < 0, y[1] > high]).not.toContain(false);
  });

  it('stretches what would be a line', () => {
    expect(frameOf([0, 1e5], [0, 60], 1, 300).isStretched).toBe(true);
  });
});
