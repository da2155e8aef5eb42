// Each published algorithm against its definition, written out plainly.
import { pointSet } from '@core/metric';
import { createRandom, startRun } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { centerProblem, solveCenters, thresholdCenters } from '../src';
import { bisectRadius } from '../src/radius/bisect';
import { seedCenters } from '../src/seeding';
import { blobs, plainCost, range, sum } from './fixtures';

const leastBy = (items, worth) =>
  items.reduce((best, item) => (worth(item) < worth(best) ? item : best));
const line = (...places) => places.map((place) => [place]);

describe.each(range(6))('k-center on input %i', (seed) => {
  const problem = centerProblem(pointSet(blobs(25, { seed })), { k: 4, objective: 'center' });
  const all = range(25);
  const apart = (a, b) => problem.space.distance(a, b);
  const radiusOf = (centers) => plainCost(problem, centers);
  const solve = (algorithm) => solveCenters(problem, startRun(), { algorithm });

  function farthestFirst(first) {
    const centers = [first];
    while (centers.length < 4)
      centers.push(
        leastBy(all, (row) => -Math.min(...centers.map((center) => apart(center, row)))),
      );
    return centers;
  }

  function dominating(radius) {
    const near = (row) => all.filter((other) => apart(row, other) <= radius);
    const chances = all.map((row) => near(row).length);
    const scores = [...chances];
    return all.flatMap(() => {
      const row = leastBy(all, (other) => scores[other]);
      const isKept = near(row).some((other) => chances[other] === 1);
      for (const other of near(row)) {
        if (isKept) chances[other] = 0;
        else if (chances[other] > 0)
          [chances[other], scores[other]] = [chances[other] - 1, scores[other] + 1];
      }
      scores[row] = Infinity;
      return isKept ? [row] : [];
    });
  }

  it('gonzalez goes farthest first from the best single center', async () => {
    const middle = leastBy(all, (row) => radiusOf([row]));
    expect((await solve('gonzalez')).locations).toEqual(farthestFirst(middle));
  });

  it('gonzalez-plus takes the best of all starts', async () => {
    const radii = all.map((row) => radiusOf(farthestFirst(row)));
    expect((await solve('gonzalez-plus')).cost).toBeCloseTo(Math.min(...radii), 12);
  });

  it('scr takes the first dominating set that is small enough', async () => {
    const radii = all.flatMap((a) => range(a).map((b) => apart(a, b))).sort((a, b) => a - b);
    const radius = radii.find((each) => dominating(each).length <= 4);
    expect((await solve('scr')).locations).toEqual(dominating(radius));
  });
});

describe('the threshold method', () => {
  const solve = (points, options) =>
    thresholdCenters(
      centerProblem(pointSet(points), { objective: 'center', ...options }),
      startRun(),
    );

  it('proves half of its radius, and no more than the optimum', async () => {
    for (const seed of range(20)) {
      const points = blobs(10, { seed });
      const problem = centerProblem(pointSet(points), { k: 2, objective: 'center' });
      const radii = range(10).flatMap((a) => range(a).map((b) => plainCost(problem, [a, b])));
      const { answer, lowerBound, ratio } = await solve(points, { k: 2 });
      expect(ratio).toBe(2);
      expect(answer.cost).toBeLessThanOrEqual(2 * lowerBound);
      expect(lowerBound).toBeLessThanOrEqual(Math.min(...radii));
    }
  });

  it('takes the cheapest site of a ball under a budget, and not the nearest', async () => {
    const options = { sites: line(0, 1, 100, 101), siteCost: [5, 1, 5, 1], budget: 2 };
    const { answer, lowerBound } = await solve(line(0, 100), options);
    expect([answer.centers, lowerBound]).toEqual([[1, 3], 1]);
  });

  it('exchanges an earlier site under a matroid, to make room for a later one', async () => {
    const options = { sites: line(0, 1, 100), siteGroup: ['a', 'b', 'a'], quota: { a: 1, b: 1 } };
    const { answer, lowerBound } = await solve(line(0, 100), options);
    expect([answer.centers, lowerBound]).toEqual([[1, 2], 1]);
  });

  it('neither hides a bound above the cost, nor guesses for ever', async () => {
    const bisect = (next) => bisectRadius({ cost: 1 }, async () => ({ next }), { ratio: 2 });
    expect((await bisect(3)).lowerBound).toBe(3);
    expect(await bisect(0)).toMatchObject({ lowerBound: 0, ratio: null });
  });
});

describe('k-means++', () => {
  const weight = [1, 6, 1, 1];
  const places = [0, 1, 2, 3];
  const problem = centerProblem(pointSet(line(...places)), { k: 2, weight });
  const payments = places.map((place, row) => weight[row] * place ** 2);
  const chances = payments.map((payment) => payment / sum(payments));

  async function frequencies(options) {
    const search = { run: startRun(), random: createRandom(0), progress: { phase: 'test' } };
    const counts = places.map(() => 0);
    for (let draw = 0; draw < 4000; draw++)
      counts[(await seedCenters(problem, search, { from: [0], ...options })).centers[1]]++;
    return counts.map((count) => count / 4000);
  }

  it('draws by weight times squared distance', async () => {
    const found = await frequencies({ trials: 1 });
    chances.forEach((chance, row) => expect(Math.abs(found[row] - chance)).toBeLessThan(0.025));
  });

  it('keeps the better of two draws', async () => {
    const costs = places.map((row) => plainCost(problem, [0, row]));
    const expected = places.map(() => 0);
    for (const a of places)
      for (const b of places) expected[costs[b] < costs[a] ? b : a] += chances[a] * chances[b];
    const found = await frequencies({});
    expected.forEach((chance, row) => expect(Math.abs(found[row] - chance)).toBeLessThan(0.025));
  });
});
