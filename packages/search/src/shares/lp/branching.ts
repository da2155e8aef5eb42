import type { Run } from '@core/runtime';
import type { Limits, Relaxation, Relaxed } from './relaxation';

/** Until there is a solution, a search may spend this many times its effort. */
const PERSISTENCE = 4;
/** The first dive ends after this many branchings for each total. */
const DIVE_PER_TOTAL = 20;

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
 * Depth-first branch and bound on the centers' totals, cheaper branch first. No solution that the
 * brancher accepts costs less than `lowerBound`, also when the effort ran out.
 */
export async function branchAndBound(
  root: Relaxed,
  { relaxation, brancher, gap, effort, cutoff = Infinity, run }: Search,
): Promise<{ best: Relaxed | null; lowerBound: number }> {
  const waiting = [{ node: root, isRough: false }];
  let best: Relaxed | null = null;
  // Every solution lies in some node where the search ended, so the least of their bounds holds.
  let lowerBound = Infinity;
  let left = PERSISTENCE * effort + DIVE_PER_TOTAL * root.totals.length;
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, isRough } = next;
    const wanted = Math.min(cutoff, (best?.objective ?? Infinity) / (1 + gap));
    const isHopeless = node.lowerBound >= wanted;
    const branches = isHopeless ? [] : isRough ? [node.limits] : brancher(node);
    if (!branches && (!best || node.objective < best.objective)) best = node;
    if (!branches?.length) lowerBound = Math.min(lowerBound, node.lowerBound);
    else if ((!isRough && left-- <= 0) || run.stopped) {
      waiting.push(next);
      break;
    }

    const children: typeof waiting = [];
    // A branch that is proven dearer than its sibling can wait, and mostly is never needed.
    let enough = wanted;
    for (const limits of branches ?? []) {
      const request = { gap, near: node.prices, enough };
      const child = await relaxation.solve(limits, request);
      if (!child) continue;
      children.push({ node: child, isRough: child.lowerBound >= enough });
      enough = Math.min(enough, child.objective);
    }
    if (children.length === 0) left = Math.min(left, best ? effort : PERSISTENCE * effort);
    waiting.push(...children.sort((one, other) => other.node.objective - one.node.objective));
  }
  return { best, lowerBound: Math.min(lowerBound, ...waiting.map(({ node }) => node.lowerBound)) };
}
