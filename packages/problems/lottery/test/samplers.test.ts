import { createRandom } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { lotterySampler } from '../src';
import {
  distancesTo,
  forClient,
  knownDemands,
  meansOf,
  range,
  scattered,
  setCover,
  setCoverPoints,
} from './inputs';

const solver = highs();
const DRAWS = 3000;
/** Four and a half standard errors of a figure from 0 to 1, at the most. */
const NOISE = 2.25 / Math.sqrt(DRAWS);

const [points, sited] = [scattered(1, 40), scattered(2, 40, 15)];
const [ofPoints, ofSited] = [points, sited].map((input) => knownDemands(input, 3, 8, 0));
const sure = { demand: 'cover', radius: 1 };

async function drawsOf(input, options) {
  const { draw, radii } = await lotterySampler(input.space, { k: 3, ...options, solver });
  const random = createRandom(0);
  const list = range(DRAWS).map(() => ({ probability: 1 / DRAWS, sites: draw(random) }));
  expect(Math.max(...list.map(({ sites }) => sites.length))).toBeLessThanOrEqual(options.k ?? 3);
  return { list, radii, kinds: new Set(list.map(({ sites }) => String(sites.toSorted()))).size };
}

describe.each([
  [
    'dep-round',
    1,
    1 - 1 / Math.E,
    [
      [sited, ofSited.chance],
      [setCover, sure],
      [setCoverPoints, sure],
    ],
  ],
  [
    'greedy-clusters',
    2,
    1,
    [
      [points, ofPoints.oneChance],
      [points, ofPoints.oneRadius],
      [setCoverPoints, sure],
    ],
  ],
  [
    'greedy-clusters',
    3,
    1,
    [
      [sited, ofSited.oneChance],
      [sited, ofSited.oneRadius],
      [setCover, sure],
    ],
  ],
  [
    'iterated-rounding',
    9,
    1,
    [
      [points, ofPoints.chance],
      [sited, ofSited.chance],
      [setCover, sure],
    ],
  ],
])('%s within %d radii', (algorithm, factor, share, cases) => {
  it.each(cases)('gives each client its chance, case %#', async (input, demands) => {
    const { list, radii, kinds } = await drawsOf(input, { ...demands, algorithm });
    if (demands !== sure) expect(kinds).toBeGreaterThan(1);
    meansOf(input, list, (distance, client) => +(distance <= factor * radii[client])).forEach(
      (chance, client) => {
        const wanted = share * forClient(demands.chance ?? 1, client);
        expect(chance).toBeGreaterThan(wanted - (wanted === 1 ? 1e-9 : NOISE));
      },
    );
  });
});

describe.each([
  [
    'cluster-rounding',
    1 + 2 / Math.E,
    [
      [setCover, sure],
      [sited, ofSited.cover],
      [setCoverPoints, sure],
    ],
  ],
  [
    'center-rounding',
    1.60793,
    [
      [setCoverPoints, sure],
      [points, ofPoints.cover],
      [points, { demand: 'cover', k: 7 }],
    ],
  ],
  [
    'partial-clusters',
    1.592,
    [
      [setCoverPoints, sure],
      [points, { demand: 'cover', k: 7 }],
    ],
  ],
])('%s', (algorithm, factor, cases) => {
  it.each(cases)(
    'stays within 3 radii, and its factor on average, case %#',
    async (input, demands) => {
      const { list, radii, kinds } = await drawsOf(input, { ...demands, algorithm });
      if (demands === sure) expect(kinds).toBeGreaterThan(5);
      const isWithin = ({ sites }) =>
        distancesTo(input, sites).every((distance, client) => distance <= 3 * radii[client]);
      expect(list.every(isWithin)).toBe(true);
      meansOf(input, list).forEach((mean, client) =>
        expect(mean).toBeLessThanOrEqual((factor + 2 * NOISE) * radii[client]),
      );
    },
  );
});

it.each([
  [setCoverPoints, sure, 'partial-clusters'],
  [points, ofPoints.cover, 'center-rounding'],
  [setCover, sure, 'cluster-rounding'],
  [sited, ofSited.oneChance, 'greedy-clusters'],
  [sited, ofSited.chance, 'iterated-rounding'],
])('takes the strongest that applies, case %#', async (input, demands, strongest) => {
  expect((await lotterySampler(input.space, { k: 3, ...demands, solver })).algorithm).toBe(
    strongest,
  );
});
