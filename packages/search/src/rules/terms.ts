// The rules as numbers by unit, which the search and every exact method read.
import { distancesFrom, type Location, sitesOf } from '@core/centers';
import type { Total } from '@core/proofs';
import { INPUT_TOLERANCE, SUM_TOLERANCE } from '../population/population';
import { listAt, range } from './lists';
import type { Rules } from './types';

export type { Total };

/** The loads, and each bound on a share or mean as a sum that must not be positive. */
export function totalsByUnit({ loads, units, population, split }: Rules): Total[] {
  const { measures, weights, typeOf, types, graded, gradedCount, stated } = population;
  const byUnit = (termOf: (row: number) => number): Float64Array => {
    const terms = new Float64Array(units.count);
    units.unitOf.forEach((unit, row) => (terms[unit] += termOf(row)));
    return terms;
  };
  const bounds = measures.flatMap((measure, at) => {
    const value = stated?.get(measure.name);
    const place = at - (measures.length - gradedCount);
    const figureOf = (row: number): number =>
      value?.values[row] ??
      (place < 0 ? +types[typeOf[row]].includes(1 + at) : graded[row * gradedCount + place]);
    const pastBound = (bound: number, sign: number): Float64Array =>
      byUnit((row) => {
        if (sign * bound === Infinity) return 0;
        const figure = figureOf(row);
        const past = sign * (figure - bound);
        const error = value
          ? SUM_TOLERANCE * Math.abs(past) + INPUT_TOLERANCE * Math.abs(figure)
          : SUM_TOLERANCE * figure + measure.noise;
        // Half the error that the checks allow is left for rounding; split rows need all of it.
        return weights[row] * (split ? past : past - error / 2);
      });
    return [pastBound((value ?? measure).lower, -1), pastBound((value ?? measure).upper, 1)];
  });
  return [
    ...loads.map(({ values, lower, upper }) => ({
      terms: byUnit((row) => values[row]),
      lower,
      upper,
    })),
    ...bounds
      .filter((terms) => terms.some((term) => term > 0))
      .map((terms): Total => ({
        terms,
        lower: { by: 'all', value: -Infinity },
        upper: { by: 'all', value: 0 },
      })),
  ];
}

/** For each set of rows that stay apart, their units. One that is listed twice fits nowhere. */
export function apartUnits({ apart, units }: Rules): number[][] {
  return range(apart.count).map((at) => listAt(apart, at).map((row) => units.unitOf[row]));
}

/** For each unit, those that may not share its cluster. */
export function foesOf(rules: Rules): number[][] {
  const foes = range(rules.units.count).map(() => new Set<number>());
  for (const set of apartUnits(rules)) {
    set.forEach((unit, at) => set.forEach((foe, other) => at !== other && foes[unit].add(foe)));
  }
  return foes.map((set) => [...set]);
}

/** For each label, the first with the same limits; null if no limit is by label. */
export function labelKinds({ loads }: Rules): number[] | null {
  const columns = loads
    .flatMap(({ lower, upper }) => [lower, upper])
    .flatMap((limit) => (limit.by === 'label' ? [limit.values] : []));
  if (columns.length === 0) return null;
  const keys = range(columns[0].length).map((label) => columns.map((it) => it[label]).join());
  return keys.map((key) => keys.indexOf(key));
}

/** Where centers that are not free may be. */
export function placesOf({ problem }: Rules): readonly Location[] {
  return problem.given ?? range(sitesOf(problem).size);
}

/** Whether a center is returned even with no rows. */
export function staysOpen({ problem }: Rules, location: Location): boolean {
  return problem.given !== null || problem.siting.open.includes(location as number);
}

/** What a center adds to the cost by having rows. One that stays open is paid for in any case. */
export function feeAt(rules: Rules, location: Location): number {
  const { opening } = rules.problem;
  return !opening || staysOpen(rules, location) ? 0 : opening[location as number];
}

/** What each unit costs at a center: Infinity across a gap or beyond the longest distance. */
export function costsAt({ problem, units, maxDistance }: Rules, location: Location): Float64Array {
  const { objective, weights, sites } = problem;
  const costs = new Float64Array(units.count);
  distancesFrom(problem, location, new Float64Array(weights.length)).forEach((distance, row) => {
    const unit = units.unitOf[row];
    if (distance > maxDistance || distance >= (sites?.unreachable ?? Infinity)) {
      costs[unit] = Infinity;
    } else if (objective === 'center') costs[unit] = Math.max(costs[unit], distance);
    else costs[unit] += weights[row] * (objective === 'means' ? distance * distance : distance);
  });
  return costs;
}
