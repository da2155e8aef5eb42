import {
  bestMember,
  type CenterProblem,
  type Clustering,
  describeCenters,
  isAnyKPoints,
  type Location,
} from '@core/centers';
import { InputError, type Random } from '@core/runtime';
import { anchorDistances, type Balls } from './balls';

/** The label of a row that no ball has reached. */
const FREE = -1;

/**
 * One clustering, which depends on the balls and the stream alone. Empty clusters are dropped,
 * except at open sites. Where any k points may be centers, each moves to its cluster's minimax
 * member; under any other rule they stay at the anchors, which the rule allows.
 */
export function drawClustering(
  balls: Balls,
  random: Random,
): Pick<Clustering, 'centers' | 'labels' | 'cost'> & { drawnBalls: number[] } {
  const { problem, anchors } = balls;
  const labels = captureRows(balls, random);
  if (labels.includes(FREE)) {
    throw new InputError(
      `No ball reached point ${labels.indexOf(FREE)}; use the points that the distribution was made for.`,
    );
  }
  const members = anchors.map((): number[] => []);
  labels.forEach((ball, row) => members[ball].push(row));
  const kept = [...anchors.keys()].filter(
    (ball) => members[ball].length > 0 || problem.siting.open.includes(anchors[ball] as number),
  );
  kept.forEach((ball, label) => members[ball].forEach((row) => (labels[row] = label)));

  const clusters = isAnyKPoints(problem)
    ? kept.map((ball) => minimaxMember(problem, members[ball], anchors[ball] as number))
    : Array.from(anchorDistances(balls, kept), ([ball, distances]) => ({
        center: anchors[ball],
        radius: farthest(members[ball], (row) => distances[row]),
      }));
  const centers = describeCenters(
    problem,
    clusters.map(({ center }) => center),
  );
  return { centers, labels, cost: farthest(clusters, ({ radius }) => radius), drawnBalls: kept };
}

/**
 * The ball that takes each row, or -1 if none does. In random order, each ball grows by an
 * exponential and takes the rows that are still free. The stream is read before any row is, so the
 * same stream gives the same balls over other rows. O(n·k).
 */
export function captureRows(balls: Balls, random: Random): Int32Array {
  const { problem, radii, distance } = balls;
  const turns = radii.map(() => random.next());
  const growths = radii.map(() => distance * random.exponential());
  const order = [...radii.keys()].sort((one, other) => turns[one] - turns[other]);
  const labels = new Int32Array(problem.space.size).fill(FREE);
  let free = labels.length;
  for (const [ball, distances] of anchorDistances(balls, order)) {
    const [radius, growth] = [radii[ball], growths[ball]];
    for (let row = 0; row < labels.length; row++) {
      // Adding a tiny growth to the radius would round it away.
      if (distances[row] - radius > growth || labels[row] !== FREE) continue;
      labels[row] = ball;
      free--;
    }
    if (free === 0) break;
  }
  return labels;
}

/** The anchor keeps its place on a tie. */
function minimaxMember(
  problem: CenterProblem,
  members: readonly number[],
  anchor: number,
): { center: Location; radius: number } {
  const others = members.filter((row) => row !== anchor);
  const center = bestMember(problem, members.includes(anchor) ? [anchor, ...others] : others);
  return { center, radius: farthest(members, (row) => problem.space.distance(center, row)) };
}

function farthest<Item>(items: readonly Item[], distanceOf: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, distanceOf(item)), 0);
}
