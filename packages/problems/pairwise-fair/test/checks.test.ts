import { matrixSpace, pointSet, sitesWhere } from '@core/metric';
import { startRun } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { ballsOf, checkCommunity, community } from '../src';
import { failures, scattered } from './reference';

const space = pointSet(scattered(30, 1));
const result = await community(space, { k: 4, draws: 1 });
const { radii } = result.distribution;

async function failing({ distribution = {}, answer = {}, input = space }) {
  const balls = ballsOf(input, { ...result.distribution, ...distribution }, { k: 4 });
  return failures((await checkCommunity(balls, { ...result, ...answer }, startRun())).checks);
}

describe('checkCommunity', () => {
  it('accepts a stored result', async () => {
    const distribution = JSON.parse(JSON.stringify(result.distribution));
    expect(await failing({ distribution })).toEqual([]);
  });

  it('rejects too many centers', async () => {
    const centers = [0, 1, 2, 3, 4].map((point) => ({ point, coordinates: null }));
    expect(await failing({ answer: { centers } })).toEqual(['center-count']);
  });

  it('rejects balls that leave a row out', async () => {
    const distribution = { radii: radii.map((radius) => radius / 2) };
    expect(await failing({ distribution })).toEqual(['balls-cover']);
  });

  it('rejects a ball that is wider than the plain radius', async () => {
    const distribution = { radii: radii.with(0, 3 * result.baselineCost) };
    expect(await failing({ distribution })).toEqual(['radius-bound']);
  });

  it('rejects a pair that is separated too often, in a space that only claims to be a metric', async () => {
    const input = { ...space, distance: (a, b) => space.distance(a, b) / 10 };
    expect(await failing({ input })).toEqual(['pair-separation']);
  });
});

describe('without the triangle inequality', () => {
  it('measures the ratio, and promises neither it nor the radius', async () => {
    const matrix = [
      [0, 1, 9, 9],
      [1, 0, 0.01, 9],
      [9, 0.01, 0, 1],
      [9, 9, 1, 0],
    ];
    const found = await community(matrixSpace(matrix), { k: 2 });
    expect(found.checks.map(({ name }) => name)).toEqual(['center-count', 'balls-cover']);
    expect(found.community).toMatchObject({ triangle: 'broken', radiusBound: null });
    expect(found.community.separation.tightestPair).toMatchObject({ a: 1, b: 2 });
    expect(found.community.separation.ratio).toBeGreaterThan(1);
  });

  it.each([
    [1, 'holds'],
    [100, 'broken'],
  ])('compares sites with the rows: at %d times their scale it %s', async (scale, triangle) => {
    const sites = sitesWhere(6, 30, (site, client) => scale * space.distance(site, client));
    const found = await community(space, { k: 3, sites, draws: 1 });
    expect(found.community.triangle).toBe(triangle);
    expect(failures(found.checks)).toEqual([]);
  });
});
