import { type Content, headline, markup, type Markup, paragraph, section, table } from '../markup';
import { lookOf, symbol } from '../pictures/symbols';
import { capitalised, distanceIn, figure, percentage, plural, shareOf, shortened } from '../text';
import type { Clusters, Trips } from '../types';
import { type Census, censusOf } from './census';
import { clusterFigure } from './cluster-figure';

const MOST_SITES = 40;
/** Of sites that take turns, the calendar or the lottery says more. */
const MOST_ROTATING = 8;

const PERIODS = {
  calendar:
    'The figures are of all trips in the calendar, and each load is the average over its periods.',
  lottery:
    'The figures are of all trips in the long run, and each load is the average over that time.',
  draw: 'This is one random draw; another may group the rows differently.',
};

export function tripsSection(trips: Trips, clusters: Clusters | undefined): Markup {
  const { sites, coverage, weightName, period } = trips;
  const isRotation = period === 'calendar' || period === 'lottery';
  const most = isRotation ? MOST_ROTATING : MOST_SITES;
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
    clusters && census && clusterFigure(clusters, census, isRotation ? 'rotation' : 'trips'),
    sitesTable(trips, isRotation ? undefined : census, most, clusters?.names),
    sites.length > most &&
      paragraph(`The table has the ${most} busiest of the ${figure(sites.length)} sites.`),
    coverage && coverage.leftOut > 0 && leftOut(trips, coverage),
  );
}

type Coverage = NonNullable<Trips['coverage']>;

function coverageText(trips: Trips, { covered, radius, times }: Coverage): string {
  const { sites, whole, weightName } = trips;
  const reach = `${times > 1 ? `${times} sites` : 'a site'} within ${distanceIn(trips, radius, 10)}`;
  const amount = `${figure(covered)} of ${figure(whole)}`;
  return `With ${plural(sites.length, 'site')}, ${shareOf(covered, whole)} of the ${shortened(weightName ?? 'rows')} (${amount}) can go to ${reach}.`;
}

function tiles(trips: Trips): Content {
  const { mean, percentile, longest } = trips;
  if (!longest) return undefined;
  const tile = (distance: number, label: string): Markup =>
    markup`<div><strong>${distanceIn(trips, distance)}</strong><small>${label}</small></div>`;
  return markup`<div class="tiles">${[
    tile(mean, 'Mean trip'),
    tile(percentile.distance, `${percentage(percentile.share)} are within`),
    tile(longest.distance, `Longest, from ${shortened(longest.name, 30)}`),
  ]}</div>\n`;
}

function sitesTable(
  trips: Trips,
  census: Census | undefined,
  most: number,
  names?: readonly string[],
): Markup {
  const { sites, whole, weightName } = trips;
  const hasCapacity = sites.some(({ capacity }) => capacity !== undefined);
  const rows = [...sites.keys()]
    .sort((a, b) => sites[b].load - sites[a].load)
    .slice(0, most)
    .map((at) => {
      const { name, load, capacity, mean, longest, wasOpen } = sites[at];
      const mark = census && census.sizes[at] > 0 && symbol(lookOf(census.ranks[at]));
      const share = shareOf(load, whole);
      const room = capacity === undefined ? '' : `of ${figure(capacity)}`;
      const notes = [hasCapacity && `${share} of all`, wasOpen && 'open already']
        .filter(Boolean)
        .join(', ');
      return [
        [
          mark,
          name === null
            ? `Cluster ${shortened(names?.[at] ?? String(at), 40)}`
            : shortened(name, 40),
          notes && markup`<small>${capitalised(notes)}</small>`,
        ],
        markup`${figure(load)}<small>${hasCapacity ? room : share}</small>`,
        distanceIn(trips, mean),
        distanceIn(trips, longest),
      ];
    });
  const load = capitalised(shortened(weightName ?? 'rows', 14));
  return table(
    ['Site', hasCapacity ? `${load}, of capacity` : load, 'Mean trip', 'Longest'],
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
