import type { Solver } from '@core/lp-model';
import { OptionError, type Run, type Strategy } from '@core/runtime';
import type { Constraints } from '../constraints/constraints';
import { directRelaxation, directSize } from './direct';
import type { Relaxation } from './relaxation';
import { StructuredRelaxation } from './structured';

/** Up to this many variables any solver is quick, and its answer is exact. */
const TINY_LP = 300;
/** A larger LP does not fit in the 2 GiB that a WebAssembly solver can address. */
const LARGEST_DIRECT_LP = 1_000_000;

export function chooseRelaxation(
  constraints: Constraints,
  centerCount: number,
  { strategy, solver }: { strategy: Strategy; solver: Solver | undefined },
  run: Run,
): { strategy: 'direct' | 'structured'; relaxation: Relaxation } {
  const size = directSize(constraints, centerCount);
  if (strategy === 'structured' || (strategy === 'auto' && (!solver || size > TINY_LP))) {
    const relaxation = new StructuredRelaxation(constraints, centerCount, run);
    return { strategy: 'structured', relaxation };
  }
  if (!solver) throw new OptionError('solver', 'is needed by the direct strategy; pass one.');
  if (size > LARGEST_DIRECT_LP) {
    throw new OptionError(
      'strategy',
      `is direct, but this LP has ${size} variables, past the limit of ${LARGEST_DIRECT_LP}; use structured.`,
    );
  }
  const relaxation = directRelaxation(constraints, centerCount, solver, run);
  return { strategy: 'direct', relaxation };
}
