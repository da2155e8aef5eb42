import { largestOf } from '@core/centers';
import { type Instance, paymentOf } from '../instance';

/**
 * The distances that the LP tells apart. A client at level l is at least `steps[l]` from its center,
 * and nearer than the next step. Its ball of level l holds a center exactly when its own level is lower.
 */
export interface Grid {
  readonly rows: readonly Float64Array[];
  /** Ascending, from 0. */
  readonly steps: Float64Array;
  /** Client × level: never more than the client really pays there, and Infinity where it may not be. */
  readonly costs: Float64Array;
  /** The farthest that each client may be, and its highest level. */
  readonly radii: Float64Array;
  readonly tops: Uint16Array;
  /** How many centers there are at most, or null if each costs `openingCost`. */
  readonly k: number | null;
  readonly openingCost: number;
  /** About what a good solution costs, and what one client pays in it. */
  readonly scale: number;
  readonly typical: number;
}

/** Open balls around clients, no two of which meet in any metric space. Each needs a center of its own. */
export type Family = readonly { readonly client: number; readonly level: number }[];

const STEP_RATIO = 1.05;
const MOST_STEPS = 160;
/** The first step is this share of the mean distance, so all that lie within it lose little. */
const FIRST_SHARE = 0.03;
/** A cost this many times the scale is as good as any higher, and a solver can still handle it. */
const LARGEST_COST = 1e4;
/** Balls are taken to be this much larger, relatively, which is more than rounding breaks the triangle inequality by. */
export const SLACK = 4e-10;

/** Geometric steps up to the diameter, for solutions of about this cost. Each refinement halves their spacing. */
export function geometricGrid(
  instance: Instance,
  cost: number,
  radii: Float64Array,
  refinement: number,
): Grid {
  const { problem, rows, openingCost } = instance;
  const diameter = largestOf(Float64Array.from(rows, largestOf));
  const scale =
    cost || paymentOf(instance, problem.weights.indexOf(largestOf(problem.weights)), diameter);
  const unitCost = scale / problem.weights.reduce((sum, weight) => sum + weight);
  const first =
    Math.min(
      diameter,
      (problem.objective === 'means' ? Math.sqrt(unitCost) : unitCost) * FIRST_SHARE,
    ) /
    4 ** refinement;
  const span = Math.log(diameter / first);
  const count = 2 ** refinement * Math.min(MOST_STEPS, Math.ceil(span / Math.log(STEP_RATIO)) + 1);
  const steps = Float64Array.from({ length: count + 2 }, (_, level) =>
    level === 0 ? 0 : first * Math.exp((span * (level - 1)) / count),
  );
  const tops = Uint16Array.from(radii, (radius) => steps.findLastIndex((step) => step <= radius));
  const costs = new Float64Array(rows.length * steps.length).map((_, at) => {
    const [client, level] = [Math.floor(at / steps.length), at % steps.length];
    return level > tops[client]
      ? Infinity
      : Math.min(LARGEST_COST * scale, paymentOf(instance, client, steps[level]));
  });
  return {
    rows,
    steps,
    costs,
    radii,
    tops,
    k: openingCost === null ? problem.k : null,
    openingCost: openingCost ?? 0,
    scale,
    typical: scale / rows.length,
  };
}

/** Two levels: within the radius at no cost, or an outlier at the cost 1. */
export function outlierGrid({ problem, rows, outliers }: Instance, radius: number): Grid {
  return {
    rows,
    steps: Float64Array.of(0, closed(radius)),
    costs: new Float64Array(2 * rows.length).map((_, at) => at % 2),
    radii: new Float64Array(rows.length).fill(Infinity),
    tops: new Uint16Array(rows.length).fill(1),
    k: problem.k,
    openingCost: 0,
    scale: outliers + 1,
    typical: 1,
  };
}

/** The radius of a client's open ball of this level. Above its top, that is just beyond its own radius. */
export function ballRadius({ steps, radii, tops }: Grid, client: number, level: number): number {
  return level > tops[client] ? closed(radii[client]) : steps[level];
}

/** The highest level whose ball fits within this radius. */
export function levelWithin(grid: Grid, client: number, radius: number): number {
  const { steps, tops } = grid;
  let level = Math.min(tops[client] + 1, steps.length - 1);
  while (level > 0 && ballRadius(grid, client, level) * (1 + SLACK) > radius) level--;
  return level;
}

/** An open ball of this radius holds the closed one. */
function closed(radius: number): number {
  return radius * (1 + Number.EPSILON) + Number.MIN_VALUE;
}
