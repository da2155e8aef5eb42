// The files of rows and of centers, as CSV, Parquet or GeoJSON.
import { OptionError } from '@core/runtime';
import {
  csvText,
  featurePieces,
  type Figures,
  labelFeatures,
  labelledColumns,
  labelledRows,
  labelPieces,
  type LabelsAt,
  parquetLabels,
  type Output,
  type Places,
  type Points,
} from '@io/data/portable';
import type { Watcher } from '../contracts/host';

/** Names that promise a form which is not written. */
const OTHER_FORMS =
  /\.(xlsx?|xlsm|ods|shp|dbf|gpkg|kmz?|kml|gml|fgb|parquet|feather|jsonl?|ndjson|geojsonl|geojsons|topojson|sqlite|gz|zip)$/i;

export function isGeoJson(path: string | undefined): boolean {
  return /\.geojson$/i.test(path ?? '');
}

export function isParquet(path: string): boolean {
  return /\.parquet$/i.test(path);
}

/** Refuses GeoJSON of rows that are nowhere, and warns if their coordinates are no degrees that a GIS knows. */
export function requirePlaces<Found extends Places>(
  watcher: Watcher,
  option: string,
  places: Found | null,
): Found {
  if (!places) {
    throw new OptionError(
      option,
      'names a GeoJSON file, but the rows have no coordinates. Add columns latitude and longitude to the points file, or write .csv.',
    );
  }
  if (places.projection === '') {
    watcher.warn(
      `The GeoJSON has ${places.names.join(' and ')} as they are, not as degrees. Set its coordinate system in the GIS.`,
    );
  }
  return places;
}

export function delimiterFor(watcher: Watcher, path: string): ',' | '\t' {
  const [, form] = OTHER_FORMS.exec(path) ?? (isGeoJson(path) ? ['', 'geojson'] : []);
  if (form)
    watcher.warn(
      `${path} is written as CSV, not as .${form}. Name it .csv${isGeoJson(path) ? '' : ', or .geojson for a GIS'}.`,
    );
  return /\.tsv$/i.test(path) ? '\t' : ',';
}

/** The rows with their clusters and any `figures`. Warns of a column that gives way to one of those. */
export function labelsOutput(
  watcher: Watcher,
  path: string,
  { points, places }: { points: Points; places?: Places },
  labels: Int32Array,
  figures: Figures = {},
): Output {
  warnOfRenamed(watcher, path, points.columns, Object.keys(figures));
  if (places && isGeoJson(path))
    return { path, pieces: labelFeatures(points, labels, figures, places) };
  const { source, rows, columns } = points;
  const labelsAt: LabelsAt = (start, count) =>
    points.count === rows.total
      ? labels.slice(start, start + count)
      : Int32Array.from({ length: count }, (_, at) => labels[rows.pointOf(start + at)] ?? -1);
  if (columns.length > 0 && isParquet(path)) {
    const numeric = [
      ...points.features.filter((_, at) => !points.categories?.[at]),
      ...points.numbers.map(({ column }) => column),
    ];
    const added = { columns: figures, pointOf: (row: number) => rows.pointOf(row) };
    return { path, pieces: parquetLabels(source, { labelsAt, numeric, figures: added }) };
  }
  const delimiter = delimiterFor(watcher, path);
  // Threads write the plain case, in which -1 can only be a dropped row.
  const isPlain = columns.length > 0 && Object.keys(figures).length === 0 && !labels.includes(-1);
  return {
    path,
    pieces: isPlain
      ? labelledRows(source, labelsAt, delimiter)
      : labelPieces(points, labels, delimiter, figures),
  };
}

export function warnOfRenamed(
  watcher: Watcher,
  path: string,
  columns: readonly string[],
  added: readonly string[] = [],
): void {
  labelledColumns(columns, added).forEach((name, at) => {
    if (name !== columns[at])
      watcher.warn(`The input's column "${columns[at]}" is named "${name}" in ${path}.`);
  });
}

export type Cell = number | string | null;

/** A few rows, each with a place. */
export function tableOutput(
  watcher: Watcher,
  path: string,
  [header, ...rows]: readonly (readonly Cell[])[],
  map?: {
    readonly places: readonly (readonly number[])[];
    readonly projection: Places['projection'];
  },
): Output {
  if (!map || !isGeoJson(path))
    return { path, pieces: [csvText([header, ...rows], delimiterFor(watcher, path))] };
  const features = rows.map((row, at) => ({
    place: map.places[at],
    properties: row.map((cell, column) => [String(header[column]), cell] as const),
  }));
  return { path, pieces: featurePieces(features, map.projection) };
}
