// Shares on many rows: the LP settles most rows, and the search only those that it leaves in doubt.
import type { Location } from '@core/centers';
import { type Answer, isBetter, type Means } from './answer';
import { search } from './engine/search';
import { addPoint } from './population/population';
import { limitAt } from './rules/limits';
import { listsBy } from './rules/lists';
import type { Rules, Units } from './rules/types';
import { alternate, type Priced } from './shares/alternate';
import { ignoreSolverFailure } from './shares/lp/totals-model';

const FEWEST_ROWS = 4000;
const FEWEST_PER_CLUSTER = 200;
/** Rows × centers: a table of costs of 1.6 GB. */
const MOST_COSTS = 2e8;
/** Centers × totals, beyond which the LP is the slower way. */
const MOST_TOTALS = 400;
/** So many rows for each center stay free: of all, and of each combination of groups. */
const FREE_ROWS = 100;
const FREE_OF_A_TYPE = 20;
/** So many times as many, if those are too few. */
const WIDENING = 10;
const NEAR = 1.01;
/** The LP's bound is near, so the search has little to gain. */
const EFFORT = 0.02;

export function hasManyRows({
  problem,
  population,
  loads,
  units,
  apart,
  maxDistance,
  centroid,
}: Rules): boolean {
  const { k, space, objective, sites } = problem;
  const isModelled =
    loads.every(
      ({ kind, lower, upper }) => kind !== 'capacity' && lower.by === 'all' && upper.by === 'all',
    ) &&
    (population.isUnweighted || loads.every(({ kind }) => kind === 'size')) &&
    units.count === space.size &&
    apart.count === 0 &&
    Math.min(maxDistance, sites?.unreachable ?? Infinity) === Infinity;
  return (
    isModelled &&
    !centroid &&
    objective !== 'center' &&
    population.measures.length > 0 &&
    space.size >= Math.max(FEWEST_ROWS, FEWEST_PER_CLUSTER * k) &&
    space.size * k <= MOST_COSTS &&
    population.width * k <= MOST_TOTALS
  );
}

/** Null if the LP gives no start. An answer that `isNear` the LP's cost needs no further search. */
export async function searchManyRows(
  rules: Rules,
  start: readonly Location[],
  { solver, run, effort }: Means,
): Promise<{ answer: Answer; prices: Float64Array; isNear: boolean } | null> {
  const { problem, population, loads } = rules;
  if (!solver) return null;
  const ends = (end: 'lower' | 'upper'): number[] =>
    loads.map(
      (load) => limitAt(load[end], 0, 0) / (load.kind === 'size' ? population.weightUnit : 1),
    );
  const sizes = {
    least: Math.max(0, ...ends('lower')),
    most: Math.min(population.totalWeight, ...ends('upper')),
  };
  const priced = await alternate({ problem, population, sizes, solver, run }, start, effort).catch(
    ignoreSolverFailure,
  );
  if (!priced) return null;
  const means = { solver, run, effort: EFFORT * effort };
  const searchAmong = (times: number): Promise<Answer> =>
    search({ ...rules, units: settledUnits(rules, priced, times) }, priced, means, {
      wants: 'near',
      lowerBound: 0,
    });
  const isClose = ({ keepsRules, cost }: Answer): boolean =>
    keepsRules && cost <= NEAR * priced.objective * population.weightUnit;
  let answer = await searchAmong(1);
  if (!isClose(answer) && !run.stopped) {
    const wider = await searchAmong(WIDENING);
    if (isBetter(wider, answer)) answer = wider;
  }
  const isWhole = isClose(answer);
  // The LP closes clusters, and only a search finds their centers a use elsewhere.
  const isNear =
    isWhole &&
    (problem.given !== null || sizes.least === 0 || new Set(answer.labels).size >= start.length);
  return { answer, prices: priced.prices, isNear };
}

/** In each cluster, the rows that would lose much by leaving are one unit. */
function settledUnits(
  { population }: Rules,
  { labels, costs, prices }: Priced,
  times: number,
): Units {
  const { width, weights, typeOf, types } = population;
  const k = costs.length / labels.length;
  const figures = new Float64Array(width);
  const losses = Float64Array.from(labels, (label, row) => {
    addPoint(population, row, 1 / (weights[row] || 1), figures.fill(0), 0);
    let [own, next] = [0, Infinity];
    for (let center = 0; center < k; center++) {
      let charge = costs[row * k + center];
      for (let at = 0; at < width; at++) charge += figures[at] * prices[center * width + at];
      if (center === label) own = charge;
      else next = Math.min(next, charge);
    }
    return next - own;
  });
  const limitOf = (some: Float64Array, count: number): number => some.sort()[count] ?? Infinity;
  const byType = listsBy(types.length, (file) => typeOf.forEach(file));
  const limit = limitOf(losses.slice(), FREE_ROWS * k * times);
  const limits = types.map((_, type) => {
    const rows = byType.items.subarray(byType.starts[type], byType.starts[type + 1]);
    return Math.max(
      limit,
      limitOf(
        Float64Array.from(rows, (row) => losses[row]),
        FREE_OF_A_TYPE * k * times,
      ),
    );
  });
  const settled: number[] = [];
  let count = 0;
  const unitOf = labels.map((label, row) =>
    losses[row] <= limits[typeOf[row]] ? count++ : (settled[label] ??= count++),
  );
  return { ...listsBy(count, (file) => unitOf.forEach(file)), unitOf };
}
