import { isPointSet, type Space, toScaledUnits } from '@core/metric';
import { type Executor, InputError, OptionError } from '@core/runtime';
import {
  type Attribute,
  type CentersFile,
  type Format,
  guessFormat,
  isTableFormat,
  openSource,
  type Points,
  readCenters,
} from '@io/data';
import { threadExecutor } from '@io/workers';
import { type Geometry, loadCoordinates, loadDistances } from './geometry';
import type { SharedFlags } from './options';
import { refuseStrayValues, settingsFor } from './read-options';
import { locating, reading } from './reading';
import { amountRole, type Roles } from './roles';
import { type Siting, sitingOf } from './siting';
import { hasOtherRule, siteRoles } from './siting-options';

export interface Inputs extends Geometry {
  /** Of the distances file if there is one, and otherwise of the points file. */
  readonly format: Format;
  readonly weight: Attribute | undefined;
  readonly centers: CentersFile | undefined;
  readonly siting: Siting;
  readonly executor: Executor;
}

/** Reads the files that the shared flags name. */
export async function loadInputs(
  path: string | undefined,
  flags: SharedFlags,
  { numbers = [], groups = [], takesAnyK = false }: Roles & { readonly takesAnyK?: boolean },
): Promise<Inputs> {
  const mainPath = flags.distances ?? path;
  if (mainPath === undefined) {
    throw new InputError(
      'The points file is missing. Give it after the command, or give --distances.',
    );
  }
  const own = { numbers: [...numbers, ...amountRole('weight', flags.weight)], groups };
  const forSites = flags.sites === undefined ? siteRoles(flags) : { numbers: [], groups: [] };
  const roles = {
    numbers: [...own.numbers, ...forSites.numbers],
    groups: [...own.groups, ...forSites.groups],
  };
  refuseStrayValues(flags, { ...flags, points: path });
  const mainFile = flags.distances === undefined ? 'points' : 'distances';
  const settings = settingsFor(flags, mainFile, path === undefined ? 'distances' : 'points');
  const executor = threadExecutor({ threads: flags.threads });
  const geometry = await reading(flags, async ({ onProgress }) => {
    const source = await openSource(mainPath, { ...settings, onProgress });
    const format = await guessFormat(source, flags.distanceColumns !== undefined);
    if (flags.k === undefined && format !== 'pmed' && !hasOtherRule(flags)) {
      throw new OptionError(
        'k',
        'is missing. Give the number of clusters, or else --budget, --quota, --unrestricted or --centers.',
      );
    }
    const loaded =
      flags.distances === undefined && (isTableFormat(format) || format === 'tsplib')
        ? await loadCoordinates(source, format, flags, roles, executor)
        : await loadDistances(source, format, flags.distances && path, flags, roles);
    return { ...loaded, format };
  });
  const { points, space } = geometry;
  return {
    ...geometry,
    executor,
    // A command sees only the role columns that it asked for, and the weight.
    points: {
      ...points,
      numbers: points.numbers.slice(0, own.numbers.length),
      groups: points.groups.slice(0, own.groups.length),
    },
    weight: flags.weight === undefined ? undefined : points.numbers[numbers.length],
    centers:
      flags.centers === undefined
        ? undefined
        : await loadCenters(flags.centers, flags, points, space),
    siting: sitingOf(flags, geometry, takesAnyK),
  };
}

async function loadCenters(
  path: string,
  flags: SharedFlags,
  points: Points,
  space: Space,
): Promise<CentersFile> {
  if (!isPointSet(space)) {
    throw new OptionError(
      'centers',
      'needs features. With distances, list the centers by id in --open, and give their number as -k.',
    );
  }
  const isGlobe = space.metric === 'haversine';
  const file = await reading(
    flags,
    (options) => readCenters(path, points, { ...options, isGlobe }),
    'centers',
  );
  for (const [index, center] of file.centers.entries()) {
    await locating(
      points,
      () => toScaledUnits(space, center),
      () => [file.origin, file.lines[index]],
    );
  }
  return file;
}
