// Distances that are 0 but for rounding, as 1 − cosine gives them.

/** Of a typical distance. It covers single precision, and the square root of an error in double. */
const NOISE = 1e-6;
const SAMPLE_SIDE = 60;

/** The most that counts as 0. `ownColumn` is where a row has its distance to itself. */
export function noiseIn(
  rows: readonly ArrayLike<number>[],
  ownColumn: (row: number) => number,
): number {
  // Each value counts once, so that a huge one for "no way" sets no scale.
  const distinct = new Set<number>();
  for (const row of spread(rows.length)) {
    for (const column of spread(rows[row].length)) {
      const value = rows[row][column];
      if (value > 0 && value < Infinity && column !== ownColumn(row)) distinct.add(value);
    }
  }
  return NOISE * (Float64Array.from(distinct).sort()[(distinct.size - 1) >> 1] ?? 0);
}

function spread(count: number): number[] {
  const length = Math.min(count, SAMPLE_SIDE);
  return Array.from({ length }, (_, at) => Math.floor((at * count) / length));
}
