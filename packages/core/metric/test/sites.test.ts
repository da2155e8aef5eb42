import { describe, expect, it } from 'vitest';
import {
  functionSpace,
  matrixSpace,
  ownSites,
  pointSet,
  type Sites,
  sitesAt,
  siteTable,
  sitesWhere,
  triangleInequality,
} from '../src';

/** A row for each client, after checking that all three ways of asking agree. */
function tableOf(sites: Sites) {
  const column = new Float64Array(sites.clientCount);
  return Array.from({ length: sites.clientCount }, (_, client) => {
    const row = new Float64Array(sites.size);
    sites.distancesTo(client, row);
    row.forEach((distance, site) => {
      sites.distancesFrom(site, column);
      expect([column[client], sites.distance(site, client)]).toEqual([distance, distance]);
    });
    return [...row];
  });
}

describe('sites', () => {
  const clients = pointSet([[0], [4]], { scale: 'standard' });

  it('are scaled as the clients were, and keep their own numbers', () => {
    const sites = sitesAt(clients, [[1], [10], [4]]);
    expect(tableOf(sites)).toEqual([
      [0.5, 5, 2],
      [1.5, 3, 0],
    ]);
    expect(sites.inputRow?.(1)).toEqual([10]);
    expect(() => sitesAt(clients, [[1, 2]])).toThrow(/each of the 1 features/);
  });

  it('can be the points, or follow any function', () => {
    expect(tableOf(ownSites(clients))).toEqual([
      [0, 2],
      [2, 0],
    ]);
    expect(tableOf(sitesWhere(2, 1, (site, client) => 3 * site + client))).toEqual([[0, 3]]);
  });

  it('in a table stand far off where a distance is missing', () => {
    const space = siteTable([
      [1, Infinity, 2],
      [3, 4, 5],
    ]);
    expect(tableOf(space.sites)).toEqual([
      [1, 5e6, 2],
      [3, 4, 5],
    ]);
    expect([space.sites.unreachable, siteTable([[1]]).sites.unreachable]).toEqual([5e6, undefined]);
    expect(() => space.distance(0, 1)).toThrow(/only from clients to sites/);
  });

  it.each([
    [[[1], [Infinity]], /rows\[1\] has no distance to any site/],
    [[[1, -1]], /rows\[0\]\[1\] must be a distance/],
    [[[1, 2], [1]], /rows\[1\] must have 2 distances/],
    [[], /at least one client/],
  ])('refuse the table %j', (table, message) => {
    expect(() => siteTable(table)).toThrow(message);
  });
});

describe('the triangle inequality', () => {
  const three = (far: number) =>
    matrixSpace([
      [0, 1, far],
      [1, 0, 2],
      [far, 2, 0],
    ]);

  it('is checked among points, up to rounding', () => {
    expect(triangleInequality(three(3 + 1e-12))).toEqual({ status: 'holds' });
    expect(triangleInequality(three(4))).toEqual({
      status: 'broken',
      from: 0,
      to: 2,
      direct: 4,
      detour: 3,
    });
  });

  it('is checked by way of another site and client', () => {
    const verdict = (far: number) =>
      triangleInequality(
        siteTable([
          [1, far],
          [2, 3],
        ]),
      );
    expect(verdict(6)).toEqual({ status: 'holds' });
    for (const direct of [7, Infinity]) {
      expect(verdict(direct)).toEqual({ status: 'broken', from: 0, to: 1, direct, detour: 6 });
    }
  });

  it('is not checked on many points, unless it holds by construction', () => {
    const rows = Array.from({ length: 2000 }, (_, at) => [at]);
    expect(triangleInequality(functionSpace(rows, () => 1)).status).toBe('unchecked');
    expect(triangleInequality(pointSet(rows)).status).toBe('holds');
  });
});
