import {
  allows,
  bisectRadius,
  fewestSites,
  type Guaranteed,
  type Guess,
  isCountOnly,
  sitesOf,
  thresholdCenters,
} from '@core/centers';
import { triangleInequality } from '@core/metric';
import { bestProof } from '@core/proofs';
import type { Run } from '@core/runtime';
import { type Assignment, assignCliques, cheapest } from './assign';
import { proofByRows } from './bound';
import { cliqueDistance, cliqueProblem, type Instance } from './cliques';

const SUPPLIER_RATIO = 3;
const CORRECTED_RATIO = 4;

/**
 * The center objective with a proven ratio: 2 for k points, 3 for suppliers, a budget or a matroid,
 * and at most 4 for the centroid rule with anything but k alone. `hurry` ends once that is proven.
 */
export async function guaranteedCover(
  instance: Instance,
  run: Run,
  hurry: boolean,
): Promise<Guaranteed<Assignment>> {
  const { space, sites, siting } = instance.problem;
  const isMetric = triangleInequality(space, sites).status === 'holds';
  const isPublished =
    isMetric && !space.sites && !siting.quotas && !siting.independent && siting.open.length === 0;
  if (!isPublished) {
    const found = await byThreshold(instance, run, { lowerBound: 0 }, hurry);
    return { ...found, ratio: isMetric ? found.ratio : null };
  }
  const ratio = !sites && isCountOnly(siting) ? 2 : SUPPLIER_RATIO;
  const start = assignCliques(instance, fewestSites(instance.problem));
  const found = await bisectRadius(start, (radius) => coverCliques(instance, radius, run), {
    ratio,
    hurry,
  });
  if (!instance.centroid || !siting.budget || found.answer.cost <= ratio * found.lowerBound)
    return found;
  const corrected = await byThreshold(instance, run, found, hurry);
  return { ...corrected, answer: cheapest(corrected.answer, found.answer) };
}

/**
 * Algorithm 4, for one guess at the radius. An uncovered clique's first point covers the cliques that
 * lie within twice the guess of it. That is more than the paper's neighbours, in O(n), and the picked
 * cliques still need a center each. Opens the site nearest to that point, or the cheapest in reach.
 */
export async function coverCliques(
  instance: Instance,
  radius: number,
  run: Run,
): Promise<Guess<Assignment> | null> {
  const { problem, cliques } = instance;
  const sites = sitesOf(problem);
  const costs = problem.siting.budget?.costs;
  const toPoints = new Float64Array(problem.space.size);
  const toSites = new Float64Array(sites.size);
  const isCovered = new Uint8Array(cliques.length);
  const opened: number[] = [];
  const rows: number[] = [];
  const tooSmall = (next: number): Guess<never> => ({
    next,
    proof: { kind: 'balls', bound: next, rows },
  });
  let next = Infinity;
  for (let picked = 0; picked < cliques.length; picked++) {
    if (isCovered[picked]) continue;
    if (!(await run.checkpoint({ phase: 'covering linked groups' }))) return null;
    const [point] = cliques[picked];
    problem.space.distancesFrom(point, toPoints);
    for (let clique = picked; clique < cliques.length; clique++) {
      if (isCovered[clique]) continue;
      const needed = cliqueDistance(instance, clique, (member) => toPoints[member]) / 2;
      if (needed <= radius) isCovered[clique] = 1;
      else if (clique === picked)
        return { next: needed, proof: { kind: 'balls', bound: needed, rows: [point] } };
      else next = Math.min(next, needed);
    }
    sites.distancesTo(point, toSites);
    const prices = costs ?? toSites;
    let best = problem.sites ? -1 : point;
    for (let site = 0; site < sites.size; site++) {
      if (toSites[site] > radius) next = Math.min(next, toSites[site]);
      else if (best < 0 || prices[site] < prices[best]) best = site;
    }
    rows.push(point);
    if (best < 0 || !allows(problem.siting, [...opened, best])) return tooSmall(next);
    opened.push(best);
  }
  return { answer: assignCliques(instance, [...new Set(opened)]) };
}

/**
 * The plain threshold algorithm on cliques, which takes any rule. Under the centroid rule it is the
 * correction to the paper's Observation 15: a site counts only if its own clique is within the guess
 * too, and cliques more than 4 guesses from every center cannot want sites of the same clique.
 */
async function byThreshold(
  instance: Instance,
  run: Run,
  known: Pick<Guaranteed<Assignment>, 'lowerBound' | 'proof'>,
  hurry: boolean,
): Promise<Guaranteed<Assignment>> {
  const { problem, centroid, cliqueOf } = instance;
  const cliques = cliqueProblem(instance);
  const forced = centroid
    ? problem.siting.open.map((site) => sitesOf(cliques).distance(site, cliqueOf[site]))
    : [];
  const found = await thresholdCenters(cliques, run, {
    ratio: centroid ? CORRECTED_RATIO : SUPPLIER_RATIO,
    lowerBound: Math.max(known.lowerBound, ...forced),
    hurry,
  });
  const proof = bestProof(proofByRows(instance, found.proof), known.proof, {
    kind: 'nearest',
    bound: Math.max(0, ...forced),
  });
  return { ...found, proof, answer: assignCliques(instance, found.answer.centers) };
}
