import { type Check, checkAtMost } from '@core/runtime';
import { addPoint, excess, type Population, sumOf, totalsOf } from '../population/population';
import { violationsOf } from '../population/violations';
import { limitAt } from './limits';
import { listAt, range } from './lists';
import { type Clustering, forEachDistance, forEachPart } from './parts';
import type { Limit, Load, Rules } from './types';

/** The shares of split rows come from an LP solver, and have its rounding errors. */
const SHARE_ERROR = 1e-9;

/** One check for each rule in force, from the input and the clustering alone. */
export function checkRules(rules: Rules, clustering: Clustering): Check[] {
  const { population, loads, units, apart, useAll, fewestClusters, maxDistance, problem } = rules;
  const { locations } = clustering;
  const used = new Set<number>();
  forEachPart(clustering, (_, center) => used.add(center));
  const checks = [
    ...shareViolations(population, clustering).map((violation, at) =>
      checkAtMost(`balance:${population.measures[at].name}`, violation, 0),
    ),
    ...loads.flatMap((load) => checkLoad(load, clustering, used)),
  ];
  if (units.count < units.unitOf.length) {
    checks.push(checkAtMost('links', strayRows(rules, clustering), 0));
  }
  if (apart.count > 0) checks.push(checkAtMost('apart', clashes(rules, clustering), 0));
  const unreachable = problem.sites?.unreachable ?? Infinity;
  if (maxDistance < Infinity || unreachable < Infinity) {
    let [longest, gaps] = [0, 0];
    forEachDistance(problem, clustering, (distance) => {
      if (distance >= unreachable) gaps++;
      else longest = Math.max(longest, distance);
    });
    if (maxDistance < Infinity) checks.push(checkAtMost('max-distance', longest, maxDistance));
    if (unreachable < Infinity) checks.push(checkAtMost('reachable', gaps, 0));
  }
  if (useAll || fewestClusters > 1) {
    const wanted = Math.max(fewestClusters, useAll ? locations.length : 0);
    checks.push(checkAtMost('empty-clusters', Math.max(0, wanted - used.size), 0));
  }
  if (rules.split || clustering.shares) {
    checks.push(checkAtMost('shares', faultyRows(rules, clustering), 0));
  }
  return checks;
}

/** For each measure, the most by which a cluster is outside its bounds, in input units. */
export function shareViolations(
  population: Population,
  clustering: Clustering,
  totals = shareTotals(population, clustering),
): number[] {
  const { labels, locations, shares } = clustering;
  if (!shares?.length) return violationsOf(population, labels, locations.length, totals);
  const measures = population.measures.map((it) => ({ ...it, noise: it.noise + SHARE_ERROR }));
  return violationsOf({ ...population, measures, stated: undefined }, labels, 0, totals);
}

/** Row-major: center × the population's totals. */
export function shareTotals(population: Population, clustering: Clustering): Float64Array {
  const { labels, locations, shares } = clustering;
  if (!shares?.length) return totalsOf(population, labels, locations.length);
  const totals = new Float64Array(locations.length * population.width);
  forEachPart(clustering, (row, center, share) =>
    addPoint(population, row, share, totals, center * population.width),
  );
  return totals;
}

export function loadTotals({ values }: Load, clustering: Clustering): Float64Array {
  const terms = clustering.locations.map((): number[] => []);
  forEachPart(clustering, (row, center, share) => terms[center].push(share * values[row]));
  return Float64Array.from(terms, (own) => sumOf(Float64Array.from(own)));
}

/** Each value is the most by which a cluster misses its limit. */
export function checkLoad(load: Load, clustering: Clustering, used: Iterable<number>): Check[] {
  const totals = loadTotals(load, clustering);
  const error = clustering.shares?.length ? SHARE_ERROR : 0;
  const check = (name: string, lower: Limit | null, upper: Limit | null): Check => {
    let worst = 0;
    for (const center of used) {
      const location = clustering.locations[center];
      const least = lower ? limitAt(lower, center, location) : 0;
      const most = upper ? limitAt(upper, center, location) : Infinity;
      const miss = excess(totals[center], least, most);
      if (miss > error * totals[center]) worst = Math.max(worst, miss);
    }
    return checkAtMost(name, worst, 0);
  };
  const { kind, name, lower, upper } = load;
  if (kind === 'size') {
    return [name === 'min-size' ? check(name, lower, null) : check(name, null, upper)];
  }
  return [check(kind === 'rows' ? name : `capacity:${name}`, lower, upper)];
}

/** By row, for the rows that are split. */
function sharesByRow({ shares = [] }: Clustering): Map<number, Map<number, number>> {
  const byRow = new Map<number, Map<number, number>>();
  for (const { row, center, share } of shares) {
    const parts = byRow.get(row) ?? new Map<number, number>();
    byRow.set(row, parts.set(center, (parts.get(center) ?? 0) + share));
  }
  return byRow;
}

/** The rows that are not where the first row that they are linked to is. */
function strayRows({ units }: Rules, clustering: Clustering): number {
  const { labels } = clustering;
  const byRow = sharesByRow(clustering);
  const placeOf = (row: number): string => [...(byRow.get(row) ?? [])].sort().join();
  return units.unitOf.reduce((count, unit, row) => {
    const first = units.items[units.starts[unit]];
    const isWith =
      labels[row] === labels[first] && (!byRow.size || placeOf(row) === placeOf(first));
    return count + +!isWith;
  }, 0);
}

/** The rows that share a cluster with an earlier one that they must stay apart from. */
function clashes({ apart }: Rules, clustering: Clustering): number {
  const byRow = sharesByRow(clustering);
  return range(apart.count).reduce((count, set) => {
    const centers = listAt(apart, set).flatMap((row) => [
      ...(byRow.get(row)?.keys() ?? [clustering.labels[row]]),
    ]);
    return count + centers.length - new Set(centers).size;
  }, 0);
}

/** The split rows whose parts are not positive, do not add up to 1, or belie the label. */
function faultyRows({ split }: Rules, clustering: Clustering): number {
  return [...sharesByRow(clustering)].filter(([row, parts]) => {
    const shares = [...parts.values()];
    const whole = shares.reduce((sum, share) => sum + share, 0);
    const isWhole = Math.abs(whole - 1) <= SHARE_ERROR && shares.every((share) => share > 0);
    return !split || !isWhole || parts.get(clustering.labels[row]) !== Math.max(...shares);
  }).length;
}
