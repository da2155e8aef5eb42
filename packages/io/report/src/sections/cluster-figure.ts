import { axisNames, vectorOf } from '../axes';
import { captioned, type Markup } from '../markup';
import { CENTER, IDLE_CENTER, LEFT_OUT, MOST_NUMBERED, SITE } from '../pictures/cluster-marks';
import { clusterMap, type Scene } from '../pictures/map';
import { projectionOf } from '../pictures/projection';
import { clusterStrips } from '../pictures/strips';
import { key, OUTLIER } from '../pictures/symbols';
import { figure, shortened } from '../text';
import { sampleOf } from '../thin';
import type { Clusters, Features } from '../types';
import type { Census } from './census';

const MOST_ROWS = 1500;
const MOST_OUTLIERS = 200;
const MOST_CENTERS = 1000;
const MOST_IDLE = 200;
const MOST_SPOKES = 100;
const MOST_TRIPS = 800;
const MOST_CIRCLES = 150;
const MOST_NAMES = 25;
/** In a sample, one row in so many is there for its weight. */
const HEAVY_PART = 10;

/** What the picture is for: clusters, the trips to named sites, or sites that take turns. */
type Purpose = 'clusters' | 'trips' | 'rotation';

export function clusterFigure(
  clusters: Clusters,
  census: Census,
  purpose: Purpose = 'clusters',
): Markup {
  const { space } = clusters;
  return 'names' in space && axisNames(space).length > 1
    ? mapFigure(clusters, space, census, purpose)
    : stripFigure(clusters, census);
}

function mapFigure(
  clusters: Clusters,
  features: Features,
  census: Census,
  purpose: Purpose,
): Markup {
  const { labels, centers, nameOf, weight, isCover } = clusters;
  const { sizes, used, ranks, outliers } = census;
  const shown = shownRows(clusters, used, outliers);
  const vectors = shown.map((row) => vectorOf(features, row));
  const projection = projectionOf(features, vectors);
  const isNamed = purpose !== 'clusters' && centers.every(({ name }) => name !== null);
  // Where sites take turns, one draw's clusters would pass for the answer.
  const isRotation = isNamed && purpose === 'rotation';
  const placed = (indices: readonly number[]): Scene['centers'] =>
    indices.flatMap((cluster) => {
      const { coordinates, name } = centers[cluster];
      const tag = clusters.names?.[cluster];
      return coordinates
        ? { ...projection.place(coordinates), cluster, tag, name: (isNamed && name) || undefined }
        : [];
    });
  const every = [...sizes.keys()];
  const isActive = (cluster: number): boolean => isRotation || isCover || sizes[cluster] > 0;
  const idle = every.filter((cluster) => !isActive(cluster));
  const active = sampleOf(every.filter(isActive), MOST_CENTERS);
  const heaviest = shown.reduce((most, row) => Math.max(most, weight?.values[row] ?? 0), 0);
  const loads = sizes.map(() => 0);
  for (const row of shown) loads[labels[row]] += weight?.values[row] ?? 1;
  const radius = projection.circle && active.length <= MOST_CIRCLES ? clusters.radius : undefined;
  const siteNames = new Set(isNamed ? centers.map(({ name }) => name) : []);
  const scene: Scene = {
    rows: shown.map((row, at) => ({
      ...projection.place(vectors[at]),
      cluster: isRotation ? used[0] : labels[row],
      heft: weight && weight.values[row] / heaviest,
      name:
        shown.length <= MOST_NAMES && !siteNames.has(nameOf?.(row) ?? '')
          ? nameOf?.(row)
          : undefined,
    })),
    // The busiest get their names first.
    centers: placed(isNamed ? active.sort((a, b) => loads[b] - loads[a]) : active),
    idle: placed(sampleOf(idle, MOST_IDLE)),
    ranks,
    hasSpokes:
      !isRotation &&
      radius === undefined &&
      shown.length <= (purpose === 'clusters' ? MOST_SPOKES : MOST_TRIPS),
    radius,
    stray: isCover ? LEFT_OUT : OUTLIER,
  };
  const { picture, isStretched } = clusterMap(scene, projection);
  const legend = key(
    isNamed
      ? [SITE, `Site${isRotation ? ' that is open at times' : ''}, named where there is room`]
      : [CENTER, used.length > MOST_NUMBERED ? 'Center' : 'Center, numbered where there is room'],
    idle.length > 0 && [
      IDLE_CENTER,
      clusters.isDraw ? 'Center not used in this draw' : 'Center with no rows',
    ],
    outliers.length > 0 && (isCover ? [LEFT_OUT, 'Left out'] : [OUTLIER, 'Outlier']),
  );
  const own = isNamed ? 'site' : 'cluster';
  return captioned(
    [picture, legend],
    `Each small mark is a row${isRotation ? '' : `, in the shape and colour of its ${own}`}${scene.hasSpokes ? `, with a line to its ${isNamed ? 'site' : 'center'}` : ''}.`,
    weight && `A larger mark has more ${shortened(weight.name)}.`,
    radius !== undefined && 'Each circle is the reach of a site.',
    features.isAside && 'The distances come from a table, so they need not match the lengths here.',
    used.length > MOST_NUMBERED && !isRotation && `With this many ${own}s, some look alike.`,
    sampleNote(shown.length, labels.length, 'rows'),
    sampleNote(scene.centers.length + scene.idle.length, centers.length, 'centers'),
    projection.caption,
    isStretched && 'One axis is stretched to fill the picture, so lengths on it are not to scale.',
  );
}

