import { unitCost, unitCostsFrom } from './costs';
import { type CenterProblem, type Location, sitesOf } from './problem';
import { accumulate, argMin, dot, entryAt, gather, indices } from './vectors';

/** The points with a positive mass, and their unit costs at the present center. */
interface Clients {
  readonly points: Int32Array;
  readonly masses: Float64Array;
  readonly costs: Float64Array;
}

/** A search is exact if that takes no more distances than this. */
const EXACT_WORK = 1_000_000;

/** Each round of a shortlist keeps one candidate in so many, and draws as many times more clients. */
const CUT = 4;
const FIRST_DRAWS = 12;
const FINALISTS = 8;
const HALF_FIELD = 8000;

/** Its multiples spread evenly over [0, 1) without a period that sorted rows could share. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Whether a center may move to this site. */
export type Fits = (site: number) => boolean;

/** The site with the least Σ mass × unit cost that was found, or `current` if none is better. */
export function medoid(
  problem: CenterProblem,
  masses: Float64Array,
  current: Location,
  fits: Fits,
): Location {
  const { space } = problem;
  const sites = sitesOf(problem);
  const clients = indices(space.size).filter((point) => masses[point] > 0);
  const clientMasses = gather(masses, clients);
  const costs = unitCostsFrom(problem, current, new Float64Array(space.size));
  const clientCosts = gather(costs, clients);
  let best = { location: current, cost: dot(clientMasses, clientCosts) };
  if (best.cost === 0) return current;

  const exact = sites.size * clients.length <= EXACT_WORK;
  const candidates = exact
    ? indices(sites.size).filter(fits)
    : shortlist(problem, entrants(remoteness(problem, costs)).filter(fits), {
        points: clients,
        masses: clientMasses,
        costs: clientCosts,
      });
  for (const location of candidates) {
    const cost = costUpTo(best.cost, problem, location, clients, clientMasses);
    if (cost < best.cost) best = { location, cost };
  }
  return best.location;
}

/** How far each site is from the present center, judged by the point that pays least there. */
function remoteness({ sites }: CenterProblem, costs: Float64Array): Float64Array {
  if (!sites) return costs;
  const distances = new Float64Array(sites.size);
  sites.distancesTo(argMin(costs), distances);
  return distances;
}

/** All sites; of very many, those nearest to the present center and an even spread of the rest. */
function entrants(costs: Float64Array): Int32Array {
  const all = indices(costs.length);
  if (all.length <= 2 * HALF_FIELD) return all;
  const spread = indices(HALF_FIELD).map((draw) => ((draw * GOLDEN_RATIO) % 1) * all.length);
  return Int32Array.from(new Set([...lowest(HALF_FIELD, all, costs), ...spread]));
}

/**
 * Compares all entrants on a few clients, then the best of them on more clients, and so on.
 * Baharav and Tse, "Ultra fast medoid identification via correlated sequential halving".
 */
function shortlist(problem: CenterProblem, entered: Int32Array, served: Clients): Int32Array {
  const { points: clients, masses, costs } = served;
  // A far client pulls harder on squared distances, so it is drawn more often and counts for less.
  const sums = new Float64Array(clients.length);
  const typical = Math.sqrt(dot(masses, costs) / accumulate(sums, masses));
  const pulls = costs.map((cost) =>
    problem.objective === 'means' ? typical + Math.sqrt(cost) : 1,
  );
  accumulate(sums, masses, pulls);

  let candidates = entered;
  for (let draws = FIRST_DRAWS; candidates.length > FINALISTS; draws *= CUT) {
    const all = draws >= clients.length;
    const drawn = indices(all ? 0 : draws).map((draw) =>
      entryAt(sums, ((draw + 1) * GOLDEN_RATIO) % 1),
    );
    const judges = all ? clients : drawn.map((at) => clients[at]);
    const votes = all ? masses : Float64Array.from(drawn, (at) => 1 / pulls[at]);
    const scores = new Float64Array(candidates.length);
    for (let at = 0; at < scores.length; at++) {
      scores[at] = costUpTo(Infinity, problem, candidates[at], judges, votes);
    }
    candidates = lowest(all ? 1 : Math.ceil(candidates.length / CUT), candidates, scores);
  }
  return candidates;
}

function lowest(count: number, candidates: Int32Array, scores: Float64Array): Int32Array {
  const sorted = scores.toSorted();
  const cutoff = sorted[count - 1];
  let ties = count - sorted.indexOf(cutoff);
  return candidates.filter((_, at) => scores[at] < cutoff || (scores[at] === cutoff && ties-- > 0));
}

/** The cost of serving the clients from a site; or, once it passes `limit`, what it had reached. */
function costUpTo(
  limit: number,
  { space, sites, objective }: CenterProblem,
  site: number,
  clients: Int32Array,
  masses: Float64Array,
): number {
  const source = sites ?? space;
  let sum = 0;
  for (let at = 0; at < clients.length && sum < limit; at++) {
    sum += masses[at] * unitCost(objective, source.distance(site, clients[at]));
  }
  return sum;
}
