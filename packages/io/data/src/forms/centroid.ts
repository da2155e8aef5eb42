// The middle of a GeoJSON geometry, in the plane of its coordinates.
import { isList, isObject } from './json-text';

export type Position = readonly [x: number, y: number];

/** Sums of a measure, and of x and y times it. */
type Moments = [measure: number, x: number, y: number];

/** How deep each type's positions lie, and how many dimensions it has. */
const TYPES = new Map(
  Object.entries({
    Point: [0, 0],
    MultiPoint: [1, 0],
    LineString: [1, 1],
    MultiLineString: [2, 1],
    Polygon: [2, 2],
    MultiPolygon: [3, 2],
  }),
);

/** A geometry that is not as GeoJSON has it. The message continues "the geometry …". */
export class GeometryError extends Error {}

/**
 * Of the area if it has any, with holes taken out; else of the length; else of the points. Null if it is
 * empty. In degrees, parts on both sides of the 180th meridian count as side by side.
 */
export function centroidOf(geometry: unknown, isDegrees: boolean): Position | null {
  const sums: Moments[] = [0, 1, 2].map(() => [0, 0, 0]);
  let origin: Position | undefined;
  /** Offsets from the first position lose no digits to a small shape far from 0. */
  const offsetOf = (value: unknown): Position => {
    if (!isList(value) || typeof value[0] !== 'number' || typeof value[1] !== 'number') {
      throw new GeometryError('has a position that is not two numbers');
    }
    origin ??= [value[0], value[1]];
    const x = value[0] - origin[0];
    return [isDegrees && Math.abs(x) > 180 ? x - Math.sign(x) * 360 : x, value[1] - origin[1]];
  };
  const add = (dimension: number, measure: number, x: number, y: number): void => {
    const [all, xs, ys] = sums[dimension];
    sums[dimension] = [all + measure, xs + measure * x, ys + measure * y];
  };
  function addPath(path: readonly Position[], areaSign: number): void {
    const edges = path.map((from, at) => [from, path[at + 1] ?? path[areaSign ? 0 : at]]);
    const crosses = edges.map(([[x, y], [u, v]]) => x * v - u * y);
    // Rings turn either way in real files.
    const turn = areaSign * Math.sign(crosses.reduce((sum, cross) => sum + cross, 0));
    edges.forEach(([[x, y], [u, v]], at) => {
      add(2, turn * crosses[at], (x + u) / 3, (y + v) / 3);
      add(1, Math.hypot(u - x, v - y), (x + u) / 2, (y + v) / 2);
      add(0, 1, x, y);
    });
  }
  function addPart(value: unknown, depth: number, dimension: number, index: number): void {
    if (!isList(value)) throw new GeometryError('has coordinates that do not fit its type');
    if (depth === 0 && value.length > 0) add(0, 1, ...offsetOf(value));
    else if (depth === 1 && dimension > 0)
      addPath(value.map(offsetOf), dimension < 2 ? 0 : index === 0 ? 1 : -1);
    else value.forEach((part, at) => addPart(part, depth - 1, dimension, at));
  }
  function addGeometry(shape: unknown): void {
    if (shape === null || shape === undefined) return;
    const { type, coordinates, geometries } = isObject(shape)
      ? shape
      : ({} as Record<string, unknown>);
    if (type === 'GeometryCollection' && isList(geometries)) return geometries.forEach(addGeometry);
    const [depth, dimension] = TYPES.get(String(type)) ?? [];
    if (depth === undefined)
      throw new GeometryError(`has the unknown type ${JSON.stringify(type ?? null)}`);
    addPart(coordinates, depth, dimension, 0);
  }
  addGeometry(geometry);
  const [measure, x, y] = sums.findLast(([each]) => each > 0) ?? [];
  if (!origin || measure === undefined || x === undefined || y === undefined) return null;
  const east = origin[0] + x / measure;
  return [
    isDegrees && x !== 0 && Math.abs(east) > 180 ? east - Math.sign(east) * 360 : east,
    origin[1] + y / measure,
  ];
}
