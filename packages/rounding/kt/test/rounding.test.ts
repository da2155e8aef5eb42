import { createRandom } from '@core/runtime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ROUNDINGS, roundingScheme, toMarginals, totalVariation } from '../src';

const marginalsOf = (rows) => ({
  values: Float64Array.from(rows.flat()),
  centerCount: rows[0].length,
});

const row = (length) =>
  fc
    .array(fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 50 })), {
      minLength: length,
      maxLength: length,
    })
    .filter((parts) => parts.some((part) => part > 0))
    .map((parts) => parts.map((part) => part / parts.reduce((sum, other) => sum + other)));
const rows = (count) =>
  fc
    .integer({ min: 1, max: 6 })
    .chain((length) => fc.array(row(length), { minLength: count, maxLength: count }));

const DRAWS = 20_000;
function expectFrequency(count, probability) {
  const deviation = Math.sqrt(Math.max(0, probability * (1 - probability)) / DRAWS);
  expect(Math.abs(count / DRAWS - probability)).toBeLessThanOrEqual(4.5 * deviation + 1e-12);
}

describe.each(ROUNDINGS)('%s', (rounding) => {
  const { draw, separation } = roundingScheme(rounding);

  it('keeps the marginals and separates as often as its formula says', () => {
    const random = createRandom(1);
    const matchesSampling = (three) => {
      const points = [...three, three[0]];
      const marginals = marginalsOf(points);
      const draws = Array.from({ length: DRAWS }, () => draw(marginals, random));
      points.forEach((probabilities, a) => {
        probabilities.forEach((probability, center) =>
          expectFrequency(draws.filter((labels) => labels[a] === center).length, probability),
        );
        for (let b = 0; b < a; b++) {
          const apart = draws.filter((labels) => labels[a] !== labels[b]).length;
          expectFrequency(apart, separation(marginals, a, b));
        }
      });
    };
    fc.assert(fc.property(rows(3), matchesSampling), { numRuns: 12 });
  });
});

it.each(['clocks', 'kt'])('%s separates between z and 2z/(1 + z), and equal rows never', (name) => {
  const { separation } = roundingScheme(name);
  fc.assert(
    fc.property(rows(2), ([first, second]) => {
      const marginals = marginalsOf([first, second, first]);
      const z = totalVariation(marginals, 0, 1);
      expect(separation(marginals, 0, 1)).toBeGreaterThanOrEqual(z - 1e-12);
      expect(separation(marginals, 0, 1)).toBeLessThanOrEqual((2 * z) / (1 + z) + 1e-12);
      expect(separation(marginals, 1, 0)).toBeCloseTo(separation(marginals, 0, 1), 12);
      expect(separation(marginals, 0, 2)).toBe(0);
    }),
  );
});

it('gives the closed forms for two centers', () => {
  const marginals = marginalsOf([
    [0.7, 0.3],
    [0.5, 0.5],
  ]);
  expect(roundingScheme('clocks').separation(marginals, 0, 1)).toBeCloseTo(0.2, 12);
  expect(roundingScheme('kt').separation(marginals, 0, 1)).toBeCloseTo(0.24 / 1.2, 12);
  expect(roundingScheme('independent').separation(marginals, 0, 1)).toBeCloseTo(0.5, 12);
});

it('refuses a row that Kleinberg-Tardos could never assign', () => {
  expect(() => roundingScheme('kt').draw(marginalsOf([[0, 0]]), createRandom(0))).toThrow(
    'point 0 sum to 0',
  );
});

it('shows the shape of probabilities', () => {
  expect(() => toMarginals([0.5, 0.5], 2)).toThrow(/^probabilities .*\[\[0.5, 0.5\], \[1, 0\]\]/);
  expect(() => toMarginals([[0.5, 0.5]])).toThrow(/^centerCount must be/);
});
