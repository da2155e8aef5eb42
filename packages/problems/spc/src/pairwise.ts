import {
  assignmentCosts,
  assignNearest,
  bestLocation,
  type CenterProblem,
  centerProblem,
  checkCenters,
  chooseCenters,
  costOfLabels,
  describeCenters,
  type Location,
  snapToPoints,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import { type Run, startRun } from '@core/runtime';
import { type Marginals, roundingScheme, totalVariation } from '@rounding/kt';
import { checkSeparation } from './checks';
import { gatherConstraints } from './constraints/gather';
import { mergeInseparable } from './constraints/merge';
import { independentAssignment } from './independent';
import { type Assignment, type Instance, paperAssignment } from './instance';
import { expectedCost } from './lp/rows';
import { chooseRelaxation } from './lp/strategy';
import { type Settings, settingsOf } from './settings';
import { strictAssignment } from './strict';
import type { PairwiseOptions, PairwiseResult } from './types';
import { withWeightlessAtNearest } from './weightless';

/**
 * A random clustering that separates given pairs, or sets of pairs, with bounded probability:
 * Algorithm 1 of Brubach et al., "Fairness, Semi-Supervised Learning, and More: A General Framework
 * for Clustering with Stochastic Pairwise Constraints". The paper's x is `rows`, its z the total
 * variation between two rows, and its ψ times a set's size the set's budget.
 *
 * Every bound holds exactly, or within a factor of 2 under the paper's guarantee, even when the run
 * is stopped early. The centers come from local search, so no ratio to the optimum is claimed.
 */
export async function pairwise(
  input: SpaceInput,
  options: PairwiseOptions,
): Promise<PairwiseResult> {
  const run = startRun(options);
  const space = toSpace(input, options);
  const asked = centerProblem(space, options);
  const settings = settingsOf(asked, options);
  const problem = { ...asked, placement: settings.centersAt };

  const constraints = await gatherConstraints(space, options, settings, run);
  const merged = mergeInseparable(constraints);
  const plain = await plainCenters(asked, settings, run);
  const choice = { strategy: settings.strategy, solver: options.solver };
  const { strategy, relaxation } = chooseRelaxation(merged.constraints, plain.length, choice, run);
  const instance = { problem, constraints, merged, relaxation, gap: settings.gap };
  const assignment = await assign(instance, plain, settings);

  const { locations } = assignment;
  const costs = assignmentCosts(problem, locations);
  const scheme = roundingScheme(settings.rounding);
  const promised = settings.guarantee === 'paper' ? totalVariation : scheme.separation;
  const rows = withWeightlessAtNearest(problem, locations, constraints, assignment.rows, promised);
  const labels = scheme.draw(rows, run.random.fork('draw'));
  const centers = describeCenters(problem, locations);
  const { separation, checks } = checkSeparation(constraints, rows, settings);
  return {
    objective: problem.objective,
    settings: { ...settings, strategy },
    centers,
    labels,
    cost: expectedCost(costs, rows),
    drawCost: costOfLabels(problem, locations, labels),
    baselineCost: Math.min(...[plain, locations].map((set) => assignNearest(problem, set).cost)),
    singleClusterCost: singleClusterCost(problem, locations),
    lowerBound: null,
    lp: { objective: assignment.objective, lowerBound: assignment.lowerBound },
    distribution: { rounding: settings.rounding, probabilities: nested(rows) },
    separation,
    checks: [...checkCenters(problem, centers), ...checks],
    stopped: assignment.stopped ?? run.stopped,
  };
}

/** The paper runs Lloyd's algorithm and then moves each centroid to its nearest point. */
async function plainCenters(
  asked: CenterProblem,
  { guarantee }: Settings,
  run: Run,
): Promise<Location[]> {
  if (guarantee === 'strict' || asked.placement !== 'anywhere') return chooseCenters(asked, run);
  return snapToPoints(asked, await chooseCenters(asked, run, 'lloyd'));
}

function assign(
  instance: Instance,
  locations: readonly Location[],
  { guarantee, rounding }: Settings,
): Promise<Assignment> {
  if (guarantee === 'paper') return paperAssignment(instance, locations);
  if (rounding === 'independent') return independentAssignment(instance, locations);
  return strictAssignment(instance, locations, roundingScheme(rounding));
}

function singleClusterCost(problem: CenterProblem, locations: readonly Location[]): number {
  const everyone = new Float64Array(problem.space.size).fill(1);
  const candidates = [...locations, bestLocation(problem, everyone, locations[0])];
  return Math.min(...candidates.map((location) => assignNearest(problem, [location]).cost));
}

function nested({ values, centerCount }: Marginals): number[][] {
  return Array.from({ length: values.length / centerCount }, (_, point) =>
    Array.from(values.subarray(point * centerCount, (point + 1) * centerCount)),
  );
}
