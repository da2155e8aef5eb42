import { isPointSet } from '@core/metric';
import type { Clusters, Features } from '@io/report';
import type { Inputs } from '../instance/inputs';
import { centerNames } from '../instance/names';
import { atlasOf } from '../instance/places';
import { hasUnit, ownDistances } from '../trips/parts';
import type { ReportedRun } from './run';
import { distanceUnit } from './words';

export async function clustersOf({
  command,
  options,
  inputs,
  answer: { result },
}: ReportedRun): Promise<Clusters> {
  const { points, space, weight } = inputs;
  const names = centerNames(inputs, result);
  const mapped = await mapOf(inputs, result.centers);
  const isRound =
    isPointSet(space) &&
    hasUnit(inputs) &&
    (space.metric === 'haversine' || space.metric === 'euclidean');
  return {
    labels: result.labels,
    names: result.audit?.clusters,
    centers: names.map((name, at) => ({ name, coordinates: mapped?.centers[at] ?? null })),
    space: mapped
      ? {
          ...mapped.features,
          land: mapped.features.isGlobe
            ? await (await import('@io/report')).loadLand(mapped.features)
            : undefined,
        }
      : { distances: ownDistances(inputs, result), unit: distanceUnit(inputs) },
    nameOf: points.idColumn === null ? undefined : (row) => points.rows.idOf(row),
    isDraw: result.distribution !== undefined || (result.lottery?.length ?? 0) > 1,
    weight: weight && { name: weight.column, values: weight.values },
    radius: command === 'cover' && isRound ? Number(options.radius) : undefined,
    isCover: command === 'cover',
  };
}

type Mapped = { features: Features; centers: (readonly number[] | null)[] };

/** The features; or with a table of distances, the coordinates that its files have for every row. */
async function mapOf(
  inputs: Inputs,
  centers: ReportedRun['answer']['result']['centers'],
): Promise<Mapped | null> {
  const { points, space } = inputs;
  if (isPointSet(space)) {
    const features = {
      names: points.features,
      values: points.values,
      categories: points.categories,
      deviations: space.scaling?.deviations,
      isGlobe: space.metric === 'haversine',
    };
    return { features, centers: centers.map(({ coordinates }) => coordinates) };
  }
  const atlas = await atlasOf(inputs);
  if (!atlas || atlas.values.some(Number.isNaN)) return null;
  // A globe has its latitude first.
  const swap = +(atlas.projection === null);
  const { names, values } = atlas;
  return {
    features: {
      names: names.map((_, at) => names[at ^ swap]),
      values: values.map((_, at) => values[at ^ swap]),
      isGlobe: swap === 1,
      isAside: true,
    },
    centers: centers
      .map((center) => atlas.placeOf(center))
      .map((place) => (place.some(Number.isNaN) ? null : [place[swap], place[1 - swap]])),
  };
}
