import { assignNearest, type Location } from '@core/centers';
import { createRandom } from '@core/runtime';
import { type Balls, coveredRows } from './balls';
import { captureRows } from './draw';

/**
 * Labels for other rows, by the balls as they grew in the draw of this seed. A ball that took no row
 * then starts a new cluster, numbered after the draw's, and a row that no ball reaches goes to the
 * nearest center. The bound on separation holds among the rows that are `covered`: in a ball before it grows.
 */
export function predictCommunity(
  balls: Balls,
  draw: { seed: number; drawnBalls: readonly number[]; centers: readonly Location[] },
): { labels: Int32Array; covered: Uint8Array } {
  const { seed, drawnBalls, centers } = draw;
  const idle = [...balls.anchors.keys()].filter((ball) => !drawnBalls.includes(ball));
  const labelOf = new Map([...drawnBalls, ...idle].map((ball, label) => [ball, label]));
  const nearest = assignNearest(balls.problem, centers).labels;
  const captured = captureRows(balls, createRandom(seed).fork('draw'));
  return {
    labels: captured.map((ball, row) => labelOf.get(ball) ?? nearest[row]),
    covered: coveredRows(balls),
  };
}
