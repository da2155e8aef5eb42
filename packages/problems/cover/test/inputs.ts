// Small seeded inputs, and their optima by trying everything.
import { siteTable } from '@core/metric';
import { createRandom } from '@core/runtime';

export const TIMES = Number(process.env.FAIRCLUST_SEEDS ?? 1);
export const upTo = (count) => Array.from({ length: count }, (_, at) => at);
export const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** A table with ties and gaps, in units from 1e-9 to 1e9, and any mix of options. */
export function drawn(seed, { seated = false } = {}) {
  const random = createRandom(seed);
  const often = (chance) => random.next() < chance;
  const [rows, sites] = [4 + random.below(seated ? 3 : 12), 3 + random.below(seated ? 3 : 6)];
  const [length, mass, money] = upTo(3).map(() => [1, 1, 1e-9, 1e9, 0.1][random.below(5)]);
  const table = upTo(rows).map(() =>
    upTo(sites).map((site) => (site > 0 && often(0.1) ? Infinity : random.below(10) * length)),
  );
  const weight = upTo(rows).map((row) =>
    row > 0 && often(0.1) ? 0 : (1 + random.below(9)) * (often(0.05) ? 1000 : 1) * mass,
  );
  const siteCost = upTo(sites).map(() => random.below(8) * money);
  const form = random.below(4);
  const options = {
    seed,
    radius: (3 + random.below(4)) * length,
    weight,
    ...(often(0.3) && { times: 2 }),
    ...(often(0.25) && { open: [random.below(sites)] }),
    ...(often(0.25) && {
      siteGroup: upTo(sites).map((site) => (site % 2 ? 'a' : 'b')),
      quota: { a: 1 },
    }),
    ...(form === 0 && { k: 1 + random.below(3) }),
    ...(form === 1 && { siteCost, budget: (7 + random.below(6)) * money }),
    ...(form === 3 && { siteCost }),
    ...(form < 2 && often(0.4) && { equity: upTo(rows).map((row) => 'xyz'[row % 3]) }),
    ...(form >= 2 && often(0.5) && { share: [0.5, 0.75, 0.9, 1][random.below(4)] }),
    ...(seated &&
      (often(0.6)
        ? { maxSize: upTo(sites).map(() => (6 + random.below(14)) * mass) }
        : {
            capacity: [
              {
                name: 'beds',
                values: upTo(rows).map(() => random.below(4)),
                upper: 3 + random.below(3),
              },
            ],
          })),
  };
  return { table, space: siteTable(table), options };
}

export function* allowedSets(
  count,
  { k = Infinity, budget = Infinity, siteCost, open = [], quota, siteGroup },
) {
  for (let bits = 1; bits < 2 ** count; bits++) {
    const set = upTo(count).filter((site) => bits & (1 << site));
    const spent = total(set.map((site) => siteCost?.[site] ?? 0));
    const isWithin = !quota || set.filter((site) => siteGroup[site] === 'a').length <= quota.a;
    if (
      set.length <= k &&
      spent <= budget * (1 + 1e-12) &&
      isWithin &&
      open.every((site) => set.includes(site))
    )
      yield set;
  }
}

export function loadsOf({ maxSize, capacity, weight }) {
  if (maxSize) return [{ values: weight, roomAt: (site) => maxSize[site] }];
  return (capacity ?? []).map(({ values, upper }) => ({ values, roomAt: () => upper }));
}

export function reachOf(table, set, { radius, times = 1 }) {
  return table
    .map((row) => set.filter((site) => row[site] <= radius))
    .map((near) => (near.length < times ? [] : near));
}

/** The cost and the weight left out, given each row's share left out. The cost is Infinity if too many are. */
export function judged(set, lacks, { k, budget, weight, share, siteCost, equity }) {
  const lostOf = (rows) => total(rows.map((row) => lacks[row] * weight[row]));
  const rows = upTo(lacks.length);
  const lost = lostOf(rows);
  if (equity) {
    const groups = [...new Set(equity)].map((name) => rows.filter((row) => equity[row] === name));
    return [
      Math.max(...groups.map((own) => lostOf(own) / total(own.map((row) => weight[row])) || 0)),
      lost,
    ];
  }
  if ((k ?? budget) !== undefined) return [lost, lost];
  const isEnough =
    share === undefined
      ? lacks.every((lack) => lack < 1e-9)
      : lost <= (1 - share + 1e-11) * total(weight);
  return [isEnough ? total(set.map((site) => siteCost?.[site] ?? 1)) : Infinity, 0];
}

export function bruteForce(table, options) {
  const loads = loadsOf(options);
  let best = [Infinity, Infinity];
  for (const set of allowedSets(table[0].length, options)) {
    const reach = reachOf(table, set, options);
    const visit = (seats) => {
      const isOver = loads.some(({ values, roomAt }) =>
        set.some(
          (site) =>
            total(seats.map((seat, row) => (seat === site ? values[row] : 0))) >
            roomAt(site) * (1 + 1e-12),
        ),
      );
      if (isOver) return;
      const near = reach[seats.length];
      if (near)
        return (loads.length > 0 ? [...near, -1] : [near[0] ?? -1]).forEach((seat) =>
          visit([...seats, seat]),
        );
      const found = judged(
        set,
        seats.map((seat) => +(seat < 0)),
        options,
      );
      if (
        found[0] < best[0] * (1 - 1e-12) ||
        (found[0] <= best[0] * (1 + 1e-12) && found[1] < best[1])
      )
        best = found;
    };
    visit([]);
  }
  return best;
}
