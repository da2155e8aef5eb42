import {
  allows,
  amongSites,
  bestLocations,
  bestMember,
  candidateSites,
  centerProblem,
  findCenters,
  isUnrestricted,
  sitesOf,
} from '@core/centers';
import { type PointSet, pointSet } from '@core/metric';
import { bestProof, type Proof } from '@core/proofs';
import type { Run } from '@core/runtime';
import { type Assignment, assignCliques, cheapest } from './assign';
import { proofByRows } from './bound';
import { cliqueProblem, type Instance, remembering } from './cliques';

export interface Bounded {
  readonly answer: Assignment;
  readonly lowerBound: number | null;
  readonly proof?: Proof;
}

/** Points × sites. Past it the search sees a sample of the sites, and proves no bound. */
const MOST_DISTANCES = 100_000_000;
const MOST_ROUNDS = 10;

/** Plain clustering with each clique as one client. For `center` it improves on a start. */
export async function searchCliques(
  instance: Instance,
  run: Run,
  start?: Bounded,
): Promise<Bounded> {
  const { problem } = instance;
  if (problem.placement === 'anywhere') return freeMeans(instance, run);
  const all = cliqueProblem(instance);
  const first = (start?.answer.locations ?? []) as number[];
  const affordable = Math.max(MOST_DISTANCES / problem.space.size, 3 * problem.k);
  const count = isUnrestricted(problem.siting) ? Infinity : affordable;
  const sites = candidateSites(all, count, first, run.random.fork('sites'));
  const isWhole = count >= sitesOf(problem).size;
  const some = isWhole ? null : amongSites(all, sites);
  const found = await findCenters(
    some ? { ...some, sites: remembering(sitesOf(some)) } : all,
    run,
    {
      start: start && {
        centers: first.map((site) => sites.indexOf(site)),
        cost: start.answer.cost,
        lowerBound: start.lowerBound ?? 0,
      },
    },
  );
  const answer = assignCliques(
    instance,
    found.locations.map((site) => sites[site as number]),
  );
  return {
    answer: isWhole && !instance.centroid ? answer : await settle(instance, answer, run),
    lowerBound: isWhole ? found.lowerBound : null,
    proof: bestProof(start?.proof, isWhole ? proofByRows(instance, found.proof) : null),
  };
}

/** A clique costs what its centroid does, plus its own spread, wherever its center is. */
async function freeMeans(instance: Instance, run: Run): Promise<Bounded> {
  const { problem, cliques, cliqueOf, shares, weights } = instance;
  const { coordinates, dimensions } = problem.space as PointSet;
  const values = new Float64Array(cliques.length * dimensions);
  coordinates.forEach((value, at) => {
    const point = Math.floor(at / dimensions);
    values[cliqueOf[point] * dimensions + (at % dimensions)] += shares[point] * value;
  });
  const k = Math.min(problem.k, cliques.length);
  const centroids = { ...centerProblem(pointSet({ values, dimensions }), { k }), weights };
  const { locations } = await findCenters(centroids, run);
  return { answer: assignCliques(instance, locations), lowerBound: 0 };
}

/** Moves each center to the best site for its cluster and assigns again, while that helps. */
async function settle(instance: Instance, start: Assignment, run: Run): Promise<Assignment> {
  const progress = { phase: 'refining centers' };
  let best = start;
  for (let round = 0; round < MOST_ROUNDS && (await run.checkpoint(progress)); round++) {
    const { locations, labels } = best;
    const moved = instance.centroid
      ? withSpareCenters(instance, best, atBestMembers(instance, best))
      : bestLocations(instance.problem, locations, (point, center) => +(labels[point] === center));
    const next = cheapest(best, assignCliques(instance, moved));
    if (next === best) break;
    best = next;
  }
  return best;
}

function atBestMembers({ problem }: Instance, { locations, labels }: Assignment): number[] {
  const centers = [...locations] as number[];
  const clusters = centers.map((center) => [center]);
  labels.forEach((label, point) => point !== centers[label] && clusters[label].push(point));
  clusters.forEach((members, label) => {
    if (problem.siting.open.includes(centers[label])) return;
    centers[label] = bestMember(problem, members, (point) =>
      allows(problem.siting, centers.with(label, point)),
    );
  });
  return centers;
}

/** Where a clique held two centers, the rule has room again: the dearest cliques get their own. */
function withSpareCenters(
  instance: Instance,
  { distances }: Assignment,
  given: number[],
): number[] {
  const { problem, cliques, cliqueOf, weights } = instance;
  const centers = [...given];
  const served = new Set(centers.map((center) => cliqueOf[center]));
  const need = (clique: number): number =>
    distances[clique] * (problem.objective === 'center' ? 1 : weights[clique]);
  const waiting = [...cliques.keys()].filter((clique) => !served.has(clique) && need(clique) > 0);
  const fits = (point: number): boolean => allows(problem.siting, [...centers, point]);
  for (const clique of waiting.sort((a, b) => need(b) - need(a))) {
    if (centers.length >= problem.k) break;
    const first = cliques[clique].find(fits);
    if (first === undefined) continue;
    centers.push(
      bestMember(problem, [first, ...cliques[clique].filter((point) => point !== first)], fits),
    );
  }
  return centers;
}
