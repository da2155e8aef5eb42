// k-center with outliers: round-or-cut at each guess of the radius.
import { bisectRadius, type Guess, findCenters } from '@core/centers';
import { familiesProof } from './bound';
import { factorOf } from './factors';
import type { Instance } from './instance';
import { outlierGrid, SLACK } from './lp/grid';
import { roundOrCut } from './lp/round-or-cut';
import { roundCoverage } from './rounding/outliers';
import { moveCenters } from './search/move';
import { searchServed } from './search/points';
import { cheapest, type Solution, solutionOf } from './solution';
import type { Solved } from './sums';

const TIGHTENINGS = 6;
/** An LP must leave out this much more than the outliers to prove a guess too small. */
const MARGIN = 1e-7;

export async function solveOutliers(instance: Instance): Promise<Solved> {
  const { problem, outliers, guarantee, run } = instance;
  const isStrict = guarantee === 'strict';
  const factor = factorOf(instance);
  let rounds = 0;

  /** With `isQuick` it only tries for a proof, and gives up after one round. */
  async function guess(radius: number, isQuick = false): Promise<Guess<Solution> | null> {
    let answer: Solution | undefined;
    const levels = outlierGrid(instance, radius);
    const proof = await roundOrCut(instance, levels, {
      round(fractional, grid) {
        const { family, centers } = roundCoverage(instance, fractional, grid);
        const rounded = solutionOf(instance, centers);
        if (rounded.cost <= factor * radius * (1 + 2 * SLACK)) answer = rounded;
        return [family];
      },
      isSettled: (bound) => isQuick || answer !== undefined || bound > outliers + MARGIN,
      isEnough: (objective) => objective <= outliers,
    });
    rounds += proof.rounds;
    if (proof.lowerBound <= outliers + MARGIN) return answer ? { answer } : null;
    const next = nextGuess(instance, radius);
    return { next, proof: familiesProof(levels, proof.priced, next, true) };
  }

  const improved = async (start: Solution): Promise<Solution> =>
    moveCenters(instance, await searchServed(instance, start));
  let start = solutionOf(instance, [0]);
  if (isStrict) {
    // Medians pay little heed to a few far points, so they often find the outliers.
    const medians = await findCenters(
      {
        ...problem,
        objective: outliers > 0 ? 'median' : 'center',
        weights: problem.weights.map(() => 1),
      },
      run,
      { algorithm: outliers > 0 ? 'fasterpam' : undefined, effort: 'rough' },
    );
    start = await improved(solutionOf(instance, medians.locations));
  }
  const found = await bisectRadius(start, guess, { ratio: factor, hurry: true });
  const solution =
    isStrict && found.answer !== start
      ? cheapest([found.answer, await improved(found.answer)])
      : found.answer;
  let { lowerBound } = found;
  const proofs = [found.proof];
  for (
    let left = isStrict ? TIGHTENINGS : 0, high = solution.cost;
    left > 0 && lowerBound < high && !run.stopped;
    left--
  ) {
    const radius = (lowerBound + high) / 2;
    const outcome = await guess(radius, true);
    if (outcome && 'next' in outcome) {
      lowerBound = outcome.next;
      proofs.push(outcome.proof);
    } else high = radius;
  }
  return { solution, lowerBound, proofs, factor, rounds };
}

/** Balls that are disjoint at this radius stay so until two of them touch. */
function nextGuess({ rows }: Instance, radius: number): number {
  let least = Infinity;
  for (const row of rows) {
    for (let at = 0; at < row.length; at++)
      if (row[at] > 2 * radius * (1 + SLACK) && row[at] < least) least = row[at];
  }
  return least / 2;
}
