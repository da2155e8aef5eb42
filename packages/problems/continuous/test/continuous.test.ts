import { functionSpace, matrixSpace } from '@core/metric';
import { ConflictError, createRandom, LimitError } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { continuous } from '../src';
import { checkContinuous } from '../src/checks';
import { instanceOf } from '../src/instance';
import { solutionOf } from '../src/solution';
import {
  distance,
  FACTORS,
  failures,
  hidden,
  onALine,
  optimumAmong,
  optionsFor,
  planeOptimum,
  range,
} from './reference';

const solver = highs();
const KINDS = Object.keys(FACTORS);

function expectProven(kind, options, result, optimum) {
  expect([failures(result), result.stopped]).toEqual([[], null]);
  expect(result.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-7));
  expect(result.cost).toBeLessThanOrEqual(FACTORS[kind] * result.lowerBound * (1 + 1e-7));
  expect(result.checks.at(-1)).toMatchObject({ name: 'approximation-ratio', bound: FACTORS[kind] });
  if (kind === 'fair') expect(result.stretch).toBeLessThanOrEqual(8);
  else expect(result.cost).toBeGreaterThanOrEqual(optimum * (1 - 1e-6) - 1e-12);
  expect(result.centers.length).toBeLessThanOrEqual(options.k ?? Infinity);
  expect(result.labels.filter((label) => label < 0).length).toBeLessThanOrEqual(
    options.outliers ?? 0,
  );
}

describe.each(
  [
    ['strict', highs()],
    ['paper', highs()],
    ['paper', glpk()],
  ].map(([guarantee, each]) => [guarantee, each.name, each]),
)('in %s mode on %s', (guarantee, _, each) => {
  it.each(KINDS)(
    '%s brackets the optimum of a larger metric whose other points are hidden',
    (kind) =>
      fc.assert(
        fc.asyncProperty(hidden, async ({ toPlaces, among, seed }) => {
          const options = optionsFor(kind, toPlaces, seed);
          const result = await continuous(matrixSpace(among), {
            ...options,
            guarantee,
            solver: each,
          });
          expectProven(kind, options, result, optimumAmong(toPlaces, options));
        }),
        { numRuns: 20 },
      ),
  );

  it.each(KINDS.filter((kind) => kind !== 'means'))('%s brackets the optimum on a line', (kind) =>
    fc.assert(
      fc.asyncProperty(onALine, async ({ points, toPlaces, seed }) => {
        const options = optionsFor(kind, toPlaces, seed);
        const result = await continuous(points, { ...options, guarantee, solver: each });
        expectProven(kind, options, result, optimumAmong(toPlaces, options));
      }),
      { numRuns: 12 },
    ),
  );

  it.each(['means', 'median', 'facility'])(
    '%s brackets the best partition in the plane',
    async (kind) => {
      for (const seed of range(4)) {
        const random = createRandom(seed);
        const points = range(7).map(() => [random.next(), random.next()]);
        const options =
          kind === 'facility'
            ? { openingCost: 0.2 + 0.3 * seed }
            : { objective: kind, k: 1 + (seed % 3) };
        const result = await continuous(points, { ...options, guarantee, solver: each });
        const optimum = planeOptimum(points, options);
        expectProven(kind, options, result, optimum);
        const paid = points.map(
          (point, at) =>
            distance(point, result.centers[result.labels[at]].coordinates) **
            (kind === 'means' ? 2 : 1),
        );
        expect(result.cost).toBeCloseTo(
          paid.reduce((a, b) => a + b) + (options.openingCost ?? 0) * result.centers.length,
          9,
        );
        if (guarantee === 'strict') expect(result.cost).toBeLessThan(1.001 * optimum);
      }
    },
  );
});

