import * as Plot from '@observablehq/plot';
import { captioned, markup, type Markup, paragraph, section, table } from '../markup';
import { BLUE, padded } from '../pictures/draw';
import { lanes } from '../pictures/lanes';
import { dots, key, MISSED, SOLID } from '../pictures/symbols';
import { figure, firstFew, percentage, plural, shortened } from '../text';
import { extent } from '../thin';
import type { ClusterLoad, Load, SplitRow } from '../types';
import { SEE_PROMISES } from './promises';

const MOST_LOADS = 12;
const MOST_LANES = 24;
const MOST_SPLIT_ROWS = 24;
const MOST_PARTS = 8;
/** Half the height of a band, in lanes. */
const BAND = 0.36;

export function loadsSection(loads: readonly Load[]): Markup | undefined {
  if (loads.length === 0) return undefined;
  const isMissed = ({ clusters }: Load): boolean => clusters.some(({ isOutside }) => isOutside);
  const shown = loads.toSorted((a, b) => +isMissed(b) - +isMissed(a)).slice(0, MOST_LOADS);
  const count = loads[0].clusters.length;
  const isAnyMissed = loads.some(isMissed);
  return section(
    'loads',
    'How full each cluster is',
    paragraph(
      isAnyMissed
        ? 'Not every cluster is within its limits.'
        : 'Every cluster is within its limits.',
      isAnyMissed && SEE_PROMISES,
      shown.length < loads.length &&
        `Only ${shown.length} of the ${plural(loads.length, 'load')} are drawn.`,
    ),
    captioned(
      [
        key([SOLID, 'This result'], isAnyMissed && [MISSED, 'This result, outside the limits']),
        markup`<div class="panels">${shown.map(panel)}</div>`,
      ],
      'Each mark is a cluster, and the shaded band is what its limits allow.',
      count > MOST_LANES &&
        `Each plot has the ${MOST_LANES} of the ${figure(count)} clusters that are nearest to a limit, or beyond it.`,
    ),
  );
}

function panel({ name, clusters }: Load): Markup {
  const room = ({ total, lower, upper }: ClusterLoad): number =>
    Math.min(upper - total, lower > 0 ? total - lower : Infinity, Number.MAX_VALUE);
  const shown = [...clusters.keys()]
    .sort((a, b) => room(clusters[a]) - room(clusters[b]))
    .slice(0, MOST_LANES)
    .sort((a, b) => a - b);
  const spots = shown.map((cluster, y) => ({
    ...clusters[cluster],
    x: clusters[cluster].total,
    y,
  }));
  const ends = spots.flatMap(({ x, lower, upper }) => [x, lower, upper]).filter(Number.isFinite);
  const domain = padded(extent([0, ...ends]), 0.04);
  const bands = spots.map(({ lower, upper, y }) => ({
    x1: lower,
    x2: Math.min(upper, domain[1]),
    y1: y - BAND,
    y2: y + BAND,
  }));
  const picture = lanes(
    'Each cluster against its limits',
    shown.map((cluster) => clusters[cluster].name),
    { label: null, domain, format: (value) => figure(value, 10) },
    [
      // The stroke shows a band whose ends are equal.
      Plot.rect(bands, {
        x1: 'x1',
        x2: 'x2',
        y1: 'y1',
        y2: 'y2',
        fill: BLUE,
        fillOpacity: 0.14,
        stroke: BLUE,
        strokeOpacity: 0.4,
      }),
      dots(
        spots.filter(({ isOutside }) => !isOutside),
        SOLID,
      ),
      dots(
        spots.filter(({ isOutside }) => isOutside),
        MISSED,
        { r: 4.5 },
      ),
    ],
  );
  return markup`<div><h3>${shortened(name)}</h3>
<small>Allowed: ${allowedText(clusters)}.</small>
<small>This result: ${rangeText(...extent(clusters.map(({ total }) => total)))}.</small>${picture}</div>\n`;
}

function allowedText(clusters: readonly ClusterLoad[]): string {
  const [{ lower, upper }] = clusters;
  if (clusters.some((other) => other.lower !== lower || other.upper !== upper))
    return 'each cluster has its own limits';
  if (upper === Infinity) return `at least ${figure(lower, 6)}`;
  return lower > 0 ? rangeText(lower, upper) : `at most ${figure(upper, 6)}`;
}

function rangeText(least: number, most: number): string {
  return [...new Set([figure(least, 6), figure(most, 6)])].join(' to ');
}

export function splitSection(rows: readonly SplitRow[]): Markup {
  const cells = rows.slice(0, MOST_SPLIT_ROWS).map(({ name, parts }) => [
    shortened(name, 24),
    firstFew(
      parts.map(({ cluster, share }) => `${percentage(share)} in ${shortened(cluster)}`),
      MOST_PARTS,
    ),
  ]);
  return section(
    'split',
    'Rows that are shared',
    rows.length === 0
      ? paragraph('A row may be shared among centers, but none is.')
      : [
          paragraph(
            `${plural(rows.length, 'row')} ${rows.length === 1 ? 'is' : 'are'} shared among centers.`,
            'The cost, the limits and any trips count each part where it goes. Elsewhere such a row is shown with its largest part.',
            cells.length < rows.length && `The first ${cells.length} are listed.`,
          ),
          table(['Row', 'Parts'], cells),
        ],
  );
}
