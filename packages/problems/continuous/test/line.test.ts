// On a line the clusters are intervals, so dynamic programming gives the optimum of inputs too large for brute force.
import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import { expect, it } from 'vitest';
import { continuous } from '../src';
import { failures, range, total } from './reference';

function intervalCost(places, weights, objective) {
  const whole = total(weights);
  let passed = 0;
  const center =
    objective === 'means'
      ? total(places.map((place, at) => place * weights[at])) / whole
      : places.find((_, at) => (passed += weights[at]) >= whole / 2);
  const power = objective === 'means' ? 2 : 1;
  return total(places.map((place, at) => weights[at] * Math.abs(place - center) ** power));
}

function lineOptimum(places, { weight, objective, k = places.length, openingCost = 0 }) {
  const costs = places.map((_, last) =>
    range(last + 1).map((first) =>
      intervalCost(places.slice(first, last + 1), weight.slice(first, last + 1), objective),
    ),
  );
  let best = [0, ...places.map(() => Infinity)];
  for (let parts = 0; parts < k; parts++) {
    const before = best;
    best = [
      0,
      ...costs.map((row) =>
        Math.min(...row.map((cost, first) => before[first] + cost + openingCost)),
      ),
    ];
  }
  return best.at(-1);
}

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
