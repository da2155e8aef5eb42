import { matrixSpace, METRICS, PointError, pointSet } from '@core/metric';
import { createRandom, InputError, OptionError } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import {
  assignmentCosts,
  assignNearest,
  bestLocation,
  centerProblem,
  checkCenters,
  costOfLabels,
  describeCenters,
  OBJECTIVES,
  snapToPoints,
} from '../src';
import { blobs, plainCost, range } from './fixtures';

const line = pointSet([[0], [1], [4], [4]]);
const weight = [2, 3, 0, 1];

describe('centerProblem', () => {
  it('frees centers only for Euclidean means', () => {
    const placement = (space, options = {}) => centerProblem(space, { k: 1, ...options }).placement;
    expect(placement(line)).toBe('anywhere');
    expect(placement(line, { objective: 'median' })).toBe('points');
    expect(placement(pointSet([[1]], { metric: 'manhattan' }))).toBe('points');
    expect(placement(matrixSpace([[0]]))).toBe('points');
    expect(placement(line, { centers: [[2]] })).toBe('given');
  });

  it.each([
    [{}, /k must be .* missing/],
    [{ k: 1.5 }, /whole number/],
    [{ k: 5 }, /k is 5, .* 4/],
    [{ k: 1, objective: 'mode' }, /objective must be/],
    [{ k: 1, objective: 'median', centersAt: 'anywhere' }, /centersAt/],
    [{ k: 1, weight: [1] }, /4 points; got 1/],
    [{ k: 1, weight: [0, 0, 0, 0] }, /0 for every point/],
    [{ k: 2, centers: [[1]] }, /k is 2, .* 1/],
    [{ centers: [] }, /at least one/],
    [{ centers: [[1], [1, 2]] }, /center 2 must/],
    [{ centers: [[NaN]] }, /center 1, feature 1,/],
  ])('refuses %j', (options, message) => {
    expect(() => centerProblem(line, options)).toThrow(OptionError);
    expect(() => centerProblem(line, options)).toThrow(message);
  });

  it.each([-1, NaN, Infinity, null])('names the row with the weight %s', (bad) => {
    const build = () => centerProblem(line, { k: 1, weight: [1, 1, bad, 1] });
    expect(build).toThrow(PointError);
    expect(build).toThrow(/rows\[2\] has the weight/);
  });

  it('refuses given centers without coordinates', () => {
    expect(() => centerProblem(matrixSpace([[0]]), { centers: [[1]] })).toThrow(/coordinates/);
  });
});

describe('costs', () => {
  const locations = [0, Float64Array.of(2)];

  it.each([
    ['means', [0, 8, 3, 3, 0, 0, 16, 4], 7, 27],
    ['median', [0, 4, 3, 3, 0, 0, 4, 2], 5, 11],
    ['center', [0, 2, 1, 1, 4, 2, 4, 2], 2, 4],
  ])('follow the %s objective', (objective, costs, nearest, crossed) => {
    const problem = centerProblem(line, { k: 2, objective, weight });
    expect([...assignmentCosts(problem, locations)]).toEqual(costs);
    expect(assignNearest(problem, locations)).toEqual({
      labels: Int32Array.of(0, 0, 1, 1),
      cost: nearest,
    });
    expect(costOfLabels(problem, locations, [1, 1, 0, 0])).toBe(crossed);
    expect(() => costOfLabels(problem, locations, [0, 2, 0, 0])).toThrow(InputError);
  });

  it('snaps to distinct places while there are any', () => {
    const places = [3.9, 4.1, 0.2, 0].map((value) => Float64Array.of(value));
    expect(snapToPoints(centerProblem(line, { k: 4 }), places)).toEqual([2, 1, 0]);
  });
});

describe('reporting', () => {
  it('returns the very numbers that came in', () => {
    const rows = blobs(20);
    const centers = blobs(20, { seed: 1 });
    const points = pointSet(rows, { scale: 'standard' });
    const problem = centerProblem(points, { centers });
    const shown = (locations) =>
      describeCenters(problem, locations).map((center) => center.coordinates);
    expect(shown(range(20))).toEqual(rows);
    expect(shown(range(20).map((at) => points.coordinates.slice(2 * at, 2 * at + 2)))).toEqual(
      rows,
    );
    expect(shown(problem.given)).toEqual(centers);
    expect(shown(structuredClone(problem.given).reverse())).toEqual(centers.toReversed());
  });

  it('rejects more than k centers', () => {
    const problem = centerProblem(line, { k: 1 });
    const holds = (locations) =>
      checkCenters(problem, describeCenters(problem, locations))[0].holds;
    expect([holds([0]), holds([0, 1])]).toEqual([true, false]);
  });
});

describe('bestLocation', () => {
  const random = createRandom(3);
  const drawShares = (size) => new Float64Array(size).map(() => Math.max(0, 2 * random.next() - 1));
  const optimum = (problem, shares) =>
    Math.min(...range(shares.length).map((point) => plainCost(problem, [point], shares)));

  it('is the weighted centroid when centers are free', () => {
    const problem = centerProblem(line, { k: 1, weight });
    expect(bestLocation(problem, Float64Array.of(0.5, 1, 1, 1), 0)[0]).toBeCloseTo(7 / 5, 14);
  });

  it('stays when centers are given or nobody is served', () => {
    const given = centerProblem(line, { centers: [[9]] });
    expect(bestLocation(given, Float64Array.of(1, 1, 1, 1), given.given[0])).toBe(given.given[0]);
    expect(
      bestLocation(centerProblem(line, { k: 1, weight }), Float64Array.of(0, 0, 1, 0), 1),
    ).toBe(1);
  });

  it.each(OBJECTIVES.flatMap((objective) => METRICS.map((metric) => [objective, metric])))(
    'equals brute force on few points: %s, %s',
    (objective, metric) => {
      const points = pointSet(blobs(40, { groups: 2, spacing: 2 }), { metric });
      const problem = centerProblem(points, {
        k: 1,
        objective,
        centersAt: 'points',
        weight: drawShares(40),
      });
      for (const current of range(5)) {
        const shares = drawShares(40);
        const cost = plainCost(problem, [bestLocation(problem, shares, current)], shares);
        expect(cost).toBeCloseTo(optimum(problem, shares), 8);
      }
    },
  );

  it.each(OBJECTIVES)(
    'comes close on many points, and never moves for the worse: %s',
    (objective) => {
      const points = pointSet(blobs(1600, { groups: 3, spacing: 1 }), { metric: 'manhattan' });
      const problem = centerProblem(points, { k: 1, objective });
      const shares = drawShares(1600);
      const costs = range(1600).map((point) => plainCost(problem, [point], shares));
      const least = Math.min(...costs);
      expect(costs[bestLocation(problem, shares, 0)]).toBeLessThan(1.002 * least);
      expect(bestLocation(problem, shares, costs.indexOf(least))).toBe(costs.indexOf(least));
    },
  );
});
