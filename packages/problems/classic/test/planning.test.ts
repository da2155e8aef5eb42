// Facility location and equity, against trying every set of sites and every assignment.
import { Model, sum } from '@core/lp-model';
import { siteTable } from '@core/metric';
import { createRandom, InfeasibleError } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { cluster, recomputeCluster } from '../src';

const solver = highs();
const TIMES = Number(process.env.FAIRCLUST_SEEDS ?? 1);
const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const total = (values) => values.reduce((all, value) => all + value, 0);

function drawn(seed, rows, sites, { isLimited, aim }) {
  const random = createRandom(seed);
  const often = (chance) => random.next() < chance;
  const [length, mass] = upTo(2).map(() => [1, 1, 1e-9, 1e9][random.below(4)]);
  const table = upTo(rows).map(() =>
    upTo(sites).map((site) => (site > 1 && often(0.1) ? Infinity : random.below(20) * length)),
  );
  const weight = upTo(rows).map((row) =>
    row > 2 && often(0.1) ? 0 : (1 + random.below(9)) * mass,
  );
  const options = {
    seed,
    weight,
    ...(aim === 'facility'
      ? {
          objective: aim,
          openingCost: often(0.3)
            ? 40 * length * mass
            : upTo(sites).map(() => random.below(120) * length * mass),
        }
      : { objective: aim, equity: upTo(rows).map((row) => 'xyz'[row % 3]) }),
    ...((aim !== 'facility' || often(0.3)) && { k: 2 + random.below(2) }),
    ...(often(0.25) && { open: [random.below(sites)] }),
    ...(often(0.2) && { siteCost: upTo(sites).map((site) => 1 + (site % 3)), budget: 6 }),
    ...(isLimited && {
      maxSize: upTo(sites).map(() => Math.ceil(rows * (1.5 + 2.5 * random.next())) * mass),
    }),
  };
  return { table, options };
}

function setsOf(sites, { k = Infinity, open = [], siteCost, budget = Infinity }) {
  return upTo(2 ** sites)
    .slice(1)
    .map((bits) => upTo(sites).filter((site) => bits & (1 << site)))
    .filter(
      (set) =>
        set.length <= k &&
        open.every((site) => set.includes(site)) &&
        total(set.map((site) => siteCost?.[site] ?? 0)) <= budget,
    );
}

const feesOf = (set, { openingCost = 0 }) =>
  total(set.map((site) => openingCost[site] ?? openingCost));

/** The cost, and the total that breaks its ties. */
function judged(table, set, seats, options) {
  const { weight, equity, objective } = options;
  if (seats.some((site, row) => table[row][site] === Infinity)) return [Infinity, Infinity];
  const paid = seats.map(
    (site, row) => weight[row] * table[row][site] ** (objective === 'means' ? 2 : 1),
  );
  const meanOf = (name) =>
    total(paid.filter((_, row) => equity[row] === name)) /
    total(weight.filter((_, row) => equity[row] === name));
  return [
    equity ? Math.max(...[...'xyz'].map(meanOf)) : total(paid) + feesOf(set, options),
    total(paid),
  ];
}

function bruteForce(table, options) {
  let best = [Infinity, Infinity];
  for (const set of setsOf(table[0].length, options)) {
    const rooms = [...(options.maxSize ?? [])];
    const visit = (seats) => {
      const row = seats.length;
      if (row === table.length) {
        const found = judged(table, set, seats, options);
        if (
          found[0] < best[0] * (1 - 1e-12) ||
          (found[0] <= best[0] * (1 + 1e-12) && found[1] < best[1])
        )
          best = found;
      } else if (!options.maxSize)
        visit([...seats, set.reduce((a, b) => (table[row][b] < table[row][a] ? b : a))]);
      else {
        for (const site of set) {
          const room = rooms[site];
          rooms[site] -= options.weight[row];
          if (rooms[site] >= -1e-12 * options.maxSize[site]) visit([...seats, site]);
          rooms[site] = room;
        }
      }
    };
    visit([]);
  }
  return best;
}

