// On many rows, the centers are moved on a sample, where a round costs next to nothing.
import type { CenterProblem } from '@core/centers';
import { subspace } from '@core/metric';
import type { Run } from '@core/runtime';
import { type Population, totalsOf } from '../population/population';

const SAMPLE_ROWS = 50_000;

export interface Populated {
  readonly problem: CenterProblem;
  readonly population: Population;
  readonly run: Run;
}

/** Only free centers mean the same on a sample. */
export function suitsSampling({ placement, space }: CenterProblem): boolean {
  return placement === 'anywhere' && space.size > 2 * SAMPLE_ROWS;
}

export function sampleOf<Whole extends Populated>(instance: Whole): Whole {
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
  return {
    ...instance,
    problem: { ...problem, space: subspace(problem.space, points), weights },
    population: { ...drawn, measures: widened },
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
