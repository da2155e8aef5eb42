import { type CenterProblem, distancesFrom, type Location } from '@core/centers';
import { type Marginals, type Rounding, totalVariation } from '@rounding/kt';

/** With more possible stand-ins than this, the triangle inequality bounds them all at once. */
const MOST_STAND_INS = 64;

/** Fixed centers at points, and each point's probabilities of them. */
interface Anchored {
  readonly locations: readonly Location[];
  readonly rows: Marginals;
}

/** For each point, the center that it is certain of, or -1. */
export function certainLabels({ values, centerCount }: Marginals): Int32Array {
  return new Int32Array(values.length / centerCount).map((_, point) => {
    const row = values.subarray(point * centerCount, (point + 1) * centerCount);
    const first = row.findIndex((share) => share > 0);
    return first === row.findLastIndex((share) => share > 0) ? first : -1;
  });
}

/**
 * Algorithm 3, on one draw: a center outside its own cluster gives way to the nearest member, and an
 * empty cluster is dropped. All move at once, so no two can meet and no pair is joined or parted.
 */
export function recentred(
  { space }: CenterProblem,
  anchors: readonly number[],
  drawn: Int32Array,
): { locations: number[]; labels: Int32Array } {
  const standIns = anchors.map(() => ({ point: -1, distance: Infinity }));
  drawn.forEach((label, point) => {
    const distance = point === anchors[label] ? -1 : space.distance(anchors[label], point);
    if (distance < standIns[label].distance) standIns[label] = { point, distance };
  });
  const locations: number[] = [];
  const places = standIns.map(({ point }) => (point < 0 ? -1 : locations.push(point) - 1));
  return { locations, labels: drawn.map((label) => places[label]) };
}

/**
 * An upper bound on the cost once every draw is recentred, which has no closed form. A point pays
 * for the farthest member that could stand in for its center, as often as that center can be away.
 * Under the triangle inequality that is at most twice its own distance, as in the paper's Theorem 12.
 */
export function costWithMoves(
  problem: CenterProblem,
  { locations, rows }: Anchored,
  rounding: Rounding,
): number {
  const { space, objective, weights } = problem;
  const { values, centerCount } = rows;
  const certain = certainLabels(rows);
  const distances = new Float64Array(space.size);
  const power = objective === 'means' ? 2 : 1;
  let total = 0;
  (locations as number[]).forEach((anchor, center) => {
    distancesFrom(problem, anchor, distances);
    const shareOf = (point: number): number => values[point * centerCount + center];
    const members = [...distances.keys()].filter((point) => shareOf(point) > 0);
    members.sort((a, b) => distances[a] - distances[b] || a - b);
    const firstCertain = members.findIndex((point) => certain[point] === center);
    const standIns =
      certain[anchor] === center ? [] : members.slice(0, firstCertain + 1 || undefined);
    members.forEach((point, rank) => {
      const count = Math.min(rank + 1, standIns.length);
      const away =
        count === 0 || point === anchor ? 0 : chanceAlone(rows, point, anchor, center, rounding);
      let farthest = distances[point];
      if (away > 0 && space.isMetric && count > MOST_STAND_INS)
        farthest += distances[standIns[count - 1]];
      else
        for (let at = 0; away > 0 && at < count; at++)
          farthest = Math.max(farthest, space.distance(point, standIns[at]));
      if (objective === 'center') total = Math.max(total, farthest);
      else
        total +=
          weights[point] *
          ((shareOf(point) - away) * distances[point] ** power + away * farthest ** power);
    });
  });
  return total;
}

/**
 * At least the chance that a point takes a center and its anchor does not. Under shared randomness
 * both take it with at least the smaller probability over 1 + their total variation.
 */
function chanceAlone(
  rows: Marginals,
  point: number,
  anchor: number,
  center: number,
  rounding: Rounding,
): number {
  const [own, anchors] = [point, anchor].map((row) => rows.values[row * rows.centerCount + center]);
  const both =
    rounding === 'independent'
      ? own * anchors
      : Math.min(own, anchors) / (1 + totalVariation(rows, point, anchor));
  return Math.min(own - both, 1 - anchors);
}
