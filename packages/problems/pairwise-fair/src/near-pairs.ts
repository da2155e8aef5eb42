import type { Balls } from './balls';
import { spreadingStride, spreadRows } from './effort';
import { exactSeparation, reachOf } from './separation';

const MOST_ROWS = 400;
/** Pairs × balls², which is what their probabilities take. */
const MOST_WORK = 1e8;

/** Up to `most` evenly spread pairs whose bound is below 1, with their exact separation probabilities. */
export function nearPairs(balls: Balls, most: number): { bound: number; achieved: number }[] {
  const { space } = balls.problem;
  const count = Math.min(space.size, MOST_ROWS);
  const rows = spreadRows(space.size, { count, stride: spreadingStride(space.size) });
  const pairs: { a: number; b: number; bound: number }[] = [];
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const bound = space.distance(rows[a], rows[b]) / balls.distance;
      if (bound < 1) pairs.push({ a, b, bound });
    }
  }
  const step = Math.ceil(pairs.length / Math.min(most, MOST_WORK / balls.anchors.length ** 2));
  const reach = reachOf(balls, rows);
  return pairs
    .filter((_, at) => at % step === 0)
    .map(({ a, b, bound }) => ({ bound, achieved: exactSeparation(reach, a, b) }));
}
