import type { Clustering } from '@core/centers';
import { isPointSet, toScaledUnits } from '@core/metric';
import { idOfCenter, type Points } from '@io/data/portable';
import type { Clusters } from '@io/report';
import type { Inputs } from '../instance/inputs';
import type { ReportedRun } from './run';
import { distanceUnit } from './words';

export function clustersOf({ inputs, answer: { result } }: ReportedRun): Clusters {
  const { points, space } = inputs;
  const names = centerNames(inputs, result);
  return {
    labels: result.labels,
    centers: result.centers.map(({ coordinates }, at) => ({ name: names[at], coordinates })),
    space: isPointSet(space)
      ? {
          names: points.features,
          values: points.values,
          deviations: space.scaling?.deviations,
          isGlobe: space.metric === 'haversine',
        }
      : { distances: ownDistances(inputs, result), unit: distanceUnit(inputs) },
    nameOf: points.idColumn === null ? undefined : (row) => points.rows.idOf(row),
    isDraw: result.distribution !== undefined || (result.lottery?.length ?? 0) > 1,
  };
}

/** Null for a center that is no row or site. */
export function centerNames(
  { points, sitePoints }: Inputs,
  { centers }: Pick<Clustering, 'centers'>,
): (string | null)[] {
  return centers.map((center) => {
    const id = idOfCenter(center, points.rows, sitePoints.rows);
    return id === null ? null : rowName(center.site === undefined ? points : sitePoints, id);
  });
}

export function rowName({ idColumn, columns }: Points, id: string): string {
  return idColumn === null && columns.length > 0 ? `row ${id}` : id;
}

/** From each row to its own center; 0 for an outlier. */
export function ownDistances(
  { space, sites }: Inputs,
  { centers, labels }: Pick<Clustering, 'centers' | 'labels'>,
): Float64Array {
  const own = new Float64Array(labels.length);
  const all = new Float64Array(labels.length);
  centers.forEach(({ point, site, coordinates }, cluster) => {
    if (sites && site !== undefined) sites.distancesFrom(site, all);
    else if (point !== null) space.distancesFrom(point, all);
    else if (isPointSet(space) && coordinates)
      space.distancesTo(toScaledUnits(space, coordinates), all);
    for (let row = 0; row < own.length; row++) if (labels[row] === cluster) own[row] = all[row];
  });
  return own;
}
