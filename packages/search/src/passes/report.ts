// The figures and checks of labelled shards, from their totals alone.
import { centerProblem } from '@core/centers';
import { pointSet } from '@core/metric';
import { type Check, checkAtMost } from '@core/runtime';
import { leastDeltaOf } from '../audit/audit';
import { describeLinks, describeLoads, describeShares } from '../figures';
import type { MeasureFigures, RuleFigures } from '../report';
import { checkLoad } from '../rules/checks';
import { range } from '../rules/lists';
import { readLoads } from '../rules/read-loads';
import type { Load, RuleOptions } from '../rules/types';
import type { Prices } from '../shares/types';
import type { ShardedRows } from './rows';
import {
  checkingPass,
  choosingPass,
  costIn,
  labellingPass,
  recentered,
  tallied,
  type Tally,
} from './tally';

/** The rules that passes can keep, beside the bounds of the rows' population. */
export interface ShareRules extends Pick<RuleOptions, 'equalSizes' | 'sizes' | 'useAll'> {
  readonly k: number;
  readonly minSize?: number;
  readonly maxSize?: number;
  /** In an audit, where k is the number of its clusters: the most that are allowed. */
  readonly mostClusters?: number;
}

export interface Passed {
  /** Scaled. Row-major: center × axis. */
  readonly centers: Float64Array;
  readonly cost: number;
  readonly rows: readonly number[];
  readonly checks: readonly Check[];
  readonly figures: RuleFigures;
  readonly leastDelta: number | null;
}

export function loadsFor({ k, ...rules }: ShareRules, count: number): Load[] {
  const problem = centerProblem(pointSet(range(k).map(() => [0])), { k });
  return readLoads(problem, rules, count);
}

export function isRuled(rows: ShardedRows, rules: ShareRules): boolean {
  return rows.population.width > 1 || !!rules.useAll || loadsFor(rules, rows.count).length > 0;
}

/** With no centers the labels are from elsewhere: each of k clusters has its mean, and `sizes` are in any order. */
export async function recomputeInPasses(
  rows: ShardedRows,
  rules: ShareRules,
  given: Float64Array | null,
): Promise<Passed> {
  const isAudit = given === null;
  const { k, useAll, equalSizes, sizes, mostClusters = isAudit ? undefined : k } = rules;
  const check = (centers: Float64Array, findsStrays = false): ReturnType<typeof tallied> =>
    tallied(rows, checkingPass, { centers, findsStrays }, 'checking');
  const origin = new Float64Array(k * rows.dimensions);
  const centers = given ?? recentered(origin, await check(origin)).centers;
  const isPlain = !isAudit && !isRuled(rows, rules);
  const tally = await check(centers, isPlain);
  const count = tally.rows.length;
  const clustering = { locations: range(count), labels: Int32Array.from(range(count)) };
  const used = clustering.locations.filter((center) => tally.rows[center] > 0);
  const shares = sharesIn(rows, tally);
  const fits = (sizes?.length ?? count) === count;
  const own = { ...rules, sizes: !fits ? undefined : isAudit ? byRank(sizes, tally.rows) : sizes };
  const loads = loadsFor(own, rows.count).map((load) => ({
    ...load,
    values: load.kind === 'size' ? Float64Array.from(shares.sizes) : tally.rows,
  }));
  const checks = [
    ...(mostClusters === undefined ? [] : [checkAtMost('center-count', count, mostClusters)]),
    ...(isPlain ? [checkAtMost('nearest-center', tally.strays, 0)] : []),
    ...shares.measures.map(({ name, violation }) => checkAtMost(`balance:${name}`, violation, 0)),
    ...loads.flatMap((load) => checkLoad(load, clustering, used)),
    ...(fits ? [] : [checkAtMost('sizes', Math.abs(count - (sizes?.length ?? 0)), 0)]),
    ...((useAll || equalSizes || sizes) && k > 1
      ? [checkAtMost('empty-clusters', Math.max(0, k - used.length), 0)]
      : []),
  ];
  return {
    centers,
    cost: costIn(tally) * rows.population.weightUnit,
    rows: [...tally.rows],
    checks,
    figures: { ...shares, loads: describeLoads(loads, clustering), links: describeLinks([]) },
    leastDelta: leastDeltaOf(rows.population, tally.totals),
  };
}

function byRank(sizes: ShareRules['sizes'], rows: Float64Array): number[] | undefined {
  const order = range(rows.length).sort((a, b) => rows[a] - rows[b]);
  const sorted = sizes?.toSorted((a, b) => a - b);
  return sorted && range(rows.length).map((label) => sorted[order.indexOf(label)]);
}

export function sharesIn(
  { population }: ShardedRows,
  { totals, rows }: Pick<Tally, 'totals' | 'rows'>,
): { sizes: number[]; measures: MeasureFigures[] } {
  const clustering = { locations: range(rows.length), labels: new Int32Array(0) };
  return describeShares(population, clustering, totals);
}

/** With every row at its nearest. */
export async function costAt(rows: ShardedRows, centers: Float64Array): Promise<number> {
  const tally = await tallied(rows, choosingPass, { centers }, 'checking');
  return costIn(tally) * rows.population.weightUnit;
}

/** Labels the rows by a result's prices, or with none by distance. Resolves to each cluster's rows. */
export async function labelByPrices(
  rows: ShardedRows,
  centers: Float64Array,
  stored?: Prices,
): Promise<number[]> {
  const { measures, width } = rows.population;
  const count = centers.length / rows.dimensions;
  const prices = new Float64Array(count * width);
  stored?.offsets.forEach((offset, center) => {
    prices[center * width] = offset ?? Infinity;
    measures.forEach(({ name, origin, range: span }, at) => {
      const coefficient = stored.coefficients[center][stored.measures.indexOf(name)] ?? 0;
      prices[center * width] += origin * coefficient;
      prices[center * width + 1 + at] = span * coefficient;
    });
  });
  const places = Int32Array.from(range(count));
  return [...(await tallied(rows, labellingPass, { centers, prices, places }, 'labelling')).rows];
}
