import { isPointSet, PointError, type PointSet, type Space, toScaledUnits } from '@core/metric';
import { OptionError, requireChoice, requireInteger } from '@core/runtime';

export const OBJECTIVES = ['means', 'median', 'center'] as const;

/** Minimise Σ weight·d² (`means`), Σ weight·d (`median`), or the largest d of any row (`center`). */
export type Objective = (typeof OBJECTIVES)[number];

export const CENTERS_AT = ['points', 'anywhere'] as const;
export type CentersAt = (typeof CENTERS_AT)[number];

/** A point's index, or free scaled coordinates. */
export type Location = number | Float64Array;

export interface CenterOptions {
  /** Default `means`. */
  readonly objective?: Objective;
  /** The most centers that may be used. Needed unless `centers` is given. */
  readonly k?: number;
  /** One for each point: finite, at least 0, and not all 0. No effect on `center`. Default 1. */
  readonly weight?: ArrayLike<number>;
  /** `anywhere` is for `means` on a Euclidean point set, and is the default there. */
  readonly centersAt?: CentersAt;
  /** Use exactly these centers, in input units, whatever `centersAt` says. */
  readonly centers?: readonly (readonly number[])[];
}

/** A space and validated options. */
export interface CenterProblem {
  readonly space: Space;
  readonly objective: Objective;
  readonly k: number;
  readonly weights: Float64Array;
  readonly placement: CentersAt | 'given';
  readonly given: readonly Location[] | null;
  /** The same centers in input units. */
  readonly givenRows: readonly (readonly number[])[] | null;
}

/** With coordinates in their own range, costs under such weights stay finite. */
const LARGEST_WEIGHT = 1e80;

/** Validates the options and resolves their defaults. Throws an OptionError or a PointError. */
export function centerProblem(space: Space, options: CenterOptions = {}): CenterProblem {
  const objective = requireChoice('objective', options.objective ?? 'means', OBJECTIVES);
  const weights = readWeights(options.weight, space.size);
  const placement = readPlacement(space, objective, options.centersAt);
  const common = { space, objective, weights };
  if (options.centers === undefined) {
    return { ...common, k: readK(options.k, space.size), placement, given: null, givenRows: null };
  }
  const given = readCenters(space, options.centers);
  const k = given.length;
  if (options.k !== undefined && requireInteger('k', options.k, { min: 1 }) !== k) {
    throw new OptionError(
      'k',
      `is ${options.k}, but the number of given centers is ${k}; leave it out.`,
    );
  }
  const givenRows = options.centers.map((row) => [...row]);
  return { ...common, k, placement: 'given', given, givenRows };
}

/** Whether the centroid is the best center. */
export function hasCentroids(space: Space, objective: Objective): space is PointSet {
  return objective === 'means' && isPointSet(space) && space.metric === 'euclidean';
}

export function requirePointSet(space: Space): PointSet {
  if (isPointSet(space)) return space;
  throw new OptionError('centers', 'needs points with coordinates; this space has only distances.');
}

function readK(value: number | undefined, size: number): number {
  const k = requireInteger('k', value, { min: 1 });
  if (k <= size) return k;
  throw new OptionError(
    'k',
    `is ${k}, more than the number of points, ${size}; use at most ${size}.`,
  );
}

function readPlacement(
  space: Space,
  objective: Objective,
  centersAt: CentersAt | undefined,
): CentersAt {
  const free = hasCentroids(space, objective);
  if (centersAt === undefined) return free ? 'anywhere' : 'points';
  if (requireChoice('centersAt', centersAt, CENTERS_AT) === 'points' || free) {
    return centersAt;
  }
  throw new OptionError(
    'centersAt',
    'can be anywhere only for the means objective on Euclidean features; use points.',
  );
}

function readWeights(weight: ArrayLike<number> | undefined, size: number): Float64Array {
  const weights = new Float64Array(size).fill(1);
  if (weight === undefined) return weights;
  if (weight?.length !== size) {
    const got = weight?.length ?? 'no list';
    throw new OptionError(
      'weight',
      `must have one number for each of the ${size} points; got ${got}.`,
    );
  }
  for (let point = 0; point < size; point++) {
    const value = weight[point];
    if (typeof value !== 'number' || !(value >= 0 && value <= LARGEST_WEIGHT)) {
      const problem = `has the weight ${value}; a weight must be a number from 0 to ${LARGEST_WEIGHT}.`;
      throw new PointError(point, null, problem);
    }
    weights[point] = value;
  }
  if (weights.some((value) => value > 0)) return weights;
  throw new OptionError('weight', 'is 0 for every point; at least one must be positive.');
}

function readCenters(space: Space, centers: readonly (readonly number[])[]): Location[] {
  const points = requirePointSet(space);
  if (!Array.isArray(centers) || centers.length === 0) {
    throw new OptionError('centers', 'must list at least one center.');
  }
  return Array.from(centers, (row: readonly number[], center) => {
    try {
      return toScaledUnits(points, row);
    } catch (error) {
      if (!(error instanceof PointError)) throw error;
      const feature = error.dimension === null ? '' : `, feature ${error.dimension + 1},`;
      throw new OptionError(
        'centers',
        `has a bad row: center ${center + 1}${feature} ${error.problem}`,
      );
    }
  });
}
