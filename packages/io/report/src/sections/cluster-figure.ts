import { captioned, type Markup } from '../markup';
import { CENTER, IDLE_CENTER, type Member, MOST_NUMBERED } from '../pictures/cluster-marks';
import { clusterMap } from '../pictures/map';
import { projectionOf } from '../pictures/projection';
import { clusterStrips } from '../pictures/strips';
import { key, OUTLIER } from '../pictures/symbols';
import { figure } from '../text';
import { sampleOf } from '../thin';
import type { Clusters, Features } from '../types';
import type { Census } from './census';

const MOST_ROWS = 1500;
const MOST_OUTLIERS = 200;
const MOST_CENTERS = 1000;
const MOST_IDLE = 200;
const MOST_SPOKES = 100;
const MOST_NAMES = 25;

export function clusterFigure(clusters: Clusters, census: Census): Markup {
  const { space } = clusters;
  return 'names' in space && space.names.length > 1
    ? mapFigure(clusters, space, census)
    : stripFigure(clusters, census);
}

function mapFigure(clusters: Clusters, features: Features, census: Census): Markup {
  const { labels, centers, nameOf } = clusters;
  const { sizes, used, ranks, outliers } = census;
  const shown = shownRows(labels, used, outliers);
  const vectors = shown.map((row) =>
    features.names.map((_, at) => features.values[row * features.names.length + at]),
  );
  const projection = projectionOf(features, vectors);
  const placed = (indices: readonly number[]): Member[] =>
    indices.flatMap((cluster) => {
      const { coordinates } = centers[cluster];
      return coordinates ? { ...projection.place(coordinates), cluster } : [];
    });
  const idle = [...sizes.keys()].filter((cluster) => sizes[cluster] === 0);
  const scene = {
    rows: shown.map((row, at) => ({
      ...projection.place(vectors[at]),
      cluster: labels[row],
      name: shown.length <= MOST_NAMES ? nameOf?.(row) : undefined,
    })),
    centers: placed(sampleOf(used, MOST_CENTERS)),
    idle: placed(sampleOf(idle, MOST_IDLE)),
    ranks,
    hasSpokes: shown.length <= MOST_SPOKES,
  };
  const { picture, isStretched } = clusterMap(scene, projection);
  const legend = key(
    [CENTER, used.length > MOST_NUMBERED ? 'Center' : 'Center, numbered where there is room'],
    idle.length > 0 && [
      IDLE_CENTER,
      clusters.isDraw ? 'Center not used in this draw' : 'Center with no rows',
    ],
    outliers.length > 0 && [OUTLIER, 'Outlier'],
  );
  return captioned(
    [picture, legend],
    `Each small mark is a row, in the shape and colour of its cluster${scene.hasSpokes ? ', with a line to its center' : ''}.`,
    used.length > MOST_NUMBERED && 'With this many clusters, some look alike.',
    sampleNote(shown.length, labels.length, 'rows'),
    sampleNote(scene.centers.length + scene.idle.length, centers.length, 'centers'),
    projection.caption,
    isStretched && 'One axis is stretched to fill the picture, so lengths on it are not to scale.',
  );
}

function stripFigure(
  { labels, centers, space }: Clusters,
  { used, ranks, listed, outliers }: Census,
): Markup {
  const isFeature = 'names' in space;
  const values = isFeature ? space.values : space.distances;
  const left = isFeature ? outliers : [];
  const shown = shownRows(labels, listed, left);
  const picture = clusterStrips(
    left.length > 0 ? [...listed, -1] : listed,
    {
      ranks,
      rows: shown.map((row) => ({ x: values[row], cluster: labels[row] })),
      centers: listed.map((cluster) => ({
        x: isFeature ? (centers[cluster].coordinates?.[0] ?? NaN) : 0,
        cluster,
      })),
    },
    isFeature ? space.names[0] : 'Distance to the center',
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

/** Outliers are sampled apart, so that they are not lost among many rows. */
function shownRows(
  labels: ArrayLike<number>,
  clusters: readonly number[],
  outliers: readonly number[],
): number[] {
  const wanted = new Set(clusters);
  const members: number[] = [];
  for (let row = 0; row < labels.length; row++) if (wanted.has(labels[row])) members.push(row);
  return [...sampleOf(members, MOST_ROWS), ...sampleOf(outliers, MOST_OUTLIERS)];
}

function sampleNote(shown: number, all: number, noun: string): string | false {
  return (
    shown < all && `The picture has a sample of ${figure(shown)} of the ${figure(all)} ${noun}.`
  );
}
