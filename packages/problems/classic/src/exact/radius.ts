import { assignNearest, type CenterProblem, sitesOf } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { Run } from '@core/runtime';
import { openingModel } from '@search/engine';
import { type Incumbent } from './incumbent';

const CLIENTS_PER_ROUND = 100;

/**
 * Asks a set-cover MIP for sites that bring the worst served clients nearer than the best radius,
 * adding such clients until there are no such sites.
 */
export async function leastRadius(
  problem: CenterProblem,
  start: Incumbent,
  solver: Solver,
  run: Run,
): Promise<Incumbent> {
  const sites = sitesOf(problem);
  const distances = new Float64Array(sites.size);
  const clients = new Set<number>();
  let best = start;
  let latest = start.locations;
  while (best.cost > best.lowerBound && (await run.checkpoint({ phase: 'solving the MIP' }))) {
    const { labels } = assignNearest(problem, latest);
    const served = Array.from(labels, (label, client) => sites.distance(latest[label], client));
    const worst = [...served.keys()].filter((client) => !clients.has(client));
    worst.sort((a, b) => served[b] - served[a]);
    for (const client of worst.slice(0, CLIENTS_PER_ROUND)) clients.add(client);

    const openings = openingModel(problem);
    openings.model.constraints('reached', clients, (client) => {
      sites.distancesTo(client, distances);
      const nearer = [...distances.keys()].filter((site) => distances[site] < best.cost);
      return openings.countOpen(nearer).atLeast(1);
    });
    const { outcome, sites: found } = await openings.solve(solver, run);
    if (outcome.status === 'infeasible') return { ...best, lowerBound: best.cost };
    if (!found) break;
    latest = found;
    const { cost } = assignNearest(problem, found);
    if (cost < best.cost) best = { ...best, locations: found, cost };
  }
  return best;
}
