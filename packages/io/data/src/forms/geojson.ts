// GeoJSON features as rows: their properties, and two columns for where they are.
import { InputError } from '@core/runtime';
import { type Origin, place } from '../messages';
import { centroidOf, GeometryError, type Position } from './centroid';
import { type Grid, gridOfValues, type ValueRow, type Warn } from './grid';
import { type JsonRecord, RecordColumns } from './json-records';
import { isList, isObject, type JsonObject } from './json-text';

/** The systems whose coordinates are degrees: the OGC's, and those that EPSG numbers as geographic. */
const IN_DEGREES = /CRS:?(?:84|83|27)h?$|^EPSG:(?:4\d{3}|6318|6668|6706|7844)$/i;
/** A property this near to a coordinate is a copy of it. */
const SAME_PLACE = 1e-6;

export function isFeature(value: unknown): value is JsonObject {
  return isObject(value) && value.type === 'Feature' && 'geometry' in value;
}

export function featuresIn(value: unknown): readonly unknown[] | undefined {
  if (isFeature(value)) return [value];
  if (isList(value)) return isFeature(value[0]) ? value : undefined;
  return isObject(value) && value.type === 'FeatureCollection' && isList(value.features)
    ? value.features
    : undefined;
}

export function gridOfFeatures(
  name: string,
  given: readonly unknown[],
  crs: unknown,
  warn: Warn,
): Grid {
  const origin: Origin = { name, unit: 'feature' };
  if (given.length === 0) throw new InputError(`${name} has no features.`);
  const features = given.map((feature, at) => {
    if (isObject(feature) && feature.type === 'Feature') return feature;
    throw new InputError(
      `${place(origin, at + 1)}: this is no GeoJSON Feature. Correct it, or remove it.`,
    );
  });
  const system = nameOfSystem(crs);
  let projection = system === undefined || IN_DEGREES.test(system) ? null : system;
  let places = placesOf(origin, features, false);
  if (places.some((at) => at && (Math.abs(at[0]) > 360 || Math.abs(at[1]) > 360)))
    projection = system ?? '';
  if (projection === null) places = placesOf(origin, features, true);
  const shapes = features.filter(
    ({ geometry }) => isObject(geometry) && geometry.type !== 'Point',
  ).length;
  if (shapes > 0)
    warn(
      `${name}: ${shapes} of the ${features.length} features are not points. Each stands at its centroid.`,
    );

  const records = features.map(({ properties }, at): JsonRecord => [
    at + 1,
    isObject(properties) ? properties : {},
  ]);
  const columns = new RecordColumns(origin);
  records.forEach((record) => columns.note(record));
  const [[, header]] = columns.header();
  const names = header.map(String);
  const rows = [...columns.rowsOf(records)].map(([, values]) => values);
  const axes = projection === null ? (['longitude', 'latitude'] as const) : (['x', 'y'] as const);
  const axisOf = (column: string): number =>
    axes.findIndex((axis) => axis === column.trim().toLowerCase());
  const isCopy = (column: number, axis: number): boolean =>
    rows.every(
      (row, at) => !places[at] || Math.abs(Number(row[column]) - places[at][axis]) <= SAME_PLACE,
    );
  const kept = [...names.keys()].filter(
    (at) => axisOf(names[at]) < 0 || !isCopy(at, axisOf(names[at])),
  );
  const keptNames = kept.map((at) => {
    if (axisOf(names[at]) < 0) return names[at];
    warn(
      `${name}: the property "${names[at]}" differs from the geometry, and is read as "${names[at]}_property".`,
    );
    return `${names[at]}_property`;
  });
  const hasIds =
    !names.some((it) => it.toLowerCase() === 'id') &&
    features.every(({ id }) => (id ?? null) !== null);
  const table = rows.map((row, at): ValueRow => [
    at + 1,
    [
      ...(hasIds ? [features[at].id] : []),
      ...kept.map((column) => row[column]),
      ...(places[at] ?? [null, null]),
    ],
  ]);
  const grid = gridOfValues(origin, [
    [[0, [...(hasIds ? ['id'] : []), ...keptNames, ...axes]]],
    table,
  ]);
  return { ...grid, keepsBlankRows: true, geometry: { columns: axes, projection } };
}

function placesOf(
  origin: Origin,
  features: readonly JsonObject[],
  isDegrees: boolean,
): (Position | null)[] {
  return features.map(({ geometry }, at) => {
    try {
      return centroidOf(geometry, isDegrees);
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      throw new InputError(
        `${place(origin, at + 1)}: the geometry ${error.message}. Correct it, or export the layer again.`,
      );
    }
  });
}

/** Such as EPSG:2157. The standard has dropped `crs`, but GDAL writes it for any system other than its own. */
function nameOfSystem(crs: unknown): string | undefined {
  const properties = isObject(crs) && isObject(crs.properties) ? crs.properties : {};
  const name =
    properties.name ??
    properties.href ??
    (typeof properties.code === 'number' ? `EPSG:${properties.code}` : crs);
  if (typeof name !== 'string') return undefined;
  return name.replace(/^.*\b(EPSG|ESRI)\b.*\b(\d+)$/is, '$1:$2');
}
