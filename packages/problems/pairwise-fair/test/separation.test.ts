import { matrixSpace, pointSet } from '@core/metric';
import { createRandom, startRun } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { ballsOf, captureRows, community, separationOf } from '../src';
import { spreadingStride, spreadRows } from '../src/effort';
import { auditPairs } from '../src/pair-audit';
import { gaussLegendre } from '../src/quadrature';
import { reachOf, separationCeiling } from '../src/separation';
import { pairsOf, scattered, separationByOrders } from './reference';

async function solved(space, k, psi) {
  const result = await community(space, { k, psi, algorithm: 'gonzalez', draws: 1 });
  return { ...result, balls: ballsOf(space, result.distribution, { k }) };
}

function arbitraryMatrix(size, seed) {
  const random = createRandom(seed);
  const matrix = Array.from({ length: size }, () => new Array(size).fill(0));
  for (const [a, b] of pairsOf(size)) matrix[a][b] = matrix[b][a] = 0.1 + random.next();
  return matrixSpace(matrix);
}

const largestRatio = (space, balls, pairs) => {
  const separation = separationOf(balls);
  return Math.max(
    ...pairs.map(([a, b]) => (separation(a, b) * balls.distance) / space.distance(a, b)),
  );
};

describe('gaussLegendre', () => {
  it.each([0, 1, 2, 3, 4, 7, 8, 199, 1000])('integrates a power of degree %i', (degree) => {
    const { nodes, weights } = gaussLegendre(degree);
    const integral = nodes.reduce((sum, node, at) => sum + weights[at] * (1 - node) ** degree, 0);
    expect(integral * (degree + 1)).toBeCloseTo(1, 10);
  });
});

describe('separationOf', () => {
  it.each([
    [1, 1],
    [2, 0.05],
    [3, 1],
    [5, 0.3],
    [6, 4],
  ])('equals the mean over all orders, with k = %i and psi = %d', async (k, psi) => {
    const space = pointSet(scattered(12, k));
    const { balls, distribution } = await solved(space, k, psi);
    const separation = separationOf(balls);
    for (const [a, b] of pairsOf(12)) {
      expect(separation(a, b)).toBeCloseTo(separationByOrders(space, distribution, a, b), 11);
    }
  });

  it('matches how often draws separate each pair', async () => {
    const { balls } = await solved(pointSet(scattered(25, 1)), 9, 0.7);
    const random = createRandom(2);
    const draws = Array.from({ length: 10_000 }, () => captureRows(balls, random));
    const separation = separationOf(balls);
    for (const [a, b] of pairsOf(25)) {
      const exact = separation(a, b);
      const seen = draws.filter((labels) => labels[a] !== labels[b]).length / draws.length;
      const error = Math.sqrt((exact * (1 - exact)) / draws.length);
      expect(Math.abs(seen - exact)).toBeLessThanOrEqual(4.5 * error + 1e-4);
    }
  });

  it('keeps its precision when the distance is huge', async () => {
    const space = pointSet([[0], [1]]);
    const { distribution } = await community(space, { k: 2, distance: 1e30 });
    expect(separationOf(ballsOf(space, distribution, { k: 2 }))(0, 1) * 1e30).toBeCloseTo(1, 12);
  });
});

describe('auditPairs', () => {
  const spaces = { plane: pointSet(scattered(60, 3)), 'no metric': arbitraryMatrix(60, 4) };
  const cases = Object.keys(spaces).flatMap((name) => [0.02, 0.3, 1, 30].map((psi) => [name, psi]));

  it.each(cases)('prunes no pair that matters: %s, psi = %d', async (name, psi) => {
    const { balls, community: audit } = await solved(spaces[name], 15, psi);
    expect(audit.separation.allPairs).toBe(true);
    expect(audit.separation.ratio).toBeCloseTo(largestRatio(spaces[name], balls, pairsOf(60)), 5);
    const separation = separationOf(balls);
    const { a, b, probability } = audit.separation.tightestPair;
    expect(probability).toBe(separation(a, b));
    const reach = reachOf(balls, spreadRows(60, { count: 60, stride: 1 }));
    for (const pair of pairsOf(60)) {
      expect(separationCeiling(reach, ...pair)).toBeGreaterThan(separation(...pair) - 1e-12);
    }
  });

  it('covers exactly the pairs that it names when the work runs out', async () => {
    const { balls } = await solved(spaces.plane, 5, 1);
    const { rows, allPairs, ratio } = await auditPairs(balls, startRun(), 4000);
    expect(allPairs).toBe(false);
    expect(rows.count).toBeGreaterThan(10);
    const named = pairsOf(rows.count).map((pair) => pair.map((at) => (at * rows.stride) % 60));
    expect(ratio).toBeCloseTo(largestRatio(spaces.plane, balls, named), 5);
  });

  it('visits every row once', () => {
    for (let size = 1; size <= 100; size++) {
      const rows = spreadRows(size, { count: size, stride: spreadingStride(size) });
      expect(new Set(rows).size).toBe(size);
    }
  });
});
