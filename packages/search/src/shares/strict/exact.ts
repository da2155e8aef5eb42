import { InfeasibleError } from '@core/runtime';
import { keepsRules } from '../checks';
import type { Instance } from '../instance';
import { allPoints, pointModel } from '../lp/point-model';
import { type AssignmentLp, costOf, openLimits, TOTAL_NOISE } from '../lp/relaxation';
import type { Population } from '../../population/population';

const MOST_LABELLINGS = 100_000;
const MOST_VARIABLES = 5000;
/** Nodes × variables. Fitting points into clusters is as hard as bin packing, so the search needs some end. */
const MOST_WORK = 1_000_000;
/** Nodes × variables², for a solver with no duals: it solves two LPs from the start at each node. */
const MOST_SLOW_WORK = 15_000_000;
/** Fewer nodes would not reach a labelling. */
const FEWEST_NODES = 10;
/** A solver would reject a tie that the checks allow for more noise than this. */
const MOST_NOISE = 1e-10;

/** Fair labels if any were found, and whether finding none is a proof that there are none. */
interface Found {
  readonly labels: Int32Array | null;
  readonly isProof: boolean;
}

/**
 * The last resort, on a small input: every labelling, or the whole assignment as a MIP. Null if it
 * is too large or finds nothing that beats the `known` fair labels. Whether labels exist does not
 * depend on the centers, so a complete search that finds none throws an InfeasibleError.
 */
export async function exactLabels(
  instance: Instance,
  lp: AssignmentLp,
  known: Int32Array | null,
): Promise<Int32Array | null> {
  const { population, costs, centerCount, run } = lp;
  const isTiny = centerCount ** population.weights.length <= MOST_LABELLINGS;
  if (costs.length > MOST_VARIABLES || !(isTiny || nodeLimitOf(lp) >= FEWEST_NODES)) return null;
  await run.checkpoint({ phase: 'searching all assignments' });
  const cutoff = known ? costOf(lp, known) : Infinity;
  const { labels, isProof } = isTiny ? byTrial(instance, lp, cutoff) : await byMip(instance, lp);
  if (labels) return costOf(lp, labels) < cutoff ? labels : null;
  if (known || !isProof) return null;
  const [least, most] = [instance.sizes.least, instance.sizes.most].map(
    (size) => +(size * population.weightUnit).toPrecision(12),
  );
  const names = population.measures.map(({ name }) => JSON.stringify(name)).join(', ');
  throw new InfeasibleError(
    `The rows cannot be divided, whole, into at most ${centerCount} clusters of size ${least} to ${most}${names && ` that keep the bounds on ${names}`}. Allow larger clusters${names && ' or wider bounds'}.`,
  );
}

/** Puts each labelling that costs less than the best so far to the checks, so no scale defeats it. */
function byTrial(instance: Instance, lp: AssignmentLp, cutoff: number): Found {
  const { population, costs, centerCount } = lp;
  const trial = new Int32Array(population.weights.length);
  let labels: Int32Array | null = null;
  const extend = (point: number, cost: number): void => {
    if (cost >= cutoff) return;
    if (point === trial.length) {
      if (keepsRules(instance, trial, centerCount)) [labels, cutoff] = [trial.slice(), cost];
      return;
    }
    for (let center = 0; center < centerCount; center++) {
      trial[point] = center;
      extend(point + 1, cost + population.weights[point] * costs[point * centerCount + center]);
    }
  };
  extend(0, 0);
  return { labels, isProof: true };
}

async function byMip(instance: Instance, lp: AssignmentLp): Promise<Found> {
  const { sizes, settings } = instance;
  const { population, centerCount, solver, run } = lp;
  const whole = pointModel(lp, allPoints(lp), { integer: true });
  whole.restrict(openLimits(population.width, centerCount, sizes.most));
  for (let center = 0; sizes.least > 0 && center < centerCount; center++) {
    const isOpen = whole.model.variable('open', { upper: 1, integer: true });
    whole.model.constraint('least', whole.size(center).atLeast(isOpen.times(sizes.least)));
    whole.model.constraint('most', whole.size(center).atMost(isOpen.times(sizes.most)));
  }
  const { status, solution } = await solver.solve(whole.model, {
    gap: settings.gap,
    nodeLimit: nodeLimitOf(lp),
    timeLimit: run.secondsLeft(),
    signal: run.signal,
  });
  const labels =
    solution && Int32Array.from(whole.sharesIn(solution), (shares) => shares.indexOf(1));
  return {
    // The solver allows itself more slack than a strict promise does.
    labels: labels && keepsRules(instance, labels, centerCount) ? labels : null,
    isProof: status === 'infeasible' && suitsSolvers(population),
  };
}

function nodeLimitOf({ costs: { length }, solver: { capabilities } }: AssignmentLp): number {
  if (!capabilities.integers) return 0;
  return Math.floor(capabilities.duals ? MOST_WORK / length : MOST_SLOW_WORK / length ** 2);
}

/** Whether every term is large enough for a solver to tell it from 0. */
function suitsSolvers({ weights, graded, gradedCount, measures }: Population): boolean {
  const isSeen = (term: number): boolean => term === 0 || term > TOTAL_NOISE;
  return (
    weights.every(isSeen) &&
    graded.every((figure, at) => isSeen(figure * weights[Math.floor(at / gradedCount)])) &&
    measures.every(
      ({ lower, upper, noise }) => isSeen(lower) && isSeen(upper) && noise <= MOST_NOISE,
    )
  );
}
