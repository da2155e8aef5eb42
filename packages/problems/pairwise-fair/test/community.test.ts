import { METRICS, pointSet, siteTable } from '@core/metric';
import { createRandom } from '@core/runtime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ballsOf, community, drawClustering } from '../src';
import { failures, pairsOf, scattered } from './reference';

const rows = scattered(40, 7);
const space = pointSet(rows);
const everyRow = [...rows.keys()];

async function drawn(options, count) {
  const result = await community(space, options);
  const balls = ballsOf(space, result.distribution, options);
  const random = createRandom(99);
  return { result, draws: Array.from({ length: count }, () => drawClustering(balls, random)) };
}
const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;
const around = (row, radius) => everyRow.filter((other) => space.distance(row, other) <= radius);
const pieces = (members, labels) => new Set(members.map((row) => labels[row])).size;

describe('community', () => {
  it('depends on the seed alone, and takes psi or a distance', async () => {
    const result = await community(rows, { k: 5, psi: 0.5, draws: 20 });
    expect(result.distribution.distance).toBe(result.baselineCost / 2);
    expect(result.lowerBound).toBeLessThanOrEqual(result.baselineCost);
    const again = await community(rows, { k: 5, distance: result.baselineCost / 2, draws: 20 });
    expect({ ...again, settings: result.settings }).toEqual(result);
    const other = await community(rows, { k: 5, psi: 0.5, draws: 20, seed: 1 });
    expect(other.labels).not.toEqual(result.labels);
  });

  it('centers every cluster on its minimax member, and drops empty ones', async () => {
    const { draws } = await drawn({ k: 6, draws: 1 }, 50);
    expect(draws.some(({ centers }) => centers.length < 6)).toBe(true);
    for (const { centers, labels, cost } of draws) {
      const radii = centers.map(({ point }, label) => {
        const members = everyRow.filter((row) => labels[row] === label);
        const radiusAt = (center) => Math.max(...members.map((row) => space.distance(center, row)));
        expect(members).toContain(point);
        expect(radiusAt(point)).toBe(Math.min(...members.map(radiusAt)));
        return radiusAt(point);
      });
      expect(cost).toBe(Math.max(...radii));
    }
  });

  it('breaks a set into more than t pieces no more often than the theorem allows', async () => {
    const { result, draws } = await drawn({ k: 12, psi: 2, draws: 1 }, 2000);
    for (const members of everyRow.map((row) => around(row, 1.5))) {
      const spans = pairsOf(members.length).map(([a, b]) => space.distance(members[a], members[b]));
      const share = Math.max(0, ...spans) / result.distribution.distance;
      const counts = draws.map(({ labels }) => pieces(members, labels));
      for (const most of [1, 2, 3]) {
        expect(mean(counts.map((count) => count > most))).toBeLessThanOrEqual(share ** most);
      }
    }
  });

  it.each([{}, { open: [0] }])('rarely exceeds the radius bound, with %j', async (rule) => {
    const { result, draws } = await drawn({ k: 8, psi: 0.1, draws: 1, ...rule }, 2000);
    const { radius, risk } = result.community.radiusBound;
    const balls = result.distribution.anchors.length;
    const reach =
      Math.max(...result.distribution.radii) + 0.1 * result.baselineCost * Math.log(balls / 0.01);
    expect(radius).toBeCloseTo(rule.open ? reach : 2 * reach, 9);
    expect(mean(draws.map(({ cost }) => cost > radius))).toBeLessThanOrEqual(risk);
  });

  it('samples the figures that other draws give', async () => {
    const { result, draws } = await drawn({ k: 3, psi: 0.25 }, 2000);
    const { sampled } = result.community;
    expect(sampled).toMatchObject({ draws: 1000, communityRows: { count: 40 } });
    expect(sampled.meanRadius / mean(draws.map(({ cost }) => cost))).toBeCloseTo(1, 1);
    const means = everyRow
      .map((row) => around(row, result.baselineCost / 4))
      .map((members) => mean(draws.map(({ labels }) => pieces(members, labels))));
    expect(sampled.worstCommunity.meanPieces).toBeCloseTo(Math.max(...means), 1);
  });

  it.each([
    { centers: scattered(3, 1) },
    { k: 3, sites: scattered(8, 2) },
    { k: 4, open: [0, 1] },
    { budget: 6, siteCost: everyRow.map((row) => 1 + (row % 4)) },
    { independent: (sites) => new Set(sites.map((site) => site % 3)).size === sites.length },
    { unrestricted: true, sites: scattered(8, 2) },
  ])('keeps the centers at the anchors under another rule: %#', async (rule) => {
    const { result, draws } = await drawn({ ...rule, psi: 2, draws: 1 }, 30);
    expect(failures(result.checks)).toEqual([]);
    expect(result.community.triangle).toBe('holds');
    for (const { centers, labels, cost } of draws) {
      for (const center of centers) expect(result.distribution.anchors).toContainEqual(center);
      for (const site of rule.open ?? []) expect(centers.map(({ point }) => point)).toContain(site);
      const trips = rows.map(([x, y], row) => {
        const [toX, toY] = centers[labels[row]].coordinates;
        return Math.hypot(x - toX, y - toY);
      });
      expect(cost).toBeCloseTo(Math.max(...trips), 9);
    }
  });

  it('keeps equal rows together when the plain radius is 0', async () => {
    const result = await community([[1], [5], [1], [5]], { k: 3 });
    expect(result).toMatchObject({ cost: 0, distribution: { distance: 0 } });
    expect(result.labels.slice(2)).toEqual(result.labels.slice(0, 2));
    expect(result.community.separation).toMatchObject({ ratio: 0, tightestPair: null });
  });

  it('holds on small awkward inputs, with figures that a file can store', async () => {
    const value = fc.oneof(
      fc.integer({ min: -2, max: 2 }),
      fc.integer({ min: 0, max: 3 }).map((steps) => 1 + steps * Number.EPSILON),
      fc.double({ min: -90, max: 90, noNaN: true }),
    );
    const growth = fc.constantFrom(1e-100, 1e-12, 0.1, 1, 1e12, 1e100);
    const property = fc.asyncProperty(
      fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 9 }),
      fc.nat(),
      fc.oneof(fc.record({ psi: growth }), fc.record({ distance: growth })),
      fc.constantFrom(...METRICS),
      async (table, count, options, metric) => {
        const k = 1 + (count % table.length);
        const result = await community(table, { ...options, k, metric, draws: 2 });
        expect(failures(result.checks)).toEqual([]);
        JSON.stringify(result, (_, field) => {
          if (typeof field === 'number') expect(Number.isFinite(field)).toBe(true);
          return field;
        });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('keeps its promises when it is stopped, and says what it covered', async () => {
    const result = await community(scattered(2000, 5), { k: 5, signal: AbortSignal.abort() });
    expect(result.stopped).toBe('aborted');
    expect(failures(result.checks)).toEqual([]);
    expect(result.community.separation.allPairs).toBe(false);
    expect(result.community.sampled).toMatchObject({ draws: 1, communityRows: { count: 1 } });
  });

  it.each([
    [{ psi: 0 }, /^psi must be a number from/],
    [{ distance: -1 }, /^distance must be a number from/],
    [{ distance: 1, psi: 1 }, /^psi has no use/],
    [{ draws: 0 }, /^draws must be a whole number/],
    [{ objective: 'means' }, /^objective must be one of center/],
    [{ algorithm: 'lloyd' }, /^algorithm lloyd is for/],
  ])('refuses %j', async (options, message) => {
    await expect(community(rows, { k: 2, ...options })).rejects.toThrow(message);
  });

  it('refuses a table with no distances between rows', async () => {
    await expect(community(siteTable([[1], [2]]), { k: 1 })).rejects.toThrow(/symmetric matrix/);
  });

  it('refuses to draw for rows that the balls do not cover', async () => {
    const { distribution } = await community([[0], [1]], { k: 1 });
    const balls = ballsOf(pointSet([[0], [1], [1e6]]), distribution, { k: 1 });
    expect(() => drawClustering(balls, createRandom(0))).toThrow(/No ball reached point 2/);
  });
});

it('starts by default from the balls whose draws are narrower', async () => {
  const used = new Set();
  for (const seed of [0, 1, 2, 3]) {
    const random = createRandom(seed);
    const cloud = Array.from({ length: 60 }, () =>
      Array.from({ length: 1 + 4 * seed }, () => random.next()),
    );
    const from = (algorithm) => community(cloud, { k: 12, distance: 0.01, algorithm });
    const [chosen, ...named] = await Promise.all(
      [undefined, 'set-cover', 'gonzalez-plus'].map(from),
    );
    const least = Math.min(...named.map((result) => result.community.sampled.meanRadius));
    expect(chosen.community.sampled.meanRadius).toBeLessThanOrEqual(1.01 * least);
    expect(chosen.baselineCost).toBe(named[0].baselineCost);
    used.add(chosen.settings.algorithm);
  }
  expect(used.size).toBe(2);
});
