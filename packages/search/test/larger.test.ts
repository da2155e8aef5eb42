// Inputs too large to enumerate, against a MIP, an LP, or what a planted answer costs.
import { toSpace } from '@core/metric';
import { startRun } from '@core/runtime';
import { highs } from '@solvers/highs';
import { expect, it } from 'vitest';
import { clusterUnderRules, flowPrices, rulesFor } from '../src';

const solver = highs();
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function town(size, seed) {
  const { random } = startRun({ seed });
  const rows = times(size, (at) => [10 * random.next() + 8 * (at % 3), 10 * random.next()]);
  const sex = times(size, (at) => (random.next() < 0.3 + 0.2 * (at % 3) ? 'f' : 'm'));
  return {
    rows,
    group: [{ name: 'sex', values: sex }],
    loads: times(size, () => 1 + random.below(9)),
  };
}

async function solve(rows, options, running = {}) {
  const request = { scale: 'none', solver, effort: 0.1, ...options };
  return (
    await clusterUnderRules(toSpace(rows, request), request, startRun({ seed: 1, ...running }))
  ).result;
}
const failing = ({ checks }) => checks.filter(({ holds }) => !holds).map(({ name }) => name);

it.each(['median', 'center'])(
  'comes within 2%% of the proven optimum for %s',
  async (objective) => {
    for (const seed of [1, 2]) {
      const { rows, group, loads } = town(30, seed);
      const upper = Math.ceil(loads.reduce((a, b) => a + b) / 2.8);
      const rules = {
        objective,
        k: 3,
        sites: rows.slice(0, 8),
        group,
        capacity: [{ name: 'load', values: loads, upper }],
        links: [{ a: 0, b: 1 }],
        apart: [{ a: 3, b: 6 }],
      };
      const [found, best] = [
        await solve(rows, { ...rules, solver: undefined, effort: 1 }),
        await solve(rows, { ...rules, exact: true, effort: 0 }),
      ];
      expect([failing(found), failing(best), best.stopped, best.lowerBound]).toEqual([
        [],
        [],
        null,
        best.cost,
      ]);
      expect(found.cost / best.cost).toBeGreaterThan(1 - 1e-9);
      expect(found.cost / best.cost).toBeLessThan(1.02);
    }
  },
);

it('proves the optimum with free centers beyond what it can enumerate', async () => {
  const { rows } = town(24, 3);
  const best = await solve(rows, { k: 3, equalSizes: true, exact: true, effort: 0.001 });
  expect([best.stopped, best.lowerBound]).toEqual([null, expect.closeTo(best.cost, 8)]);
  expect((await solve(rows, { k: 3, equalSizes: true })).cost).toBeCloseTo(best.cost, 8);
});

it('finds by a flow the optimum of the LP with split rows, and prices that prove it', async () => {
  const { rows } = town(200, 4);
  const request = {
    centers: rows.slice(0, 15).map(([x, y]) => [x / 2, y]),
    maxSize: 14,
    scale: 'none',
  };
  const { rules } = rulesFor(toSpace(rows, request), request, { k: 15, delta: null });
  const flow = await flowPrices(
    rules,
    { locations: rules.problem.given, labels: new Int32Array(200) },
    startRun({}),
  );
  const { cost } = await solve(rows, { ...request, split: true, exact: true, effort: 0 });
  expect([flow.objective / cost, flow.lowerBound / cost]).toEqual([
    expect.closeTo(1, 8),
    expect.closeTo(1, 8),
  ]);
});

it.each([1e-12, 1e12])(
  'gives the same verdict and about the same cost in units of %d',
  async (unit) => {
    const { rows, group, loads } = town(80, 5);
    const rulesIn = (scale) => ({
      k: 4,
      group,
      weight: loads.map((it) => it * scale),
      minSize: 80 * scale,
      maxSize: 110 * scale,
      maxDistance: 9 * scale,
    });
    const plain = await solve(rows, rulesIn(1));
    const scaled = await solve(
      rows.map((row) => row.map((it) => it * unit)),
      rulesIn(unit),
    );
    expect([failing(plain), failing(scaled)]).toEqual([[], []]);
    expect(scaled.cost / unit ** 3 / plain.cost).toBeCloseTo(1, 1);
  },
);

it('uses every cluster that a least size leaves room for', async () => {
  for (let seed = 1; seed <= 6; seed++) {
    const { rows } = town(60, seed);
    rows.splice(0, 2, [300, 0], [0, -200]);
    expect((await solve(rows, { k: 6, minSize: 7 })).centers, `seed ${seed}`).toHaveLength(6);
  }
});

it('splits a cluster for a gain that outliers dwarf', async () => {
  const { rows } = town(40, 7);
  rows.splice(0, 2, [1e4, 0], [0, -1e4]);
  const { sizes } = (await solve(rows, { k: 9, minSize: 4, effort: 0.01 })).rules;
  expect(sizes.length === 9 || Math.max(...sizes) < 8, `${sizes}`).toBe(true);
});

it('keeps the rules when it is stopped after it first had them', async () => {
  const { rows, group, loads } = town(300, 6);
  const rules = {
    k: 8,
    group,
    capacity: [{ name: 'load', values: loads, upper: 200 }],
    effort: 1000,
  };
  const result = await solve(rows, rules, { timeLimit: 3 });
  expect([result.stopped, failing(result)]).toEqual(['time-limit', []]);
});
