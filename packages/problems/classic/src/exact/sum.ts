import { assignNearest, type CenterProblem, openingCostOf, sitesOf } from '@core/centers';
import type { Linear, Solver } from '@core/lp-model';
import { type Run, settledBound } from '@core/runtime';
import { MOST_CUTS, type OpeningModel, openingModel } from '@search/engine';
import { type Incumbent, isProven } from './incumbent';

/** The sites at one distance from a client, and what the client pays there. */
interface Ring {
  readonly sites: number[];
  readonly cost: number;
}

/** A client, and how many of its rings the MIP sees. Beyond them it pays the next ring's cost. */
interface Client {
  readonly rings: readonly Ring[];
  depth: number;
}

/** The objective is scaled so that the best solution so far costs this, far above a solver's tolerance. */
const SCALED_COST = 1e6;

/**
 * A MIP in which a client pays for each ring around it that has no open site within. It starts with
 * the inner rings alone, which is a relaxation, and adds more where the answer leaves them all empty.
 * García, Labbé and Marín, "Solving large p-median problems with a radius formulation".
 */
export async function leastSum(
  problem: CenterProblem,
  start: Incumbent,
  solver: Solver,
  run: Run,
): Promise<Incumbent> {
  const clients = [...problem.weights.keys()]
    .filter((client) => problem.weights[client] > 0)
    .map((client): Client => ({ rings: ringsOf(problem, client), depth: 0 }));
  const certain = clients.reduce((total, { rings }) => total + rings[0].cost, 0);
  const all = Array.from({ length: sitesOf(problem).size }, (_, site) => site);
  let best = start;
  /** Sets that a solver's tolerance let pass for cheaper than they are. */
  const misjudged: number[][] = [];
  deepen(clients, start.locations);
  while (
    !isProven(best) &&
    misjudged.length < MOST_CUTS &&
    (await run.checkpoint({ phase: 'solving the MIP' }))
  ) {
    const known = best.cost;
    const unit = known / SCALED_COST;
    const openings = openingModel(problem, {
      costOf: (site) => Math.min(2 * known, problem.opening?.[site] ?? 0) / unit,
    });
    // Measured from the cost to beat, a near tie is not lost in a solver's relative tolerance.
    openings.model.variable('known', { lower: 1, upper: 1, cost: (certain - known) / unit });
    for (const client of clients) addRings(openings, client, known, unit);
    openings.model.constraints('other', misjudged, (set) =>
      openings.countOpen(all.filter((site) => !set.includes(site))).atLeast(1),
    );
    const { outcome, sites } = await openings.solve(solver, run);
    if (outcome.status === 'infeasible' && misjudged.length > 0)
      return { ...best, lowerBound: known };
    const cost = sites
      ? assignNearest(problem, sites).cost + openingCostOf(problem, sites)
      : Infinity;
    if (sites && cost < known) best = { ...best, locations: sites, cost };
    if (!('bound' in outcome)) break;
    // A bound is as precise as the unit, which must therefore follow a steep fall in the cost.
    if (best.cost >= known / 2) {
      const ofRest = settledBound(known + unit * outcome.bound, best.cost);
      // The MIP speaks only for the sets left in it. The misjudged cost at least as much as the best.
      const bound = misjudged.length > 0 ? Math.min(best.cost, ofRest) : ofRest;
      best = { ...best, lowerBound: Math.max(best.lowerBound, bound) };
    }
    if (!sites || outcome.status !== 'optimal') break;
    if (!deepen(clients, sites) && best.cost === known) misjudged.push(sites);
  }
  return best;
}

function ringsOf(problem: CenterProblem, client: number): Ring[] {
  const sites = sitesOf(problem);
  const distances = new Float64Array(sites.size);
  sites.distancesTo(client, distances);
  const rings: Ring[] = [];
  for (const site of [...distances.keys()].sort((a, b) => distances[a] - distances[b])) {
    const cost =
      problem.weights[client] * distances[site] ** (problem.objective === 'means' ? 2 : 1);
    if (rings.at(-1)?.cost === cost) rings[rings.length - 1].sites.push(site);
    else rings.push({ sites: [site], cost });
  }
  return rings;
}

/** Shows the MIP more rings where it undercharges for these sites. Returns whether it did. */
function deepen(clients: readonly Client[], sites: readonly number[]): boolean {
  const isOpen = new Set(sites);
  let deepened = false;
  for (const client of clients) {
    const needed = client.rings.findIndex((ring) => ring.sites.some((site) => isOpen.has(site)));
    if (needed <= client.depth && client.depth > 0) continue;
    client.depth = Math.min(client.rings.length - 1, 2 * needed + 2);
    deepened ||= client.depth > 0;
  }
  return deepened;
}

/** No optimal answer pays more for one ring than a known one does in all, so that caps a coefficient. */
function addRings(
  openings: OpeningModel,
  { rings, depth }: Client,
  most: number,
  unit: number,
): void {
  let unserved: Linear = 1;
  for (let ring = 0; ring < depth; ring++) {
    const rise = Math.min(2 * most, rings[ring + 1].cost - rings[ring].cost);
    const beyond = openings.model.variable('beyond', { cost: rise / unit });
    openings.model.constraint(
      'ring',
      openings.countOpen(rings[ring].sites).plus(beyond).atLeast(unserved),
    );
    unserved = beyond;
  }
}
