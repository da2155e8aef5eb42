// On a line the clusters are intervals, so dynamic programming gives the optimum of inputs too large for brute force.
import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import { expect, it } from 'vitest';
import { streams } from '../../../core/centers/test/awkward';
import { continuous } from '../src';
import { LINE_KINDS, lineInput, lineOptimum } from './exact';
import { failures, range } from './reference';

it.each([
  ['median', 1e-6, 'strict', 0],
  ['means', 1e5, 'strict', 1],
  ['facility', 1, 'strict', 2],
  ['median', 1e7, 'paper', 3],
  ['means', 1e-4, 'paper', 4],
])(
  '%s brackets the optimum of 120 weighted points at the scale %d in %s mode',
  async (objective, unit, guarantee, seed) => {
    const random = createRandom(seed);
    const places = range(120)
      .map(() => unit * (random.below(6) ** 3 + 4 * random.next() ** 2))
      .sort((a, b) => a - b);
    const weight = places.map(() => 10 ** (3 * random.next()));
    const rule =
      objective === 'facility' ? { openingCost: 2000 * unit } : { k: 2 + random.below(9) };
    const options = { ...rule, objective, weight, guarantee, scale: 'none', solver: highs() };
    const result = await continuous(
      places.map((place) => [place]),
      options,
    );
    const optimum = lineOptimum(places, options);
    expect(failures(result)).toEqual([]);
    expect(result.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    expect(result.cost).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
  },
);

it.each(LINE_KINDS)('%s is within 1%% of the optimum, and keeps every radius', async (kind) => {
  for (const stream of streams(4)) {
    const { places, options } = lineInput(stream.fork(kind), kind);
    const points = places.map((place) => [place]);
    const result = await continuous(points, { ...options, solver: highs() });
    const optimum = lineOptimum(places, options);
    expect(failures(result)).toEqual([]);
    expect(result.stretch ?? 0).toBeLessThan(1 + 1e-9);
    expect(result.lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    expect(result.cost).toBeLessThanOrEqual(1.01 * optimum);
  }
});

it.each([32, 97, 231])(
  'moves a chain of centers that tight radii tie together: %i',
  async (seed) => {
    const { places, options } = lineInput(createRandom(seed).fork('auto'), 'auto');
    const points = places.map((place) => [place]);
    const { cost } = await continuous(points, { ...options, solver: highs() });
    expect(cost / lineOptimum(places, options)).toBeCloseTo(1, 6);
  },
);

it('proves the cost of radii whose balls only just miss each other, and so keeps them', async () => {
  // The small ball at 10 meets both of its neighbours, which need a center each. One is left for the far two.
  const points = [[0], [10], [20], [100], [200]];
  const rule = { k: 3, weight: [1, 1, 1, 1e4, 1e4], fairRadius: [9.9, 1, 9.9, 60, 60] };
  const result = await continuous(points, { ...rule, solver: highs() });
  expect(failures(result)).toEqual([]);
  expect(result.stretch).toBeLessThan(1 + 1e-9);
  expect(result.lowerBound).toBeGreaterThan(0.8 * result.cost);
});
