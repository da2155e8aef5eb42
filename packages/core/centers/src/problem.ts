import {
  isPointSet,
  ownSites,
  PointError,
  type PointSet,
  type Rows,
  type Sites,
  sitesAt,
  type Space,
  toScaledUnits,
} from '@core/metric';
import { OptionError, requireChoice, requireInteger, shown } from '@core/runtime';
import { largestSet, readSiting, RULE_OPTIONS } from './siting/read';
import { isCountOnly } from './siting/rule';
import type { Siting, SitingOptions } from './siting/types';

export const OBJECTIVES = ['means', 'median', 'center'] as const;

/** Minimise Σ weight·d² (`means`), Σ weight·d (`median`), or the largest d of any row (`center`). */
export type Objective = (typeof OBJECTIVES)[number];

export const CENTERS_AT = ['points', 'anywhere'] as const;
export type CentersAt = (typeof CENTERS_AT)[number];

/** A site's index, which is a point's where there are no separate sites; or free scaled coordinates. */
export type Location = number | Float64Array;

/** Where the centers may lie: `sites` are separate from the points, and `given` ones are fixed. */
export type Placement = CentersAt | 'sites' | 'given';

/** One of `k`, `budget`, `quota`, `independent`, `unrestricted` and `centers` is needed. */
export interface CenterOptions extends SitingOptions {
  /** Default `means`. */
  readonly objective?: Objective;
  /** One for each point: finite, at least 0, and not all 0. No effect on `center`. Default 1. */
  readonly weight?: ArrayLike<number>;
  /** The candidate centers, such as rows in input units. Default: the points. */
  readonly sites?: Rows | Sites;
  /** `anywhere` is for k-means on a Euclidean point set, and is the default there. */
  readonly centersAt?: CentersAt;
  /** Use exactly these centers, in input units, whatever `centersAt` says. */
  readonly centers?: readonly (readonly number[])[];
}

/** A space and validated options. */
export interface CenterProblem {
  readonly space: Space;
  readonly objective: Objective;
  /** The size of the largest allowed set of centers. */
  readonly k: number;
  readonly weights: Float64Array;
  /** Null where the points are the sites. */
  readonly sites: Sites | null;
  readonly siting: Siting;
  readonly placement: Placement;
  readonly given: readonly Location[] | null;
  /** The same centers in input units. */
  readonly givenRows: readonly (readonly number[])[] | null;
  /** What each site costs to open. It adds to the cost of `median`, which makes that facility location. */
  readonly opening?: Float64Array;
}

/** With coordinates in their own range, costs under such weights stay finite. */
const LARGEST_WEIGHT = 1e80;

/**
 * Validates the options and resolves their defaults. Throws an OptionError or a PointError, or an
 * InfeasibleError if the rule allows no set of sites.
 */
export function centerProblem(space: Space, options: CenterOptions = {}): CenterProblem {
  const objective = requireChoice('objective', options.objective ?? 'means', OBJECTIVES);
  const common = { space, objective, weights: readWeights(options.weight, space.size) };
  const sites = readSites(space, options.sites);
  const placement = readPlacement(space, objective, sites, options);
  if (options.centers === undefined) {
    const siteCount = (sites ?? space).size;
    const siting = readSiting(options, siteCount, sites ? 'sites' : 'points');
    const k = largestSet(siting, siteCount).length;
    return { ...common, k, sites, siting, placement, given: null, givenRows: null };
  }
  const given = readCenters(space, options.centers);
  const k = given.length;
  if (options.k !== undefined && requireInteger('k', options.k, { min: 1 }) !== k) {
    throw new OptionError(
      'k',
      `is ${options.k}, but the number of given centers is ${k}; leave it out.`,
    );
  }
  const idle = sitingOptionIn(options);
  if (idle) throw new OptionError(idle, 'has no use when the centers are given; leave it out.');
  const givenRows = options.centers.map((row) => [...row]);
  const siting = readSiting({ k }, k, 'centers');
  return { ...common, k, sites: null, siting, placement: 'given', given, givenRows };
}

export function sitesOf({ space, sites }: CenterProblem): Sites {
  return sites ?? ownSites(space);
}

/** Whether any k points, and nothing else, may be the centers. */
export function isAnyKPoints({ sites, siting, given }: CenterProblem): boolean {
  return !sites && !given && isCountOnly(siting) && siting.open.length === 0;
}

/** Whether the centroid is the best center. */
export function hasCentroids(space: Space, objective: Objective): space is PointSet {
  return objective === 'means' && isPointSet(space) && space.metric === 'euclidean';
}

export function requirePointSet(space: Space, option = 'centers'): PointSet {
  if (isPointSet(space)) return space;
  throw new OptionError(option, 'needs points with coordinates; this space has only distances.');
}

function sitingOptionIn(options: CenterOptions): string | undefined {
  return (['sites', ...RULE_OPTIONS] as const).find((name) => {
    const value = options[name];
    return name === 'open' ? Array.from(options.open ?? []).length : (value ?? false) !== false;
  });
}

function readSites(space: Space, sites: Rows | Sites | undefined): Sites | null {
  if (sites === undefined) return space.sites ?? null;
  if (typeof (sites as Partial<Sites> | null)?.distancesTo === 'function') {
    const { clientCount } = sites as Sites;
    if (clientCount === space.size) return sites as Sites;
    throw new OptionError('sites', `are for ${clientCount} clients, not these ${space.size}.`);
  }
  return naming('sites', 'site', () => sitesAt(requirePointSet(space, 'sites'), sites as Rows));
}

function readPlacement(
  space: Space,
  objective: Objective,
  sites: Sites | null,
  options: CenterOptions,
): Placement {
  const { centersAt } = options;
  if (centersAt !== undefined) requireChoice('centersAt', centersAt, CENTERS_AT);
  if (sites && centersAt !== undefined) {
    throw new OptionError('centersAt', 'has no use when there are sites; leave it out.');
  }
  if (sites) return 'sites';
  const free = hasCentroids(space, objective) && sitingOptionIn(options) === undefined;
  if (centersAt === undefined) return free ? 'anywhere' : 'points';
  if (centersAt === 'points' || free) return centersAt;
  throw new OptionError(
    'centersAt',
    'can be anywhere only for the means objective on Euclidean features, with no rule but k; use points.',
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
      const problem = `has the weight ${shown(value)}; a weight must be a number from 0 to ${LARGEST_WEIGHT}.`;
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
  return Array.from(centers, (row: readonly number[], center) =>
    naming('centers', 'center', () => toScaledUnits(points, row), center),
  );
}

/** Runs `read`, and turns a PointError into an error about a row of this option. */
function naming<Value>(option: string, noun: string, read: () => Value, firstRow = 0): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PointError)) throw error;
    const feature = error.dimension === null ? '' : `, feature ${error.dimension + 1},`;
    const row = firstRow + error.point + 1;
    throw new OptionError(option, `has a bad row: ${noun} ${row}${feature} ${error.problem}`);
  }
}
