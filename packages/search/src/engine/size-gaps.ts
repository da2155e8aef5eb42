import { SUM_TOLERANCE } from '../population/population';
import type { Rules } from '../rules/types';

const LARGEST_TOTAL = 1e6;

/**
 * With whole weights and narrow bounds, few sizes can be balanced at all: a share of exactly 634/985
 * needs a multiple of 985. Near misses would trap the search, so it is told how far each size is from
 * one that works. Null where nearly every size does.
 */
export function sizeGaps({
  population,
  units,
}: Rules): { sizes: Float64Array; distances: Float64Array } | null {
  const { measures, weights, weightUnit, isUnweighted } = population;
  const groups = measures.filter(({ kind }) => kind === 'group');
  const stated = weights.map((weight) => (isUnweighted ? weight : weight * weightUnit));
  const isWhole = stated.every((weight) => Math.abs(weight - Math.round(weight)) <= 1e-12 * weight);
  if (groups.length === 0 || !isWhole) return null;
  const sizes = new Float64Array(units.count);
  units.unitOf.forEach((unit, row) => (sizes[unit] += Math.round(stated[row])));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (total > LARGEST_TOTAL) return null;
  const slack = 4 * SUM_TOLERANCE;
  const distances = new Float64Array(total + 1).map((_, size) =>
    groups.every(
      ({ lower, upper }) => Math.ceil(lower * size * (1 - slack)) <= upper * size * (1 + slack),
    )
      ? 0
      : Infinity,
  );
  const widest = distances.reduce((last, distance, size) => (distance > 0 ? size : last), 0);
  if (widest < (4 * total) / units.count) return null;
  for (let size = 1; size <= total; size++) {
    distances[size] = Math.min(distances[size], distances[size - 1] + 1);
  }
  for (let size = total - 1; size >= 0; size--) {
    distances[size] = Math.min(distances[size], distances[size + 1] + 1);
  }
  return { sizes, distances };
}
