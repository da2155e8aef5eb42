// On many rows the LP is nearly whole, and finds prices and centers far sooner than moves of rows do.
import { assignmentCosts, bestLocations, type Location } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { Sizes } from '../population/sizes';
import { relax } from './instance';
import { type Fractional, openLimits } from './lp/relaxation';
import { type Populated, sampleOf, suitsSampling } from './sample';

const MOST_ROUNDS = 20;
/** Centers stay once a round wins less than this share of the cost. */
const WORTHWHILE_ROUND = 0.002;
const GAP = 0.001;

export interface Shared extends Populated {
  /** Of every cluster: none may close. */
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
  /** Whether a cluster is at its least size, where it might rather close. */
  readonly isPropped: boolean;
}

/** Takes turns at the LP and at each center's best place. Null if the LP has no solution. */
export async function alternate(shared: Shared, start: readonly Location[]): Promise<Priced | null> {
  if (!suitsSampling(shared.problem)) return turns(shared, { locations: start }, MOST_ROUNDS);
  const scouted = await turns(sampleOf(shared), { locations: start }, MOST_ROUNDS);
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
  locations.forEach((_, center) => (limits.lower[center * population.width] = sizes.least));
  for (let round = 1, before = Infinity; ; round++) {
    const costs = assignmentCosts(unweighted, locations, run.allocate);
    const { relaxation } = relax({ modelled: population, settings, solver, run }, costs);
    const solution = await relaxation.solve(limits, { gap: GAP, near: prices });
    if (!solution) return null;
    const labels = wholeLabels(solution.assignment(), population.typeOf);
    ({ prices } = solution);
    const isSettled = solution.objective >= (1 - WORTHWHILE_ROUND) * before;
    if (round === rounds || isSettled || problem.given || run.stopped) {
      const hasRoom = sizes.most * (locations.length - 1) >= population.totalWeight;
      const isLeast = (total: number, at: number): boolean =>
        at % population.width === 0 && total < sizes.least * (1 + GAP);
      const isPropped = hasRoom && solution.totals.some(isLeast);
      return { locations, labels, costs, prices, objective: solution.objective, isPropped };
    }
    locations = bestLocations(problem, locations, (row, center) => +(labels[row] === center));
    before = solution.objective;
  }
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
