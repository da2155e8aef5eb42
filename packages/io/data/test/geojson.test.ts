import { expect, it } from 'vitest';
import { memorySource, readRows } from '../src/portable';

const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];
const feature = (geometry, properties = {}, more = {}) => ({
  type: 'Feature',
  properties,
  geometry,
  ...more,
});

async function rowsOf(features, more = {}, onWarning = undefined) {
  const text = JSON.stringify({ type: 'FeatureCollection', ...more, features });
  return readRows(
    await memorySource(new TextEncoder().encode(text), 'map', { format: 'geojson' }),
    onWarning,
  );
}

it.each([
  ['a point with a height', 'Point', [1, 2, 300], [1, 2]],
  [
    'a triangle',
    'Polygon',
    [
      [
        [0, 0],
        [3, 0],
        [0, 6],
        [0, 0],
      ],
    ],
    [1, 2],
  ],
  [
    'a ring that turns the other way, and is not closed',
    'Polygon',
    [
      [
        [0, 0],
        [0, 6],
        [3, 0],
      ],
    ],
    [1, 2],
  ],
  ['a hole', 'Polygon', [square(0, 0, 4), square(0, 0, 2)], [7 / 3, 7 / 3]],
  [
    'islands, by area',
    'MultiPolygon',
    [[square(0, 0, 2)], [square(10, 0, 1).reverse()]],
    [2.9, 0.9],
  ],
  [
    'a shape cut at the 180th meridian',
    'MultiPolygon',
    [[square(179, 0, 1)], [square(-180, 0, 1)], [square(-179, 0, 1)]],
    [-179.5, 0.5],
  ],
  [
    'a line, by length',
    'LineString',
    [
      [0, 0],
      [1, 0],
      [4, 0],
    ],
    [2, 0],
  ],
  [
    'a polygon of no area',
    'Polygon',
    [
      [
        [0, 0],
        [4, 0],
        [0, 0],
      ],
    ],
    [2, 0],
  ],
  [
    'points',
    'MultiPoint',
    [
      [0, 0],
      [2, 4],
    ],
    [1, 2],
  ],
])('takes the centroid of %s', async (_, type, coordinates, [x, y]) => {
  const [{ longitude, latitude }] = await rowsOf([feature({ type, coordinates })]);
  expect(longitude).toBeCloseTo(x, 9);
  expect(latitude).toBeCloseTo(y, 9);
});

it("keeps a feature's id, and a feature with no geometry", async () => {
  const features = [
    feature({ type: 'Point', coordinates: [1, 2] }, null, { id: 'a' }),
    feature(null, { n: 3 }, { id: 'b' }),
  ];
  expect(await rowsOf(features)).toEqual([
    { id: 'a', n: null, longitude: 1, latitude: 2 },
    { id: 'b', n: 3, longitude: null, latitude: null },
  ]);
});

it('lets the geometry go before a property of the same name, and says so if they differ', async () => {
  const warnings = [];
  const rows = await rowsOf(
    [feature({ type: 'Point', coordinates: [1, 2] }, { longitude: '1', Latitude: 50 })],
    {},
    (it) => warnings.push(it),
  );
  expect(rows).toEqual([{ Latitude_property: 50, longitude: 1, latitude: 2 }]);
  expect(warnings).toEqual([expect.stringContaining('"Latitude" differs from the geometry')]);
});

it.each([
  ['urn:ogc:def:crs:OGC:1.3:CRS84', [1, 2], 'longitude'],
  ['urn:ogc:def:crs:EPSG::4269', [1, 2], 'longitude'],
  ['EPSG:3857', [1, 2], 'x'],
  [undefined, [600000, 700000], 'x'],
])('names the columns by the system %s', async (name, coordinates, column) => {
  const [row] = await rowsOf(
    [feature({ type: 'Point', coordinates })],
    name && { crs: { type: 'name', properties: { name } } },
  );
  expect(Object.keys(row)[0]).toBe(column);
});

it.each([
  [[], /map has no features/],
  [[feature(null), 7], /map, feature 2: this is no GeoJSON Feature/],
  [
    [feature({ type: 'Point', coordinates: ['1', 2] })],
    /feature 1: the geometry has a position that is not two numbers/,
  ],
  [
    [feature({ type: 'Polygon', coordinates: [1, 2] })],
    /feature 1: the geometry has coordinates that do not fit/,
  ],
  [[feature({ type: 'Circle' })], /unknown type "Circle"/],
])('refuses %j', (features, message) => expect(rowsOf(features)).rejects.toThrow(message));
