import { subspace } from '@core/metric';
import type { Random } from '@core/runtime';
import { type Cover, totalCost } from './costs';
import type { CenterProblem } from './problem';
import { inPhase, type Search } from './search';
import { seedCenters } from './seeding';

/** A smaller problem that stands in for a large one. */
export interface Sample {
  readonly problem: CenterProblem;
  /** For each of its points, the index in the large problem. */
  readonly points: readonly number[];
}

const ROWS_PER_CENTER = 100;

/** A sample of about `rows` rows, or more for a large k; null if that would save too little. */
export async function workingSample(
  problem: CenterProblem,
  rows: number,
  search: Search,
): Promise<Sample | null> {
  const size = Math.max(rows, ROWS_PER_CENTER * problem.k);
  if (problem.space.size <= 2 * size) return null;
  const sampling = inPhase(search, 'sampling rows');
  const rough = await seedCenters(problem, sampling, { trials: 1 });
  return drawSample(problem, rough, size, sampling.random);
}

/**
 * About `size` weighted rows on which any centers cost about what they cost on all rows. Rows are
 * favoured where a rough solution serves them badly or in a small cluster, so that a few far rows
 * are not missed; its centers are always kept. O(n).
 * Bachem, Lucic and Krause, "Practical coreset constructions for machine learning".
 */
export function drawSample(
  problem: CenterProblem,
  rough: Cover<number>,
  size: number,
  random: Random,
): Sample {
  const { points, weights } = drawRows(problem, rough, size, random);
  return { problem: { ...problem, space: subspace(problem.space, points), weights }, points };
}

/** The rows of such a sample, and their weights in it. */
export function drawRows(
  problem: CenterProblem,
  rough: Cover<number>,
  size: number,
  random: Random,
): { points: number[]; weights: Float64Array } {
  const { weights } = problem;
  const { centers, labels, costs } = rough;
  const cost = totalCost(problem, costs);
  const masses = new Float64Array(centers.length);
  for (let point = 0; point < weights.length; point++) masses[labels[point]] += weights[point];
  const mass = masses.reduce((sum, value) => sum + value);

  const points: number[] = [];
  const kept: number[] = [];
  for (let point = 0; point < weights.length; point++) {
    const weight = weights[point];
    if (weight === 0) continue;
    const ofCost = cost > 0 ? (weight * costs[point]) / cost : 0;
    const ofCluster = weight / masses[labels[point]] / centers.length;
    const share = (ofCost + ofCluster + weight / mass) / 3;
    const isCenter = !problem.sites && centers[labels[point]] === point;
    const chance = isCenter ? 1 : Math.min(1, size * share);
    if (random.next() >= chance) continue;
    points.push(point);
    kept.push(weight / chance);
  }
  return { points, weights: Float64Array.from(kept) };
}
