// Seeded small inputs with random mixes of rules, and their optima by trying every partition.
import { startRun } from '@core/runtime';

export function randomInput(seed, mostRows = 12) {
  const random = startRun({ seed }).random;
  const below = (count) => random.below(count);
  const chance = (share) => random.next() < share;
  const size = 4 + below(mostRows - 3);
  const k = 2 + below(size > 9 ? 2 : 3);
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const span = [4, 20, 100][below(3)];
  const rows = times(size, () => [below(span), below(span)]);
  if (chance(0.1)) rows[0] = [1000 * span, 0];
  const options = {
    k,
    objective: ['means', 'median', 'center'][below(3)],
    scale: 'none',
    seed,
  };
  if (chance(0.35)) options.weight = times(size, () => 1 + below(5));
  const total = options.weight?.reduce((a, b) => a + b) ?? size;
  if (chance(0.3)) {
    options.sites = times(k + 1 + below(2), () => [below(span), below(span)]);
    if (chance(0.3))
      Object.assign(options, {
        siteCost: options.sites.map(() => 1 + below(3)),
        budget: 3 + below(4),
      });
    if (chance(0.3))
      Object.assign(options, {
        siteGroup: options.sites.map(() => 'ab'[below(2)]).with(0, 'a'),
        quota: { a: 1 },
      });
    else if (chance(0.31)) options.open = [0];
  } else if (chance(0.15)) options.centers = times(k, (at) => [below(span), below(span) + at / 8]);
  const places = options.sites ?? options.centers;
  const isCounted = !options.budget && !options.quota;
  if (chance(0.45)) {
    options.group = [
      { name: 'g', values: times(size, (at) => (at < 2 ? 'ab'[at] : 'ab'[below(2)])) },
    ];
    options.delta = [0, 0.1, 0.3, 0.5][below(4)];
  } else if (chance(0.25)) {
    options.value = [{ name: 'v', values: times(size, (at) => (at === 0 ? 0 : 1 + below(9))) }];
    options.delta = [0.1, 0.3][below(2)];
  }
  const room = (whole) => Math.ceil(whole / k) + below(Math.ceil(whole / 4));
  if (chance(0.3)) options.minSize = 1 + below(Math.floor(total / k) + 1);
  if (chance(0.3))
    options.maxSize = places && chance(0.5) ? places.map(() => room(total)) : room(total);
  if (isCounted && chance(0.1)) options.equalSizes = true;
  else if (isCounted && chance(0.08)) {
    options.sizes = times(k, () => 1);
    for (let left = size - k; left > 0; left--) options.sizes[below(k)]++;
  }
  if (chance(0.25)) {
    const values = times(size, () => below(6));
    options.capacity = [{ name: 'load', values, upper: room(1 + values.reduce((a, b) => a + b)) }];
  }
  const pairs = () =>
    times(1 + below(3), () => ({ a: below(size), b: below(size) })).filter(({ a, b }) => a !== b);
  if (chance(0.3)) options.links = pairs();
  if (chance(0.3)) options.apart = pairs();
  if (chance(0.15)) options.apartBy = times(size, () => (chance(0.3) ? 'x' : null));
  if ((places || options.objective !== 'means') && chance(0.2))
    options.maxDistance = span * (0.4 + random.next() / 2);
  if (isCounted && chance(0.15)) options.useAll = true;
  options.minSize ??= 0;
  return { rows, options };
}

const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Whether these rows may be a cluster, wherever its center is. */
function mayBeCluster({ rows, options }, members) {
  const {
    group,
    value,
    delta,
    links = [],
    apart = [],
    apartBy,
    capacity = [],
    equalSizes,
    k,
  } = options;
  const weight = (row) => options.weight?.[row] ?? 1;
  const has = (row) => members.includes(row);
  const mean = (some, of) => sum(some, (row) => weight(row) * of(row)) / sum(some, weight);
  const figures = [
    ...(group ? ['a', 'b'].map((name) => (row) => +(group[0].values[row] === name)) : []),
    ...(value ? [(row) => value[0].values[row]] : []),
  ];
  return (
    figures.every((of) => {
      const [own, whole] = [mean(members, of), mean([...rows.keys()], of)];
      return own >= (1 - delta) * whole - 1e-11 && own <= whole / (1 - delta) + 1e-11;
    }) &&
    links.every(({ a, b }) => has(a) === has(b)) &&
    !apart.some(({ a, b }) => has(a) && has(b)) &&
    members.filter((row) => apartBy?.[row]).length <= 1 &&
    capacity.every(({ values, upper }) => sum(members, (row) => values[row]) <= upper) &&
    sum(members, weight) >= options.minSize &&
    (!equalSizes || Math.abs(members.length - rows.length / k) < 1)
  );
}

