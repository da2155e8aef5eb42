import { type CenterProblem, type CenterSolution, isUnrestricted } from '@core/centers';
import { triangleInequality } from '@core/metric';

/**
 * A bound on the cost of any random clustering that keeps the bounds, with any allowed centers. The
 * plain problem's bound is one. With given centers or every site open, so is the LP's. Otherwise the paper's Theorem 8
 * is read backwards: the LP at the plain centers costs at most their plain cost plus twice the
 * optimum, in rooted costs, or plus once for k-center. That needs the triangle inequality.
 */
export function lowerBoundOf(
  problem: CenterProblem,
  plain: CenterSolution,
  { plainBound, spreadBound = 0 }: { plainBound: number; spreadBound?: number },
): number | null {
  const { space, sites, siting, objective, given } = problem;
  const bounds = [plain.lowerBound ?? 0, given || isUnrestricted(siting) ? plainBound : 0];
  if (
    !given &&
    (plainBound > plain.cost || spreadBound > 0) &&
    triangleInequality(space, sites).status === 'holds'
  ) {
    const power = objective === 'means' ? 2 : 1;
    const excess = Math.max(0, plainBound ** (1 / power) - plain.cost ** (1 / power));
    bounds.push((excess / (objective === 'center' && !sites ? 1 : 2)) ** power, spreadBound);
  }
  const bound = Math.max(...bounds);
  return plain.lowerBound === null && bound === 0 ? null : bound;
}
