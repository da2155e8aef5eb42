// Labels from elsewhere, held against the hard rules.
import {
  bestLocation,
  type CenterProblem,
  checkCenters,
  describeCenters,
  type Location,
  locationOf,
  type Recomputed,
} from '@core/centers';
import { type Space, subspace } from '@core/metric';
import { checkAtMost } from '@core/runtime';
import { figuresOf } from '../figures';
import { problemOf } from '../problem';
import type { Rechecked } from '../report';
import { checkRules, shareTotals } from '../rules/checks';
import { listAt, listsBy, range } from '../rules/lists';
import { costOf } from '../rules/parts';
import { DEFAULT_DELTA, readRules, requireAttribute } from '../rules/read';
import type { Rules } from '../rules/types';
import type { Request } from '../solve';
import { farthestRows, type Offence, offencesIn } from './offences';

export interface Audited extends Recomputed, Required<Pick<Rechecked, 'rules'>> {
  /** The worst few for each check that fails. */
  readonly offences: readonly Offence[];
  readonly farthest: readonly { readonly row: number; readonly distance: number }[];
  /** The least δ whose bounds the labels keep; null with no group, probability or value. */
  readonly leastDelta: number | null;
}

/**
 * Each of the `count` clusters has the given center of its label, or else its entry of `sites`, or else
 * the best place found for its rows. No label changes.
 */
export function auditLabels(
  space: Space,
  request: Request,
  { labels, count, sites }: { labels: Int32Array; count: number; sites?: readonly number[] },
): Audited {
  requireAttribute(request);
  const problem = problemOf(space, { ...request, k: request.k ?? count });
  const members = listsBy(count, (file) => labels.forEach(file));
  const found =
    problem.given ?? sites ?? range(count).map((at) => bestPlace(problem, listAt(members, at)));
  const centers = describeCenters(problem, found);
  const clustering = { locations: centers.map((it) => locationOf(problem, it)), labels };

  // Outside labels come in any order, so the largest cluster is held to the largest size.
  const bySize = range(count).sort((a, b) => sizeOf(a) - sizeOf(b));
  const wanted = request.sizes && Array.from(request.sizes).sort((a, b) => a - b);
  const fits = wanted?.length === count && problem.k === count;
  const sizes = fits ? range(count).map((label) => wanted[bySize.indexOf(label)]) : undefined;
  const read = (delta: number): Rules => readRules(problem, { ...request, sizes, delta });
  function sizeOf(label: number): number {
    return members.starts[label + 1] - members.starts[label];
  }
  const { population } = read(1);
  const leastDelta = leastDeltaOf(population, shareTotals(population, clustering));
  const delta = request.delta === 'tightest' ? (leastDelta ?? 1) : (request.delta ?? DEFAULT_DELTA);
  const rules = read(delta);
  const checks = [
    ...(request.k === undefined ? [] : checkCenters(problem, centers)),
    ...checkRules(rules, clustering),
    ...(wanted && !fits ? [checkAtMost('sizes', Math.abs(wanted.length - count) || 1, 0)] : []),
  ];
  const figures = figuresOf(rules, clustering);
  return {
    centers,
    labels,
    cost: costOf(problem, clustering),
    checks,
    rules: { k: problem.k, delta: leastDelta === null ? null : delta, ...figures },
    offences: offencesIn(rules, clustering, figures, checks),
    farthest: farthestRows(problem, clustering),
    leastDelta,
  };
}

function bestPlace(problem: CenterProblem, rows: readonly number[]): Location {
  if (problem.sites) {
    const shares = new Float64Array(problem.space.size);
    for (const row of rows) shares[row] = 1;
    return bestLocation(problem, shares, 0, () => true);
  }
  const weights = Float64Array.from(rows, (row) => problem.weights[row]);
  const own = { ...problem, space: subspace(problem.space, rows), weights };
  const place = bestLocation(own, new Float64Array(rows.length).fill(1), 0, () => true);
  return typeof place === 'number' ? rows[place] : place;
}

export function leastDeltaOf(
  { measures, width }: Rules['population'],
  totals: Float64Array,
): number | null {
  let least = 0;
  for (let start = 0; start < totals.length; start += width) {
    measures.forEach(({ population: whole }, at) => {
      const own = totals[start + 1 + at] / totals[start];
      least = Math.max(least, 1 - Math.min(own, whole) / Math.max(own, whole) || 0);
    });
  }
  return measures.length > 0 ? least : null;
}
