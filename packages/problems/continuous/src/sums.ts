// Facility location, fair k-median, k-median and k-means: one LP, and each its own rounding.
import { centerProblem, solveCenters } from '@core/centers';
import { isPointSet, subspace } from '@core/metric';
import { factorOf, FAIR_STRETCH, type Kind, kindOf } from './factors';
import type { Instance } from './instance';
import { disjointRadii } from './lp/cut';
import { type Family, geometricGrid, type Grid, SLACK } from './lp/grid';
import type { Fractional } from './lp/master';
import { roundOrCut } from './lp/round-or-cut';
import { roundFacilities } from './rounding/facility';
import { filterClients, type Representative } from './rounding/filter';
import { roundByHalves } from './rounding/halves';
import { moveCenters } from './search/move';
import { searchFacilities, searchFairly } from './search/points';
import { cheapest, type Solution, solutionOf } from './solution';

/** A solution, and what the run proved about it. */
export interface Solved {
  readonly solution: Solution;
  readonly lowerBound: number;
  readonly factor: number;
  readonly rounds: number;
  /** The cost with no radii, if that is another. */
  readonly baselineCost?: number;
}

const MOST_REFINEMENTS = 2;
/** Clients × packings to spend on raising a bound that has proven the factor. */
const TIGHTENING_WORK = 20_000;
const MOST_TIGHTENINGS = 30;
/** On many rows each LP solution breaks a new family. After so many, its representatives are used all the same. */
const PATIENT_ROUNDINGS = 10;

export async function solveSums(instance: Instance): Promise<Solved> {
  const { radii, rows, guarantee, run } = instance;
  const kind = kindOf(instance);
  const factor = factorOf(instance);
  const limits = radii ? tightened(instance, radii) : new Float64Array(rows.length).fill(Infinity);
  const { searched, plain, halvedBound } = await search(instance);
  const baselineCost = radii ? plain.cost : undefined;
  if (plain.cost === 0 && plain.stretch <= 1)
    return { solution: plain, lowerBound: 0, factor, rounds: 0 };

  // In paper mode the search only sets the grid's scale.
  const found = guarantee === 'strict' ? [searched] : [];
  const keepers = (bound: number): Solution[] =>
    found.filter(({ cost, stretch }) => cost <= factor * bound && stretch <= FAIR_STRETCH);
  let roundings = 0;
  async function round(fractional: Fractional, grid: Grid): Promise<Family[]> {
    const isLate = ++roundings > PATIENT_ROUNDINGS;
    const { families, sets } = await roundOnce(instance, kind, fractional, grid, isLate);
    found.push(...sets.map((centers) => solutionOf(instance, centers)));
    return families;
  }
  const tightenings =
    guarantee === 'strict'
      ? Math.min(MOST_TIGHTENINGS, Math.floor(TIGHTENING_WORK / rows.length))
      : 0;
  let [lowerBound, rounds] = [0, 0];
  for (let refinement = 0; refinement <= MOST_REFINEMENTS && !run.stopped; refinement++) {
    const grid = geometricGrid(instance, searched.cost || plain.cost || 1, limits, refinement);
    const proof = await roundOrCut(
      instance,
      grid,
      { round, isSettled: (bound) => keepers(bound).length > 0 },
      tightenings,
    );
    lowerBound = Math.max(lowerBound, proof.lowerBound);
    rounds += proof.rounds;
    if (proof.isSettled) break;
  }
  if (guarantee === 'strict') lowerBound = Math.max(lowerBound, halvedBound);
  const contenders = [keepers(lowerBound), found, [searched]].filter(({ length }) => length > 0)[0];
  const least = Math.max(1, Math.min(...contenders.map(({ stretch }) => stretch)));
  const solution = cheapest(contenders.filter(({ stretch }) => stretch <= least));
  return { solution, lowerBound, factor, rounds, baselineCost };
}

async function roundOnce(
  instance: Instance,
  kind: Kind,
  fractional: Fractional,
  grid: Grid,
  isLate: boolean,
): Promise<{ families: Family[]; sets: number[][] }> {
  if (kind === 'facility') {
    const families = roundFacilities(fractional, grid);
    return { families, sets: families.map((family) => family.map(({ client }) => client)) };
  }
  const { representatives, family, centers } = roundByHalves(instance, fractional, grid);
  const sets = centers ? [centers] : [];
  if (centers ? kind === 'median' && representatives.length > centers.length : isLate)
    sets.push(await bestAmong(instance, representatives));
  return { families: [family], sets };
}

/** The best k of the weighted representatives. For k-median, on at most 2k, it takes the factor from 8 to 20/3. */
async function bestAmong(
  { problem, run }: Instance,
  representatives: readonly Representative[],
): Promise<number[]> {
  const clients = representatives.map(({ client }) => client);
  const weights = Float64Array.from(representatives, ({ children }) =>
    children.reduce((sum, child) => sum + problem.weights[child], 0),
  );
  const { locations } = await solveCenters(
    { ...problem, space: subspace(problem.space, clients), weights },
    run,
  );
  return locations.map((at) => clients[at as number]);
}

/**
 * Local search, and the bound that the one for centers at points gives: some point of a cluster serves
 * it for twice what any place does, or four times for means outside Euclidean space.
 */
async function search(
  instance: Instance,
): Promise<{ searched: Solution; plain: Solution; halvedBound: number }> {
  const { problem, objective, radii, run } = instance;
  const { space, k, weights } = problem;
  if (objective === 'facility') {
    const plain = await moveCenters(
      instance,
      await searchFacilities(instance, solutionOf(instance, [0])),
      'cost',
    );
    return { searched: plain, plain, halvedBound: 0 };
  }
  const atPoints = await solveCenters(problem, run);
  const start = solutionOf(instance, atPoints.locations);
  const isEuclidean = isPointSet(space) && space.metric === 'euclidean';
  const halvedBound = (atPoints.lowerBound ?? 0) / (objective === 'means' && !isEuclidean ? 4 : 2);
  const rivals = [await moveCenters(instance, start, 'cost')];
  if (objective === 'means' && isEuclidean) {
    const free = await solveCenters(centerProblem(space, { k, weight: weights }), run, {
      effort: 'rough',
    });
    rivals.push(solutionOf(instance, free.locations));
  }
  const plain = cheapest(rivals);
  if (!radii || plain.stretch <= 1) return { searched: plain, plain, halvedBound };
  let fair = await searchFairly(instance, radii, start);
  if (fair.stretch > 1) fair = await moveCenters(instance, fair, 'stretch');
  return {
    searched: await moveCenters(instance, fair, 'cost', Math.max(1, fair.stretch)),
    plain,
    halvedBound,
  };
}

/**
 * Each radius, lowered to what another client's radius implies. Throws a ConflictError if more than k
 * of the balls are found to be disjoint.
 */
function tightened({ rows, problem: { k } }: Instance, radii: Float64Array): Float64Array {
  const apart = filterClients(
    radii,
    (one, other) => rows[one][other] <= (radii[one] + radii[other]) * (1 + SLACK),
  );
  if (apart.length > k)
    throw disjointRadii(
      apart.map(({ client }) => client),
      k,
    );
  return radii.map((own, client) =>
    rows[client].reduce(
      (least, distance, other) => Math.min(least, (distance + radii[other]) * (1 + SLACK)),
      own,
    ),
  );
}
