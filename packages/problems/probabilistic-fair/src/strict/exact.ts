import { InfeasibleError } from '@core/runtime';
import { allPoints, pointModel } from '../lp/point-model';
import { type AssignmentLp, costOf, openLimits } from '../lp/relaxation';
import type { Sizes } from '../population/sizes';
import { Ledger } from './ledger';

const MOST_VARIABLES = 5000;
/** Fitting points into clusters is as hard as bin packing, so the search needs some end. */
const MOST_SECONDS = 15;

/**
 * The last resort, on a small input: the whole assignment as a MIP. Null if it is too large or finds
 * nothing in time that beats the `known` fair labels. Whether labels exist does not depend on the centers, so "none" is a proof.
 */
export async function exactLabels(
  lp: AssignmentLp,
  sizes: Sizes,
  gap: number,
  known: Int32Array | null,
): Promise<Int32Array | null> {
  const { population, costs, centerCount, solver, run } = lp;
  if (costs.length > MOST_VARIABLES || !solver.capabilities.integers) return null;
  const whole = pointModel(lp, allPoints(lp), { integer: true });
  whole.restrict(openLimits(population.width, centerCount, sizes.most));
  for (let center = 0; sizes.least > 0 && center < centerCount; center++) {
    const isOpen = whole.model.variable('open', { upper: 1, integer: true });
    whole.model.constraint('least', whole.size(center).atLeast(isOpen.times(sizes.least)));
    whole.model.constraint('most', whole.size(center).atMost(isOpen.times(sizes.most)));
  }
  await run.checkpoint({ phase: 'searching all assignments' });
  const timeLimit = Math.min(MOST_SECONDS, run.secondsLeft());
  const { status, solution } = await solver.solve(whole.model, {
    gap,
    timeLimit,
    signal: run.signal,
  });
  if (status === 'infeasible' && !known) {
    const [least, most] = [sizes.least, sizes.most].map(
      (size) => +(size * population.weightUnit).toPrecision(12),
    );
    const names = population.measures.map(({ name }) => JSON.stringify(name)).join(', ');
    throw new InfeasibleError(
      `The rows cannot be divided, whole, into at most ${centerCount} clusters of size ${least} to ${most}${names && ` that keep the bounds on ${names}`}. Allow larger clusters${names && ' or wider bounds'}.`,
    );
  }
  if (!solution) return null;
  const labels = Int32Array.from(whole.sharesIn(solution), (shares) => shares.indexOf(1));
  if (known && costOf(lp, known) <= costOf(lp, labels)) return null;
  // The solver allows itself more slack than a strict promise does.
  return new Ledger(lp, sizes, labels).isBalanced ? labels : null;
}
