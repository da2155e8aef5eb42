import { isPointSet, type Space, toScaledUnits } from '@core/metric';
import { type Executor, InputError, OptionError } from '@core/runtime';
import {
  type Attribute,
  axisNames,
  type CentersFile,
  type Format,
  type Grouping,
  guessFormat,
  isTableFormat,
  type Points,
  readCenters,
} from '@io/data/portable';
import type { Host } from '../contracts/host';
import { refuseAny } from '../options/check';
import { refuseStrayValues, type Tables } from '../options/reading';
import { hasOtherRule } from '../options/siting';
import { amountRole, role, type Roles, siteRoles } from './columns';
import { type Geometry, type InputOptions, loadCoordinates, loadDistances } from './geometry';
import { locating, type Reader, readerOf } from './reader';
import { siteColumns, type Siting, sitingOf } from './siting';

export interface Inputs extends Geometry {
  /** Of the distances file if there is one, and otherwise of the points file. */
  readonly format: Format;
  readonly weight: Attribute | undefined;
  /** The groups whose figures are to be shown. */
  readonly by: Grouping | undefined;
  readonly centers: CentersFile | undefined;
  readonly siting: Siting;
  /** Those that were asked for, with a value for each given center, or else for each site. */
  readonly siteNumbers: readonly Attribute[];
  readonly executor: Executor | undefined;
  /** For a command's own tables. */
  readonly reader: Reader;
}

/** What a command needs of its tables, beside what the shared options name. */
export interface Needs extends Roles {
  /** Whether k may be above the number of rows. */
  readonly takesAnyK?: boolean;
  /** Whether its own options settle k, if that is left out. */
  readonly findsK?: boolean;
  /** Whether the number of centers is part of the answer, so that a file's own k is no limit. */
  readonly isCountFree?: boolean;
  /** Whether it has a use for rows with no feature at all. */
  readonly mayLackFeatures?: boolean;
  /** Columns of the given centers, or else of the sites. */
  readonly siteNumbers?: Roles['numbers'];
}

/** Reads the tables that the shared options describe. */
export async function loadInputs(
  host: Host,
  tables: Tables,
  options: InputOptions,
  {
    numbers = [],
    groups = [],
    siteNumbers = [],
    findsK = false,
    mayLackFeatures,
    ...counting
  }: Needs,
  reader = readerOf(host, tables, options),
): Promise<Inputs> {
  const main = tables.distances === undefined ? 'points' : 'distances';
  if (tables[main] === undefined) {
    throw new InputError(
      'The points file is missing. Give it after the command, or give --distances.',
    );
  }
  if (tables.sites === undefined) {
    refuseAny(
      options,
      ['siteId'],
      'needs --sites, the file that has this column. For the rows of your table, use --id.',
    );
  }
  const own = {
    numbers: [...numbers, ...amountRole('weight', options.weight)],
    groups: [...groups, ...role('by', options.by).map((it) => ({ ...it, isAside: true }))],
  };
  const ofSites = siteRoles(options, tables.centers === undefined ? siteNumbers : []);
  const forSites = options.sites === undefined ? ofSites : { numbers: [], groups: [] };
  const roles = {
    numbers: [...own.numbers, ...forSites.numbers],
    groups: [...own.groups, ...forSites.groups],
  };
  refuseStrayValues(options, tables);
  const executor = host.executor(options.threads);
  const geometry = await reader.read(main, async (source) => {
    const format = await guessFormat(source, options.distanceColumns !== undefined);
    if (
      options.k === undefined &&
      format !== 'pmed' &&
      !findsK &&
      !counting.isCountFree &&
      !hasOtherRule(options)
    ) {
      throw new OptionError(
        'k',
        'is missing. Give the number of clusters, or else --budget, --quota, --unrestricted or --centers.',
      );
    }
    const loaded =
      main === 'points' && (isTableFormat(format) || format === 'tsplib')
        ? await loadCoordinates(
            reader,
            source,
            format,
            options,
            { roles: { ...roles, mayLackFeatures }, ofSites },
            executor,
          )
        : await loadDistances(reader, source, format, options, { roles, ofSites });
    return { ...loaded, format };
  });
  const { points, space } = geometry;
  const centers = reader.has('centers')
    ? await loadCenters(reader, points, space, siteNumbers)
    : undefined;
  const siting = sitingOf(options, geometry, counting);
  siting.warnings.forEach((warning) => host.warn(warning));
  return {
    ...geometry,
    executor,
    reader,
    // A command sees only the role columns that it asked for, and the weight.
    points: {
      ...points,
      numbers: points.numbers.slice(0, own.numbers.length),
      groups: points.groups.slice(0, own.groups.length),
    },
    weight: options.weight === undefined ? undefined : points.numbers[numbers.length],
    by: options.by === undefined ? undefined : points.groups[groups.length],
    centers,
    siting,
    siteNumbers:
      centers?.numbers ?? siteColumns(geometry.sitePoints, siteNumbers, ofSites.numbers.length),
  };
}

async function loadCenters(
  reader: Reader,
  points: Points,
  space: Space,
  numbers: Roles['numbers'],
): Promise<CentersFile> {
  if (!isPointSet(space)) {
    throw new OptionError(
      'centers',
      'needs features. With distances, list the centers by id in --open, and give their number as -k.',
    );
  }
  const isGlobe = space.metric === 'haversine';
  const file = await reader.read('centers', (source) =>
    readCenters(source, points, { isGlobe, numbers }),
  );
  for (const [index, center] of file.centers.entries()) {
    await locating(
      { ...points, features: axisNames(points.features, points.categories ?? []) },
      () => toScaledUnits(space, center),
      () => [file.origin, file.lines[index]],
    );
  }
  return file;
}
