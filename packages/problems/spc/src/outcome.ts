import {
  assignmentCosts,
  type Center,
  checkCenters,
  checkOwnCenters,
  costOfLabels,
  describeCenters,
  isUnrestricted,
  locationOf,
} from '@core/centers';
import type { Check } from '@core/runtime';
import { type Marginals, roundingScheme, totalVariation } from '@rounding/kt';
import { checkSeparation } from './checks';
import type { Assignment, Instance } from './instance';
import { expectedCost } from './lp/rows';
import { reachOf } from './radius/least-radius';
import { certainLabels, costWithMoves, recentred } from './recentre';
import type { Settings } from './settings';
import type { PairwiseResult } from './types';
import { withWeightlessAtNearest } from './weightless';

type Outcome = Pick<
  PairwiseResult,
  'centers' | 'labels' | 'cost' | 'drawCost' | 'distribution' | 'separation' | 'checks'
>;

/** The distribution that an assignment stands for, one draw of it, its cost and its checks. */
export function outcomeOf(
  { problem, constraints, run }: Pick<Instance, 'problem' | 'constraints' | 'run'>,
  { locations: found, rows }: Pick<Assignment, 'locations' | 'rows'>,
  settings: Settings,
): Outcome {
  const { rounding } = settings;
  const fixed = describeCenters(problem, found);
  // Unscaling rounds a free center, and the cost must hold for it as it is reported.
  const locations = fixed.map((center) => locationOf(problem, center));
  const drawn = roundingScheme(rounding).draw(rows, run.random.fork('draw'));
  const certain = certainLabels(rows);
  const moves = settings.centroid && !checkOwnCenters(fixed, certain).holds;
  const draw = moves
    ? recentred(problem, locations as number[], drawn)
    : { locations, labels: drawn };
  const centers: Center[] = moves ? describeCenters(problem, draw.locations) : fixed;
  const costs = assignmentCosts(problem, locations);
  const fixedCost =
    problem.objective === 'center' ? reachOf({ values: costs }, rows) : expectedCost(costs, rows);
  const { separation, checks } = checkSeparation(constraints, rows, settings);
  const own: Check[] = settings.centroid ? [checkOwnCenters(centers, draw.labels)] : [];
  return {
    centers,
    labels: draw.labels,
    cost: moves ? costWithMoves(problem, { locations, rows }, rounding) : fixedCost,
    drawCost: costOfLabels(problem, draw.locations, draw.labels),
    distribution: { rounding, probabilities: nested(rows), ...(moves && { anchors: fixed }) },
    separation,
    checks: [...checkCenters(problem, fixed), ...own, ...checks],
  };
}

/** Where every site was on offer, those that nobody can go to are left out. */
export function finalRows(
  { problem, constraints }: Instance,
  assignment: Assignment,
  settings: Settings,
): Pick<Assignment, 'locations' | 'rows'> {
  const { locations } = assignment;
  const promised =
    settings.guarantee === 'paper' ? totalVariation : roundingScheme(settings.rounding).separation;
  const rows =
    problem.objective === 'center'
      ? assignment.rows
      : withWeightlessAtNearest(problem, locations, constraints, assignment.rows, promised);
  if (!isUnrestricted(problem.siting)) return { locations, rows };
  const isKept = locations.map((site) => problem.siting.open.includes(site as number));
  rows.values.forEach((share, at) => (isKept[at % locations.length] ||= share > 0));
  const kept = locations.filter((_, center) => isKept[center]);
  const values = rows.values.filter((_, at) => isKept[at % locations.length]);
  return { locations: kept, rows: { values, centerCount: kept.length } };
}

function nested({ values, centerCount }: Marginals): number[][] {
  return Array.from({ length: values.length / centerCount }, (_, point) =>
    Array.from(values.subarray(point * centerCount, (point + 1) * centerCount)),
  );
}
