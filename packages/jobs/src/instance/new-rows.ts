// New rows, in the space of a stored result.
import { type CenterProblem, centerProblem, locationOf, type Location } from '@core/centers';
import { pointSetScaledBy } from '@core/metric';
import { OptionError } from '@core/runtime';
import {
  categoriesOf,
  isLongitudeFirst,
  type Points,
  quote,
  readPoints,
  type StoredCenter,
  type StoredResult,
} from '@io/data/portable';
import type { Host } from '../contracts/host';
import type { Tables } from '../options/reading';
import { claimOf } from './claim';
import type { Roles } from './columns';
import type { InputOptions } from './geometry';
import { loadInputs } from './inputs';
import { locating, readerOf } from './reader';

export interface NewRows {
  readonly points: Points;
  /** Only its space, its sites and its objective mean anything. */
  readonly problem: CenterProblem;
  readonly locate: (centers: readonly StoredCenter[]) => Location[];
}

export function loadNewRows(
  host: Host,
  stored: StoredResult,
  tables: Tables,
  options: InputOptions,
  roles: Roles,
): Promise<NewRows> {
  return (tables.distances === undefined ? byFeatures : byDistances)(
    host,
    stored,
    tables,
    options,
    roles,
  );
}

async function byFeatures(
  host: Host,
  stored: StoredResult,
  tables: Tables,
  options: InputOptions,
  roles: Roles,
): Promise<NewRows> {
  const { features, metric, id } = stored.options;
  if (!features || !metric || tables.points === undefined) {
    const remedy = features
      ? 'or a points file after the result is needed'
      : 'is needed, since the result has no features';
    throw new OptionError(
      'distances',
      `${remedy}. It gives the distances from the new rows to the centers.`,
    );
  }
  const own = {
    ...roles,
    features,
    knownCategories: categoriesOf(features, stored.input.categories),
    allowsNew: true,
    isGlobe: metric === 'haversine',
    featurePurpose: 'a feature of the result',
    id: options.id,
    idNames: id === null ? ['id'] : [id, 'id'],
    missing: options.missing,
  };
  if (own.isGlobe && isLongitudeFirst(features)) {
    host.warn(
      `The result was made by an earlier release, which read the column ${quote(features[0])} as ` +
        'latitude. The new rows are read in the same way, so their distances are wrong. Solve again.',
    );
  }
  const points = await readerOf(host, tables, { ...options, features }).read('points', (source) =>
    readPoints(source, own),
  );
  /** The categories that the result has not seen get an axis of their own, on which no center lies. */
  const widened = (axes: readonly number[], last: (block: number[]) => number): number[] => {
    const rest = [...axes];
    return own.knownCategories.flatMap((names, at) => {
      const block = rest.splice(0, names?.length ?? 1);
      return block.length < (points.categories?.[at]?.length ?? 1)
        ? [...block, last(block)]
        : block;
    });
  };
  const { scaling } = stored.input;
  const space = await locating(points, () =>
    pointSetScaledBy(
      points,
      metric,
      scaling && {
        means: widened(scaling.means, () => 0),
        deviations: widened(scaling.deviations, ([first]) => first),
      },
    ),
  );
  const problem = centerProblem(space, { k: 1, objective: objectiveOf(stored) });
  const locate = (centers: readonly StoredCenter[]): Location[] =>
    centers.map(({ coordinates }) =>
      locationOf(problem, {
        point: null,
        coordinates: coordinates && widened(coordinates, () => 0),
      }),
    );
  return { points, problem, locate };
}

async function byDistances(
  host: Host,
  stored: StoredResult,
  tables: Tables,
  options: InputOptions,
  roles: Roles,
): Promise<NewRows> {
  if (stored.options.features) {
    throw new OptionError(
      'distances',
      'has no use, since the result has features. Give the new rows with those.',
    );
  }
  const inputs = await loadInputs(host, tables, { ...options, k: 1 }, roles);
  const { points, space, sites } = inputs;
  const problem = centerProblem(space, {
    k: 1,
    sites: sites ?? undefined,
    objective: objectiveOf(stored),
  });
  const { place } = claimOf(stored, inputs);
  return {
    points,
    problem,
    locate: (centers) => place(centers).map((center) => locationOf(problem, center)),
  };
}

function objectiveOf({ objective }: StoredResult): CenterProblem['objective'] {
  return objective === 'means' || objective === 'center' ? objective : 'median';
}
