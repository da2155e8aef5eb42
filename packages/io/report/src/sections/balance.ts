import { CHECK_TOLERANCE } from '@core/runtime';
import * as Plot from '@observablehq/plot';
import { captioned, markup, type Markup, paragraph, section } from '../markup';
import { BLUE, GREY, INK, padded } from '../pictures/draw';
import { lanes } from '../pictures/lanes';
import { dots, HOLLOW, key, MISSED, SOLID, type Spot } from '../pictures/symbols';
import { figure, percentage, plural, shortened } from '../text';
import { extent, quantiles } from '../thin';
import type { Balance, Measure } from '../types';
import { SEE_PROMISES } from './promises';

const MOST_MEASURES = 12;
/** With more clusters, all share one lane before and one after. */
const MOST_LANES = 10;
const MOST_IN_A_LANE = 60;

export function balanceSection({ measures, note, names, sites }: Balance): Markup | undefined {
  if (measures.length === 0) return undefined;
  const shown = mostTelling(measures);
  const count = Math.max(measures[0].before.length, measures[0].after.length);
  const hasPlain = measures[0].before.length > 0;
  const nameOf = (at: number): string => sites?.[at] ?? `Cluster ${names?.[at] ?? at}`;
  const [before, after] = (['before', 'after'] as const).map(
    (side) => measures.filter((measure) => missOf(measure, side) > 0).length,
  );
  return section(
    'balance',
    'The mix in each cluster',
    paragraph(
      'Each share or mean has an allowed range, shaded below, which every cluster should be in.',
      `This result keeps ${figure(measures.length - after)} of ${plural(measures.length, 'range')}${hasPlain ? `; the clustering with no fairness rule keeps ${before === measures.length ? 'none' : figure(measures.length - before)}` : ''}.`,
      after > 0 && hasPlain && SEE_PROMISES,
      shown.length < measures.length &&
        `Only the ${shown.length} that are farthest outside${hasPlain ? ', in this result or else with no rule,' : ''} are drawn.`,
    ),
    captioned(
      [
        key(
          hasPlain && [HOLLOW, 'With no fairness rule'],
          [SOLID, 'This result'],
          after > 0 && [MISSED, 'This result, outside the range'],
        ),
        markup`<div class="panels">${shown.map((measure) => panel(measure, count, nameOf))}</div>`,
      ],
      'Each mark is a cluster. The shaded band is the allowed range, and the dashed line is the figure for all rows together.',
      'Each plot has its own scale, and means are in the units of the input.',
      note,
      count > MOST_IN_A_LANE &&
        `A lane has up to ${MOST_IN_A_LANE} of the ${figure(count)} clusters, evenly spread from the lowest to the highest.`,
    ),
  );
}

function mostTelling(measures: readonly Measure[]): Measure[] {
  const ranked = measures
    .map((measure) => ({
      measure,
      before: missOf(measure, 'before'),
      after: missOf(measure, 'after'),
    }))
    .sort((a, b) => b.after - a.after || b.before - a.before);
  const chosen = new Set(ranked.slice(0, MOST_MEASURES).map(({ measure }) => measure));
  return measures.filter((measure) => chosen.has(measure));
}

/** How far a cluster is outside the range at most: as a share, or for a mean relative to the range's ends. */
function missOf(measure: Measure, side: 'before' | 'after'): number {
  return present(measure[side]).reduce((most, value) => Math.max(most, outside(measure, value)), 0);
}

function outside({ kind, lower, upper }: Measure, value: number): number {
  const unit = kind === 'share' ? 1 : Math.max(Math.abs(lower), Math.abs(upper)) || 1;
  const miss = Math.max(lower - value, value - upper) / unit;
  return miss * unit > CHECK_TOLERANCE * Math.abs(value) ? miss : 0;
}

function present(values: readonly (number | null)[]): number[] {
  return values.filter((value) => value !== null);
}

function panel(measure: Measure, count: number, nameOf: (cluster: number) => string): Markup {
  const { name, kind, lower, upper, population } = measure;
  const text = (value: number, digits?: number): string =>
    (kind === 'share' ? percentage : figure)(value, digits);
  const hasPlain = measure.before.length > 0;
  const hasOwnLanes = count <= MOST_LANES;
  const [before, after] = [measure.before, measure.after].map((values, lane): Spot[] =>
    hasOwnLanes
      ? values.flatMap((x, y) => (x === null ? [] : { x, y }))
      : quantiles(present(values), MOST_IN_A_LANE).map((x) => ({ x, y: hasPlain ? lane : 0 })),
  );
  const moves = after.flatMap(({ x, y }) => {
    const from = hasOwnLanes ? (measure.before[y] ?? null) : null;
    return from === null ? [] : { from, x, y };
  });
  const names = hasOwnLanes
    ? Array.from({ length: count }, (_, at) =>
        at < measure.after.length ? nameOf(at) : 'Dissolved',
      )
    : [...(hasPlain ? ['No rule'] : []), 'This result'];
  const domain = padded(extent([lower, upper, ...[...before, ...after].map(({ x }) => x)]), 0.04);
  const picture = lanes(
    'Each cluster against the allowed range',
    names,
    { label: null, domain, format: (value) => text(value, 10) },
    [
      Plot.rect([0], { x1: lower, x2: upper, fill: BLUE, fillOpacity: 0.14 }),
      Plot.ruleX([population], { stroke: INK, strokeDasharray: '3 3' }),
      Plot.ruleY(moves, { y: 'y', x1: 'from', x2: 'x', stroke: GREY }),
      dots(before, HOLLOW, { r: 4.5, fill: hasOwnLanes ? 'white' : 'none' }),
      dots(
        after.filter(({ x }) => outside(measure, x) === 0),
        SOLID,
      ),
      dots(
        after.filter(({ x }) => outside(measure, x) > 0),
        MISSED,
        { r: 4.5 },
      ),
    ],
  );
  const [least, most] = extent(present(measure.after));
  return markup`<div><h3>${kind === 'share' ? 'Share' : 'Mean'} of ${shortened(name)}</h3>
<small>All rows: ${text(population)}. Allowed: ${text(lower)} to ${text(upper)}.</small>
<small>This result: ${text(least)} to ${text(most)}.</small>${picture}</div>\n`;
}
