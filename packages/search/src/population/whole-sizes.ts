import type { Population, ScaledMeasure } from './population';

/** The rounding error of a bound times a size. */
const WHOLE_NOISE = 1e-9;

/** False for a number of points that cannot keep the bounds of the certain groups, whoever they are. */
export function wholeSizeTest({
  measures,
  gradedCount,
  isUnweighted,
}: Population): (size: number) => boolean {
  if (!isUnweighted) return () => true;
  const byAttribute = new Map<number, ScaledMeasure[]>();
  for (const group of measures.slice(0, measures.length - gradedCount)) {
    byAttribute.set(group.attribute, [...(byAttribute.get(group.attribute) ?? []), group]);
  }
  const attributes = [...byAttribute.values()];
  return (size) => attributes.every((groups) => canFill(groups, size));
}

/** Whether whole numbers of one attribute's groups, within their bounds, can make up this size. */
function canFill(groups: readonly ScaledMeasure[], size: number): boolean {
  let fewest = 0;
  let most = 0;
  let covered = 0;
  for (const { lower, upper, population } of groups) {
    const least = Math.ceil(lower * size - WHOLE_NOISE);
    const greatest = Math.floor(upper * size + WHOLE_NOISE);
    if (least > greatest) return false;
    fewest += least;
    most += greatest;
    covered += population;
  }
  const everyoneHasOne = covered > 1 - WHOLE_NOISE;
  return fewest <= size && (most >= size || !everyoneHasOne);
}
