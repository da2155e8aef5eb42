import { expect, it } from 'vitest';
import {
  awkwardPoints,
  awkwardWeights,
  pick,
  streams,
  times,
  unitOf,
} from '../../../core/centers/test/awkward';
import { allowedSets, failures, range } from '../../../core/centers/test/sitings';
import { mustLink } from '../src';
import { optimumOf } from './reference';

function awkwardInput(random, centroid) {
  const size = 3 + random.below(7);
  const each = (choices) => range(size).map(() => pick(random, choices));
  const rule = pick(random, [
    { k: 1 + random.below(3) },
    { unrestricted: true },
    { siteCost: each([1, 2, 2, 3, 5]), budget: 2 + random.below(6) },
    {
      siteGroup: ['a', 'b', ...each(['a', 'b']).slice(2)],
      quota: { a: 1, b: 1 + random.below(2) },
    },
  ]);
  return {
    points: awkwardPoints(random, size, 1 + random.below(2)),
    weight: awkwardWeights(random, size),
    link: each(['x', 'y', 'z', null, null]),
    objective: pick(random, ['means', 'median', 'center']),
    open: pick(random, [[], [], [], [1]]),
    centersAt: 'points',
    centroid,
    ...rule,
  };
}

it.each([false, true])('keeps its promises in any units, with centroid %s', async (centroid) => {
  for (const random of streams(250)) {
    const plain = awkwardInput(random, centroid);
    if (allowedSets(plain).length === 0) continue;
    const scaled = {
      ...plain,
      points: times(plain.points, unitOf(random)),
      weight: times(plain.weight, unitOf(random)),
    };
    for (const input of [plain, scaled]) {
      const optimum = optimumOf(input);
      const guarantee = pick(random, ['strict', 'strict', 'paper']);
      const result = await mustLink(input.points, { ...input, guarantee });
      const where = JSON.stringify({ ...input, guarantee });
      expect([failures(result), result.stopped], where).toEqual([[], null]);
      expect(result.lowerBound, where).toBeLessThanOrEqual(optimum * (1 + 1e-9));
      expect(result.cost, where).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
      if (centroid && guarantee === 'strict')
        expect(result.cost, where).toBeLessThanOrEqual(optimum * (1 + 1e-9));
    }
  }
});

it('gives up the center that a light row wants, where its own heavy group would pay for it', async () => {
  const options = {
    weight: [1, 50, 2, 50],
    link: ['home', 'home', null, null],
    siteGroup: ['old', 'old', 'new', 'new'],
    quota: { old: 1, new: 2 },
    objective: 'median',
    centroid: true,
  };
  expect((await mustLink([[0], [3], [3], [0]], options)).cost).toBeCloseTo(3, 12);
});
