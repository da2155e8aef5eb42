import { bestLocations, type Location } from '@core/centers';
import type { PointSet } from '@core/metric';
import { type Answer, isBetter, type Means } from '../answer';
import { justBelow } from '../exact/attempt';
import { answerOf } from '../rules/answer-of';
import { range } from '../rules/lists';
import { forEachPart } from '../rules/parts';
import { placesOf } from '../rules/terms';
import type { Rules } from '../rules/types';
import { ignoreSolverFailure } from '../shares/lp/totals-model';
import { doubtfulChoice, wholeChoice } from './choices';
import { type Choice, solveChoice, type Verdict } from './model';

const DOUBTFUL_UNITS = 120;
/** Among more units, so few moves are not worth the pass that finds them. */
const MOST_POLISHED = 4000;
/** With no answer yet, so many variables are worth a try. */
const RESCUE_ARCS = 3000;
const SPLIT_ARCS = 6000;
const SPLIT_ROUNDS = 30;
const NO_VERDICT: Verdict = { answer: null, isProven: false };

/** Lets a MIP move the units whose cluster is in doubt. It also looks for a first answer. */
export async function polish(rules: Rules, answer: Answer, means: Means): Promise<Answer> {
  if (answer.keepsRules && rules.units.count > MOST_POLISHED * means.effort) return answer;
  const k = answer.locations.length;
  const isRadius = rules.problem.objective === 'center';
  const width = answer.keepsRules ? 2 : Math.min(k, 10);
  const count = answer.keepsRules ? DOUBTFUL_UNITS : Math.floor(RESCUE_ARCS / width);
  const radius = isRadius && answer.keepsRules ? justBelow(answer.cost) : Infinity;
  const choice = doubtfulChoice(rules, answer, { count, width, radius });
  const { answer: found } = await tryChoice(rules, choice, means);
  return found && isBetter(found, answer) ? recentered(rules, found) : answer;
}

/** The MIP over every site, if it is small. It may prove that no clustering keeps the rules. */
export async function tryWhole(rules: Rules, known: number, means: Means): Promise<Verdict> {
  const isFree = rules.problem.placement === 'anywhere';
  const most = (rules.split ? SPLIT_ARCS : RESCUE_ARCS) * means.effort;
  if (isFree) return known < Infinity ? NO_VERDICT : tryAnywhere(rules, most, means);
  if (rules.units.count * placesOf(rules).length > most) return NO_VERDICT;
  return tryChoice(rules, wholeChoice(rules, known), means);
}

/** With no longest distance, where free centers are has no bearing on whether the rules can be kept. */
async function tryAnywhere(rules: Rules, mostArcs: number, means: Means): Promise<Verdict> {
  const { problem, units, maxDistance } = rules;
  if (maxDistance < Infinity || units.count * problem.k > mostArcs) return NO_VERDICT;
  const places = range(problem.k).map(
    () => new Float64Array((problem.space as PointSet).dimensions),
  );
  const arcs = range(units.count).map(() => places.map((_, place) => ({ place, cost: 0 })));
  const { answer, isProven } = await tryChoice(
    rules,
    { places, isSited: true, arcs, ceiling: Infinity },
    means,
  );
  return { answer: answer && recentered(rules, answer), isProven: isProven && !answer };
}

/** From whole rows to shared ones: the LP at fixed centers and the best centers, in turn. */
export async function withRowsSplit(rules: Rules, start: Answer, means: Means): Promise<Answer> {
  const isRadius = rules.problem.objective === 'center';
  let best: Answer = { ...start, shares: start.shares ?? [] };
  for (let round = 0, width = 8; round < SPLIT_ROUNDS && !means.run.stopped; round++) {
    const radius = isRadius && best.keepsRules ? justBelow(best.cost) : Infinity;
    const choice = doubtfulChoice(rules, best, { count: Infinity, width, radius });
    const { answer } = await tryChoice(rules, choice, means);
    if (answer && isBetter(answer, best)) {
      best = recentered(rules, answer);
      if (!isRadius && best.cost > answer.cost * (1 - 1e-6)) break;
    } else if (!best.keepsRules && width < best.locations.length) width *= 4;
    else break;
  }
  return best;
}

/** The MIP, within the nodes that its size and the effort allow. */
export async function tryChoice(rules: Rules, choice: Choice, means: Means): Promise<Verdict> {
  const { solver, run, effort } = means;
  if (!solver?.capabilities.integers) return NO_VERDICT;
  const variables = choice.arcs.reduce((sum, { length }) => sum + (length > 1 ? length : 0), 1);
  // A solver without duals solves each node afresh, on a dense tableau.
  const nodes = solver.capabilities.duals ? 1e5 / variables : 3e6 / variables ** 2;
  if (nodes < 1 && !rules.split) return NO_VERDICT;
  const nodeLimit = Math.ceil(Math.min(1e9, effort * nodes * (rules.split ? 10 : 1))) || 1;
  const solving = solveChoice(rules, choice, { solver, run, nodeLimit });
  return (await solving.catch(ignoreSolverFailure)) ?? NO_VERDICT;
}

/** The best place for each cluster, with no regard to the hard rules. */
export function bestPlaces({ problem }: Rules, answer: Answer): Location[] {
  const parts = answer.locations.map(() => new Map<number, number>());
  forEachPart(answer, (row, center, share) => parts[center].set(row, share));
  return bestLocations(problem, answer.locations, (row, center) => parts[center].get(row) ?? 0);
}

/** The same clusters, with their centers elsewhere. */
export function movedTo(
  rules: Rules,
  { labels, shares }: Answer,
  locations: readonly Location[],
): Answer {
  const { starts, items } = rules.units;
  const ofUnits = starts.subarray(0, -1).map((start) => labels[items[start]]);
  return answerOf(rules, locations, ofUnits, shares);
}

/** With each center at the best place for its cluster, if that still keeps the rules. */
function recentered(rules: Rules, answer: Answer): Answer {
  if (rules.problem.given || rules.centroid) return answer;
  const moved = movedTo(rules, answer, bestPlaces(rules, answer));
  return isBetter(moved, answer) ? moved : answer;
}
