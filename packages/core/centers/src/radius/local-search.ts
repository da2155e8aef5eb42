import { bestLocations } from '../best-location';
import { candidateSites } from '../candidates';
import { costTable, partialTable, TABLE_LIMIT, tableSize } from '../cost-table';
import { type Cover, coverOf, totalCost } from '../costs';
import { type CenterProblem, sitesOf } from '../problem';
import { inPhase, proceed, scaled, type Search, type Solution } from '../search';
import { descending } from '../siting/openings';
import { coverBound, type Floor } from './cover-bound';
import { shrinkRadius } from './shrink';

/** Entries that a search at one radius may read: about half a second. */
const EFFORT = 1.5e8;
const ROUNDS = 12;
const ROUND_EFFORT = EFFORT / 15;
const WORKING_SITES = 1500;
const WORKING_CLIENTS = 2500;
const NEW_CLIENTS = 200;

export interface BoundedRadius extends Solution<number>, Floor {}

/**
 * Improves both a solution and its lower bound. A large input is searched on the clients that have
 * been served worst so far and on a sample of the sites, in O(n·k) a round.
 */
export async function improveRadius(
  problem: CenterProblem,
  start: BoundedRadius,
  outer: Search,
): Promise<BoundedRadius> {
  const search = inPhase(outer, 'shrinking the radius');
  if (start.cost <= start.lowerBound) return start;
  if (tableSize(problem) > TABLE_LIMIT) return improveInRounds(problem, start, search);
  const table = costTable(problem);
  const quick = await shrinkRadius(table, start.centers, search, {
    effort: ROUND_EFFORT,
    floor: start.lowerBound,
  });
  const floor = await coverBound(table, { ...start, ...quick }, search);
  const best = await shrinkRadius(table, quick.centers, search, {
    effort: EFFORT,
    floor: floor.lowerBound,
  });
  return { ...best, ...floor };
}

async function improveInRounds(
  problem: CenterProblem,
  start: BoundedRadius,
  search: Search,
): Promise<BoundedRadius> {
  let best = start;
  let cover = coverOf(problem, start.centers);
  let clients: number[] = [];
  let pool: number[] = [];
  // More effort goes into each round, and less also into their number.
  const rounds = Math.min(ROUNDS, scaled(search, ROUNDS));
  for (let round = 0; round < rounds && (await proceed(search)); round++) {
    const joining = round === 0 ? WORKING_CLIENTS / 4 : NEW_CLIENTS;
    clients = [...new Set([...worstServed(cover, joining, search), ...clients])].slice(
      0,
      WORKING_CLIENTS,
    );
    pool = [...new Set([...best.centers, ...cover.centers, ...pool])].slice(
      0,
      WORKING_SITES / 2 + 2 * problem.k,
    );
    const sites = candidateSites(problem, WORKING_SITES, pool, search.random);
    const table = partialTable(problem, sites, clients);
    const from = best.centers.map((site) => sites.indexOf(site));
    const found = await shrinkRadius(table, from, search, {
      effort: ROUND_EFFORT,
      floor: best.lowerBound,
    });
    cover = coverOf(
      problem,
      found.centers.map((at) => sites[at]),
    );
    const { labels } = cover;
    const moved = bestLocations(
      problem,
      cover.centers,
      (point, center) => +(labels[point] === center),
    ) as number[];
    const cost = totalCost(problem, coverOf(problem, moved).costs);
    if (cost < best.cost) best = { ...best, centers: moved, cost };
    pool.unshift(...moved);
  }
  // A bound for some clients holds for all, but only if every site is on offer.
  const { size } = sitesOf(problem);
  if (size > WORKING_SITES || clients.length === 0) return best;
  const table = partialTable(problem, candidateSites(problem, size, [], search.random), clients);
  return { ...best, ...(await coverBound(table, best, search, clients)) };
}

/** Each cluster's farthest client, and some of the farthest overall, spread out by chance. */
function worstServed(
  { centers, labels, costs }: Cover<number>,
  count: number,
  { random }: Search,
): number[] {
  const farthest = centers.map(() => -1);
  labels.forEach((label, client) => {
    if (!(costs[client] <= costs[farthest[label]])) farthest[label] = client;
  });
  const worst = farthest.filter((client) => client >= 0);
  let rank = 0;
  for (const client of descending(costs)) {
    if (worst.length >= centers.length + count) break;
    if (random.next() * ++rank < count / 4) worst.push(client);
  }
  return worst;
}