async function compare(seed, table, options, [best, leastTotal], more = {}) {
  const [space, label] = [siteTable(table), `seed ${seed}`];
  const solving = cluster(space, { ...options, solver, ...more });
  if (best === Infinity) return expect(solving, label).rejects.toThrow(InfeasibleError);
  const result = await solving;
  const { centers, labels, cost, lowerBound, checks } = result;
  expect(
    checks.filter(({ holds }) => !holds),
    label,
  ).toEqual([]);
  expect(Math.abs(cost - best), label).toBeLessThanOrEqual(1e-7 * best);
  expect(lowerBound, label).toBeLessThanOrEqual(best * (1 + 1e-7));
  if (more.exact)
    expect([result.stopped, lowerBound >= cost * (1 - 1e-6)], label).toEqual([null, true]);
  expect(recomputeCluster(space, options, result).cost, label).toBe(cost);
  if (options.split) return;
  const set = centers.map(({ site }) => site);
  const [own, all] = judged(
    table,
    set,
    Array.from(labels, (at) => set[at]),
    options,
  );
  expect(Math.abs(own - cost), label).toBeLessThanOrEqual(1e-9 * cost);
  if (options.equity) expect(all, label).toBeLessThanOrEqual(leastTotal * (1 + 1e-9));
}

describe.each(['facility', 'median', 'means'])('opening costs or equity, under %s', (aim) => {
  it.each([
    ['with no capacity', 50, 14, 8, false, {}],
    ['with no capacity and no solver', 30, 14, 8, false, { solver: undefined }],
    ['exactly', 15, 14, 8, false, { exact: true, effort: 0 }],
    ['under capacities', 25, 7, 4, true, {}],
  ])('%s', { timeout: 300_000 }, async (_, count, rows, sites, isLimited, more) => {
    for (const seed of upTo(count * TIMES)) {
      const { table, options } = drawn(seed, rows, sites, { isLimited, aim });
      await compare(seed, table, options, bruteForce(table, options), more);
    }
  });
});

describe('facility location under capacities', () => {
  /** The textbook MIP, with or without whole rows. */
  async function direct(table, options, integer) {
    const { weight, maxSize, k, open = [], siteCost, budget } = options;
    const unit = (Math.max(...table.flat().filter(Number.isFinite)) * Math.max(...weight)) / 100;
    const sites = upTo(table[0].length);
    const model = new Model();
    const opens = sites.map((site) =>
      model.variable('y', {
        lower: +open.includes(site),
        upper: 1,
        integer: true,
        cost: feesOf([site], options) / unit,
      }),
    );
    const parts = table.map((row, at) =>
      row.map((distance) =>
        model.variable(
          'x',
          distance < Infinity
            ? { upper: 1, integer, cost: (weight[at] * distance) / unit }
            : { upper: 0 },
        ),
      ),
    );
    for (const own of parts) {
      model.constraint('served', sum(own).equals(1));
      own.forEach((part, site) => model.constraint('open', part.minus(opens[site]).atMost(0)));
    }
    for (const site of sites)
      model.constraint(
        'room',
        sum(parts, (own, row) => own[site].times(weight[row] / maxSize[site])).atMost(1),
      );
    if (k) model.constraint('k', sum(opens).atMost(k));
    if (budget)
      model.constraint(
        'budget',
        sum(opens, (flag, site) => flag.times(siteCost[site])).atMost(budget),
      );
    return ((await solver.solve(model)).solution?.objective ?? Infinity) * unit;
  }

  it.each([
    [
      'rows split, by the search alone',
      40,
      { split: true },
      { solver: { ...solver, capabilities: { integers: false } } },
    ],
    ['rows split, exactly', 8, { split: true }, { exact: true }],
    ['whole rows, too many to try all', 10, {}, {}],
  ])('%s', { timeout: 300_000 }, async (_, count, rule, more) => {
    for (const seed of upTo(count * TIMES)) {
      const { table, options } = drawn(seed, 24, 7, { isLimited: true, aim: 'facility' });
      const best = await direct(table, options, !rule.split);
      await compare(seed, table, { ...options, ...rule }, [best], best < Infinity ? more : {});
    }
  });
});

