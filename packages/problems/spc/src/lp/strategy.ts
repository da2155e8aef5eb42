import { requireSolver, type Solver } from '@core/lp-model';
import { OptionError, type Run, settledBound, type Strategy } from '@core/runtime';
import type { Constraints } from '../constraints/constraints';
import { directRelaxation, directSize } from './direct';
import { isWithinGap, type Relaxation } from './relaxation';
import { StructuredRelaxation } from './structured';

/** Up to this many variables any solver is quick, and its answer is exact. */
const TINY_LP = 300;
/** A larger LP does not fit in the 2 GiB that a WebAssembly solver can address. */
const LARGEST_DIRECT_LP = 1_000_000;

/** The solver to hand the LP to, or null for the structured strategy. */
export function directSolver(
  constraints: Constraints,
  centerCount: number,
  { strategy, solver }: { strategy: Strategy; solver?: Solver },
): Solver | null {
  const size = directSize(constraints, centerCount);
  if (strategy === 'structured' || (strategy === 'auto' && (!solver || size > TINY_LP)))
    return null;
  if (!solver) throw new OptionError('solver', 'is needed by the direct strategy; pass one.');
  if (size <= LARGEST_DIRECT_LP) return requireSolver(solver);
  throw new OptionError(
    'strategy',
    `is direct, but this LP has ${size} variables, past the limit of ${LARGEST_DIRECT_LP}; use structured.`,
  );
}

export function chooseRelaxation(
  constraints: Constraints,
  centerCount: number,
  { strategy, solver }: { strategy: Strategy; solver: Solver | null },
  run: Run,
): Relaxation {
  const structured = (): Relaxation => new StructuredRelaxation(constraints, centerCount, run);
  if (!solver) return structured();
  const direct = directRelaxation(constraints, centerCount, solver, run);
  return strategy === 'auto' ? withSecondOpinion(direct, structured()) : direct;
}

/** Bounds or costs below a solver's tolerance can leave its gap open; then the other has a turn. */
function withSecondOpinion(first: Relaxation, second: Relaxation): Relaxation {
  return {
    async solve(request) {
      const one = await first.solve(request);
      if (one.stopped || isWithinGap(one.objective, one.lowerBound, request.gap)) return one;
      const other = await second.solve(request);
      const best = other.objective < one.objective ? other : one;
      const lowerBound = settledBound(Math.max(one.lowerBound, other.lowerBound), best.objective);
      return { ...best, lowerBound, stopped: other.stopped };
    },
  };
}
