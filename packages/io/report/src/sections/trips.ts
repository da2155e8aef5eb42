import { type Content, headline, markup, type Markup, paragraph, section, table } from '../markup';
import { lookOf, symbol } from '../pictures/symbols';
import { capitalised, distanceIn, figure, percentage, plural, shareOf, shortened } from '../text';
import type { Clusters, Trips } from '../types';
import { type Census, censusOf } from './census';
import { clusterFigure } from './cluster-figure';

const MOST_SITES = 40;

const PERIODS = {
  calendar:
    'The figures are of all trips in the calendar, and each load is the average over its periods.',
  lottery:
    'The figures are of all trips in the long run, and each load is the average over that time.',
  draw: 'This is one random draw; another may group the rows differently.',
};

export function tripsSection(trips: Trips, clusters: Clusters | undefined): Markup {
  const { sites, coverage, weightName, period } = trips;
  const census = clusters && censusOf(clusters);
  return section(
    'trips',
    coverage ? 'Who is reached' : 'How far the trips are',
    coverage && headline(coverageText(trips, coverage)),
    tiles(trips),
    paragraph(
      weightName && `Each row counts by its ${shortened(weightName)}.`,
      !trips.symbol && `Distances are in ${trips.unit}.`,
      coverage && coverage.leftOut > 0 && 'The trips are of those who are reached.',
      period && PERIODS[period],
    ),
    clusters &&
      census &&
      clusterFigure(
        clusters,
        census,
        period === 'calendar' || period === 'lottery' ? 'rotation' : 'trips',
      ),
    sitesTable(trips, period === 'calendar' || period === 'lottery' ? undefined : census),
    sites.length > MOST_SITES &&
      paragraph(`The table has the ${MOST_SITES} busiest of the ${figure(sites.length)} sites.`),
    coverage && coverage.leftOut > 0 && leftOut(trips, coverage),
  );
}

type Coverage = NonNullable<Trips['coverage']>;

function coverageText(trips: Trips, { covered, radius, times }: Coverage): string {
  const { sites, whole, weightName } = trips;
  const who =
    covered < whole
      ? `${figure(covered)} of ${figure(whole)}, or ${shareOf(covered, whole)}`
      : `all ${figure(whole)}`;
  const backed = times > 1 ? `, with ${times} sites each` : '';
  return `${plural(sites.length, 'site')} ${sites.length === 1 ? 'reaches' : 'reach'} ${who}${covered < whole ? ' of the' : ''} ${shortened(weightName ?? 'rows')} within ${distanceIn(trips, radius, 10)}${backed}.`;
}

function tiles(trips: Trips): Content {
  const { mean, percentile, longest } = trips;
  if (!longest) return undefined;
  const tile = (distance: number, label: string): Markup =>
    markup`<div><b>${distanceIn(trips, distance)}</b><small>${label}</small></div>`;
  return markup`<div class="tiles">${[
    tile(mean, 'Mean trip'),
    tile(percentile.distance, `${percentage(percentile.share)} are within`),
    tile(longest.distance, `Longest, from ${shortened(longest.name, 30)}`),
  ]}</div>\n`;
}

function sitesTable(trips: Trips, census: Census | undefined): Markup {
  const { sites, whole, weightName } = trips;
  const hasCapacity = sites.some(({ capacity }) => capacity !== undefined);
  const rows = [...sites.keys()]
    .sort((a, b) => sites[b].load - sites[a].load)
    .slice(0, MOST_SITES)
    .map((at) => {
      const { name, load, capacity, mean, longest, wasOpen } = sites[at];
      const mark = census && census.sizes[at] > 0 && symbol(lookOf(census.ranks[at]));
      const room =
        capacity === undefined
          ? '–'
          : markup`${figure(capacity)}<small>${capacity > 0 && `${percentage(load / capacity)} full`}</small>`;
      return [
        [
          mark,
          name === null ? `Cluster ${at}` : shortened(name, 40),
          markup`<small>${name !== null && `No. ${at}`}${wasOpen && ', open already'}</small>`,
        ],
        markup`${figure(load)}<small>${shareOf(load, whole)}</small>`,
        ...(hasCapacity ? [room] : []),
        distanceIn(trips, mean),
        distanceIn(trips, longest),
      ];
    });
  const load = capitalised(shortened(weightName ?? 'rows', 14));
  return table(
    ['Site', load, ...(hasCapacity ? ['Capacity'] : []), 'Mean trip', 'Longest'],
    rows,
    'figures',
  );
}

function leftOut({ weightName }: Trips, { leftOut: count, largest }: Coverage): Content {
  const named = largest.map(
    ({ name, weight }) => shortened(name, 30) + (weightName ? ` (${figure(weight)})` : ''),
  );
  const rest = count > largest.length ? `, and ${figure(count - largest.length)} more` : '';
  return [
    markup`<h3>Left out: ${plural(count, 'row')}</h3>`,
    paragraph(`${weightName ? 'The largest first: ' : ''}${named.join(', ')}${rest}.`),
  ];
}
