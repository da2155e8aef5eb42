import {
  assignNearest,
  type CenterProblem,
  checkCenters,
  type Clustering,
  isAnyKPoints,
} from '@core/centers';
import { type Space, type Triangle, triangleInequality } from '@core/metric';
import { type Check, CHECK_TOLERANCE, checkAtMost, type Run } from '@core/runtime';
import { anchorDistances, type Balls, coveredRows } from './balls';
import { auditPairs } from './pair-audit';
import type { CommunityAudit } from './types';

/** The probability with which a draw may exceed the radius bound: η. */
const RADIUS_RISK = 0.01;
/** Pairs × anchors to compare: about a second. */
const MOST_COMPARISONS = 5e8;

/**
 * Recomputes every promise from the input and the distribution, in closed form: no check can fail
 * by the luck of a draw. Pairs are audited among at most `mostRows` rows.
 */
export async function checkCommunity(
  balls: Balls,
  { centers }: Pick<Clustering, 'centers'>,
  run: Run,
  mostRows = Infinity,
): Promise<Omit<CommunityAudit, 'sampled' | 'drawnBalls'> & { checks: Check[] }> {
  const checks = [...checkCenters(balls.problem, centers), checkCover(balls)];
  const triangle = triangleStatus(balls);
  const separation = await auditPairs(balls, run, undefined, mostRows);
  if (triangle !== 'holds') return { triangle, separation, radiusBound: null, checks };
  const radius = checkRadius(balls);
  return {
    triangle,
    separation,
    radiusBound: { radius: radius.bound, risk: RADIUS_RISK },
    checks: [...checks, checkAtMost('pair-separation', separation.ratio, 1), radius],
  };
}

function checkCover(balls: Balls): Check {
  const covered = coveredRows(balls);
  return checkAtMost('balls-cover', covered.filter((isCovered) => !isCovered).length, 0);
}

/**
 * Some ball grows past x with probability at most Σ exp((radius − x) / distance). The x at which
 * that is the risk must be within the theorem's, which takes every radius to be the plain one.
 */
function checkRadius({ problem, anchors, radii, distance }: Balls): Check {
  const plainRadius = assignNearest(problem, anchors).cost;
  const largest = radii.reduce((most, radius) => Math.max(most, radius), 0);
  const weight = radii.reduce(
    (sum, radius) => sum + (radius === largest ? 1 : Math.exp((radius - largest) / distance)),
    0,
  );
  const proven = largest + distance * Math.log(weight / RADIUS_RISK);
  const promised = plainRadius + distance * Math.log(radii.length / RADIUS_RISK);
  return checkAtMost('radius-bound', stretch(problem) * proven, stretch(problem) * promised);
}

/** A center that moves to a member of its cluster may be a whole diameter from another. */
function stretch(problem: CenterProblem): number {
  return isAnyKPoints(problem) ? 2 : 1;
}

/** Separate sites must also agree with the distances between rows, which their own test ignores. */
function triangleStatus(balls: Balls): Triangle['status'] {
  const { space, sites } = balls.problem;
  const { status } = triangleInequality(space, sites);
  if (status !== 'holds' || !sites || (sites.isMetric && space.isMetric)) return status;
  if ((space.size ** 2 / 2) * balls.anchors.length > MOST_COMPARISONS) return 'unchecked';
  for (const [, distances] of anchorDistances(balls)) {
    if (hasShortcut(space, distances)) return 'broken';
  }
  return 'holds';
}

/** Whether some row is nearer to the anchor by way of another row. */
function hasShortcut(space: Space, fromAnchor: Float64Array): boolean {
  for (let a = 0; a < space.size; a++) {
    for (let b = 0; b < a; b++) {
      const direct = Math.max(fromAnchor[a], fromAnchor[b]);
      const detour = Math.min(fromAnchor[a], fromAnchor[b]) + space.distance(a, b);
      if (detour < direct * (1 - CHECK_TOLERANCE)) return true;
    }
  }
  return false;
}
