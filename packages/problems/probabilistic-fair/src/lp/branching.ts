import type { Run } from '@core/runtime';
import type { Limits, Relaxation, Relaxed } from './relaxation';
import { ignoreSolverFailure } from './totals-model';

/** Until there is a solution, a search may spend this many times its effort. */
const PERSISTENCE = 4;

/** Two sets of limits that exclude a solution but no clustering, nearer first; or null. */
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
  const waiting = [{ node: root, isRough: false }];
  let best: Relaxed | null = null;
  let isComplete = true;
  let left = Infinity;
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, isRough } = next;
    const wanted = Math.min(cutoff, (best?.objective ?? Infinity) / (1 + gap));
    const isHopeless = node.lowerBound >= wanted;
    const branches = isHopeless ? [] : isRough ? [node.limits] : brancher(node);
    if (!branches && (!best || node.objective < best.objective)) best = node;
    if (branches?.length && ((!isRough && left-- <= 0) || run.stopped))
      return { best, isComplete: false };

    const children: typeof waiting = [];
    // A branch that is proven dearer than its sibling can wait, and mostly is never needed.
    let enough = wanted;
    for (const limits of branches ?? []) {
      const request = { gap, near: node.prices, enough };
      const child = await relaxation.solve(limits, request).catch(ignoreSolverFailure);
      isComplete &&= child !== undefined;
      if (!child) continue;
      children.push({ node: child, isRough: child.lowerBound >= enough });
      enough = Math.min(enough, child.objective);
    }
    if (children.length === 0) left = Math.min(left, best ? effort : PERSISTENCE * effort);
    waiting.push(...children.sort((one, other) => other.node.objective - one.node.objective));
  }
  return { best, isComplete };
}
