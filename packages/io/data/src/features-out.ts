// GeoJSON for a GIS: a point for each row, with its columns as properties.
import { type Figures, labelledColumns } from './labels';
import { readTyped } from './objects';
import type { Places } from './places';
import type { Points } from './points';

const PIECE_CHARACTERS = 65_536;

export interface Feature {
  /** Eastward and northward. With either missing, the feature has no geometry. */
  readonly place: ArrayLike<number>;
  readonly properties: readonly (readonly [name: string, value: number | string | null])[];
}

/** A FeatureCollection with a feature a line. Only a projected system is named, as GDAL does. */
export function* featurePieces(
  features: Iterable<Feature>,
  projection: Places['projection'],
): Generator<string> {
  const name = projection?.replace(/^(EPSG|ESRI):(\d+)$/i, 'urn:ogc:def:crs:$1::$2');
  const crs = name ? `"crs":${JSON.stringify({ type: 'name', properties: { name } })},` : '';
  let [piece, separator] = [`{"type":"FeatureCollection",${crs}"features":[`, '\n'];
  for (const { place, properties } of features) {
    // The standard has longitudes from −180 to 180.
    const east = projection === null && place[0] > 180 ? place[0] - 360 : place[0];
    const geometry = Number.isFinite(east + place[1])
      ? { type: 'Point', coordinates: [east, place[1]] }
      : null;
    const fields = properties.map(
      ([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`,
    );
    piece += `${separator}{"type":"Feature","properties":{${fields.join(',')}},"geometry":${JSON.stringify(geometry)}}`;
    separator = ',\n';
    if (piece.length < PIECE_CHARACTERS) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}\n]}\n`;
}

/** Every data row of the input, as `labelPieces` has it. A dropped row has no geometry. */
export async function* labelFeatures(
  points: Points,
  labels: ArrayLike<number>,
  figures: Figures,
  { values, projection }: Places,
): AsyncGenerator<string> {
  const ids = {
    name: 'id',
    values: Array.from({ length: points.count }, (_, at) => points.rows.idOf(at)),
  };
  const columns =
    points.columns.length > 0 ? await readTyped(points.source, points.idColumn) : [ids];
  const names = labelledColumns(
    columns.map(({ name }) => name),
    Object.keys(figures),
  );
  const added = Object.entries({ cluster: labels, ...figures });
  function* features(): Generator<Feature> {
    for (let row = 0; row < columns[0].values.length; row++) {
      const point = points.rows.pointOf(row);
      yield {
        place: point < 0 ? [] : values.subarray(2 * point, 2 * point + 2),
        properties: [
          ...columns.map((column, at) => [names[at], column.values[row]] as const),
          ...added.map(([name, column]) => [name, column[point] ?? null] as const),
        ],
      };
    }
  }
  yield* featurePieces(features(), projection);
}
