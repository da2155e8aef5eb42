import { centerProblem, OBJECTIVES } from '@core/centers';
import { matrixSpace, METRICS, pointSet, SCALES } from '@core/metric';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cluster } from '../src';
import { checkClustering } from '../src/checks';

const rows = [
  [0, 0],
  [0, 2],
  [9, 0],
  [9, 2],
];
const value = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.double({ min: -90, max: 90, noNaN: true }),
);
const tables = fc.array(fc.tuple(value, value), { minLength: 3, maxLength: 10 });
const failures = (checks) => checks.filter((check) => !check.holds).map((check) => check.name);

describe('cluster', () => {
  it.each([
    ['means', 4, 4],
    ['median', 4, 4],
    ['center', 2, 2],
  ])('solves %s', async (objective, cost, lowerBound) => {
    const result = await cluster(rows, { k: 2, objective });
    expect(result).toMatchObject({
      objective,
      cost,
      baselineCost: cost,
      lowerBound: expect.closeTo(lowerBound, 9),
      stopped: null,
    });
    const [left, , right] = result.labels;
    expect([...result.labels]).toEqual([left, left, right, right]);
    expect([left, right].map((label) => result.centers[label].coordinates[0])).toEqual([0, 9]);
  });

  it('only assigns when centers are given', async () => {
    const centers = [
      [9.1, 0.7],
      [0.3, 0.1],
    ];
    const result = await cluster(rows, { centers, scale: 'standard', objective: 'center' });
    expect(result.centers).toEqual(centers.map((coordinates) => ({ point: null, coordinates })));
    expect([...result.labels]).toEqual([1, 1, 0, 0]);
    expect(result.lowerBound).toBe(result.cost);
    expect(result.checks.map((check) => check.name)).toEqual(['center-count', 'nearest-center']);
  });

  it('claims no ratio where the triangle inequality fails', async () => {
    const result = await cluster(
      matrixSpace([
        [0, 1, 9],
        [1, 0, 1],
        [9, 1, 0],
      ]),
      { k: 1, objective: 'center' },
    );
    expect(result).toMatchObject({ lowerBound: 1, centers: [{ point: 1, coordinates: null }] });
    expect(result.checks).toHaveLength(2);
  });

  it('claims no ratio when it is stopped short of k centers', async () => {
    const line = Array.from({ length: 20_000 }, (_, row) => [row]);
    const result = await cluster(line, { k: 2000, objective: 'center', timeLimit: 0 });
    expect(result.checks.map((check) => check.name)).toEqual(['center-count', 'nearest-center']);
    expect(result.lowerBound).toBe(0);
  });

  it('marks a stopped run', async () => {
    const result = await cluster(rows, { k: 2, signal: AbortSignal.abort() });
    expect([result.stopped, failures(result.checks)]).toEqual(['aborted', []]);
  });

  it('assigns by the centers as reported, where input units round them', async () => {
    const coarse = [0, 2, 4, 6, 8, 10, 14].map((offset) => [1e16 + offset]);
    expect(failures((await cluster(coarse, { k: 3, scale: 'standard' })).checks)).toEqual([]);
  });

  it('keeps every promise under every option', async () => {
    const options = fc.record({
      k: fc.integer({ min: 1, max: 3 }),
      objective: fc.constantFrom(...OBJECTIVES),
      metric: fc.constantFrom(...METRICS),
      scale: fc.constantFrom(...SCALES),
    });
    await fc.assert(
      fc.asyncProperty(tables, options, async (table, chosen) => {
        const { checks, cost, centers } = await cluster(table, chosen);
        expect(failures(checks)).toEqual([]);
        expect([cost, ...checks.map((check) => check.achieved)].every(Number.isFinite)).toBe(true);
        expect(new Set(centers.map((center) => String(center.coordinates))).size).toBe(
          centers.length,
        );
      }),
    );
  });

  it('never bounds k-center above its optimum', async () => {
    await fc.assert(
      fc.asyncProperty(tables, fc.constantFrom(...METRICS), async (table, metric) => {
        const points = pointSet(table, { metric });
        const all = [...table.keys()];
        const radius = (a, b) =>
          Math.max(...all.map((c) => Math.min(points.distance(a, c), points.distance(b, c))));
        const optimum = Math.min(...all.flatMap((a) => all.map((b) => radius(a, b))));
        const { lowerBound } = await cluster(points, { k: 2, objective: 'center' });
        expect(lowerBound).toBeLessThanOrEqual(optimum + 1e-9);
      }),
    );
  });
});

describe('checks', () => {
  const problem = centerProblem(pointSet(rows), { k: 2, objective: 'center' });
  const at = (...points) => points.map((point) => ({ point, coordinates: rows[point] }));
  const right = { centers: at(0, 2), labels: [0, 0, 1, 1], lowerBound: 1 };

  it.each([
    [{}, []],
    [{ centers: at(0, 2, 3), labels: [0, 0, 1, 2] }, ['center-count']],
    [{ labels: [0, 1, 1, 1], lowerBound: null }, ['nearest-center']],
    [{ labels: [0, 0, 1, 7], lowerBound: null }, ['nearest-center']],
    [{ centers: at(0, 1), labels: [0, 1, 0, 1] }, ['approximation-ratio']],
    [{ lowerBound: 0 }, ['approximation-ratio']],
  ])('given %j, reject %j', (change, expected) => {
    expect(failures(checkClustering(problem, { ...right, ...change }, 2))).toEqual(expected);
  });
});
