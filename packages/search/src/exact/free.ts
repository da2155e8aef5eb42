// Clusters with free centers, whose cost follows from their members alone.
import { type PointSet, squaredDistance } from '@core/metric';
import type { Answer } from '../answer';
import { nearestWithin } from '../engine/within';
import { answerOf } from '../rules/answer-of';
import { known } from '../rules/known';
import { listAt, range } from '../rules/lists';
import type { Rules } from '../rules/types';

/** A cluster costs its units' `own`, plus the sum of `pairs` within it over the sum of `masses`. */
export interface Scatter {
  readonly masses: Float64Array;
  readonly own: Float64Array;
  /** Infinity for two units that no center reaches both of. */
  readonly pairs: readonly Float64Array[];
}

interface Cluster {
  readonly center: Float64Array;
  readonly mass: number;
  readonly cost: number;
}

export function scatterOf(rules: Rules): Scatter {
  const { units, problem, maxDistance } = rules;
  const { coordinates, dimensions } = problem.space as PointSet;
  const rows = range(units.count).map((unit) => listAt(units, unit));
  const alone = rows.map((it) => aroundMean(rules, it));
  const isFar = (a: number, b: number): boolean =>
    squaredDistance(coordinates, a * dimensions, coordinates, b * dimensions, dimensions) >
    (2 * maxDistance) ** 2 * (1 + 1e-12);
  const pairs = alone.map((one, a) =>
    Float64Array.from(alone, (other, b) => {
      if (maxDistance < Infinity && rows[a].some((row) => rows[b].some((it) => isFar(row, it)))) {
        return Infinity;
      }
      return one.mass * other.mass * squaredDistance(one.center, 0, other.center, 0, dimensions);
    }),
  );
  return {
    masses: Float64Array.from(alone, ({ mass }) => mass),
    own: Float64Array.from(alone, ({ cost }) => cost),
    pairs,
  };
}

/** The best center within the longest distance of every row, or null if there is none. */
export function freeCluster(rules: Rules, members: readonly number[]): Cluster | null {
  const rows = members.flatMap((unit) => listAt(rules.units, unit));
  const free = aroundMean(rules, rows);
  if (rules.maxDistance === Infinity) return free;
  const points = rules.problem.space as PointSet;
  const center = nearestWithin(points, rows, free.center, rules.maxDistance);
  if (!center) return null;
  const shift = squaredDistance(center, 0, free.center, 0, points.dimensions);
  return { center, mass: free.mass, cost: free.cost + free.mass * shift };
}

/** From the units of each cluster. */
export function freeAnswer(rules: Rules, clusters: readonly (readonly number[])[]): Answer {
  const used = clusters.filter((members) => members.length > 0);
  const labels = new Int32Array(rules.units.count);
  used.forEach((members, label) => members.forEach((unit) => (labels[unit] = label)));
  const centers = used.map((members) => known(freeCluster(rules, members)).center);
  return answerOf(rules, centers, labels);
}

function aroundMean({ problem }: Rules, rows: readonly number[]): Cluster {
  const { weights } = problem;
  const { coordinates, dimensions } = problem.space as PointSet;
  const mass = rows.reduce((sum, row) => sum + weights[row], 0);
  const shareOf = (row: number): number => (mass > 0 ? weights[row] / mass : 1 / rows.length);
  const center = new Float64Array(dimensions).map((_, axis) => {
    // Counted from one of the rows, so that equal rows have exactly their own mean.
    const origin = coordinates[rows[0] * dimensions + axis];
    const offset = (row: number): number => coordinates[row * dimensions + axis] - origin;
    return origin + rows.reduce((sum, row) => sum + shareOf(row) * offset(row), 0);
  });
  const costOf = (row: number): number =>
    weights[row] * squaredDistance(center, 0, coordinates, row * dimensions, dimensions);
  return { center, mass, cost: rows.reduce((sum, row) => sum + costOf(row), 0) };
}
