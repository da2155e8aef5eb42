import { markup, type Markup, paragraph, section, table } from '../markup';
import { lookOf, symbol } from '../pictures/symbols';
import { figure, percentage, plural, shortened } from '../text';
import type { Clusters } from '../types';
import { type Census, censusOf } from './census';
import { clusterFigure } from './cluster-figure';

const MOST_COORDINATES = 6;

/** After a section on the trips, which has the picture, it is needed only to say where unnamed centers are. */
export function clustersSection(clusters: Clusters, followsTrips: boolean): Markup | undefined {
  if (followsTrips && clusters.centers.every(({ name }) => name !== null)) return undefined;
  const census = censusOf(clusters);
  const { used, listed, outliers } = census;
  return section(
    'clusters',
    'The clusters',
    paragraph(
      `${plural(clusters.labels.length - outliers.length, 'row')} in ${plural(used.length, 'cluster')}${outliers.length > 0 ? `, and ${plural(outliers.length, 'outlier')} in none` : ''}.`,
      clusters.isDraw && 'This is one random draw; another may group the rows differently.',
    ),
    !followsTrips && clusterFigure(clusters, census),
    sizesTable(clusters, census),
    listed.length < used.length &&
      paragraph(
        `The table has the ${listed.length} largest of the ${figure(used.length)} clusters.`,
      ),
  );
}

function sizesTable(clusters: Clusters, { sizes, ranks, listed, outliers }: Census): Markup {
  const sizeText = (size: number): Markup =>
    markup`${figure(size)}<small>${percentage(size / clusters.labels.length, 2)}</small>`;
  const rows = listed.map((cluster) => [
    [
      symbol(lookOf(ranks[cluster])),
      markup`<span class="name">${shortened(clusters.names?.[cluster] ?? String(cluster), 16)}</span>`,
    ],
    sizeText(sizes[cluster]),
    centerText(clusters, cluster),
  ]);
  if (outliers.length > 0)
    rows.push([[symbol(lookOf(-1)), markup`Outliers`], sizeText(outliers.length), markup`None`]);
  return table(['Cluster', 'Rows', 'Center'], rows);
}

function centerText({ centers, space }: Clusters, cluster: number): Markup {
  const { name, coordinates } = centers[cluster];
  if (!('names' in space) || !coordinates) return markup`${shortened(name ?? '')}`;
  const left = [...coordinates];
  const values = space.names.map((feature, at) => {
    const categories = space.categories?.[at];
    const own = left.splice(0, categories?.length ?? 1);
    const most = own.reduce((one, other) => Math.max(one, other));
    const text = categories
      ? `${most < 1 ? `${percentage(most, 2)} ` : ''}${shortened(categories[own.indexOf(most)], 30)}`
      : figure(most, space.isGlobe ? 7 : 4);
    return `${shortened(feature, 30)}: ${text}`;
  });
  const rest = values.length - MOST_COORDINATES;
  const shown = [
    ...values.slice(0, MOST_COORDINATES),
    ...(rest > 0 ? [`and ${figure(rest)} more`] : []),
  ];
  return markup`${shortened(name ?? '')}<small class="values">${shown.map((text) => markup`<span>${text}</span> `)}</small>`;
}
