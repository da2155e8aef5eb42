import { functionSpace, pointSet, type Sites, sitesAt, type Space } from '@core/metric';
import { type Executor, OptionError } from '@core/runtime';
import {
  type DistanceFile,
  type Format,
  matchDistances,
  type Points,
  type PointsOptions,
  readDistances,
  readPoints,
  readTsplib,
  type Source,
  type TableFormat,
} from '@io/data/portable';
import { refuseAny } from '../options/check';
import type { SharedOptions } from '../options/shared';
import type { Roles } from './columns';
import { locating, type Reader } from './reader';

/** Loading needs none of the shared options' defaults. */
export type InputOptions = Partial<SharedOptions>;

/** The clients, the sites and the distances between them. */
export interface Geometry {
  readonly points: Points;
  readonly space: Space;
  /** Null where the points are the sites, with distances among them. */
  readonly sites: Sites | null;
  /** The sites' ids, and the columns of their costs and groups. */
  readonly sitePoints: Points;
  readonly distances: Pick<DistanceFile, 'source' | 'kind' | 'columns' | 'k'> | undefined;
  readonly warnings: readonly string[];
}

/** False for rows with no features, and no table of distances. */
export function hasDistances({ points, distances }: Geometry): boolean {
  return points.dimensions > 0 || distances !== undefined;
}

/** The role columns of the points file, and those that a sites file has if there is one. */
interface FileRoles {
  readonly roles: Roles & Pick<PointsOptions, 'mayLackFeatures'>;
  readonly ofSites: Roles;
}

/** From the features of a table, or the coordinates of a TSPLIB file. */
export async function loadCoordinates(
  reader: Reader,
  source: Source,
  format: TableFormat | 'tsplib',
  options: InputOptions,
  { roles, ofSites }: FileRoles,
  executor: Executor | undefined,
): Promise<Geometry> {
  const { features, id, missing, metric } = options;
  const isGlobe = metric === 'haversine';
  refuseAny(options, ['distanceColumns'], 'needs --distances, the file that has these columns.');
  if (isGlobe) refuseAny(options, ['categories'], 'has no use with haversine; leave it out.');
  const categories = isGlobe ? undefined : (options.categories ?? []);
  if (format === 'tsplib') {
    refuseFeatures(options, 'a TSPLIB file');
    refuseRoles(roles, ofSites, source);
  }
  const points =
    format === 'tsplib'
      ? await readTsplib(source)
      : await readPoints(source, { ...roles, features, categories, id, missing, isGlobe });
  if (points.dimensions === 0) {
    refuseAny(
      options,
      ['sites', 'centers', 'metric'],
      `needs features, and ${source.name} has no numeric column. Name some with --features.`,
    );
    const space = functionSpace(new Array<null>(points.count), () => 0);
    return {
      points,
      space,
      sites: null,
      sitePoints: points,
      distances: undefined,
      warnings: points.warnings,
    };
  }
  const scale = format === 'tsplib' ? 'none' : (options.scale ?? 'standard');
  const space = await locating(points, () => pointSet(points, { metric, scale, executor }));
  const sitesFile = await readSites(reader, options, {
    ...ofSites,
    features: points.features,
    knownCategories: points.categories,
    isGlobe,
    featurePurpose: `a feature of ${source.name}, so each site needs it; --features names others`,
    idNames: ['id'],
  });
  const sites = sitesFile ? await locating(sitesFile, () => sitesAt(space, sitesFile)) : null;
  const warnings = [...points.warnings, ...(sitesFile?.warnings ?? [])];
  return { points, space, sites, sitePoints: sitesFile ?? points, distances: undefined, warnings };
}

/** From a table of distances or a graph, and the points table if there is one. */
export async function loadDistances(
  reader: Reader,
  source: Source,
  format: Format,
  options: InputOptions,
  { roles, ofSites }: FileRoles,
): Promise<Geometry> {
  const { id, missing } = options;
  refuseFeatures(options, `the distances of ${source.name}`);
  const hasPoints = reader.has('points') && reader.has('distances');
  if (!hasPoints) refuseRoles(roles, ofSites, source);
  const { select, ...distances } = await readDistances(source, {
    format,
    columns: options.distanceColumns,
  });
  // A long table's own names for the two sides are the likely names of the id columns.
  const [client = 'client', site = 'site'] =
    distances.kind === 'graph' ? [] : (distances.columns ?? []);
  const pointsFile = !hasPoints
    ? undefined
    : await readPoints(await reader.open('points'), {
        ...roles,
        id,
        missing,
        features: null,
        idNames: ['id', client, 'node'],
      });
  const sitesFile = await readSites(reader, options, {
    ...ofSites,
    features: null,
    idNames: ['id', site, 'node'],
  });
  const matched = matchDistances({ ...distances, select }, pointsFile, sitesFile);
  const warnings = [distances, pointsFile, sitesFile, matched].flatMap(
    (file) => file?.warnings ?? [],
  );
  return { ...matched, distances, warnings };
}

/** The sites file must have the column that --site-id names, but need not have that of --id. */
async function readSites(
  reader: Reader,
  options: InputOptions,
  reading: PointsOptions & { readonly idNames: readonly string[] },
): Promise<Points | undefined> {
  const { id, siteId, missing } = options;
  if (!reader.has('sites')) return undefined;
  const idNames = id === undefined ? reading.idNames : [id, ...reading.idNames];
  return readPoints(await reader.open('sites'), {
    ...reading,
    id: siteId,
    idOption: 'site-id',
    idNames,
    missing,
  });
}

function refuseFeatures(options: InputOptions, what: string): void {
  refuseAny(
    options,
    ['features', 'categories', 'metric'],
    `has no use with ${what}; leave it out.`,
  );
}

function refuseRoles({ numbers = [], groups = [] }: Roles, ofSites: Roles, source: Source): void {
  const role = [...numbers, ...groups].at(0);
  if (!role) return;
  const remedy = [ofSites.numbers, ofSites.groups].flat().includes(role)
    ? 'a --sites file.'
    : `a points file, with --distances ${source.name}.`;
  throw new OptionError(
    role.option,
    `names a column, but ${source.name} has only distances or coordinates. Give the ids and that column in ${remedy}`,
  );
}
