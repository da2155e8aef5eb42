import { requireSolver } from '@core/lp-model';
import { OptionError } from '@core/runtime';
import type { Answer, Means } from '../answer';
import { wholeChoice } from '../mip/choices';
import { solveChoice } from '../mip/model';
import { placesOf } from '../rules/terms';
import type { Rules } from '../rules/types';
import { type Attempt, justBelow } from './attempt';
import { branchOnUnits } from './branch';
import { enumerate, tableSteps } from './enumerate';

/** So many steps take a blink, and so many a few seconds. */
const QUICK_STEPS = 3e7;
const PATIENT_STEPS = 1e9;
const MOST_FREE_UNITS = 100;
const MOST_BRANCH_STEPS = 2e10;
/** A larger MIP does not fit in a WebAssembly solver. */
const MOST_ARCS = 500_000;

/** The optimum of an input so small that trying everything is as quick as a search. */
export async function solveIfTiny(rules: Rules, { run }: Means): Promise<Attempt | null> {
  if (rules.split || tableSteps(rules) > QUICK_STEPS) return null;
  const attempt = await enumerate(rules, Infinity, QUICK_STEPS, run);
  return attempt.lowerBound >= (attempt.answer?.cost ?? Infinity) * (1 - 1e-9) ? attempt : null;
}

/** Why no exact method here can finish, if none can. */
export function exactRefusal(rules: Rules): OptionError | null {
  const { problem, units, split } = rules;
  const isFree = problem.placement === 'anywhere';
  const refusal = (why: string): OptionError =>
    new OptionError(
      'exact',
      `${why}; ${isFree ? 'put the centers at points, or ' : ''}leave it out.`,
    );
  if (isFree && split) return refusal('cannot split rows among free centers');
  if (isFree && units.count > MOST_FREE_UNITS) {
    return refusal(`takes up to ${MOST_FREE_UNITS} rows with free centers, not ${units.count}`);
  }
  const arcs = isFree ? 0 : units.count * placesOf(rules).length;
  return arcs > MOST_ARCS
    ? refusal(`takes up to ${MOST_ARCS} rows × sites under rules, not ${arcs}`)
    : null;
}

/** The best clustering that costs less than `known`, with a proof. */
export async function solveExactly(rules: Rules, known: number, means: Means): Promise<Attempt> {
  const { run } = means;
  const isFree = rules.problem.placement === 'anywhere';
  if (!rules.split && tableSteps(rules) <= PATIENT_STEPS) {
    const attempt = await enumerate(rules, known, isFree ? Infinity : PATIENT_STEPS, run);
    const least = attempt.answer?.cost ?? known;
    if (isFree || attempt.lowerBound >= least * (1 - 1e-9)) return attempt;
  }
  if (isFree) return branchOnUnits(rules, known, MOST_BRANCH_STEPS * means.effort, run);
  const solver = requireSolver(means.solver);
  const isRadius = rules.problem.objective === 'center';
  // A radius is a question of yes or no, asked again after each yes.
  for (let best: Answer | null = null, least = known; ;) {
    const choice = wholeChoice(rules, isRadius ? least : least * (1 + 1e-9));
    const { answer, isProven } = await solveChoice(rules, choice, { solver, run });
    const isLower = answer !== null && answer.cost < (isRadius ? least : justBelow(least));
    if (isLower) [best, least] = [answer, answer.cost];
    if (!isRadius || !isLower) return { answer: best, lowerBound: isProven ? least : 0 };
  }
}
