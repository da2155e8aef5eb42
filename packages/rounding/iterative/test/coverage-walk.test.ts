import { createRandom } from '@core/runtime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { walkToCoverage } from '../src';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const DRAWS = 1500;

const inputs = fc
  .record({
    masses: fc.array(
      fc.integer({ min: 1, max: 5 }).map((count) => count / 10),
      { minLength: 8, maxLength: 8 },
    ),
    clients: fc.array(
      fc.tuple(
        fc.uniqueArray(fc.nat(7), { minLength: 1, maxLength: 4 }),
        fc.constantFrom(0, 1, 1.5, 4, 20),
      ),
      { minLength: 1, maxLength: 8 },
    ),
  })
  .map(({ masses, clients }) => {
    const kept = clients.filter(([cluster]) => total(cluster.map((at) => masses[at])) <= 1 + 1e-12);
    return {
      masses,
      clusters: kept.map(([cluster]) => cluster),
      radii: kept.map(([, radius]) => radius),
      most: Math.ceil(total(masses) - 1e-9),
    };
  });

/** The longest way that the proof needs: through meeting clusters, each costing both radii. */
function reachOf({ clusters, radii }, tight) {
  const reach = radii.map((radius, client) => (tight.includes(client) ? radius : Infinity));
  for (let pass = 0; pass < radii.length; pass++) {
    clusters.forEach((cluster, a) =>
      clusters.forEach((other, b) => {
        if (cluster.some((at) => other.includes(at)))
          reach[a] = Math.min(reach[a], radii[a] + radii[b] + reach[b]);
      }),
    );
  }
  return reach;
}

it('serves each client within 9 radii as often as its cluster weighs, from few disjoint clusters', () =>
  fc.assert(
    fc.property(inputs, (input) => {
      const { masses, clusters, radii, most } = input;
      const random = createRandom(0);
      const served = radii.map(() => 0);
      for (let draw = 0; draw < DRAWS; draw++) {
        const tight = walkToCoverage(input, random);
        const members = tight.flatMap((client) => clusters[client]);
        if (tight.length > most || new Set(members).size < members.length)
          throw new Error(`Drew ${tight}.`);
        reachOf(input, tight).forEach(
          (reach, client) => (served[client] += +(reach <= 9 * radii[client])),
        );
      }
      clusters.forEach((cluster, client) => {
        expect(served[client] / DRAWS).toBeGreaterThan(
          total(cluster.map((at) => masses[at])) - 2.25 / Math.sqrt(DRAWS),
        );
      });
    }),
    { numRuns: 60 },
  ));

it.each([
  [1, 0],
  [0.99, 0.3],
])(
  'drops a client of radius %d beside a tight one of 2, unless that is under half',
  (radius, chance) => {
    const input = { masses: [0.3, 0.7], clusters: [[0, 1], [0]], radii: [2, radius], most: 1 };
    const random = createRandom(0);
    const draws = Array.from({ length: DRAWS }, () => String(walkToCoverage(input, random)));
    expect(draws.filter((tight) => tight !== '0' && tight !== '1')).toEqual([]);
    expect(total(draws.map(Number)) / DRAWS).toBeCloseTo(chance, 1);
  },
);
