// The optimum of a few units, by the least cost of every subset of them.
import { type Range, rangesOf } from './limits';
import { costsAt, type Statement, unitsOf } from './statement';

const MOST_UNITS = 16;
const MOST_STEPS = 3e8;

/** Unless sites are `distinct`, one may serve several clusters. Budgets and quotas are ignored. */
export function subsetsBound(statement: Statement, distinct: boolean): number {
  const {
    objective,
    weights,
    sites,
    isFree,
    isCentroid,
    opening,
    totals = [],
    apart = [],
    fewest = 0,
    open = [],
  } = statement;
  const { count, unitOf } = unitsOf(statement);
  const k = Math.min(statement.k, count);
  const steps = distinct ? sites.size * k * 3 ** count : k * 3 ** count + sites.size * 2 ** count;
  if (count > MOST_UNITS || steps > MOST_STEPS || statement.isSplit || statement.groups) return 0;
  const size = 2 ** count;
  const join = objective === 'center' ? Math.max : (a: number, b: number): number => a + b;
  const bySubset = (
    terms: ArrayLike<number>,
    add = (a: number, b: number): number => a + b,
  ): Float64Array => {
    const all = new Float64Array(size);
    for (let set = 1; set < size; set++)
      all[set] = add(all[set & (set - 1)], terms[31 - Math.clz32(set & -set)]);
    return all;
  };
  const loads = totals.map(({ terms }) => bySubset(terms));
  const foes = apart.map((set) =>
    bySubset(Array.from({ length: count }, (_, unit) => set.filter((it) => it === unit).length)),
  );
  const isApart = new Uint8Array(size).map((_, set) => +foes.every((counts) => counts[set] < 2));
  const allowed = (costs: Float64Array, ranges: readonly Range[]): Float64Array =>
    costs.map((cost, set) =>
      isApart[set] &&
      ranges.every(({ lower, upper }, at) => loads[at][set] >= lower && loads[at][set] <= upper)
        ? cost
        : Infinity,
    );
  const rangesAt = rangesOf(totals);
  const atSite = (site: number, label?: number): Float64Array => {
    const fee = open.includes(site) ? 0 : (opening?.[site] ?? 0);
    const costs = bySubset(
      costsAt(statement, weights, site, new Float64Array(weights.length)),
      join,
    );
    return allowed(
      costs.map((cost, set) =>
        isCentroid && !((set >> unitOf[site]) & 1) ? Infinity : cost + fee,
      ),
      rangesAt(site, label),
    );
  };
  const extended = (
    before: Float64Array,
    costs: Float64Array,
    without: Float64Array,
  ): Float64Array => withOneMore(before, costs, without, objective === 'center');

  const never = new Float64Array(size).fill(Infinity);
  let tables: Float64Array[] = [never.with(0, 0)];
  if (distinct && !isFree) {
    for (let site = 0; site < sites.size; site++) {
      const costs = atSite(site);
      tables = [
        tables[0],
        ...tables
          .slice(0, k)
          .map((before, used) => extended(before, costs, tables[used + 1] ?? never)),
      ];
    }
    tables = tables.slice(Math.min(fewest, k));
  } else {
    const isByLabel = totals.some(({ upper }) => upper.by === 'label');
    const spreads = isFree ? spreadsOf(statement, size) : never;
    let costs: Float64Array = never;
    for (let label = 0; label < k; label++) {
      if (isFree && (label === 0 || isByLabel))
        costs = allowed(spreads, rangesAt(undefined, label));
      else if (label === 0 || isByLabel) {
        costs = never.slice();
        for (let site = 0; site < sites.size; site++)
          atSite(site, label).forEach((cost, set) => (costs[set] = Math.min(costs[set], cost)));
      }
      tables = [extended(tables[0], costs, label < fewest ? never : tables[0])];
    }
  }
  const paid = open.reduce((sum, site) => sum + (opening?.[site] ?? 0), 0);
  return (paid + Math.min(...tables.map((table) => table[size - 1]))) * (1 - 1e-13);
}

/** The least cost of each set with one cluster more than in `before`, or else as in `without`. */
function withOneMore(
  before: Float64Array,
  costs: Float64Array,
  without: Float64Array,
  isRadius: boolean,
): Float64Array {
  const least = without.slice();
  const all = least.length - 1;
  // Rules leave few clusters allowed, so the loop goes from those to the sets that hold them.
  for (let part = 1; part <= all; part++) {
    const cost = costs[part];
    if (!(cost < Infinity)) continue;
    const others = all ^ part;
    for (let rest = others; rest >= 0; rest = rest > 0 ? (rest - 1) & others : -1) {
      const joined = isRadius ? Math.max(cost, before[rest]) : cost + before[rest];
      if (joined < least[part | rest]) least[part | rest] = joined;
    }
  }
  return least;
}

/** Around its centroid, a cluster costs the sum over its pairs of w·w'·d², over its weight. Otherwise nothing is claimed. */
function spreadsOf(statement: Statement, size: number): Float64Array {
  const { weights, sites, points, objective } = statement;
  const { count, unitOf } = unitsOf(statement);
  const [pairs, masses] = [new Float64Array(count * count), new Float64Array(count)];
  unitOf.forEach((unit, row) => {
    masses[unit] += weights[row];
    for (let other = 0; points && objective === 'means' && other < unitOf.length; other++)
      pairs[unit * count + unitOf[other]] +=
        (weights[row] * weights[other] * sites.distance(other, row) ** 2) / 2;
  });
  const [sums, wholes] = [new Float64Array(size), new Float64Array(size)];
  for (let set = 1; set < size; set++) {
    const [unit, rest] = [31 - Math.clz32(set & -set), set & (set - 1)];
    wholes[set] = wholes[rest] + masses[unit];
    sums[set] = sums[rest] + pairs[unit * count + unit];
    for (let other = 0; other < count; other++)
      if ((rest >> other) & 1) sums[set] += 2 * pairs[unit * count + other];
  }
  return sums.map((sum, set) => sum / wholes[set] || 0);
}
