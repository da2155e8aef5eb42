// Recomputes a balanced clustering's figures from labels and data, with none of the library's code.
import { type PointSet, squaredDistance, toScaledUnits } from '@core/metric';
import type { BalanceResult } from '@problems/probabilistic-fair';
import { type Attributes, DELTA, type Setting } from './balance-settings';
import { allHold } from './measure';

/** Room for the rounding error of a sum over all rows: relative, or in rows for a violation. */
const SUM_TOLERANCE = 1e-6;

export interface Audit {
  /** Each measure's violation, under the library's name for it, and the range of its values. */
  readonly measures: ReadonlyMap<string, { readonly violation: number; readonly range: number }>;
  /** The largest violation divided by its range, which is 1 for a group or a probability. */
  readonly violation: number;
  /** The same, with each cluster's violation also divided by its size. */
  readonly shareOfSize: number;
  readonly clusters: number;
}

/** What a result, or a result file, says about its own balance. */
export type Claims = Pick<BalanceResult, 'checks' | 'measures'>;

interface Figure {
  readonly name: string;
  /** Counted from 0. */
  readonly at: (row: number) => number;
  readonly range: number;
}

export function auditLabels(labels: ArrayLike<number>, attributes: Attributes): Audit {
  const sizes = totalsOf(labels, () => 1);
  const measures = new Map<string, { violation: number; range: number }>();
  let [violation, shareOfSize] = [0, 0];
  for (const { name, at, range } of figuresOf(attributes)) {
    const totals = totalsOf(labels, at);
    const mean = [...totals.values()].reduce((sum, total) => sum + total) / labels.length;
    let worst = 0;
    for (const [cluster, size] of sizes) {
      const total = totals.get(cluster) ?? 0;
      const miss = Math.max((1 - DELTA) * mean * size - total, total - (mean * size) / (1 - DELTA));
      worst = Math.max(worst, miss);
      shareOfSize = Math.max(shareOfSize, miss / range / size);
    }
    measures.set(name, { violation: worst, range });
    violation = Math.max(violation, worst / range);
  }
  return { measures, violation, shareOfSize, clusters: sizes.size };
}

/** Audits a result, and says whether its checks hold and its cost and violations are as claimed. */
export function auditResult(
  result: BalanceResult,
  { space, attributes }: Setting,
): Audit & { readonly passed: boolean } {
  const audit = auditLabels(result.labels, attributes);
  const passed =
    confirms(audit, result) &&
    (result.settings.guarantee === 'paper' || isBalanced(audit)) &&
    audit.clusters <= result.settings.k &&
    Math.abs(sumOfSquares(space, result) - result.cost) <= SUM_TOLERANCE * result.cost;
  return { ...audit, passed };
}

export function isBalanced({ violation }: Audit): boolean {
  return violation <= SUM_TOLERANCE;
}

/** Whether every check holds, and each violation is the one reported and within its check's bound. */
export function confirms(audit: Audit, claims: Claims): boolean {
  const agrees = [...audit.measures].every(([name, { violation, range }]) => {
    const reported = claims.measures.find((measure) => measure.name === name)?.violation ?? NaN;
    // Under the paper's guarantee, sampled groups promise nothing about the expected shares.
    const bound =
      claims.checks.find((check) => check.name === `balance:${name}`)?.bound ?? Infinity;
    const room = SUM_TOLERANCE * Math.max(range, violation);
    return Math.abs(violation - reported) <= room && violation <= bound + room;
  });
  return agrees && allHold(claims);
}

function figuresOf({ group = [], probability = [], value = [] }: Attributes): Figure[] {
  const groups = group.flatMap(({ name, values }) =>
    [...new Set(Array.from(values))].map((label) => ({
      name: `${name}:${label}`,
      at: (row: number) => Number(values[row] === label),
    })),
  );
  const chances = probability.flatMap(({ name, values }) => [
    { name, at: (row: number) => values[row] },
    ...(probability.length === 1
      ? [{ name: `not ${name}`, at: (row: number) => 1 - values[row] }]
      : []),
  ]);
  const means = value.map(({ name, values }) => {
    const sorted = Float64Array.from(values).sort();
    const range = sorted[sorted.length - 1] - sorted[0] || 1;
    return { name, at: (row: number) => values[row] - sorted[0], range };
  });
  return [...[...groups, ...chances].map((share) => ({ ...share, range: 1 })), ...means];
}

function totalsOf(labels: ArrayLike<number>, at: Figure['at']): Map<number, number> {
  const totals = new Map<number, number>();
  for (let row = 0; row < labels.length; row++) {
    totals.set(labels[row], (totals.get(labels[row]) ?? 0) + at(row));
  }
  return totals;
}

function sumOfSquares(space: PointSet, { centers, labels }: BalanceResult): number {
  const { coordinates, dimensions } = space;
  const places = centers.map((center) => toScaledUnits(space, center.coordinates ?? []));
  return labels.reduce(
    (sum, label, row) =>
      sum + squaredDistance(coordinates, row * dimensions, places[label], 0, dimensions),
    0,
  );
}
