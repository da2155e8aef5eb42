import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { balance } from '../src';
import { cheapestWithSimd } from '../../../search/src/shares/lp/pricing-simd';
import { priceOut, tariffOf } from '../../../search/src/shares/lp/tariff';
import { readPopulation } from '../../../search/src/population/read';

it('prices rows by SIMD as the plain loop does, ties included', () =>
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: 1, max: 4000 }),
      fc.integer({ min: 1, max: 11 }),
      (seed, size, centerCount) => {
        const random = createRandom(seed);
        const filled = (length) => Float64Array.from({ length }, () => random.below(4));
        const attributes = {
          group: [{ name: 'g', values: Array.from(filled(size), String) }],
          value: Array.from({ length: seed % 3 }, (_, at) => ({
            name: `v${at}`,
            values: filled(size),
          })),
        };
        const population = readPopulation(attributes, new Float64Array(size).fill(1));
        const lp = { population, costs: filled(size * centerCount), centerCount };
        const tariff = tariffOf(lp, filled(centerCount * population.width));
        const start = random.below(size);
        const plain = Array.from({ length: size - start }, (_, at) =>
          priceOut(tariff, start + at, []),
        );
        expect(cheapestWithSimd(tariff, start, size).join()).toBe(plain.join());
      },
    ),
    { numRuns: 25 },
  ));

it('moves the centers of many rows on a sample, to where the exact answer has them', async () => {
  // Two groups at 0 and 10 on one axis, and two halves at ±1 on the other. Even shares leave only the halves to part.
  const size = 104_000;
  const random = createRandom(1);
  const rows = Array.from({ length: size }, (_, at) => [
    10 * (at % 2) + random.next() / 100,
    (at & 2) - 1 + (at % 2) * random.next(),
  ]);
  const options = {
    k: 2,
    delta: 0.01,
    group: [{ name: 'g', values: rows.map((_, at) => `${at % 2}`) }],
    solver: highs(),
  };
  const { cost, checks } = await balance(rows, options);
  expect(checks.every(({ holds }) => holds)).toBe(true);
  expect(cost / size).toBeGreaterThan(25);
  expect(cost / size).toBeLessThan(25.2);
});
