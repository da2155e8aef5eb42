// On many rows the LP is nearly whole, and finds prices and centers far sooner than moves of rows do.
import { assignmentCosts, bestLocations, type Location } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { Sizes } from '../population/sizes';
import { relax } from './instance';
import { countBrancher, sizeBrancher, wholeSizeBrancher } from './lp/branchers';
import { branchAndBound, type Brancher } from './lp/branching';
import { type Fractional, openLimits } from './lp/relaxation';
import { type Populated, sampleOf, suitsSampling } from './sample';

const MOST_ROUNDS = 20;
/** Centers stay once a round wins less than this share of the cost. */
const WORTHWHILE_ROUND = 0.002;
/** How many rounds may go by without a gain while there are centers to put back to use. */
const RESEEDINGS = 2;
const GAP = 0.001;
/** For sizes and small counts, which the LP must see as whole. */
const BRANCHINGS = 10;

export interface Shared extends Populated {
  readonly sizes: Sizes;
  readonly solver: Solver;
}

export interface Priced {
  readonly locations: readonly Location[];
  /** A split row has one of its parts'. */
  readonly labels: Int32Array;
  /** Row-major: row × center, at a weight of 1. */
  readonly costs: Float64Array;
  readonly prices: Float64Array;
  readonly objective: number;
}

/** Takes turns at the LP and at each center's best place. Null if the LP has no solution. */
export async function alternate(
  shared: Shared,
  start: readonly Location[],
  effort: number,
): Promise<Priced | null> {
  const rounds = Math.max(1, MOST_ROUNDS * effort);
  if (!suitsSampling(shared.problem)) return turns(shared, { locations: start }, rounds);
  const scouted = await turns(sampleOf(shared), { locations: start }, rounds);
  return turns(shared, scouted ?? { locations: start }, 1);
}

async function turns(
  { problem, population, sizes, solver, run }: Shared,
  start: Pick<Priced, 'locations'> & Partial<Pick<Priced, 'prices'>>,
  rounds: number,
): Promise<Priced | null> {
  const unweighted = { ...problem, weights: problem.weights.map(() => 1) };
  const settings = { strategy: 'structured' } as const;
  let { locations, prices } = start;
  const limits = openLimits(population.width, locations.length, sizes.most);
  const branchers = [
    sizeBrancher(population, sizes),
    wholeSizeBrancher(population),
    countBrancher(population),
  ];
  const brancher: Brancher = (node) =>
    branchers[0](node) ?? branchers[1](node) ?? branchers[2](node);
  let best: Priced | null = null;
  for (let round = 0, idle = 0; round < rounds; round++) {
    const costs = assignmentCosts(unweighted, locations, run.allocate);
    const { relaxation } = relax({ modelled: population, settings, solver, run }, costs);
    const root = await relaxation.solve(limits, { gap: GAP, near: prices });
    if (!root) break;
    const search = { relaxation, brancher, gap: GAP, effort: BRANCHINGS, run };
    const leaf = (await branchAndBound(root, search)).best ?? root;
    const { objective } = leaf;
    const labels = wholeLabels(leaf.assignment(), population.typeOf);
    const before: number = best?.objective ?? Infinity;
    if (objective < before) best = { locations, labels, costs, prices: leaf.prices, objective };
    const used = new Set(labels);
    const closed = [...locations.keys()].filter((center) => !used.has(center));
    if (objective >= (1 - WORTHWHILE_ROUND) * before) idle++;
    if (idle > (closed.length > 0 ? RESEEDINGS : 0) || problem.given || run.stopped) break;
    ({ prices } = root);
    // A center that had to close may be of use somewhere else.
    const seeds = new Map(closed.map((center) => [center, run.random.below(labels.length)]));
    locations = bestLocations(
      problem,
      locations,
      (row, center) => +(labels[row] === center || seeds.get(center) === row),
    );
  }
  return best;
}

/** Split rows go where their parts have fallen furthest short so far, so that alike ones spread. */
function wholeLabels({ labels, split }: Fractional, typeOf: Int32Array): Int32Array {
  const owedByType: number[][] = [];
  for (const { point, shares } of split) {
    const owed = (owedByType[typeOf[point]] ??= []);
    let best = -1;
    for (let center = 0; center < shares.length; center++) {
      owed[center] = (owed[center] ?? 0) + shares[center];
      if (shares[center] > 0 && (best < 0 || owed[center] > owed[best])) best = center;
    }
    owed[best]--;
    labels[point] = best;
  }
  return labels;
}
