import { InputError, isList, OptionError, requireChoice, shown } from '@core/runtime';
import { densePointSet, rowsAt } from './dense';
import { PointError } from './errors';
import { pointSet } from './point-set';
import { isPointSet, isScalable, type Rows, SCALES, type Space, type SpaceOptions } from './types';
import { distanceProblem } from './validate';

export type SpaceInput = Space | Rows;

/** Sums along a path differ this much, relatively, with the direction in which they were added. */
const SYMMETRY_TOLERANCE = 1e-9;

/** Makes a point set of rows. A space passes through, provided that the options agree with it. */
export function toSpace(input: SpaceInput, options: SpaceOptions = {}): Space {
  const { metric, scale, executor } = options;
  if (!isSpace(input)) return pointSet(input, { metric, scale, executor });
  const points = isPointSet(input) ? input : null;
  const settled = 'cannot change a space that is already built; leave it out, or pass the rows.';
  if (metric !== undefined && metric !== points?.metric) throw new OptionError('metric', settled);
  if (scale !== undefined) {
    const scaled = requireChoice('scale', scale, SCALES) === 'standard';
    if (points && isScalable(points.metric) && scaled !== (points.scaling !== null)) {
      throw new OptionError('scale', settled);
    }
  }
  return input;
}

/** Copies a symmetric matrix with a zero diagonal. The triangle inequality is not assumed. */
export function matrixSpace(matrix: readonly ArrayLike<number>[]): Space {
  const size = requirePoints(matrix, '[[0, 5], [5, 0]]');
  for (let a = 0; a < size; a++) {
    if (isList(matrix[a]) && matrix[a].length === size) continue;
    throw new PointError(
      a,
      null,
      `must have ${size} distances, one for each row of the matrix, as in [[0, 5], [5, 0]].`,
    );
  }
  const values = new Float64Array(size * size);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < size; b++) {
      const problem = distanceProblem(matrix[a][b]) ?? symmetryProblem(matrix, a, b);
      if (problem) throw new PointError(a, b, problem);
      values[a * size + b] = a < b ? matrix[a][b] : matrix[b][a];
    }
  }
  return storedSpace(values, size);
}

/** A space over a row-major matrix, which is neither copied nor validated. */
export function storedSpace(values: Float64Array, size: number): Space {
  return {
    size,
    distance: (a, b) => values[a * size + b],
    distancesFrom: (point, out) => out.set(values.subarray(point * size, (point + 1) * size)),
  };
}

/**
 * Any items under a symmetric distance function. It is called on demand, with the earlier item
 * first and never for an item and itself. The triangle inequality is not assumed.
 */
export function functionSpace<Item>(
  items: readonly Item[],
  distance: (a: Item, b: Item) => number,
): Space {
  const size = requirePoints(items, "['cat', 'cart']");
  if (typeof distance !== 'function') {
    throw new InputError(
      `The distance must be a function, such as (a, b) => Math.abs(a - b); got ${shown(distance)}.`,
    );
  }
  const kept = [...items];
  return spaceOf(size, (a, b) => {
    if (a === b) return 0;
    const value = a < b ? distance(kept[a], kept[b]) : distance(kept[b], kept[a]);
    const problem = distanceProblem(value);
    if (problem) throw new InputError(`The result for items ${a} and ${b} ${problem}`);
    return value;
  });
}

/** The chosen points alone, numbered in the order given, with their distances and scaling. */
export function subspace(space: Space, points: ArrayLike<number>): Space {
  const kept = Int32Array.from(points);
  if (!isPointSet(space)) {
    const { isMetric } = space;
    return { ...spaceOf(kept.length, (a, b) => space.distance(kept[a], kept[b])), isMetric };
  }
  if (space.only) return space.only(kept);
  const { dimensions, metric, scaling } = space;
  const coordinates = rowsAt(space.coordinates, dimensions, kept);
  const inputRow = (at: number): number[] => space.inputRow(kept[at]);
  return densePointSet({ coordinates, dimensions, metric, scaling, inputRow });
}

function spaceOf(size: number, distance: Space['distance']): Space {
  return {
    size,
    distance,
    distancesFrom(point, out) {
      for (let other = 0; other < size; other++) out[other] = distance(point, other);
    },
  };
}

function isSpace(input: SpaceInput): input is Space {
  return typeof (input as Partial<Space> | null)?.distancesFrom === 'function';
}

function requirePoints(list: unknown, example: string): number {
  if (isList(list) && list.length > 0) return list.length;
  throw new InputError(`There are no points; give an array of at least one, such as ${example}.`);
}

function symmetryProblem(
  matrix: readonly ArrayLike<number>[],
  a: number,
  b: number,
): string | null {
  const value = matrix[a][b];
  const mirror = matrix[b][a];
  if (a === b && value !== 0) return `must be 0, a point's distance to itself; got ${value}.`;
  if (a <= b || Math.abs(value - mirror) <= SYMMETRY_TOLERANCE * value) return null;
  return `is ${value}, but the distance the other way is ${mirror}; make the matrix symmetric.`;
}
