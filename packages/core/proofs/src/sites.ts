// The proofs for centers at sites.
import { rangesOf, roundsFor, sizeOf, tighten } from './limits';
import type { Priced, Prices } from './proof';
import { cannotHitAll, takeBestSites } from './siting';
import { costsAt, type Statement, unitsOf, weightsOf } from './statement';
import { ROUNDING, Sum, sumOf } from './sums';

/** Balls are smaller by this share, since a distance may differ in its last digits by the way that it is asked for. */
export const SHRINK = 1 - 3e-10;

/** Each unit at the nearest site that can be a center. */
export function nearestBound(statement: Statement, stakes?: readonly number[]): number {
  const { objective, sites, k, opening, open = [] } = statement;
  const weights = weightsOf(statement, stakes);
  const distances = new Float64Array(weights.length);
  const least = new Float64Array(unitsOf(statement).count).fill(Infinity);
  const { unitOf } = unitsOf(statement);
  for (const site of open.length >= k ? open : Array(sites.size).keys()) {
    const costs = costsAt(statement, weights, site, distances);
    for (let unit = 0; unit < least.length; unit++)
      least[unit] = Math.min(least[unit], costs[unit]);
  }
  for (const site of statement.isCentroid ? open : [])
    least[unitOf[site]] = costsAt(statement, weights, site, distances)[unitOf[site]];
  if (objective === 'center') return least.reduce((most, cost) => Math.max(most, cost));
  return open.reduce((sum, site) => sum.add(opening?.[site] ?? 0), sumOf(least)).least;
}

export function pricesByRow({ weights }: Statement, { prices, rows }: Priced): Float64Array {
  const all = new Float64Array(weights.length);
  prices.forEach((price, at) => (all[rows?.[at] ?? at] += price));
  return all;
}

/** The prices' sum, less the most that allowed sites gain by serving units that pay more than they cost. */
export function pricesBound(statement: Statement, proof: Prices, radius: number): number {
  const { objective, sites, opening, isCentroid } = statement;
  const isRadius = objective === 'center';
  const weights = weightsOf(statement, proof.stakes);
  const { count, unitOf } = unitsOf(statement);
  const prices = new Float64Array(count);
  pricesByRow(statement, proof).forEach((price, row) => (prices[unitOf[row]] += price));
  const rangesAt = rangesOf(proof.limits ? (statement.totals ?? []) : []);
  const distances = new Float64Array(weights.length);
  let isWhole =
    proof.whole === true && !statement.isSplit && (opening?.every(isNearlyWhole) ?? true);
  // Of few rows among many, only the distances of those are read.
  const few = isRadius &&
    !statement.units &&
    !proof.limits &&
    proof.rows && [...new Set(proof.rows)];

  const gains = new Float64Array(sites.size).map((_, site) => {
    if (few)
      return -few.reduce(
        (sum, row) =>
          sum.add(sites.distance(site, row) < radius * SHRINK ? -Math.max(0, prices[row]) : 0),
        new Sum(),
      ).least;
    const terms = costsAt(statement, weights, site, distances);
    if (isRadius && isCentroid && terms[unitOf[site]] >= radius * SHRINK) return 0;
    isWhole &&= terms.every(isNearlyWhole);
    for (let unit = 0; unit < count; unit++)
      terms[unit] =
        (isRadius ? (terms[unit] < radius * SHRINK ? 0 : Infinity) : terms[unit]) - prices[unit];
    const ranges = rangesAt(site);
    const charges = new Float64Array(ranges.length);
    const { constant } = tighten(terms, ranges, charges, roundsFor(ranges));
    if (constant === Infinity) return 0;
    const sum = new Sum().add(constant);
    for (let unit = 0; unit < count; unit++) {
      if (terms[unit] >= 0) continue;
      sum.add(terms[unit]);
      sum.size += Math.abs(prices[unit]);
    }
    return Math.max(0, ROUNDING * sizeOf(ranges, charges) - sum.least);
  });
  const sum = sumOf(prices);
  takeBestSites(statement, gains, sum);
  if (isRadius) return sum.least > 0 ? radius : 0;
  return isWhole ? Math.ceil(sum.least) : sum.least;
}

export function isNearlyWhole(cost: number): boolean {
  return cost === Infinity || Math.abs(cost - Math.round(cost)) <= ROUNDING * cost;
}

/** The sites that are nearer than the radius to each listed row's unit form disjoint sets, and each needs a center. */
export function ballsBound(statement: Statement, rows: readonly number[], radius: number): number {
  const { sites, isCentroid, open = [] } = statement;
  const { unitOf } = unitsOf(statement);
  const members = new Map<number, number[]>();
  const wanted = new Set(rows.map((row) => unitOf[row]));
  unitOf.forEach((unit, row) => {
    if ((isCentroid || wanted.has(unit)) && !members.get(unit)?.push(row)) members.set(unit, [row]);
  });
  const reaches = (site: number, unit: number): boolean =>
    (members.get(unit) ?? []).every((row) => sites.distance(site, row) < radius * SHRINK);
  const distances = new Float64Array(sites.size);
  const taken = new Set<number>();
  const balls = rows.flatMap((row) => {
    sites.distancesTo(row, distances);
    const ball: number[] = [];
    distances.forEach((distance, site) => {
      if (
        distance < radius * SHRINK &&
        reaches(site, unitOf[row]) &&
        (!isCentroid || reaches(site, unitOf[site]))
      )
        ball.push(site);
    });
    if (ball.some((site) => taken.has(site) || open.includes(site))) return [];
    for (const site of ball) taken.add(site);
    return [ball];
  });
  return cannotHitAll(statement, balls) ? radius : 0;
}
