// Which columns hold latitude and longitude, by their names.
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

/** Another file's features as this table names them: its `lng` for their `longitude`. */
export function namesOnGlobe(table: Table, features: readonly string[]): string[] {
  return features.map((name) =>
    findColumn(table, name) === undefined ? (columnFor(axisOf(name), table.columns) ?? name) : name,
  );
}
