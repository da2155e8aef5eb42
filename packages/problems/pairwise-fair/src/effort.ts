import { isPointSet, type Space } from '@core/metric';
import type { RowSpread } from './types';

/** Work is counted in simple steps and never timed, so that a seed gives one result anywhere. */
export const WORK_PER_CHECKPOINT = 1e6;

const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** The steps that one distance takes. */
export function distanceWork(space: Space): number {
  return isPointSet(space) ? 1 + space.dimensions / 4 : 1;
}

/** A stride that visits every row once, and whose first visits are evenly spread however few. */
export function spreadingStride(size: number): number {
  let stride = Math.round(size * GOLDEN_SECTION);
  while (commonDivisor(stride, size) > 1) stride++;
  return stride;
}

export function spreadRows(size: number, { count, stride }: RowSpread): Int32Array {
  return new Int32Array(count).map((_, at) => (at * stride) % size);
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
