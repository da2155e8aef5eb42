// What only a solver proves is confirmed or refuted by solving the problem again.
import type { Solver } from '@core/lp-model';
import type { Difference, Outcome, StoredResult } from '@io/data/portable';
import type { Host, SolverName } from '../../contracts/host';
import { loadSolver } from '../../options/solver';
import type { Recomputation } from '../../reopen/recompute';
import type { Reopened } from '../../reopen/reopen';

/** Solvers differ by about this share. */
const TOLERANCE = 1e-6;

type Verdict = Difference | 'confirmed' | 'open';

export async function solveAgain(
  host: Host,
  { stored, calls, shared }: Reopened,
  solver: SolverName | Solver,
  found: Recomputation,
): Promise<Recomputation> {
  if (!found.trusted.some(([field]) => field === 'lowerBound' || field === 'lp')) return found;
  const { result } = await host.watch((onProgress) =>
    calls.solve({ ...shared, onProgress, signal: host.signal() }, () => loadSolver(host, solver)),
  );
  const verdicts: Record<string, Verdict> = {
    lowerBound: boundVerdict(stored, result),
    lp: lpVerdict(stored, result),
  };
  const refuted = found.trusted
    .map(([field]) => verdicts[field])
    .filter((it) => typeof it === 'object');
  return {
    ...found,
    differences: [...found.differences, ...refuted],
    trusted: found.trusted.filter(([field]) => (verdicts[field] ?? 'open') === 'open'),
  };
}

function boundVerdict({ lowerBound }: StoredResult, again: Outcome): Verdict {
  const bound = lowerBound ?? 0;
  if (!isAbove(bound, again.lowerBound ?? 0)) return 'confirmed';
  // An answer that is below its own bound uses a theorem's slack, and refutes nothing.
  const isValid = again.checks.every(({ holds }) => holds) && (again.stretch ?? 0) <= 1;
  return isValid && isAbove(bound, again.cost)
    ? { field: 'lowerBound', stored: bound, recomputed: `at most ${again.cost}` }
    : 'open';
}

/** A lottery's LP is over all sites. Any other is at the answer's centers. */
function lpVerdict({ lp, centers, command }: StoredResult, again: Outcome): Verdict {
  const isAlike = (one: number, other: number | undefined): boolean =>
    Math.abs(one - (other ?? NaN)) <= 1e-9 * Math.abs(one);
  const isSameLp =
    command === 'lottery' ||
    (centers.length === again.centers.length &&
      centers.every(({ coordinates }, at) =>
        coordinates?.every((value, axis) => isAlike(value, again.centers[at].coordinates?.[axis])),
      ));
  if (!lp || !again.lp) return 'open';
  const { objective, lowerBound } = again.lp;
  if (isSameLp && isAbove(lp.lowerBound, objective))
    return { field: 'lp.lowerBound', stored: lp.lowerBound, recomputed: `at most ${objective}` };
  if (isSameLp && isAbove(lowerBound, lp.objective))
    return { field: 'lp.objective', stored: lp.objective, recomputed: `at least ${lowerBound}` };
  const isRepeated = isAlike(lp.objective, objective) && isAlike(lp.lowerBound, lowerBound);
  return isRepeated ||
    (isSameLp && !isAbove(lp.lowerBound, lowerBound) && !isAbove(objective, lp.objective))
    ? 'confirmed'
    : 'open';
}

function isAbove(one: number, other: number): boolean {
  return one > other + TOLERANCE * Math.abs(other);
}
