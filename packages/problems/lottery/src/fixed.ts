import { type CenterSolution, leastStretchSites } from '@core/centers';
import { type Instance, isUniform } from './instance';

/** The best set found for these demands. `plain` is that for equal demands, if it is known for this k. */
export async function bestFixedSet(
  { problem, run, k: usual }: Instance,
  demands: Float64Array,
  { k = usual, plain }: { k?: number; plain?: CenterSolution },
): Promise<readonly number[]> {
  return plain && isUniform(demands)
    ? (plain.locations as number[])
    : leastStretchSites(problem, demands, k, run);
}
