import { createRandom } from '@core/runtime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { depRound, greedyClusters, splitSites } from '../src';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const shares = fc.array(
  fc.nat(20).map((count) => count / 20),
  { minLength: 1, maxLength: 7 },
);

describe('depRound', () => {
  const DRAWS = 4000;
  // Four and a half standard errors, at the most.
  const NOISE = 2.25 / Math.sqrt(DRAWS);

  it('keeps the marginals and the size, and misses no group more often than independent draws', () =>
    fc.assert(
      fc.property(shares, (wanted) => {
        const random = createRandom(0);
        const masks = Array.from({ length: DRAWS }, () => {
          const chosen = depRound(wanted, random);
          if (Math.abs(new Set(chosen).size - total(wanted)) > 1 - 1e-6)
            throw new Error(`Drew ${chosen}.`);
          return total(chosen.map((item) => 2 ** item));
        });
        for (let group = 1; group < 2 ** wanted.length; group++) {
          const members = wanted.filter((_, item) => (group >> item) & 1);
          const missed = masks.filter((mask) => (mask & group) === 0).length / DRAWS;
          const independently = members.reduce((product, share) => product * (1 - share), 1);
          expect(
            members.length === 1 ? Math.abs(missed - independently) : missed - independently,
          ).toBeLessThan(NOISE);
        }
      }),
      { numRuns: 40 },
    ));

  it('never passes a limit that the sum does', () => {
    const random = createRandom(0);
    for (let draw = 0; draw < 200; draw++)
      expect(depRound([0.7, 0.7, 0.7], random, 2)).toHaveLength(2);
  });
});

it('keeps disjoint clusters, so that each other one meets a lighter one', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.uniqueArray(fc.nat(9), { minLength: 1, maxLength: 3 }), fc.nat(4))),
      (items) => {
        const kept = greedyClusters(
          items.map(([cluster]) => cluster),
          items.map(([, weight]) => weight),
        ).map((at) => items[at]);
        const members = kept.flatMap(([cluster]) => cluster);
        expect(new Set(members).size).toBe(members.length);
        for (const [cluster, weight] of items) {
          expect(
            kept.some(
              ([other, its]) => its <= weight && other.some((item) => cluster.includes(item)),
            ),
          ).toBe(true);
        }
      },
    ),
  ));

it('splits sites so that each client gets its mass from its first choices', () =>
  fc.assert(
    fc.property(shares, shares, (openings, wanted) => {
      const choices = wanted.map((_, client) =>
        openings.map((_, at) => (at + client) % openings.length),
      );
      const { siteOf, masses, clusters } = splitSites(openings, choices, wanted);
      const massAt = (copies, site) =>
        total(copies.filter((copy) => siteOf[copy] === site).map((copy) => masses[copy]));
      openings.forEach((opening, site) =>
        expect(massAt([...masses.keys()], site)).toBeCloseTo(opening, 10),
      );
      clusters.forEach((cluster, client) => {
        let missing = wanted[client];
        for (const site of choices[client]) {
          expect(massAt(cluster, site)).toBeCloseTo(Math.min(missing, openings[site]), 10);
          missing -= massAt(cluster, site);
        }
      });
    }),
  ));

it('shows the shape of its arguments', () => {
  expect(() => depRound([0.5, 0.5], () => 0.5)).toThrow(/^random .*createRandom\(1\)/);
  expect(() => depRound([0.5, 0.5], createRandom(1), { most: 1 })).toThrow(/^most must be/);
  expect(() => depRound({ a: 0.5 }, createRandom(1))).toThrow(/^probabilities must be/);
});
