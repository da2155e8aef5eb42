import { describe, expect, it } from 'vitest';
import { pick, streams, times } from '../../../core/centers/test/awkward';
import {
  awkwardSiting,
  inOtherUnits,
  keepsRule,
  optimumOf,
  spaceOf,
} from '../../../core/centers/test/awkward-sitings';
import { RULES, sitesIn } from '../../../core/centers/test/sitings';
import { community, recomputeCommunity } from '../src';
import { failures, pairsOf, scattered, separationByOrders } from './reference';

const ROUNDING = 1 + 2e-9;

describe.each(['center', 'supplier'])('%s, in extreme units', (goal) => {
  it.each(RULES)('keeps its promises under %s, with the same verdicts', async (rule) => {
    for (const random of streams(15)) {
      const first = awkwardSiting(random, goal, rule);
      const psi = pick(random, [1e-12, 0.1, 1, 4, 1e12]);
      const names = [];
      for (const input of [first, inOtherUnits(random, first)]) {
        const options = { ...input, psi, draws: 2 };
        const result = await community(input.points, options);
        expect(failures(result.checks)).toEqual([]);
        expect(keepsRule(input, sitesIn(result.centers))).toBe(true);
        expect(result.lowerBound).toBeLessThanOrEqual(optimumOf(input) * ROUNDING);
        expect((await recomputeCommunity(input.points, options, result)).checks).toEqual(
          result.checks,
        );
        if (goal === 'center') expectRareSeparation(spaceOf(input).space, result);
        names.push(result.checks.map(({ name }) => name));
      }
      expect(names[1]).toEqual(names[0]);
    }
  });
});

function expectRareSeparation(space, { distribution, baselineCost }) {
  if (distribution.distance === 0 || distribution.anchors.length > 4) return;
  for (const [a, b] of pairsOf(space.size)) {
    const bound = (space.distance(a, b) + 1e-15 * baselineCost) / distribution.distance;
    expect(separationByOrders(space, distribution, a, b)).toBeLessThanOrEqual(bound + 1e-12);
  }
}

it.each([1e-12, 1, 1e12])('rejects false claims in units of %d', async (unit) => {
  const points = times(scattered(12, 3), unit);
  const options = { k: 3, draws: 1 };
  const result = await community(points, options);
  const failing = async (change) =>
    failures((await recomputeCommunity(points, options, { ...result, ...change })).checks);
  const { distribution } = result;
  const radii = times(distribution.radii, 1.001);
  expect(
    await failing({
      distribution: { ...distribution, radii: radii.map(() => Math.max(...radii)) },
    }),
  ).toEqual(['radius-bound']);
  expect(await failing({ lowerBound: 1.001 * result.cost })).toEqual(['lower-bound']);
});
