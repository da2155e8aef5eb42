import {
  amongSites,
  contendingSites,
  type CenterProblem,
  type CenterSolution,
  sitesOf,
  withoutIdle,
} from '@core/centers';
import { requireSolver, type Solver } from '@core/lp-model';
import { OptionError, type Run } from '@core/runtime';
import { type Incumbent, isProven } from './incumbent';
import { leastRadius } from './radius';
import { leastSum } from './sum';

/** Clients × sites. A larger MIP may not fit in the 2 GiB that a WebAssembly solver can address. */
const LARGEST_TABLE = 2_000_000;

/** The solver for an exact run, or an OptionError if there cannot be one. */
export function exactSolver(problem: CenterProblem, solver: Solver | undefined): Solver {
  if (!solver || !requireSolver(solver).capabilities.integers) {
    throw new OptionError('solver', 'is needed by exact, and must take integer variables.');
  }
  if (problem.placement === 'anywhere') {
    throw new OptionError('exact', 'chooses among points or sites; ask for centers at points.');
  }
  const size = problem.space.size * sitesOf(problem).size;
  if (problem.given || size <= LARGEST_TABLE) return solver;
  throw new OptionError(
    'exact',
    `is for at most ${LARGEST_TABLE} rows × sites; got ${size}. Leave it out, or give fewer sites.`,
  );
}

/** The optimum, with the ratio 1; or, if the solver is stopped or fails, the best so far. */
export async function solveExactly(
  problem: CenterProblem,
  start: CenterSolution,
  solver: Solver,
  run: Run,
): Promise<CenterSolution> {
  const first = {
    ...start,
    locations: start.locations as number[],
    lowerBound: start.lowerBound ?? 0,
  };
  if (isProven(first)) return { ...first, ratio: 1 };
  const search = problem.objective === 'center' ? leastRadius : amongContenders;
  const best = await search(problem, first, solver, run);
  const ratio = isProven(best) ? 1 : start.ratio;
  return { ...best, locations: withoutIdle(problem, best.locations), ratio };
}

/** The Lagrangian bound rules most sites out first, which leaves a far smaller MIP. */
async function amongContenders(
  problem: CenterProblem,
  start: Incumbent,
  solver: Solver,
  run: Run,
): Promise<Incumbent> {
  const sites = [
    ...new Set([...start.locations, ...(await contendingSites(problem, start.locations, run))]),
  ];
  const first = { ...start, locations: [...start.locations.keys()] };
  const best = await leastSum(amongSites(problem, sites), first, solver, run);
  return { ...best, locations: best.locations.map((at) => sites[at]) };
}
