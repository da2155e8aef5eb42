import { functionSpace, pointSet } from '@core/metric';
import { createRandom, OptionError, startRun } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { assignNearest, centerProblem, solveCenters } from '../src';
import { costTable } from '../src/cost-table';
import { fasterPam } from '../src/sums/fasterpam';
import { lloyd } from '../src/means/lloyd';
import { blobs, plainCost, range, sum } from './fixtures';

const KINDS = [
  { objective: 'means' },
  { objective: 'means', centersAt: 'points' },
  { objective: 'median' },
  { objective: 'center' },
];
const newSearch = () => ({ run: startRun(), random: createRandom(0), progress: { phase: 'test' } });
const weightsFor = (size) => range(size).map((point) => point % 4);

async function solve(rows, options) {
  const problem = centerProblem(pointSet(rows), options);
  const run = startRun(options);
  const { locations: centers } = await solveCenters(problem, run, { effort: 'rough' });
  return { problem, run, centers, ...assignNearest(problem, centers) };
}

function centroidOf(rows, weights) {
  return rows[0].map(
    (_, axis) => sum(rows.map((row, at) => weights[at] * row[axis])) / sum(weights),
  );
}

const squared = (a, b) => sum(a.map((value, axis) => (value - b[axis]) ** 2));

describe('against brute force', () => {
  const triples = range(12).flatMap((a) => range(a).flatMap((b) => range(b).map((c) => [a, b, c])));

  it.each(KINDS.slice(1))('chooses among points: %j', async (kind) => {
    for (const seed of range(10)) {
      const { problem, cost } = await solve(blobs(12, { seed }), {
        ...kind,
        k: 3,
        weight: weightsFor(12),
      });
      const optimum = Math.min(...triples.map((centers) => plainCost(problem, centers)));
      expect(cost).toBeLessThanOrEqual((kind.objective === 'center' ? 2 : 1) * optimum + 1e-12);
    }
  });

  it('finds the best split in two', async () => {
    for (const seed of range(5)) {
      const rows = blobs(9, { seed });
      const spread = (part) =>
        sum(
          part.map((row) =>
            squared(
              row,
              centroidOf(
                part,
                part.map(() => 1),
              ),
            ),
          ),
        );
      const splits = range(255).map((mask) =>
        sum(
          [0, 1].map((side) => spread(rows.filter((_, at) => (((mask + 1) >> at) & 1) === side))),
        ),
      );
      expect((await solve(rows, { k: 2 })).cost).toBeCloseTo(Math.min(...splits), 12);
    }
  });
});

describe('lloyd', () => {
  it('ends where the plain iteration ends', async () => {
    const rows = blobs(300, { dimensions: 3 });
    const weight = weightsFor(300);
    let plain = rows.slice(0, 6);
    for (let pass = 0; pass < 60; pass++) {
      const distances = rows.map((row) => plain.map((center) => squared(row, center)));
      const labels = distances.map((row) => row.indexOf(Math.min(...row)));
      plain = plain.map((_, center) =>
        centroidOf(
          rows,
          weight.map((value, at) => (labels[at] === center ? value : 0)),
        ),
      );
    }
    const { centers } = await lloyd(
      centerProblem(pointSet(rows), { k: 6, weight }),
      range(6),
      0,
      newSearch(),
    );
    expect(sum(plain.map((center, at) => squared(center, centers[at])))).toBeLessThan(1e-24);
  });

  it('puts a center without rows to use', async () => {
    const problem = centerProblem(pointSet([[0], [1], [10]]), { k: 2 });
    expect((await lloyd(problem, [0, Float64Array.of(99)], 0, newSearch())).cost).toBeCloseTo(
      0.5,
      12,
    );
  });

  it('gives the same centers on an executor that copies its input', async () => {
    let passes = 0;
    const executor = {
      map: async (pass, input, shards) => {
        passes++;
        return shards.map(({ start, end }) => pass.run(structuredClone(input), start, end));
      },
    };
    const rows = blobs(200);
    expect((await solve(rows, { k: 4, executor })).centers).toEqual(
      (await solve(rows, { k: 4 })).centers,
    );
    expect(passes).toBeGreaterThan(0);
  });
});

describe('fasterPam', () => {
  it.each([1, 2, 6])(
    'ends where no swap helps, with k = %i and no triangle inequality',
    async (k) => {
      const space = functionSpace(blobs(60), (a, b) => squared(a, b) ** 1.5);
      const problem = centerProblem(space, { k, objective: 'median', weight: weightsFor(60) });
      const { centers, cost } = await fasterPam(costTable(problem), range(k), newSearch());
      expect(cost).toBeCloseTo(plainCost(problem, centers), 12);
      const swaps = range(k).flatMap((slot) =>
        range(60).map((point) => plainCost(problem, centers.with(slot, point))),
      );
      expect(Math.min(...swaps)).toBeGreaterThan(cost - 1e-10);
    },
  );
});

describe.each(KINDS)('solveCenters %j', (kind) => {
  it.each([9, 3000, 90_000])('returns one center for each distinct row of %i', async (size) => {
    const rows = range(size).map((row) => [0.1, row === 5 ? 0.3 : 0.7 * (row % 2)]);
    const { centers, labels, cost } = await solve(rows, { ...kind, k: 6 });
    expect([centers.length, new Set(labels).size, cost]).toEqual([3, 3, 0]);
  });

  it('keeps a few far rows in sight when it samples', async () => {
    const rows = [...blobs(82_000, { groups: 2 }), [0, 1e6], [0, -1e6]];
    const { labels } = await solve(rows, { ...kind, k: 4 });
    expect(new Set([...labels.slice(0, 2), ...labels.slice(-2)]).size).toBe(4);
    expect(labels.slice(0, -2).every((label, row) => label === labels[row % 2])).toBe(true);
  });

  it('depends on the seed alone', async () => {
    const options = { ...kind, k: 8, seed: 5 };
    expect((await solve(blobs(80), options)).centers).toEqual(
      (await solve(blobs(80), options)).centers,
    );
  });

  it.each([100, 90_000])('has centers for %i rows when it is stopped at once', async (size) => {
    const { centers, run } = await solve(blobs(size), { ...kind, k: 5, timeLimit: 0 });
    expect([centers.length, run.stopped]).toEqual([5, 'time-limit']);
  });
});

it('refuses an algorithm that does not fit', async () => {
  const choose = (options, algorithm) =>
    solveCenters(centerProblem(pointSet([[1]]), { k: 1, ...options }), startRun(), { algorithm });
  await expect(choose({ objective: 'median' }, 'fasterpam')).resolves.toMatchObject({
    locations: [0],
  });
  await expect(choose({ centersAt: 'points' }, 'lloyd')).rejects.toThrow(/use lagrangian/);
  await expect(choose({}, 'gonzalez')).rejects.toThrow(/use breathing/);
  await expect(choose({ centers: [[2]] }, 'lloyd')).rejects.toThrow(/given/);
  await expect(choose({}, 'best')).rejects.toThrow(OptionError);
});