describe('the total under equity', () => {
  /** At these sites: the least worst mean, or with `most` the least total that keeps to it. */
  async function direct(table, set, { weight, maxSize, equity, split }, most) {
    const model = new Model();
    const isFirst = most === undefined;
    const worst = model.variable('worst', isFirst ? { cost: 1 } : { upper: most + 1e-9 });
    const parts = table.map((own, row) =>
      set.map((site) =>
        model.variable('x', { integer: !split, cost: isFirst ? 0 : weight[row] * own[site] }),
      ),
    );
    for (const own of parts) model.constraint('served', sum(own).equals(1));
    set.forEach((site, at) =>
      model.constraint(
        'room',
        sum(parts, (own, row) => own[at].times(weight[row])).atMost(maxSize[site]),
      ),
    );
    for (const name of new Set(equity)) {
      const rows = upTo(table.length).filter((row) => equity[row] === name);
      const paid = sum(rows, (row) =>
        sum(set, (site, at) => parts[row][at].times(weight[row] * table[row][site])),
      );
      model.constraint(
        'mean',
        paid.minus(worst.times(total(rows.map((row) => weight[row])))).atMost(0),
      );
    }
    return (await solver.solve(model, { gap: 0 })).solution?.objective ?? Infinity;
  }

  it.each([
    ['rows split', 12, 5, 4, { split: true }],
    ['rows split, exactly', 12, 5, 4, { split: true, exact: true, effort: 0 }],
    ['rows split, among too many sites for one MIP', 24, 9, 7, { split: true, effort: 0.1 }],
    ['whole rows, among too many sites for one MIP', 16, 9, 6, { effort: 0.1 }],
  ])('is that of a second LP or MIP: %s', async (name, rows, sites, k, more) => {
    for (const seed of upTo(2 * TIMES)) {
      const random = createRandom(seed);
      // One group is far from every site, which leaves the others room to be sent anywhere.
      const table = upTo(rows).map((row) =>
        upTo(sites).map(() => (row % 3 ? 0 : 30) + 40 * random.next()),
      );
      const weight = upTo(rows).map((row) => (1 + random.below(9)) * [2, 1, 5][row % 3]);
      const maxSize = upTo(sites).map(() =>
        Math.ceil(((1.1 + 0.2 * random.next()) * total(weight)) / k),
      );
      const options = {
        seed,
        k,
        weight,
        maxSize,
        equity: upTo(rows).map((row) => 'xyz'[row % 3]),
        ...more,
      };
      const {
        centers,
        labels,
        shares = [],
        cost,
      } = await cluster(siteTable(table), { ...options, solver });
      const set = centers.map(({ site }) => site);
      const whole = Array.from(labels, (center, row) => ({ row, center, share: 1 }));
      const parts = [...shares, ...whole.filter(({ row }) => !shares.some((it) => it.row === row))];
      const paid = total(
        parts.map(({ row, center, share }) => share * weight[row] * table[row][set[center]]),
      );
      expect(Math.min(...parts.map(({ share }) => share))).toBeGreaterThan(1e-6);
      const isSmall = !name.includes('too many');
      for (const rival of isSmall ? setsOf(sites, { k }).filter((it) => it.length === k) : [set]) {
        if (isSmall)
          expect(cost).toBeLessThanOrEqual((await direct(table, rival, options)) * (1 + 1e-9));
        expect(paid).toBeLessThanOrEqual((await direct(table, rival, options, cost)) * (1 + 1e-7));
      }
    }
  });

  it('puts a free center at the mean of a cluster that has none of the worst group', async () => {
    const { cost, centers } = await cluster([[0], [20], [0], [100], [104]], {
      k: 2,
      objective: 'means',
      weight: [1, 1, 1, 3, 5],
      equity: ['a', 'a', 'b', 'b', 'c'],
    });
    expect(cost).toBeCloseTo(100, 3);
    expect(Math.max(...centers.map(({ coordinates }) => coordinates[0]))).toBeCloseTo(102.5, 6);
  });
});

it('puts a free center where two groups are equally far', async () => {
  const points = [[0], [0], [0], [10]];
  const { cost, centers, baselineCost } = await cluster(points, {
    k: 1,
    objective: 'means',
    equity: ['a', 'a', 'a', 'b'],
  });
  expect(centers[0].coordinates[0]).toBeCloseTo(5, 2);
  expect(cost).toBeCloseTo(25, 1);
  expect(baselineCost).toBeCloseTo(7.5 ** 2, 9);
});

it.each([
  [{ objective: 'facility' }, /openingCost is needed/],
  [{ k: 2, openingCost: 3 }, /is for the objective facility/],
  [{ objective: 'facility', openingCost: [1, 2] }, /2 costs for 3 sites/],
  [{ objective: 'facility', openingCost: 1, equalSizes: true }, /k is needed/],
  [{ k: 2, objective: 'center', equity: ['a', 'b', 'a'] }, /compares mean distances/],
  [{ k: 2, equity: ['a'] }, /1 entries for 3 points/],
])('refuses %j', async (options, message) => {
  await expect(cluster([[0], [1], [5]], options)).rejects.toThrow(message);
});
