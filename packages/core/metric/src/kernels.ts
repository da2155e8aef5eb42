/** The distance between the `width` numbers at `aAt` in `a` and those at `bAt` in `b`. */
export type Kernel = (
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  width: number,
) => number;

/** The Earth's mean radius. */
export const EARTH_RADIUS_KM = 6371.0088;

/** The squared Euclidean distance, for hot loops over row-major coordinates. */
export const squaredDistance: Kernel = (a, aAt, b, bAt, width) => {
  let sum = 0;
  for (let axis = 0; axis < width; axis++) {
    const gap = a[aAt + axis] - b[bAt + axis];
    sum += gap * gap;
  }
  return sum;
};

export const euclidean: Kernel = (a, aAt, b, bAt, width) =>
  Math.sqrt(squaredDistance(a, aAt, b, bAt, width));

/** The angle between two unit vectors that are `chord` apart. */
export function angleOfChord(chord: number): number {
  return 2 * Math.asin(Math.min(1, chord / 2));
}

export const manhattan: Kernel = (a, aAt, b, bAt, width) => {
  let sum = 0;
  for (let axis = 0; axis < width; axis++) sum += Math.abs(a[aAt + axis] - b[bAt + axis]);
  return sum;
};

export const chebyshev: Kernel = (a, aAt, b, bAt, width) => {
  let most = 0;
  for (let axis = 0; axis < width; axis++) {
    most = Math.max(most, Math.abs(a[aAt + axis] - b[bAt + axis]));
  }
  return most;
};

export const angle: Kernel = (a, aAt, b, bAt, width) => {
  const chord = euclidean(a, aAt, b, bAt, width);
  if (chord <= Math.SQRT2) return angleOfChord(chord);
  // A long chord hardly changes with the angle, so measure to the opposite point instead.
  let sum = 0;
  for (let axis = 0; axis < width; axis++) sum += (a[aAt + axis] + b[bAt + axis]) ** 2;
  return Math.PI - angleOfChord(Math.sqrt(sum));
};

export const greatCircle: Kernel = (a, aAt, b, bAt, width) => {
  return EARTH_RADIUS_KM * angle(a, aAt, b, bAt, width);
};