function stripFigure(clusters: Clusters, { used, ranks, listed, outliers }: Census): Markup {
  const { labels, centers, space } = clusters;
  const isFeature = 'names' in space;
  const left = isFeature ? outliers : [];
  const shown = shownRows(clusters, listed, left);
  const picture = clusterStrips(
    left.length > 0 ? [...listed, -1] : listed,
    {
      ranks,
      names: clusters.names,
      rows: shown.map((row) => ({
        x: isFeature ? vectorOf(space, row)[0] : space.distances[row],
        cluster: labels[row],
      })),
      centers: listed.map((cluster) => ({
        x: isFeature ? (centers[cluster].coordinates?.[0] ?? NaN) : 0,
        cluster,
      })),
    },
    isFeature ? axisNames(space)[0] : 'Distance to the center',
  );
  return captioned(
    [picture, key([CENTER, 'Center'])],
    isFeature
      ? 'Each small mark is a row, at its value in the units of the input.'
      : `The input has distances and no coordinates, so there is no map. Each small mark is a row, at its distance from its own center, in ${space.unit}.`,
    'Its height within the lane means nothing.',
    listed.length < used.length && `Only the ${listed.length} largest clusters are drawn.`,
    sampleNote(shown.length, labels.length - outliers.length + left.length, 'rows'),
  );
}

/** Outliers are sampled apart, so that they are not lost among many rows; and the heaviest rows are kept. */
function shownRows(
  { labels, weight, isCover }: Clusters,
  clusters: readonly number[],
  outliers: readonly number[],
): number[] {
  const wanted = new Set(clusters);
  const members: number[] = [];
  for (let row = 0; row < labels.length; row++) if (wanted.has(labels[row])) members.push(row);
  const thinned = (rows: readonly number[], most: number): number[] => {
    if (!weight || rows.length <= most) return sampleOf(rows, most);
    const least = Float64Array.from(rows, (row) => weight.values[row]).sort()[
      rows.length - 1 - most / HEAVY_PART
    ];
    const heavy = rows.filter((row) => weight.values[row] > least);
    return [
      ...heavy,
      ...sampleOf(
        rows.filter((row) => weight.values[row] <= least),
        most - heavy.length,
      ),
    ];
  };
  // Those left out are drawn as densely as the rest, so that the map is true to their share.
  const alike =
    Math.ceil((outliers.length * MOST_ROWS) / Math.max(MOST_ROWS, members.length) / HEAVY_PART) *
    HEAVY_PART;
  return [
    ...thinned(members, MOST_ROWS),
    ...thinned(
      outliers,
      isCover ? Math.min(MOST_ROWS, Math.max(MOST_OUTLIERS, alike)) : MOST_OUTLIERS,
    ),
  ];
}

function sampleNote(shown: number, all: number, noun: string): string | false {
  return (
    shown < all && `The picture has a sample of ${figure(shown)} of the ${figure(all)} ${noun}.`
  );
}
