// Where the rows and the centers are on a map.
import type { Center } from '@core/centers';
import { isPointSet } from '@core/metric';
import { axisNames, type Places, type Points, pointWithId, readPlaces } from '@io/data/portable';
import type { Geometry } from './geometry';

export interface Atlas extends Places {
  /** Eastward and northward; NaN if it is not known. */
  placeOf(center: Center): readonly number[];
}

const NOWHERE = [NaN, NaN];

/** From the features under haversine; else from the table's own coordinates; else from its two features. */
export async function placesOfRows(points: Points, isGlobe: boolean): Promise<Places | null> {
  const { features, values } = points;
  if (isGlobe)
    return {
      names: features.toReversed(),
      values: values.map((_, at) => values[at ^ 1]),
      projection: null,
    };
  return (
    (await readPlaces(points)) ??
    (features.length === 2 && !points.categories
      ? { names: features, values, projection: '' }
      : null)
  );
}

/** With a table of distances, the coordinates are those that the points and sites files happen to have. */
export async function atlasOf({ points, sitePoints, space }: Geometry): Promise<Atlas | null> {
  const places = await placesOfRows(points, isPointSet(space) && space.metric === 'haversine');
  if (!places) return null;
  const features = axisNames(points.features, points.categories ?? []);
  const axes = places.names.map((name) => features.indexOf(name));
  const ofSites =
    axes.includes(-1) && sitePoints.rows !== points.rows ? await readPlaces(sitePoints) : null;
  const at = ({ values }: Places, index: number): readonly number[] =>
    index < 0 ? NOWHERE : [values[2 * index], values[2 * index + 1]];
  return {
    ...places,
    placeOf({ point, site, coordinates }) {
      if (coordinates && !axes.includes(-1)) return axes.map((axis) => coordinates[axis]);
      if (site === undefined) return at(places, point ?? -1);
      if (ofSites?.projection === places.projection) return at(ofSites, site);
      const isNamed = points.idColumn !== null && !isPointSet(space);
      return at(places, isNamed ? pointWithId(points.rows, sitePoints.rows.idOf(site)) : -1);
    },
  };
}
