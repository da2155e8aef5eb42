import {
  assignNearest,
  baselineOf,
  bestLocation,
  boundFields,
  type CenterProblem,
  type CenterSolution,
  isUnrestricted,
  type Location,
  proveBound,
  requireReach,
  snapToPoints,
  solveCenters,
  statementOf,
} from '@core/centers';
import type { Solver } from '@core/lp-model';
import { requireArguments, type SpaceInput } from '@core/metric';
import { boundFaults, OptionError, type Run, startRun } from '@core/runtime';
import { roundingScheme } from '@rounding/kt';
import { gatherConstraints } from './constraints/gather';
import { mergeInseparable } from './constraints/merge';
import { radiusOfSimilarity } from './constraints/similarity';
import { independentAssignment } from './independent';
import { type Assignment, type Instance, paperAssignment } from './instance';
import { lowerBoundOf } from './lower-bound';
import { directSize } from './lp/direct';
import { chooseRelaxation, directSolver } from './lp/strategy';
import { finalRows, outcomeOf } from './outcome';
import { radiusAssignment } from './radius/assign';
import { directFeasibility } from './radius/direct';
import { structuredFeasibility } from './radius/structured';
import { type Settings, setUp } from './settings';
import { SHAPES } from './shapes';
import { strictAssignment } from './strict';
import type { PairwiseOptions, PairwiseResult } from './types';

/** (Points + pairs) × sites, when every site is a center. */
const LARGEST_UNRESTRICTED = 30_000_000;

/**
 * A random clustering that separates given pairs, or sets of pairs, with bounded probability:
 * Algorithm 1 of Brubach et al., "Fairness, Semi-Supervised Learning, and More: A General Framework
 * for Clustering with Stochastic Pairwise Constraints". The paper's x is `rows`, its z the total
 * variation between two rows, and its ψ times a set's size the set's budget.
 *
 * Every bound holds exactly, or within a factor of 2 under the paper's guarantee, even when the run
 * is stopped early. `lowerBound` proves how far the cost is from the optimum, for any siting rule.
 */
export async function pairwise(
  input: SpaceInput,
  options: PairwiseOptions,
): Promise<PairwiseResult> {
  requireArguments('pairwise', input, options, SHAPES);
  const run = startRun(options);
  const { asked, problem, settings } = setUp(input, options);
  const similarityRadius =
    settings.similarity === 'radius' ? await radiusOfSimilarity(problem, run) : null;
  const rule = { ...settings, similarityRadius };
  const constraints = await gatherConstraints(problem, options, rule, run);
  const merged = mergeInseparable(constraints);
  const instance = { problem, constraints, merged, gap: settings.gap, run };
  requireSmallEnough(instance);
  const unruled = settings.guarantee === 'paper' ? asked : problem;
  const plain = await plainCenters(unruled, settings, run);
  const solver = directSolver(merged.constraints, plain.locations.length, {
    ...settings,
    solver: options.solver,
  });
  const assignment = await assign(instance, plain, settings, solver);

  const { locations } = assignment;
  const outcome = outcomeOf(instance, finalRows(instance, assignment, settings), settings);
  const bound = lowerBoundOf(problem, plain, assignment);
  if (problem.objective === 'center') requireReach(problem, { ...outcome, lowerBound: bound ?? 0 });
  const note = 'It rests on the LP of the pairs, which only a solver proves.';
  const proven = await proveBound(
    unruled,
    statementOf(unruled),
    { ...plain, cost: outcome.cost, lowerBound: bound, note },
    run,
  );
  return {
    objective: problem.objective,
    settings: { ...rule, strategy: solver ? 'direct' : 'structured' },
    ...outcome,
    ...baselineOf(
      unruled,
      (settings.guarantee !== 'paper' && proven.cheaper) || plain.locations,
      locations,
    ),
    singleClusterCost: singleClusterCost(problem, locations),
    ...boundFields(proven, outcome.cost),
    lp: { objective: assignment.objective, lowerBound: assignment.lowerBound },
    checks: [
      ...outcome.checks,
      ...boundFaults(Math.max(proven.lowerBound ?? 0, assignment.lowerBound), outcome.cost),
    ],
    stopped: assignment.stopped ?? run.stopped,
  };
}

/** For means the paper runs Lloyd's algorithm, and then moves each centroid to its nearest point. */
async function plainCenters(
  problem: CenterProblem,
  { guarantee }: Settings,
  run: Run,
): Promise<CenterSolution> {
  const isLloyd = guarantee === 'paper' && problem.placement === 'anywhere';
  const found = await solveCenters(problem, run, {
    algorithm: isLloyd ? 'lloyd' : undefined,
    effort: 'rough',
  });
  if (!isLloyd) return found;
  const locations = snapToPoints(problem, found.locations);
  return { ...found, locations, cost: assignNearest(problem, locations).cost };
}

function assign(
  instance: Instance,
  plain: CenterSolution,
  settings: Settings,
  solver: Solver | null,
): Promise<Assignment> {
  const {
    problem,
    merged: { constraints },
    run,
  } = instance;
  const { guarantee, rounding, strategy } = settings;
  const { locations } = plain;
  if (problem.objective === 'center') {
    const feasibility = solver
      ? directFeasibility(constraints, solver, run)
      : structuredFeasibility(constraints, run);
    return radiusAssignment({ ...instance, settings, feasibility }, plain);
  }
  const relaxation = chooseRelaxation(constraints, locations.length, { strategy, solver }, run);
  const sums = { ...instance, relaxation };
  if (guarantee === 'paper') return paperAssignment(sums, locations);
  if (rounding === 'independent') return independentAssignment(sums, locations);
  return strictAssignment(sums, locations, roundingScheme(rounding));
}

function requireSmallEnough({ problem, constraints }: Instance): void {
  const size = directSize(constraints, problem.k);
  if (!isUnrestricted(problem.siting) || size <= LARGEST_UNRESTRICTED) return;
  throw new OptionError(
    'unrestricted',
    `makes an LP of ${size} (rows + pairs) × sites, past the limit of ${LARGEST_UNRESTRICTED}; give fewer sites or pairs, or k.`,
  );
}

function singleClusterCost(problem: CenterProblem, locations: readonly Location[]): number {
  const everyone = new Float64Array(problem.space.size).fill(1);
  const candidates = [...locations, bestLocation(problem, everyone, locations[0])];
  return Math.min(...candidates.map((location) => assignNearest(problem, [location]).cost));
}
