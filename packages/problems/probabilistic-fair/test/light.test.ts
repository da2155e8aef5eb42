import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { balance, recomputeBalance } from '../src';
import { fairLabellings, costOf, isFair, range, textbookOptimum, town } from './reference';

const solver = highs();
const run = (input, options) => balance(input.points, { solver, ...input, ...options });
const line = (...places) => places.map((place) => [place]);
const kinds = (letters) => [{ name: 'kind', values: [...letters] }];

function failing(input, digits) {
  const claim = { labels: Int32Array.from(digits), centers: [{ point: 0 }, { point: 1 }] };
  const { checks } = recomputeBalance(input.points, { k: 2, ...input }, claim);
  return checks.filter(({ holds }) => !holds).map(({ name }) => name);
}

/** Counts the LPs, and lets `answer` replace their outcomes. */
function watched(answer = (outcome) => outcome) {
  const solve = async (solving) => (spy.solves++, answer(await solving));
  const open = (model) => {
    const session = solver.open(model);
    return { solve: (options) => solve(session.solve(options)) };
  };
  const spy = { ...solver, solves: 0, open, solve: (...all) => solve(solver.solve(...all)) };
  return spy;
}

describe('a check', () => {
  const points = line(0, 1, 50, 51);

  it('sees a light cluster beside a heavy one', () => {
    const input = { points, group: kinds('abaa'), weight: [4e14, 4e14, 3, 3], minSize: 10 };
    expect(failing(input, '0011')).toEqual(['balance:kind:a', 'balance:kind:b', 'min-size']);
    expect(failing({ points, weight: [1, 1, 0, 0], minSize: 1 }, '0011')).toEqual(['min-size']);
  });

  it.each([1e-14, 1, 1e14])('sees a value in units of %d', (unit) => {
    const value = [{ name: 'dose', values: [2, 3, 7, 8].map((dose) => dose * unit) }];
    expect(failing({ points, value }, '0011')).toEqual(['balance:dose']);
    expect(failing({ points, value, delta: 0 }, '0110')).toEqual([]);
  });

  it('loses no digits to a remote value in another cluster', () => {
    const value = [{ name: 'debt', values: [-1e15, 0, 0.002, 0.004] }];
    const upTo = (upper) => ({
      points,
      value,
      bounds: [{ name: 'debt', lower: -Infinity, upper }],
    });
    expect(failing(upTo(0.0029), '0011')).toEqual(['balance:debt']);
    expect(failing(upTo(0.003), '0011')).toEqual([]);
  });
});

it.each(['direct', 'structured'])('by %s, takes a group that weighs nothing', async (strategy) => {
  const input = { points: line(0, 1, 2, 9), group: kinds('aaba'), weight: [2, 1, 0, 1], k: 2 };
  const result = await run(input, { strategy, objective: 'median' });
  expect([result.cost, result.checks.every(({ holds }) => holds)]).toEqual([1, true]);
});

it('takes a largest size that is exactly the sum of many decimal weights', () => {
  const weight = range(400_000).map((row) => (row % 2 ? 0.1 : 0.2));
  const input = { points: weight.map(() => [0]), weight, k: 1, maxSize: 60_000, minSize: 60_000 };
  const claim = { labels: new Int32Array(weight.length), centers: [{ point: 0 }] };
  expect(recomputeBalance(input.points, input, claim).checks.map(({ holds }) => holds)).toEqual([
    true,
    true,
    true,
  ]);
});

describe.each(['direct', 'structured'])('%s', (strategy) => {
  it.each(['means', 'median', 'center'])('balances light clusters for %s', async (objective) => {
    const input = {
      points: line(0, 1, 50, 51, 90, 91),
      centers: line(0, 50, 91),
      group: kinds('abaabb'),
      weight: [4e14, 4e14, 3, 3, 3, 3],
      objective,
      strategy,
    };
    const { labels } = await run(input, { minSize: 6 });
    const mixes = [1, 2].map((center) =>
      input.group[0].values.filter((_, row) => labels[row] === center).join(''),
    );
    expect(mixes.filter(Boolean).every((mix) => ['ab', 'aabb'].includes(mix))).toBe(true);
    expect(labels.filter((center) => center > 0)).toHaveLength(4);
    expect(new Set((await run(input, { minSize: 13 })).labels).size).toBe(1);
  });

  it('needs few LPs when one row outweighs the rest', async () => {
    const points = [
      [7, 1],
      [2, 9],
      [0, 3],
      [3, 8],
      [5, 5],
    ];
    const input = { points, group: kinds('abbab'), weight: [3e11, 1, 1, 1, 1], delta: 0, k: 3 };
    const spy = watched();
    const { labels, stopped } = await run(input, { solver: spy, strategy });
    expect([new Set(labels).size, stopped]).toEqual([1, null]);
    expect(spy.solves).toBeLessThan(200);
  });

  it.each(['infeasible', 'numerical-trouble'])(
    'answers if every solve ends as %s',
    async (status) => {
      const { points, sex } = town(40, 1);
      const input = {
        points,
        group: [sex],
        centers: points.slice(0, 3),
        weight: points.map((_, row) => 1e-9 ** (row === 0)),
        maxSize: 25,
      };
      const result = await run(input, {
        solver: watched(() => ({ status, solution: null })),
        strategy,
      });
      expect(isFair(input, result.labels)).toBe(true);
      expect(result.lp.lowerBound).toBeLessThan(await textbookOptimum(input, solver));
    },
  );
});

it.each(['means', 'median'])(
  'solves lp for the centers that are left, for %s',
  async (objective) => {
    const { points } = town(61, 5);
    const group = kinds(range(61).map((row) => (row < 2 ? 'a' : 'b')));
    const input = { points, group, objective };
    const result = await run(input, { k: 5, gap: 1e-6 });
    const centers = result.centers.map(({ coordinates }) => coordinates);
    expect(centers).toHaveLength(2);
    const optimum = await textbookOptimum({ ...input, centers }, solver);
    for (const figure of Object.values(result.lp)) expect(figure / optimum).toBeCloseTo(1, 5);
  },
);

it('bounds the sets of open centers that paper mode skips within its gap', async () => {
  for (const seed of range(12)) {
    const { points } = town(7, seed);
    const input = { points, centers: points.slice(0, 3), minSize: 3 };
    const costs = fairLabellings(input, 3).map((labels) => costOf(input, input.centers, labels));
    const { lp } = await run(input, { guarantee: 'paper', gap: 1 });
    expect(lp.lowerBound).toBeLessThanOrEqual(Math.min(...costs) * (1 + 1e-9));
  }
});

it('proves by a MIP that whole rows do not fit, unless some are too light for a solver', async () => {
  // Three clusters of at most 31 cannot take 46 rows that weigh 2.
  const points = line(...range(47));
  const weighing = (first) => points.map((_, row) => (row === 0 ? first : 2));
  const input = { points, centers: line(0, 20, 40), maxSize: 31.5 };
  await expect(run({ ...input, weight: weighing(0.5) })).rejects.toThrow('No clustering keeps');
  const weight = weighing(1e-9);
  const blind = watched(() => ({ status: 'infeasible', solution: null }));
  expect((await run({ ...input, weight }, { solver: blind })).stopped).toBe('search-limit');
});
