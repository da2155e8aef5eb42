import { distancesFrom, type Location, ratioOf } from '@core/centers';
import { isPointSet, type PointSet, subspace } from '@core/metric';
import { type Instance, paymentOf } from '../instance';
import { type Solution, solutionOf } from '../solution';

/** What to lower for each cluster: its cost, its largest distance, or its largest distance over a radius. */
export type Aim = 'cost' | 'radius' | 'stretch';

interface Cluster {
  readonly points: PointSet;
  readonly members: readonly number[];
}

const MOST_ROUNDS = 30;
const WORTHWHILE = 1e-4;
const STEPS = { cost: 20, radius: 200, stretch: 200 };

/**
 * Moves the centers off the points, where there are coordinates, and assigns again while that helps.
 * For the cost, no client goes beyond `most` times its radius. Never worse than the start.
 */
export async function moveCenters(
  instance: Instance,
  start: Solution,
  aim: Aim,
  most = Infinity,
): Promise<Solution> {
  const { problem, run } = instance;
  if (!isPointSet(problem.space)) return start;
  const figure = aim === 'stretch' ? 'stretch' : 'cost';
  let best = start;
  for (
    let round = 0;
    round < MOST_ROUNDS && (await run.checkpoint({ phase: 'moving centers' }));
    round++
  ) {
    const members = best.locations.map((): number[] => []);
    best.labels.forEach((label, point) => members[label]?.push(point));
    const moved = best.locations.map((location, label) => {
      const cluster = {
        points: subspace(problem.space, members[label]) as PointSet,
        members: members[label],
      };
      return bestPlace(instance, cluster, location, aim, most);
    });
    const next = solutionOf(instance, moved);
    const gain = best[figure] - next[figure];
    if (gain > 0) best = next;
    if (!(gain > WORTHWHILE * best[figure])) break;
  }
  return best;
}

/**
 * The best place along a path: Weiszfeld's steps to the geometric median, or the centroid for means, or
 * ever shorter steps toward the worst served, which near the smallest enclosing ball. Each is judged in the
 * space's own metric, so under another than the Euclidean they are only good guesses.
 */
function bestPlace(
  instance: Instance,
  { points, members }: Cluster,
  start: Location,
  aim: Aim,
  most: number,
): Location {
  const { problem, radii } = instance;
  const { dimensions, coordinates } = points;
  const all = (problem.space as PointSet).coordinates;
  const distances = new Float64Array(members.length);
  const ratios = new Float64Array(members.length);
  let place =
    typeof start === 'number' ? all.slice(start * dimensions, (start + 1) * dimensions) : start;
  let best = { location: start, value: Infinity };
  for (let step = 0; step < STEPS[aim]; step++) {
    distancesFrom({ ...problem, space: points }, place, distances);
    let [paid, worst] = [0, 0];
    for (let at = 0; at < members.length; at++) {
      paid += paymentOf(instance, members[at], distances[at]);
      ratios[at] = radii ? ratioOf(distances[at], radii[members[at]]) : distances[at];
      if (ratios[at] > ratios[worst]) worst = at;
    }
    const value = aim === 'cost' ? paid : ratios[worst];
    const isAllowed = step === 0 || aim !== 'cost' || ratios[worst] <= most;
    if (isAllowed && value < best.value) best = { location: step === 0 ? start : place, value };
    const pulls = distances.map((distance, at) => {
      if (aim !== 'cost') return +(at === worst);
      return distance > 0 || problem.objective === 'means'
        ? problem.weights[members[at]] / (problem.objective === 'means' ? 1 : distance)
        : 0;
    });
    const total = pulls.reduce((sum, pull) => sum + pull);
    if (!(total > 0 && total < Infinity)) break;
    const share = aim === 'cost' ? 1 : 1 / (step + 4);
    place = place.map((value, axis) => {
      const offset = pulls.reduce(
        (sum, pull, at) => sum + (pull / total) * (coordinates[at * dimensions + axis] - value),
        0,
      );
      return value + share * offset;
    });
  }
  return best.location;
}
