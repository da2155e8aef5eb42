// The optimum on a line, where clusters are intervals, by dynamic programming that shares no code with the package.
import { pick } from '../../../core/centers/test/awkward';
import { range, total } from './reference';

function intervalCost(rows, objective) {
  const [first, last] = [rows[0].x, rows.at(-1).x];
  if (objective === 'center') return (last - first) / 2;
  const whole = total(rows.map(({ w }) => w));
  if (objective === 'means') {
    const heavy = rows.reduce((a, b) => (b.w > a.w ? b : a)).x;
    const mean = total(rows.map(({ x, w }) => w * (x - heavy))) / whole;
    return total(rows.map(({ x, w }) => w * (x - heavy - mean) ** 2));
  }
  let passed = 0;
  const median = rows.find(({ w }) => (passed += w) >= whole / 2).x;
  // As offsets from the median, which keep their digits where the rows are close together.
  const low = Math.max(...rows.map(({ x, r }) => x - median - r));
  const high = Math.min(...rows.map(({ x, r }) => x - median + r));
  const offset = Math.min(high, Math.max(low, 0));
  return total(rows.map(({ x, w }) => w * Math.abs(x - median - offset)));
}

/** Infinity if no centers keep the radii. */
export function lineOptimum(places, options) {
  const {
    weight,
    objective,
    fairRadius,
    k = places.length,
    openingCost = 0,
    outliers = 0,
  } = options;
  const rows = places
    .map((x, at) => ({ x, w: weight?.[at] ?? 1, r: fairRadius?.[at] ?? Infinity }))
    .sort((a, b) => a.x - b.x);
  // The last row whose ball misses that of a later one so far. No cluster reaches back to it.
  let barrier = -1;
  const costs = rows.map(({ x, r }, last) => {
    const missed = rows.findLastIndex((other) => x - other.x > (r + other.r) * (1 + 1e-13));
    barrier = Math.max(barrier, missed);
    return range(last + 1).map((first) =>
      first <= barrier ? Infinity : intervalCost(rows.slice(first, last + 1), objective),
    );
  });
  const join = objective === 'center' ? Math.max : (a, b) => a + b + openingCost;
  // best[out][count]: the first rows, with at most so many left out.
  let best = range(outliers + 1).map((out) =>
    range(rows.length + 1).map((count) => (count <= out ? 0 : Infinity)),
  );
  for (let parts = 0; parts < k; parts++) {
    const before = best;
    best = [];
    for (const out of range(outliers + 1)) {
      const served = costs.map((row, last) =>
        Math.min(
          best[out - 1]?.[last] ?? Infinity,
          ...row.map((cost, first) => join(before[out][first], cost)),
        ),
      );
      best.push([0, ...served]);
    }
  }
  return best[outliers].at(-1);
}

export const LINE_KINDS = ['median', 'means', 'facility', 'center', 'outliers', 'auto', 'radii'];

/** Even, whole, clustered or heavy-tailed rows. Given radii are those that some k places keep, often only just. */
export function lineInput(random, kind, mostRows = 40) {
  const size = 4 + random.below(mostRows - 3);
  const draw = pick(random, [
    () => 100 * random.next(),
    () => random.below(40),
    () => random.below(6) ** 3 + 4 * random.next() ** 2,
    () => Math.round(10 ** (3 * random.next())),
  ]);
  const places = range(size).map(draw);
  const weight = places.map(
    pick(random, [() => 1, () => 1 + random.below(9), () => 10 ** random.below(5)]),
  );
  const k = 1 + random.below(Math.min(8, size - 1));
  const spots = range(k).map(() => (draw() + draw()) / 2);
  const slack = pick(random, [0, 0.2, 1, 3]);
  const radiusOf = (x) =>
    kind === 'auto'
      ? places.map((other) => Math.abs(x - other)).sort((a, b) => a - b)[Math.ceil(size / k) - 1]
      : Math.min(...spots.map((spot) => Math.abs(x - spot))) * (1 + slack * random.next());
  const options = {
    median: { objective: 'median', k },
    means: { objective: 'means', k },
    facility: { objective: 'facility', openingCost: total(weight) * 10 ** (3 * random.next() - 2) },
    center: { objective: 'center', k },
    outliers: { objective: 'center', k, outliers: 1 + random.below(Math.ceil(size / 5)) },
  }[kind] ?? { objective: 'median', k, fairRadius: places.map(radiusOf) };
  return { places, options: { ...options, weight } };
}
