import { highs } from '@solvers/highs';
import { expect, it } from 'vitest';
import { balance, recomputeBalance } from '../src';

const solver = highs();
const points = [[0], [1], [2], [10], [11], [12]];
const sex = { name: 'sex', values: [...'fffmmm'] };
const age = { name: 'age', values: [20, 20, 20, 50, 50, 50] };
const chance = (name, ...values) => ({ name, values: [...values, 0.5, 0.5, 0.5, 0.5] });
const run = (options) => balance(points, { solver, k: 2, ...options });
const bound = (name, lower, upper) => ({ bounds: [{ name, lower, upper }] });

it.each([
  [{ group: [sex], ...bound('sex:f', 0.6, 1) }, /"sex:f" in the whole population is 0.5.*0.6 to 1/],
  [{ value: [age], ...bound('age', 10, 30) }, /mean of "age" in the whole population is 35/],
  [{ maxSize: 2 }, /2 clusters of at most 2 hold 4, not all 6 rows/],
  [{ minSize: 7 }, /at least 7, but there is only 6 rows/],
  [{ minSize: 4, maxSize: 3 }, /at least 4 and at most 3/],
  [
    { minSize: 4, maxSize: 5 },
    /takes 2 clusters to hold 6 rows, but 2 clusters of at least 4 need 8/,
  ],
  [
    { maxSize: 8, weight: [9, 1, 1, 1, 1, 1] },
    /at most 8, but point 0 comes to 9 in weight. maxSize 9 can be met/,
  ],
  [
    { group: [sex], delta: 0, maxSize: 3 },
    /has 2 rows, and no more than 2 such clusters add up to 6/,
  ],
])('proves %j infeasible', (options, message) =>
  expect(run(options)).rejects.toMatchObject({
    name: 'InfeasibleError',
    message: expect.stringMatching(message),
  }),
);

it.each([
  [{}, 'group is needed'],
  [{ group: [sex], solver: undefined }, 'solver is needed'],
  [{ group: [sex, sex] }, '"sex:f" twice'],
  [{ group: [{ name: 'sex', values: ['f'] }] }, 'each of the 6 points; got 1'],
  [{ group: [sex], delta: 2 }, 'delta must be a number from 0 to 1'],
  [{ group: [sex], ...bound('sex:x', 0, 1) }, 'use one of "sex:f", "sex:m"'],
  [{ group: [sex], ...bound('sex:f', 40, 60) }, '0.4 for 40%'],
  [{ group: [sex], ...bound('sex:f', 0.6, 0.4) }, 'lower number first'],
  [{ group: [sex], value: [age], algorithm: 'flow' }, 'use iterative'],
  [{ group: [sex], algorithm: 'sampled-groups' }, 'given as probabilities'],
  [{ group: [sex], epsilon: 0.1 }, 'belongs to the algorithm'],
  [{ probability: [chance('p', 0.5, 1.2)] }, '1.2 in "p"'],
  [{ value: [chance('age', 1, NaN)] }, 'NaN in "age"'],
])('refuses %j', (options, message) => expect(run(options)).rejects.toThrow(message));

it('names the row whose probabilities do not sum to 1', () =>
  expect(
    run({ probability: [chance('p', 0.5, 0.3), chance('q', 0.5, 0.6)] }),
  ).rejects.toMatchObject({ point: 1, problem: expect.stringContaining('sum to 0.9') }));

it('gives the plain clustering for a largest size above n', async () => {
  const result = await run({ maxSize: 1e9 });
  expect(result).toMatchObject({ cost: 4, baselineCost: 4, sizes: [3, 3] });
});

it("takes bounds on a value in input units, and reports each cluster's mean", async () => {
  const { measures } = await run({ value: [age], ...bound('age', 30, Infinity) });
  expect(measures[0]).toMatchObject({ lower: 30, upper: 50, population: 35, plainViolation: 30 });
  expect(measures[0].plainClusters.toSorted()).toEqual([20, 50]);
  expect(Math.min(...measures[0].clusters)).toBeGreaterThanOrEqual(30);
});

it('carries bounds on one probability over to the rest', async () => {
  const { measures } = await run({ probability: [chance('p', 1, 0)], ...bound('p', 0.25, 1) });
  expect(measures[1]).toMatchObject({ name: 'not p', lower: 0, upper: 0.75 });
});

it.each([
  ['strict', 'flow', '001101', []],
  ['strict', 'flow', '000111', ['balance:sex:f', 'balance:sex:m']],
  ['strict', 'flow', '000000', ['max-size']],
  ['strict', 'flow', '001002', ['balance:sex:f', 'balance:sex:m', 'min-size']],
  ['paper', 'flow', '000111', ['balance:sex:f', 'balance:sex:m']],
  ['paper', 'iterative', '000111', []],
])('checks %s %s labels %s', (guarantee, algorithm, digits, failing) => {
  // Ten copies of each point make the misses large beside what the flow may leave.
  const copies = guarantee === 'paper' && algorithm === 'flow' ? 10 : 1;
  const values = sex.values.flatMap((group) => Array(copies).fill(group));
  const labels = Int32Array.from([...digits].flatMap((digit) => Array(copies).fill(+digit)));
  const sizes = { least: 2 * copies, most: 4 * copies };
  const settings = { guarantee, algorithm, minSize: sizes.least, maxSize: sizes.most };
  const centers = [[0], [1], [2]];
  const rules = { ...settings, group: [{ ...sex, values }], delta: 0.4, centers };
  const claim = { labels, centers: centers.map((coordinates) => ({ point: null, coordinates })) };
  const { checks } = recomputeBalance(
    values.map((_, row) => [row]),
    rules,
    claim,
  );
  expect(checks.filter(({ holds }) => !holds).map(({ name }) => name)).toEqual(failing);
});
