import { assignmentCosts, type Location } from '@core/centers';
import { type Marginals, roundingScheme } from '@rounding/kt';
import { componentsOf } from '../constraints/constraints';
import { combineRows, expandRows } from '../constraints/merge';
import type { Assignment, Instance } from '../instance';
import { keepsAll, variationLoad } from '../lp/loads';
import { cheapestRows } from '../lp/rows';
import type { Settings } from '../settings';
import type { Failure, Feasibility } from './feasibility';
import { fitAsPublished, fitStrictly } from './fit';

export interface RadiusInstance extends Instance {
  readonly feasibility: Feasibility;
  readonly settings: Settings;
}

/** An assignment, and the farthest that any point can go under it. */
export interface Within extends Assignment {
  readonly cost: number;
}

/** Merged point × center: the farthest member's distance, or Infinity where a pin forbids it. */
export interface Distances {
  readonly values: Float64Array;
  readonly centerCount: number;
}

/**
 * The least radius, within the gap, at which these centers keep the promise; null if none is found
 * below `ceiling`. With `pinned`, each center is certain to be its own.
 */
export async function leastRadius(
  instance: RadiusInstance,
  locations: readonly Location[],
  {
    pinned = false,
    ceiling = Infinity,
    known,
  }: { pinned?: boolean; ceiling?: number; known?: Marginals } = {},
): Promise<Within | null> {
  const { merged, settings, run } = instance;
  const distances = distancesTo(instance, locations, pinned);
  const nearest = reachOf(distances, cheapestRows(distances.values, locations.length));
  const whole = wholeComponents(instance, distances);
  const start = known && reachOf(distances, known) < reachOf(distances, whole) ? known : whole;
  const search = { instance, distances, ceiling };
  const loose = await bisect(search, nearest, start, (radius) =>
    fitWithin(instance, distances, radius, 'paper'),
  );
  if (!loose) return null;
  const best =
    settings.guarantee === 'paper'
      ? loose
      : await bisect(search, loose.reach, start, (radius) =>
          fitWithin(instance, distances, radius, 'strict'),
        );
  if (!best) return null;
  const { lowerBound } = loose;
  return {
    locations,
    rows: expandRows(merged, best.rows),
    cost: best.reach,
    objective: Math.min(loose.reach, best.reach),
    lowerBound,
    plainBound: lowerBound,
    stopped: run.stopped,
  };
}

export function distancesTo(
  { problem, merged }: Instance,
  locations: readonly Location[],
  pinned: boolean,
): Distances {
  const { mergedOf, constraints } = merged;
  const centerCount = locations.length;
  const values = combineRows(
    assignmentCosts(problem, locations),
    centerCount,
    mergedOf,
    constraints.pointCount,
    Math.max,
  );
  for (let center = 0; pinned && center < centerCount; center++) {
    const row = mergedOf[locations[center] as number] * centerCount;
    values.fill(Infinity, row, row + center).fill(Infinity, row + center + 1, row + centerCount);
  }
  return { values, centerCount };
}

/** Rows for the merged points that keep the guarantee and the radius. */
export async function fitWithin(
  { merged: { constraints }, feasibility, settings }: RadiusInstance,
  distances: Distances,
  radius: number,
  guarantee: Settings['guarantee'],
): Promise<Marginals | Failure> {
  const nearest = cheapestRows(distances.values, distances.centerCount);
  if (reachOf(distances, nearest) > radius) return 'infeasible';
  if (keepsAll(constraints, variationLoad(constraints, constraints.budgets), nearest))
    return nearest;
  // Independent draws separate even equal rows, so only certainty is safe.
  if (guarantee === 'strict' && settings.rounding === 'independent') return 'undecided';
  const fit = feasibility(distances.values, distances.centerCount, radius);
  return guarantee === 'paper'
    ? fitAsPublished(constraints, fit)
    : fitStrictly(constraints, fit, roundingScheme(settings.rounding));
}

/** The largest distance that has a positive probability. */
export function reachOf(
  { values: distances }: Pick<Distances, 'values'>,
  { values }: Marginals,
): number {
  let reach = 0;
  for (let at = 0; at < values.length; at++)
    if (values[at] > 0 && distances[at] > reach) reach = distances[at];
  return reach;
}

/** Points that any constraint joins go to one center together, which keeps every bound. */
function wholeComponents({ merged }: Instance, { values, centerCount }: Distances): Marginals {
  const { componentOf, count } = componentsOf(merged.constraints, () => true);
  const farthest = combineRows(values, centerCount, componentOf, count, Math.max);
  return expandRows({ mergedOf: componentOf }, cheapestRows(farthest, centerCount));
}

/** Among the distances from `least` up. The lower bound rises only with a proof. */
async function bisect(
  {
    instance,
    distances,
    ceiling,
  }: { instance: RadiusInstance; distances: Distances; ceiling: number },
  least: number,
  start: Marginals,
  attempt: (radius: number) => Promise<Marginals | Failure>,
): Promise<{ rows: Marginals; reach: number; lowerBound: number } | null> {
  let best = { rows: start, reach: reachOf(distances, start) };
  const limit = Math.min(best.reach, ceiling);
  const radii = distances.values.filter((distance) => distance >= least && distance < limit).sort();
  let lowerBound = least;
  // The least radius is often enough. With nothing in hand, the largest shows whether any is.
  for (let low = 0, high = radii.length, step = 0; low < high && !instance.run.stopped; step++) {
    if (best.reach < ceiling && best.reach <= radii[low] * (1 + instance.gap)) break;
    const at = step === 0 ? low : best.reach >= ceiling ? high - 1 : (low + high) >> 1;
    const rows = await attempt(radii[at]);
    if (typeof rows === 'string') {
      low = radii.lastIndexOf(radii[at]) + 1;
      if (rows === 'infeasible') lowerBound = radii.at(low) ?? limit;
    } else {
      best = { rows, reach: reachOf(distances, rows) };
      high = radii.indexOf(best.reach);
    }
  }
  return best.reach < ceiling ? { ...best, lowerBound } : null;
}
