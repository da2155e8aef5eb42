// Coastlines from Natural Earth, which is in the public domain, by way of the package world-atlas.
import * as Plot from '@observablehq/plot';
import { geoArea, geoEquirectangular, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Features, Land } from '../types';
import type { Range } from './draw';

/** Under so many degrees of latitude and longitude the finer outlines are used, and under the least none are true. */
const [CLOSE, TOO_CLOSE] = [4, 0.08];
const [WATER, GROUND, COAST] = ['#e3eef6', '#fbfaf6', '#a9b8c4'];

/** The outlines that suit the extent of these latitudes and longitudes, if any do. */
export async function loadLand({ values }: Pick<Features, 'values'>): Promise<Land | undefined> {
  const [least, most] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (let at = 0; at < values.length; at++) {
    least[at % 2] = Math.min(least[at % 2], values[at]);
    most[at % 2] = Math.max(most[at % 2], values[at]);
  }
  const span = Math.max(most[0] - least[0], most[1] - least[1]);
  if (span < TOO_CLOSE) return undefined;
  const file = await (span < CLOSE
    ? import('world-atlas/land-10m.json')
    : import('world-atlas/land-50m.json'));
  const atlas = file.default as unknown as Topology<{ land: GeometryCollection }>;
  return feature(atlas, atlas.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates : [],
  );
}

/** Water, and on it the land within a frame of longitudes and latitudes, to about a pixel. */
export function landMarks(
  land: Land,
  { x, y }: { x: Range; y: Range },
  width: number,
): Plot.Markish {
  const middle = (x[0] + x[1]) / 2;
  // One degree is one unit, with north at negative y.
  const projection = geoEquirectangular()
    .rotate([-middle, 0])
    .scale(180 / Math.PI)
    .translate([middle, 0])
    .precision(0)
    .clipExtent([
      [x[0], -y[1]],
      [x[1], -y[0]],
    ]);
  const grain = (0.6 * (x[1] - x[0])) / width;
  const rings: [number, number][][] = [];
  const lineTo = (east: number, south: number): void => {
    const ring = rings[rings.length - 1];
    const [lastX, lastY] = ring.at(-1) ?? [Infinity, 0];
    if (Math.hypot(east - lastX, -south - lastY) >= grain) ring.push([east, -south]);
  };
  const idle = (): void => {};
  const path = geoPath(projection, {
    moveTo: (east, south) => void rings.push([[east, -south]]),
    lineTo,
    ...{ beginPath: idle, closePath: idle, arc: idle },
  });
  for (const coordinates of land) {
    const [outline] = coordinates;
    const isApart =
      outline.every(([, north]) => north < y[0]) || outline.every(([, north]) => north > y[1]);
    if (!isApart && isOutward(outline)) path({ type: 'Polygon', coordinates });
  }
  return [
    Plot.frame({ fill: WATER }),
    Plot.geo(
      [
        {
          type: 'Polygon',
          coordinates: rings.filter(({ length }) => length > 3).map((ring) => [...ring, ring[0]]),
        },
      ],
      {
        fill: GROUND,
        stroke: COAST,
        strokeWidth: 0.5,
      },
    ),
  ];
}

/** A speck of an island that rounding has turned inside out would cover the whole globe. */
function isOutward(ring: number[][]): boolean {
  return geoArea({ type: 'Polygon', coordinates: [ring] }) < 2 * Math.PI;
}
