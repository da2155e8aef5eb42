// Each published step is held to what sets it apart from a simpler one.
import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it, vi } from 'vitest';
import { balance } from '../src';
import { givensOf } from '../src/givens';
import { openLimits } from '../../../search/src/shares/lp/relaxation';
import { rounded } from '../../../search/src/shares/round';
import { range, total } from './reference';

describe('the rounding of an LP that splits every point', () => {
  const size = 120;
  const points = range(size).map((row) => [row]);
  /** With no solver to settle ties first, the rounding gets all the points. */
  const solver = {
    name: 'none',
    solve: vi.fn(async () => ({ status: 'numerical-trouble', solution: null })),
  };

  it.each([
    ['flow', 1, 1],
    ['iterative', 4, 4],
  ])(
    'by %s keeps sizes within %d, totals within %d, and the cost',
    async (algorithm, sizeRoom, room) => {
      for (const seed of range(12)) {
        const random = createRandom(seed);
        const values = points.map((_, row) => (row < 2 ? row : random.next()));
        const givens = givensOf(points, { k: 3, value: [{ name: 'v', values }], algorithm });
        const shares = points
          .map(() => range(3).map(random.next))
          .map((row) => row.map((part) => part / total(row)));
        // High values prefer the first center, so a rounding that ignores them piles them up there.
        const costs = Float64Array.from(
          values.flatMap((value) => [1 - value, random.next(), 0.5 + value]),
        );
        solver.solve.mockClear();
        const labels = await rounded(
          givens,
          { ...givens, costs, centerCount: 3, solver },
          {
            limits: openLimits(2, 3, size),
            assignment: () => ({
              labels: new Int32Array(size),
              split: shares.map((own, point) => ({ point, shares: own })),
            }),
          },
        );
        // The flow needs no LP beyond the one that tried to settle ties.
        expect(solver.solve.mock.calls.length === 1).toBe(algorithm === 'flow');
        const change = (center, figureOf) =>
          total(
            range(size).map(
              (row) => figureOf(row) * ((labels[row] === center) - shares[row][center]),
            ),
          );
        for (const center of range(3)) {
          expect(Math.abs(change(center, () => 1))).toBeLessThan(sizeRoom);
          expect(Math.abs(change(center, (row) => values[row]))).toBeLessThanOrEqual(room);
        }
        expect(
          total(range(3).map((center) => change(center, (row) => costs[3 * row + center]))),
        ).toBeLessThan(0);
      }
    },
  );
});

describe("the paper's Algorithm 2", () => {
  const kinds = [
    [0.6, 0.3, 0.1],
    [0, 0.2, 0.8],
  ];
  const inputOf = (size) => ({
    points: range(size).map((row) => [row % 2]),
    probability: range(3).map((at) => ({
      name: `p${at}`,
      values: range(size).map((row) => kinds[row % 2][at]),
    })),
    k: 2,
    algorithm: 'sampled-groups',
    guarantee: 'paper',
  });
  const drawn = (input, seed) => {
    const { typeOf, types } = givensOf(input.points, { ...input, seed }).modelled;
    return Array.from(typeOf, (type) => types[type][0] - 1);
  };

  it('draws each group with its probability, for each row on its own, from the seed', () => {
    const input = inputOf(8000);
    const groups = drawn(input, 1);
    const shareOf = (kind, holds) => range(4000).filter((at) => holds(2 * at + kind)).length / 4000;
    for (const at of range(3)) {
      for (const kind of range(2)) {
        expect(Math.abs(shareOf(kind, (row) => groups[row] === at) - kinds[kind][at])).toBeLessThan(
          0.03,
        );
      }
    }
    expect(shareOf(0, (row) => groups[row] === 0 && groups[row + 1] === 2)).toBeCloseTo(0.48, 1);
    expect(drawn(input, 1)).toEqual(groups);
    expect(drawn(input, 2)).not.toEqual(groups);
  });

  it('balances the drawn groups up to bounds that are widened by ε', async () => {
    const input = { ...inputOf(2000), centers: [[0], [1]], delta: 0.1, epsilon: 0.2, gap: 1e-6 };
    const { labels } = await balance(input.points, { ...input, solver: highs() });
    const groups = drawn(input, 0);
    const misses = range(2).flatMap((center) => {
      const members = groups.filter((_, row) => labels[row] === center);
      return range(3).map((at) => {
        const mean = (kinds[0][at] + kinds[1][at]) / 2;
        const count = members.filter((group) => group === at).length;
        return [
          0.9 * 0.8 * mean * members.length - count,
          count - (1.2 / 0.9) * mean * members.length,
        ];
      });
    });
    // The two places pull apart, so the LP goes right up to a bound on each side.
    for (const side of range(2))
      expect(Math.abs(Math.max(...misses.map((miss) => miss[side])))).toBeLessThan(3);
  });

  it('closes a cluster that is too small for the draw to stand for it', async () => {
    const input = { ...inputOf(400), delta: 1, centers: [[0], [9]], solver: highs() };
    const points = input.points.map((_, row) => [row < 3 ? 9 : 0]);
    expect((await balance(points, { ...input, points })).sizes).toEqual([400, 0]);
    expect((await balance(points, { ...input, points, minSize: 0 })).sizes).toEqual([397, 3]);
  });
});
