import type { Run } from '@core/runtime';
import type { Limits, Relaxation, Relaxed } from './relaxation';
import { ignoreSolverFailure } from './totals-model';

/** Until there is a solution, a search may spend this many times its effort. */
const PERSISTENCE = 4;

/** Two sets of limits that exclude a solution but no clustering, or null if it needs none. */
export type Brancher = (relaxed: Relaxed) => readonly Limits[] | null;

export interface Search {
  readonly relaxation: Relaxation;
  readonly brancher: Brancher;
  readonly gap: number;
  /** Branchings to spend after the first solution. */
  readonly effort: number;
  /** Only solutions that cost less are of interest. */
  readonly cutoff?: number;
  readonly run: Run;
}

/**
 * Depth-first branch and bound on the centers' totals, cheaper branch first. `isComplete` says that
 * nothing was left unexplored, so the best is within the gap, or there is none.
 */
export async function branchAndBound(
  root: Relaxed,
  { relaxation, brancher, gap, effort, cutoff = Infinity, run }: Search,
): Promise<{ best: Relaxed | null; isComplete: boolean }> {
  const waiting = [root];
  let best: Relaxed | null = null;
  let isComplete = true;
  let left = Infinity;
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const isHopeless =
      node.lowerBound >= cutoff || (best !== null && best.objective <= node.lowerBound * (1 + gap));
    const branches = isHopeless ? [] : brancher(node);
    if (!branches && (!best || node.objective < best.objective)) best = node;
    if (branches?.length && (left-- <= 0 || run.stopped)) return { best, isComplete: false };
    const children: Relaxed[] = [];
    for (const limits of branches ?? []) {
      const child = await relaxation.solve(limits, gap, node.prices).catch(ignoreSolverFailure);
      isComplete &&= child !== undefined;
      if (child) children.push(child);
    }
    if (children.length === 0) left = Math.min(left, best ? effort : PERSISTENCE * effort);
    waiting.push(...children.sort((one, other) => other.objective - one.objective));
  }
  return { best, isComplete };
}
