// Inputs with coordinates, too large to try everything.
import { pointSet } from '@core/metric';
import { createRandom, startRun } from '@core/runtime';
import { highs } from '@solvers/highs';
import { expect, it } from 'vitest';
import { cover, recomputeCover } from '../src';
import { areaOf } from '../src/area';
import { instanceOf } from '../src/instance';
import { upTo } from './inputs';

const solver = highs();
const scattered = (count, seed, [width, height] = [100, 100]) => {
  const random = createRandom(seed);
  return upTo(count).map(() => [width * (random.next() - 0.5), height * (random.next() - 0.5)]);
};

it.each([
  ['euclidean', 20],
  ['manhattan', 20],
  ['chebyshev', 20],
  ['angular', 0.3],
  ['haversine', 3000],
  ['haversine', 19_000],
])('finds just the rows in reach under %s, within %d', async (metric, radius) => {
  const rows = scattered(600, 1, [180, 360]).map((row) =>
    row.map((it) => 10 * Math.round(it / 10)),
  );
  const space = pointSet(rows, { metric });
  const area = await areaOf(instanceOf(space, { radius }), startRun());
  for (const position of upTo(rows.length)) {
    const within = upTo(rows.length).filter(
      (site) => space.distance(site, area.rows[position]) <= radius * (1 + 1e-12),
    );
    expect([...area.sitesAt(position)]).toEqual(within);
    expect(upTo(rows.length).filter((site) => area.reaches(site, position))).toEqual(within);
  }
});

it.each([
  [{}, 0],
  [{ times: 2 }, 0],
  [{ share: 0.9 }, 0],
  [{ k: 9 }, 0.005],
  [{ k: 12, times: 2 }, 0.02],
  [{ k: 8, equity: upTo(250).map((row) => 'aab'[row % 3]) }, 0.02],
  [{ maxSize: 25, effort: 0.3 }, 0],
])(
  'comes as near as the MIP by the search alone: %#',
  { timeout: 120_000 },
  async (rule, slack) => {
    const [points, sites] = [scattered(250, 2), scattered(50, 3)];
    const options = { radius: rule.k ? 16 : 30, sites, ...rule };
    const [searched, exact] = [
      await cover(points, options),
      await cover(points, { ...options, exact: true, effort: 0, solver }),
    ];
    expect(exact.stopped).toBe(null);
    expect(searched.cost).toBeGreaterThanOrEqual(exact.cost * (1 - 1e-9));
    expect(searched.cost).toBeLessThanOrEqual(exact.cost * (1 + slack));
    expect(searched.lowerBound).toBeLessThanOrEqual(exact.cost * (1 + 1e-9));
  },
);

it('keeps every rule when it is stopped at once', async () => {
  const result = await cover(scattered(300, 4), { radius: 12, timeLimit: 0 });
  expect([result.stopped, result.checks.every(({ holds }) => holds)]).toEqual(['time-limit', true]);
});

it('fails the checks of a wrong answer', () => {
  const failing = (options, sites, labels, shares) =>
    recomputeCover(
      [[0], [1], [5]],
      { radius: 1, ...options },
      {
        centers: sites.map((point) => ({ point, coordinates: null })),
        labels: Int32Array.from(labels),
        lowerBound: null,
        shares,
      },
    )
      .checks.filter(({ holds }) => !holds)
      .map(({ name }) => name);
  expect(failing({}, [0, 2], [0, 0, 1])).toEqual([]);
  expect(failing({}, [0], [0, 0, 0])).toEqual(['radius']);
  expect(failing({}, [0], [0, 0, -1])).toEqual(['left-out']);
  expect(failing({ k: 1 }, [0], [0, -1, -1])).toEqual(['overlooked']);
  expect(failing({ k: 1, times: 2 }, [0], [0, 0, -1])).toEqual(['times']);
  expect(failing({ maxSize: 1 }, [0, 2], [0, 0, 1])).toEqual(['max-size']);
  expect(
    failing({ k: 1, maxSize: 9, split: true }, [0], [0, 0, -1], [{ row: 0, center: 0, share: 2 }]),
  ).toEqual(['shares']);
});
