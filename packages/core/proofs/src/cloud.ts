// Weighted points in Euclidean space: of units, along some directions, and their eigenvalues.
import { type Statement, unitsOf } from './statement';
import { ROUNDING, Sum } from './sums';

export interface Cloud {
  /** Row-major. */
  readonly coordinates: Float64Array;
  readonly dimensions: number;
  readonly weights: Float64Array;
}

/** A unit costs what its centroid does, and its own spread besides. They come in the order of their first rows. */
export function cloudOf(
  statement: Statement,
  points: NonNullable<Statement['points']>,
  ofRows: Float64Array,
): Cloud & { spread: number; units: number[] } {
  const { coordinates: rows, dimensions } = points;
  const { count, unitOf } = unitsOf(statement);
  const units = statement.units ? [...new Set(unitOf)] : Array.from(unitOf);
  if (count === ofRows.length)
    return { coordinates: rows, dimensions, weights: ofRows, spread: 0, units };
  const [places, firsts] = [new Int32Array(count), new Int32Array(count)];
  units.forEach((unit, at) => (places[unit] = at));
  const [weights, offsets] = [new Float64Array(count), new Float64Array(count * dimensions)];
  for (let row = unitOf.length - 1; row >= 0; row--) {
    firsts[places[unitOf[row]]] = row;
    weights[places[unitOf[row]]] += ofRows[row];
  }
  const forEachGap = (
    visit: (at: number, gap: number, weight: number, whole: number) => void,
  ): void =>
    unitOf.forEach((unit, row) => {
      const place = places[unit];
      for (let axis = 0; axis < dimensions; axis++)
        visit(
          place * dimensions + axis,
          rows[row * dimensions + axis] - rows[firsts[place] * dimensions + axis],
          ofRows[row],
          weights[place] || 1,
        );
    });
  const spread = new Sum();
  forEachGap((at, gap, weight, whole) => (offsets[at] += (weight / whole) * gap));
  forEachGap((at, gap, weight) => spread.add(weight * (gap - offsets[at]) ** 2));
  const coordinates = offsets.map(
    (offset, at) =>
      rows[firsts[Math.floor(at / dimensions)] * dimensions + (at % dimensions)] + offset,
  );
  return { coordinates, dimensions, weights, spread: spread.least, units };
}

export function projected(
  { coordinates, dimensions, weights }: Cloud,
  directions: readonly (readonly number[])[],
): Cloud {
  const along = new Float64Array(weights.length * directions.length);
  for (let point = 0, at = 0; point < weights.length; point++) {
    for (const direction of directions) {
      let sum = 0;
      for (let axis = 0; axis < dimensions; axis++)
        sum += direction[axis] * coordinates[point * dimensions + axis];
      along[at++] = sum;
    }
  }
  return { coordinates: along, dimensions: directions.length, weights };
}

const scatters = new WeakMap<Cloud, number[][]>();

/** The weighted sum of the outer products, around the mean. */
export function scatterOf(cloud: Cloud): number[][] {
  const scatter = scatters.get(cloud) ?? summedScatter(cloud);
  scatters.set(cloud, scatter);
  return scatter;
}

function summedScatter({ coordinates, dimensions, weights }: Cloud): number[][] {
  const whole = weights.reduce((sum, weight) => sum + weight) || 1;
  const mean = new Float64Array(dimensions);
  const [gaps, rest, sums] = [mean.slice(), mean.slice(), new Float64Array(dimensions ** 2)];
  for (let point = 0, at = 0; point < weights.length; point++)
    for (let axis = 0; axis < dimensions; axis++)
      mean[axis] += (weights[point] / whole) * coordinates[at++];
  for (let point = 0; point < weights.length; point++) {
    for (let a = 0; a < dimensions; a++) {
      const term = weights[point] * (gaps[a] = coordinates[point * dimensions + a] - mean[a]);
      rest[a] += term;
      for (let b = 0; b <= a; b++) sums[a * dimensions + b] += term * gaps[b];
    }
  }
  return Array.from(mean, (_, a) =>
    Array.from(
      mean,
      (__, b) => sums[Math.max(a, b) * dimensions + Math.min(a, b)] - (rest[a] / whole) * rest[b],
    ),
  );
}

/** By Jacobi's rotations, the largest first. Each value is within `error` of the true one. */
export function eigenOf(matrix: readonly (readonly number[])[]): {
  values: number[];
  vectors: number[][];
  error: number;
} {
  const size = matrix.length;
  const unit = Math.max(...matrix.map((row, at) => Math.abs(row[at]))) || 1;
  const rows = matrix.map((row) => row.map((entry) => entry / unit));
  const vectors = rows.map((row, a) => row.map((_, b) => +(a === b)));
  const off = (): number =>
    Math.sqrt(
      rows.reduce(
        (sum, row, a) => row.reduce((all, entry, b) => all + (a === b ? 0 : entry ** 2), sum),
        0,
      ),
    );
  for (let sweep = 0; sweep < 30 && off() > ROUNDING; sweep++) {
    for (let a = 0; a < size; a++) {
      for (let b = a + 1; b < size; b++) {
        const angle = Math.atan((2 * rows[a][b]) / (rows[a][a] - rows[b][b])) / 2 || 0;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (const [one, other] of [
          [rows[a], rows[b]],
          [vectors[a], vectors[b]],
        ]) {
          for (let at = 0; at < size; at++) {
            const held = one[at];
            one[at] = cos * held + sin * other[at];
            other[at] = cos * other[at] - sin * held;
          }
        }
        for (const row of rows) {
          const held = row[a];
          row[a] = cos * held + sin * row[b];
          row[b] = cos * row[b] - sin * held;
        }
      }
    }
  }
  const order = [...rows.keys()].sort((a, b) => rows[b][b] - rows[a][a]);
  return {
    values: order.map((at) => unit * rows[at][at]),
    vectors: order.map((at) => vectors[at]),
    error: unit * (off() + size * ROUNDING),
  };
}
