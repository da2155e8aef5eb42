import { createRandom } from '@core/runtime';

export type Vector = readonly number[];

export interface Components {
  /** Two directions of length 1, at a right angle. One is all zeros if no variance is left for it. */
  readonly directions: readonly Vector[];
  /** Each one's share of the rows' variance. It is measured, so it is exact for these directions. */
  readonly shares: readonly number[];
  readonly project: (row: Vector) => number[];
}

const MOST_STEPS = 200;
/** With thousands of features, a rough direction is better than a long wait. */
const STEP_BUDGET = 2e8;
const SETTLED = 1e-12;
/** Less than this share of the variance is rounding error. */
const NOTHING_LEFT = 1e-18;

/**
 * The first two principal components, by power iteration. A step is linear in the number of
 * features, where a full decomposition is cubic.
 */
export function principalComponents(rows: readonly Vector[]): Components {
  const mean = rows[0].map((_, at) => rows.reduce((sum, row) => sum + row[at], 0) / rows.length);
  const centred = (row: Vector): number[] => row.map((value, at) => value - mean[at]);
  const rest = rows.map(centred);
  const total = sumOfSquares(rest);
  const found = [0, 1].map((seed) => {
    const before = sumOfSquares(rest);
    if (before <= NOTHING_LEFT * total) return { direction: mean.map(() => 0), share: 0 };
    const direction = leadingDirection(rest, seed);
    for (const row of rest) addTo(row, direction, -dot(row, direction));
    return { direction, share: (before - sumOfSquares(rest)) / total };
  });
  return {
    directions: found.map(({ direction }) => direction),
    shares: found.map(({ share }) => share),
    project: (row) => found.map(({ direction }) => dot(centred(row), direction)),
  };
}

/** With its largest entry positive, so that the picture does not depend on the start. */
function leadingDirection(rows: readonly Vector[], seed: number): Vector {
  const random = createRandom(seed);
  let direction = unit(rows[0].map(() => random.next() - 0.5));
  const steps = Math.min(MOST_STEPS, 10 + STEP_BUDGET / (rows.length * direction.length));
  for (let step = 0, change = 1; step < steps && change > SETTLED; step++) {
    const sum = direction.map(() => 0);
    for (const row of rows) addTo(sum, row, dot(row, direction));
    const next = unit(sum);
    change = 1 - dot(next, direction);
    direction = next;
  }
  const sign = Math.sign(largestEntry(direction));
  return direction.map((entry) => entry * sign);
}

function unit(vector: Vector): number[] {
  // Dividing first keeps the squares from overflowing.
  const largest = Math.abs(largestEntry(vector)) || 1;
  const reduced = vector.map((entry) => entry / largest);
  const length = Math.sqrt(dot(reduced, reduced)) || 1;
  return reduced.map((entry) => entry / length);
}

function largestEntry(vector: Vector): number {
  return vector.reduce((best, entry) => (Math.abs(entry) > Math.abs(best) ? entry : best));
}

function sumOfSquares(rows: readonly Vector[]): number {
  return rows.reduce((sum, row) => sum + dot(row, row), 0);
}

function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

function addTo(target: number[], vector: Vector, factor: number): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * vector[at];
}
