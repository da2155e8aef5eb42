// Local searches among the points. Moving off them comes after.
import { HUGE_RATIO, leastStretchSites, ratioOf, findCenters, swapSites } from '@core/centers';
import { subspace } from '@core/metric';
import { type Instance, paymentOf } from '../instance';
import { cheapest, type Solution, solutionOf } from '../solution';

const MOST_ROUNDS = 20;
const WORTHWHILE = 1e-4;
const PHASE = 'improving the centers';
const TRIMMINGS = 4;

/** Opens any point that saves more than it costs, closes any center that saves less, and swaps. */
export async function searchFacilities(instance: Instance, start: Solution): Promise<Solution> {
  const { rows, problem, run } = instance;
  const random = run.random.fork('facilities');
  let best = start;
  for (let round = 0; round < MOST_ROUNDS && (await run.checkpoint({ phase: PHASE })); round++) {
    const centers = withoutLosses(instance, withGains(instance, best));
    const siting = { ...problem.siting, k: centers.length };
    const next = solutionOf(
      instance,
      await swapSites({ rows, weights: problem.weights, siting }, centers, {
        run,
        random,
        phase: PHASE,
      }),
    );
    const gain = best.cost - next.cost;
    if (gain > 0) best = next;
    if (gain <= WORTHWHILE * best.cost) break;
  }
  return best;
}

/** The least stretch found, but no less than 1, and then the least cost that keeps it. */
export async function searchFairly(
  instance: Instance,
  radii: Float64Array,
  rival: Solution,
): Promise<Solution> {
  const { rows, problem, run } = instance;
  const found = solutionOf(instance, await leastStretchSites(problem, radii, problem.k, run));
  const start = rival.stretch <= Math.max(1, found.stretch) ? rival : found;
  const most = Math.max(1, start.stretch);
  const penalised = rows.map((row) =>
    row.map((distance, client) =>
      ratioOf(distance, radii[client]) > most
        ? HUGE_RATIO * start.cost
        : paymentOf(instance, client, distance),
    ),
  );
  const costs = { rows: penalised, weights: radii.map(() => 1), siting: problem.siting };
  return solutionOf(
    instance,
    await swapSites(costs, start.locations as number[], {
      run,
      random: run.random.fork('fair'),
      phase: PHASE,
    }),
  );
}

/** Plain k-center on the points that a solution serves, again while the outliers change for the better. */
export async function searchServed(instance: Instance, start: Solution): Promise<Solution> {
  const { problem, run } = instance;
  let best = start;
  for (let round = 0; round < TRIMMINGS && best.cost > 0 && !run.stopped; round++) {
    const served = [...best.labels.keys()].filter((point) => best.labels[point] >= 0);
    const space = { ...subspace(problem.space, served), isMetric: true };
    const { locations } = await findCenters(
      { ...problem, space, weights: new Float64Array(served.length).fill(1) },
      run,
    );
    const next = cheapest([
      best,
      solutionOf(
        instance,
        locations.map((at) => served[at as number]),
      ),
    ]);
    if (next === best) break;
    best = next;
  }
  return best;
}

function withGains(
  { rows, problem: { weights }, openingCost }: Instance,
  start: Solution,
): number[] {
  const centers = [...start.locations] as number[];
  const distances = start.distances.slice();
  rows.forEach((row, site) => {
    let gain = 0;
    for (let point = 0; point < row.length; point++)
      if (row[point] < distances[point]) gain += weights[point] * (distances[point] - row[point]);
    if (gain <= (openingCost ?? 0)) return;
    centers.push(site);
    for (let point = 0; point < row.length; point++)
      distances[point] = Math.min(distances[point], row[point]);
  });
  return centers;
}

/** Closes centers whose clients lose less than they cost, but none that another closing relies on. */
function withoutLosses(
  { rows, problem: { weights }, openingCost }: Instance,
  centers: readonly number[],
): number[] {
  if (centers.length === 1) return [...centers];
  const losses = centers.map(() => 0);
  const heirs = centers.map(() => new Set<number>());
  rows.forEach((row, point) => {
    let [first, second] = row[centers[0]] <= row[centers[1]] ? [0, 1] : [1, 0];
    for (let at = 2; at < centers.length; at++) {
      if (row[centers[at]] < row[centers[first]]) [first, second] = [at, first];
      else if (row[centers[at]] < row[centers[second]]) second = at;
    }
    losses[first] += weights[point] * (row[centers[second]] - row[centers[first]]);
    heirs[first].add(second);
  });
  const [closed, needed] = [new Set<number>(), new Set<number>()];
  for (const at of [...centers.keys()].sort((a, b) => losses[a] - losses[b])) {
    if (
      losses[at] >= (openingCost ?? 0) ||
      needed.has(at) ||
      [...heirs[at]].some((heir) => closed.has(heir))
    )
      continue;
    closed.add(at);
    for (const heir of heirs[at]) needed.add(heir);
  }
  return centers.filter((_, at) => !closed.has(at));
}
