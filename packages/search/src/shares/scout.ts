// On many rows, the centers are moved on a sample, where a round costs next to nothing.
import { assignmentCosts, bestLocations, type Location } from '@core/centers';
import { subspace } from '@core/metric';
import { type Assignment, type Instance, relax } from './instance';
import { solveRoot } from './label';
import { type Population, totalsOf } from '../population/population';

const SAMPLE_ROWS = 50_000;
const MOST_ROUNDS = 20;
/** A sample's cost is smooth in the centers, so a smaller gain than on all rows is worth a round. */
const WORTHWHILE_ROUND = 0.001;
const SAMPLE_GAP = 0.001;

/** Only free centers mean the same on a sample. */
export function suitsScouting({ problem }: Instance): boolean {
  return problem.placement === 'anywhere' && problem.space.size > 2 * SAMPLE_ROWS;
}

/** Alternates the LP with moving each center to its cluster's mean. The `closed` centers stay empty. */
export async function scoutCenters(
  instance: Instance,
  start: Assignment,
  closed: readonly number[],
): Promise<{ locations: readonly Location[]; prices: Float64Array }> {
  const sample = sampleOf(instance);
  const { problem, run } = sample;
  const unweighted = { ...problem, weights: problem.weights.map(() => 1) };
  let { locations, prices } = start;
  for (let round = 0, before = Infinity; round < MOST_ROUNDS && !run.stopped; round++) {
    const relaxed = relax(sample, assignmentCosts(unweighted, locations));
    const solution = await solveRoot(sample, relaxed, SAMPLE_GAP, { prices, closed });
    const { labels, split } = solution.assignment();
    const count = locations.length;
    const shares = new Float64Array(labels.length * count);
    labels.forEach((label, point) => (shares[point * count + label] = 1));
    for (const { point, shares: own } of split) shares.set(own, point * count);
    locations = bestLocations(
      problem,
      locations,
      (point, center) => shares[point * count + center],
    );
    ({ prices } = solution);
    if (solution.objective >= (1 - WORTHWHILE_ROUND) * before) break;
    before = solution.objective;
  }
  return { locations, prices };
}

function sampleOf(instance: Instance): Instance {
  const { problem, population, run } = instance;
  const { points, weights } = drawByType(population, run.random.fork('scouting').next());
  const { graded, gradedCount, typeOf, measures } = population;
  const drawn = {
    ...population,
    weights,
    isUnweighted: false,
    typeOf: Int32Array.from(points, (point) => typeOf[point]),
    graded: Float64Array.from(
      { length: points.length * gradedCount },
      (_, at) => graded[points[Math.floor(at / gradedCount)] * gradedCount + (at % gradedCount)],
    ),
  };
  const totals = totalsOf(drawn, new Int32Array(points.length), 1);
  // The sample's own mean must be allowed, or its LP would have no solution.
  const widened = measures.map((measure, at) => {
    const own = totals[1 + at] / totals[0];
    return { ...measure, lower: Math.min(measure.lower, own), upper: Math.max(measure.upper, own) };
  });
  const modelled = { ...drawn, measures: widened };
  return {
    ...instance,
    problem: { ...problem, space: subspace(problem.space, points), weights },
    population: modelled,
    modelled,
  };
}

/** Rows at even steps of weight within each type, weighted so that every type weighs what it did. */
function drawByType(
  { weights, typeOf, types, totalWeight }: Population,
  offset: number,
): { points: number[]; weights: Float64Array } {
  const masses = new Float64Array(types.length);
  for (let point = 0; point < weights.length; point++) masses[typeOf[point]] += weights[point];
  const steps = masses.map((mass) => mass / Math.ceil((SAMPLE_ROWS * mass) / totalWeight));
  const passed = steps.map((step) => offset * step);
  const [points, kept]: number[][] = [[], []];
  for (let point = 0; point < weights.length; point++) {
    const type = typeOf[point];
    const hits = Math.floor((passed[type] += weights[point]) / steps[type]);
    if (!(hits > 0)) continue;
    passed[type] -= hits * steps[type];
    points.push(point);
    kept.push(hits * steps[type]);
  }
  return { points, weights: Float64Array.from(kept) };
}
