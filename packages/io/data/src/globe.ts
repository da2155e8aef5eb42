// Which columns hold latitude and longitude, by their names.
import { InputError } from '@core/runtime';
import { quote } from './messages';
import { findColumn, type Table } from './table';

type Axis = 'latitude' | 'longitude';

const WORDS: Readonly<Record<Axis, RegExp>> = {
  latitude: /lat+itud|intptlat|breitengrad|(?:^| )(?:lats?|breite)(?: |$)/,
  longitude:
    /longt?itud|intptlon|l(?:ä|ae)ngengrad|(?:^| )(?:lons?|lngs?|longs?|l(?:ä|ae)nge)(?: |$)/,
};
const WHOLE_NAME = /^(?:lat|lon|lng|long|latitude|longitude)$/i;

/** Names such as `Lng`, `pickup_lat` and `decimalLongitude` show an axis. */
function axisOf(name: string): Axis | undefined {
  const words = name
    .normalize()
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\P{L}+/gu, ' ');
  const [isLatitude, isLongitude] = [WORDS.latitude.test(words), WORDS.longitude.test(words)];
  if (isLatitude === isLongitude) return undefined;
  return isLatitude ? 'latitude' : 'longitude';
}

/** Whether the names of two features show that the longitude comes first. */
export function isLongitudeFirst(names: readonly string[]): boolean {
  if (names.length !== 2) return false;
  const [first, second] = names.map(axisOf);
  return first !== second && (first === 'longitude' || second === 'latitude');
}

/** What release 0.1 did with such features. */
export function swappedAxes([first, second]: readonly string[]): string {
  return `read the column ${quote(first)} as latitude, and ${quote(second)} as longitude`;
}

/** The only column for an axis. A name that says nothing else goes before one such as `long_term`. */
function columnFor(axis: Axis | undefined, columns: readonly string[]): string | undefined {
  const named = axis ? columns.filter((name) => axisOf(name) === axis) : [];
  const plain = named.filter((name) => WHOLE_NAME.test(name));
  return [plain, named].find(({ length }) => length === 1)?.[0];
}

/** The latitude and the longitude among these columns, if their names leave no doubt. */
export function globeColumns(columns: readonly string[]): string[] | undefined {
  const [latitude, longitude] = [columnFor('latitude', columns), columnFor('longitude', columns)];
  return latitude && longitude ? [latitude, longitude] : undefined;
}

/** The same for a table, whose geometry goes before any name. */
export function globeColumnsOf({ geometry, columns }: Table): string[] | undefined {
  return geometry?.projection === null ? geometry.columns.toReversed() : globeColumns(columns);
}

/** Metres on a plane would pass for degrees only by accident, and give wrong distances. */
export function requireDegrees({ name, geometry }: Table): void {
  const projection = geometry?.projection ?? null;
  if (projection === null) return;
  const system = projection
    ? `is in the projected coordinate system ${projection}`
    : 'has projected coordinates, though it names no system';
  throw new InputError(
    `${name} ${system}, and haversine needs degrees. Convert it with ogr2ogr -t_srs EPSG:4326, or ` +
      'measure in its own units: leave out --metric, and give --features x,y --scale none.',
  );
}

/** Another file's features as this table names them: its `lng` for their `longitude`. */
export function namesOnGlobe(table: Table, features: readonly string[]): string[] {
  requireDegrees(table);
  const columns = table.geometry?.columns ?? table.columns;
  return features.map((name) =>
    findColumn(table, name) === undefined ? (columnFor(axisOf(name), columns) ?? name) : name,
  );
}
