// Each step of the paper that sets it apart from a simpler method.
import { expect, it } from 'vitest';
import { streams } from '../../../core/centers/test/awkward';
import { distance, range, sitesIn } from '../../../core/centers/test/sitings';
import { pairwise, pairwiseDraws } from '../src';

it("Algorithm 2 proves its factor of 3 where links tie the plain centers' rows together", async () => {
  for (const random of streams(150)) {
    const points = range(7).map(() => [random.below(3) * 10 ** random.below(3) + random.next()]);
    const pairs = range(2).map((a) => ({ a, b: a + 1 + random.below(5), probability: 0 }));
    const options = {
      objective: 'center',
      k: 3,
      pairs,
      centroid: true,
      guarantee: 'paper',
      gap: 0,
    };
    const { cost, lowerBound } = await pairwise(points, options);
    expect(cost).toBeLessThanOrEqual(3 * lowerBound * (1 + 1e-9));
  }
});

it('Algorithm 3 gives the place of a center that is away to the nearest member', () => {
  const points = [[9], [2], [5], [0], [20]];
  const anchors = [3, 4].map((point) => ({ point, coordinates: points[point] }));
  const probabilities = [
    [1, 0],
    [1, 0],
    [1, 0],
    [0, 1],
    [0, 1],
  ];
  const stated = { centers: anchors, distribution: { rounding: 'kt', anchors, probabilities } };
  const draw = pairwiseDraws(points, { k: 2, centroid: true }, stated);
  expect(sitesIn(draw(streams(1)[0]).centers)).toEqual([1, 4]);
});

it("paper mode's means are at the rows nearest to Lloyd's centroids", async () => {
  const points = [[0], [1], [5], [100], [104], [105]];
  const pairs = [{ a: 0, b: 1, probability: 0.5 }];
  const { centers } = await pairwise(points, { k: 2, pairs, guarantee: 'paper' });
  const places = centers.map(({ coordinates }) => distance(coordinates, [0]));
  expect(places.sort((a, b) => a - b)).toEqual([1, 104]);
});