/** What a cluster costs at a center, which is place `at`; Infinity if it may not be there. */
function costAt({ rows, options }, members, center, at) {
  const { objective, maxSize = Infinity, maxDistance = Infinity } = options;
  const weight = (row) => options.weight?.[row] ?? 1;
  const far = (row) => distance(rows[row], center);
  const radius = Math.max(...members.map(far));
  if (radius > maxDistance || sum(members, weight) > (maxSize[at] ?? maxSize)) return Infinity;
  if (objective === 'center') return radius;
  return sum(members, (row) => weight(row) * far(row) ** (objective === 'means' ? 2 : 1));
}

/** Whether clusters of these sizes may be at these places. */
function mayOpen({ options }, sizes, chosen) {
  const { k, open = [], budget = Infinity, siteCost, quota, siteGroup, useAll, centers } = options;
  const all = [...new Set([...chosen, ...open])];
  const byLabel = centers ? chosen.map((_, at) => sizes[chosen.indexOf(at)]) : sizes.toSorted();
  const wanted = centers ? options.sizes : options.sizes?.toSorted();
  return (
    all.length <= k &&
    (!(useAll || options.equalSizes || wanted) || chosen.length === k) &&
    (!wanted || `${wanted}` === `${byLabel}`) &&
    sum(all, (site) => siteCost?.[site] ?? 0) <= budget &&
    (!quota || all.filter((site) => siteGroup[site] === 'a').length <= quota.a)
  );
}

const joined = ({ options }, a, b) => (options.objective === 'center' ? Math.max(a, b) : a + b);

/** The cost of a result by these rules alone; Infinity if it breaks one. */
export function costOfResult(input, { centers, labels }) {
  const used = [...new Set<number>(labels)];
  const clusters = used.map((label) =>
    [...input.rows.keys()].filter((row) => labels[row] === label),
  );
  const chosen = used.map(
    (label) =>
      centers[label].site ?? (input.options.centers ? label : (centers[label].point ?? label)),
  );
  const isKept =
    clusters.every((it) => mayBeCluster(input, it)) &&
    mayOpen(
      input,
      clusters.map((it) => it.length),
      chosen,
    );
  const costs = clusters.map((it, at) =>
    costAt(input, it, centers[used[at]].coordinates, chosen[at]),
  );
  return isKept ? costs.reduce((a, b) => joined(input, a, b)) : Infinity;
}

export function optimum(input) {
  const { rows, options } = input;
  const places = options.sites ?? options.centers ?? (options.objective === 'means' ? null : rows);
  const clusters = Array.from({ length: 1 << rows.length }, (_, set) => {
    const members = [...rows.keys()].filter((row) => (set >> row) & 1);
    if (set === 0 || !mayBeCluster(input, members)) return null;
    const weight = (row) => options.weight?.[row] ?? 1;
    const mean = [0, 1].map(
      (axis) => sum(members, (row) => weight(row) * rows[row][axis]) / sum(members, weight),
    );
    const costs = (places ?? [mean]).map((place, at) => costAt(input, members, place, at));
    return { size: members.length, costs };
  });
  let least = Infinity;
  const extend = (left, sizes, chosen, cost) => {
    if (left === 0 && mayOpen(input, sizes, chosen)) least = cost;
    if (left === 0 || sizes.length === options.k) return;
    for (let set = left; set > 0; set = sizes.length + 1 < options.k ? (set - 1) & left : 0) {
      if (!(set & left & -left)) continue;
      clusters[set]?.costs.forEach((own, at) => {
        const place = places ? at : chosen.length;
        const next = joined(input, cost, own);
        if (next < least && !chosen.includes(place))
          extend(left ^ set, [...sizes, clusters[set].size], [...chosen, place], next);
      });
    }
  };
  extend(clusters.length - 1, [], [], 0);
  return least;
}
