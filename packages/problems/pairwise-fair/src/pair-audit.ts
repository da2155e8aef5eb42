import { CHECK_TOLERANCE, type Run } from '@core/runtime';
import type { Balls } from './balls';
import { distanceWork, spreadingStride, spreadRows, WORK_PER_CHECKPOINT } from './effort';
import { exactSeparation, type Reach, reachOf, separationCeiling } from './separation';
import type { SeparationAudit } from './types';

/** A few seconds' worth. */
const AUDIT_WORK = 5e8;
/** The steps that a pair takes besides its distance and its balls. */
const PAIR_WORK = 8;
/** Rows × balls to hold at once. */
const MOST_CELLS = 4e6;

interface Scan {
  readonly balls: Balls;
  readonly rows: Int32Array;
  readonly reach: Reach;
  work: number;
  ratio: number;
  tightestPair: SeparationAudit['tightestPair'];
}

/**
 * The pair whose exact separation probability is largest against its bound. Rows join one at a
 * time, evenly spread, until all have, the work is spent or the run stops; every pair among those
 * that joined is covered. Nothing here relies on the triangle inequality.
 */
export async function auditPairs(
  balls: Balls,
  run: Run,
  budget = AUDIT_WORK,
  mostRows = Infinity,
): Promise<SeparationAudit> {
  const { size } = balls.problem.space;
  const stride = spreadingStride(size);
  const most = Math.min(size, mostRows, Math.ceil(MOST_CELLS / balls.anchors.length));
  const rows = spreadRows(size, { count: most, stride });
  const reach = reachOf(balls, rows);
  const scan: Scan = { balls, rows, reach, work: 0, ratio: 0, tightestPair: null };
  let count = 0;
  for (let pause = WORK_PER_CHECKPOINT; count < most && scan.work < budget; count++) {
    if (scan.work >= pause) {
      const fraction = Math.max(scan.work / budget, (count / most) ** 2);
      if (!(await run.checkpoint({ phase: 'checking pairs', fraction }))) break;
      pause = scan.work + WORK_PER_CHECKPOINT;
    }
    pairWithEarlier(scan, count);
  }
  const { ratio, tightestPair } = scan;
  return { rows: { count, stride }, allPairs: count === size, ratio, tightestPair };
}

function pairWithEarlier(scan: Scan, newest: number): void {
  const { balls, rows, reach } = scan;
  const { space } = balls.problem;
  const { ballCount, spans } = reach;
  scan.work += newest * (PAIR_WORK + distanceWork(space));
  for (let other = 0; other < newest; other++) {
    const distance = space.distance(rows[newest], rows[other]);
    // Rounding in the distances to an anchor can outweigh that between two nearly equal rows.
    const slack = CHECK_TOLERANCE * Math.max(spans[newest], spans[other]);
    const bound = (distance + slack) / balls.distance;
    // With no growth the bound is infinite or NaN, and no pair can beat it.
    const toBeat = scan.ratio * bound;
    if (!(toBeat < 1)) continue;
    scan.work += ballCount;
    if (separationCeiling(reach, newest, other) <= toBeat) continue;
    scan.work += ballCount * (PAIR_WORK + ballCount);
    const probability = exactSeparation(reach, newest, other);
    if (probability <= toBeat) continue;
    const [a, b] = [rows[newest], rows[other]].sort((one, two) => one - two);
    // A finite ratio can be written to a file.
    scan.ratio = Math.min(probability / bound, Number.MAX_VALUE);
    scan.tightestPair = { a, b, distance, probability };
  }
}
