import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import {
  awkwardPoints,
  awkwardWeights,
  pick,
  streams,
  times,
  unitOf,
} from '../../../core/centers/test/awkward';
import {
  allowedSets,
  combined,
  costAt,
  failures,
  range,
  sitesIn,
} from '../../../core/centers/test/sitings';
import { pairwise } from '../src';
import { separations, worstExcess } from './reference';

const METHODS = [
  ['structured', { strategy: 'structured' }],
  ['highs', { solver: highs() }],
  ['glpk', { strategy: 'direct', solver: glpk() }],
  ['jslp', { strategy: 'direct', solver: jslp() }],
];

/**
 * The best mix of whole assignments under two pairs' bounds, with no solver. The mixes of the four ways
 * to split two pairs form a polytope in three dimensions, and these are all its possible corners.
 */
function optimumAt(input, sites) {
  const { points, pairs, objective } = input;
  const cheapest = [Infinity, Infinity, Infinity, Infinity];
  const draws = points.reduce(
    (sofar) => sofar.flatMap((draw) => sites.map((site) => [...draw, site])),
    [[]],
  );
  for (const draw of draws) {
    const kind = pairs.reduce((sum, { a, b }, at) => sum + ((draw[a] !== draw[b]) << at), 0);
    const costs = draw.map((site, point) => costAt(input, point, site));
    cheapest[kind] = Math.min(cheapest[kind], combined(input, costs));
  }
  // In sixteenths, so that the corners are exact.
  const [p, q] = pairs.map(({ probability }) => 16 * probability);
  const corners = [0, p, 16 - q, q, 16].flatMap((first) =>
    [0, q, 16 - p, p, 16].flatMap((second) =>
      [0, first, second, first + second - 16].map((both) => [
        16 - first - second + both,
        first - both,
        second - both,
        both,
      ]),
    ),
  );
  return Math.min(
    ...corners
      .filter(
        (mix) => mix.every((share) => share >= 0) && mix[1] + mix[3] <= p && mix[2] + mix[3] <= q,
      )
      .map((mix) =>
        combined(
          input,
          mix.map(
            (share, kind) => share && cheapest[kind] * (objective === 'center' ? 1 : share / 16),
          ),
        ),
      ),
  );
}

function awkwardInput(random) {
  const size = 3 + random.below(3);
  const chance = () => pick(random, [0, 1, 2, 4, 8, 13]) / 16;
  return {
    points: awkwardPoints(random, size),
    weight: awkwardWeights(random, size),
    pairs: [
      { a: 0, b: 1, probability: chance() },
      { a: 2, b: pick(random, [0, size > 3 ? 3 : 1]), probability: chance() },
    ],
    objective: pick(random, ['means', 'median', 'center']),
    guarantee: pick(random, ['strict', 'strict', 'paper']),
    rounding: pick(random, ['clocks', 'kt']),
    k: 2 + random.below(2),
    centersAt: 'points',
  };
}

describe.each(METHODS)('on %s', (_, method) => {
  it('keeps every bound in any units, and reports none above the optimum', async () => {
    for (const random of streams(120)) {
      const plain = awkwardInput(random);
      const scaled = {
        ...plain,
        points: times(plain.points, unitOf(random)),
        weight: times(plain.weight, unitOf(random)),
      };
      for (const input of [plain, scaled]) {
        const where = JSON.stringify(input);
        const result = await pairwise(input.points, { ...input, ...method });
        const { probabilities, rounding } = result.distribution;
        const slack = input.guarantee === 'paper' ? 2 : 1;
        expect([failures(result), result.stopped], where).toEqual([[], null]);
        expect(
          worstExcess(input.pairs, probabilities, separations[rounding], slack),
          where,
        ).toBeLessThan(1e-11);
        const optimum = Math.min(...allowedSets(input).map((sites) => optimumAt(input, sites)));
        expect(result.lowerBound, where).toBeLessThanOrEqual(optimum * (1 + 1e-9));
        const atCenters = optimumAt(input, sitesIn(result.centers));
        expect(result.lp.lowerBound, where).toBeLessThanOrEqual(atCenters * (1 + 1e-9));
        if (slack === 1) expect(result.cost, where).toBeGreaterThanOrEqual(atCenters * (1 - 1e-9));
      }
    }
  });

  it('reports the same LP in strict mode as the paper does at the same centers', async () => {
    for (const random of streams(25)) {
      const points = range(4).map(() => [random.below(10), random.below(10)]);
      const centers = range(3).map((at) => [points[at][0] + at / 8, points[at][1]]);
      const pairs = [1, 2, 3].map((b) => ({ a: 0, b, probability: pick(random, [0.25, 0.5]) }));
      const options = { centers, pairs, objective: 'median', ...method };
      const { lp, lowerBound } = await pairwise(points, options);
      const paper = await pairwise(points, { ...options, guarantee: 'paper' });
      expect(Math.max(lp.lowerBound, lowerBound)).toBeLessThanOrEqual(paper.cost * (1 + 1e-9));
      expect(lp.lowerBound * 1.0051).toBeGreaterThanOrEqual(paper.lp.lowerBound);
    }
  });
});