describe('edges', () => {
  const twice = [[0], [0], [3], [3], [7]];

  it.each([
    { openingCost: 0 },
    { k: 3 },
    { k: 9, objective: 'median' },
    { k: 5, fairRadius: 0 },
    { k: 2, outliers: 1 },
  ])('serves duplicates at no cost with %j', async (options) => {
    const result = await continuous(twice, { ...options, solver });
    expect([result.cost, result.lowerBound, failures(result)]).toEqual([0, 0, []]);
  });

  it.each([highs(), jslp()])('puts one center between two points, on $name', async (each) => {
    const result = await continuous([[0], [2]], { k: 1, objective: 'center', solver: each });
    expect([result.cost, result.lowerBound]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 6)]);
  });

  it('meets the radii before it lowers the cost', async () => {
    const points = [[0], [0], [0], [0], [1], [1], [1], [1], [4]];
    const result = await continuous(points, {
      k: 2,
      fairRadius: [9, 9, 9, 9, 9, 9, 9, 9, 0.5],
      solver,
    });
    expect([result.baselineCost, result.cost]).toEqual([3, expect.closeTo(4, 6)]);
    expect(result.stretch).toBeLessThanOrEqual(1);
  });

  it('takes the distance to the ⌈n/k⌉-th nearest point for auto', async () => {
    const [auto, given] = await Promise.all(
      ['auto', [3, 3, 3, 3, 4]].map((fairRadius) =>
        continuous(twice, { k: 2, fairRadius, solver }),
      ),
    );
    expect(auto).toEqual(given);
  });

  it('names the clients whose balls are disjoint', async () => {
    const error = await continuous(twice, { k: 2, fairRadius: 1, solver }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(ConflictError);
    expect(error.clients).toEqual([0, 2, 4]);
  });

  it('takes any distance function, if it is a metric', async () => {
    const words = ['aaaa', 'aaab', 'aabb', 'zzzz', 'zzzy'];
    const differences = (a, b) => [...a].filter((letter, at) => letter !== b[at]).length;
    expect(
      (await continuous(functionSpace(words, differences), { k: 2, objective: 'median', solver }))
        .cost,
    ).toBe(3);
    const squared = functionSpace(words, (a, b) => differences(a, b) ** 2);
    await expect(continuous(squared, { k: 2, solver })).rejects.toThrow(
      /break the triangle inequality/,
    );
  });

  it('marks a stopped run, and refuses a large one', async () => {
    expect((await continuous(twice, { k: 2, solver, timeLimit: 0 })).stopped).toBe('time-limit');
    await expect(
      continuous(
        range(6001).map((at) => [at]),
        { k: 2, solver },
      ),
    ).rejects.toThrow(LimitError);
  });

  it.each([
    [{ objective: 'means', k: 1, outliers: 1 }, /outliers is for the objective center/],
    [{ objective: 'facility' }, /openingCost must be a number/],
    [{ openingCost: 1, k: 2 }, /k has no use for facility/],
  ])('refuses %j', (options, message) =>
    expect(continuous(twice, { ...options, solver })).rejects.toThrow(message),
  );
});

it.each([
  [{ k: 2, objective: 'median' }, [0, 2], 1, []],
  [{ k: 1, objective: 'median' }, [0, 2], 1, ['center-count']],
  [{ k: 2, objective: 'median' }, [0], 1, ['approximation-ratio']],
  [{ k: 2, fairRadius: 0.1 }, [0, 2], 1, ['fair-radius']],
  [{ k: 2, objective: 'median' }, [0, 2], 1.001, ['lower-bound']],
  [{ k: 2, fairRadius: 1 }, [0, 2], 1.001, ['lower-bound']],
  [{ k: 2, fairRadius: 0.5 }, [0, 2], 1.001, []],
])('checks %j at %j', (options, centers, lowerBound, names) => {
  const instance = instanceOf([[0], [1], [9]], { ...options, solver });
  expect(
    failures({
      checks: checkContinuous(instance, solutionOf(instance, centers), { lowerBound, factor: 8 }),
    }),
  ).toEqual(names);
});

it('checks the number of outliers', () => {
  const instance = instanceOf([[0], [1], [9]], { k: 1, outliers: 1, solver });
  const solution = { ...solutionOf(instance, [0]), labels: Int32Array.of(0, -1, -1) };
  expect(
    failures({ checks: checkContinuous(instance, solution, { lowerBound: 1, factor: 2 }) }),
  ).toEqual(['outliers']);
});
