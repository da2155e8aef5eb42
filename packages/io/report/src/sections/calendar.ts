import { captioned, markup, type Markup, paragraph, section, table } from '../markup';
import { siteMaps } from '../pictures/map';
import { projectionOf } from '../pictures/projection';
import { figure, firstFew, plural, shortened } from '../text';
import { sampleOf } from '../thin';
import type { Clusters } from '../types';

const MOST_MAPS = 16;
const MOST_PERIODS = 106;
const MOST_SITES = 20;
const SAMPLE_ROWS = 120;

export function calendarSection(
  calendar: readonly (readonly number[])[],
  { centers, labels, space }: Clusters,
): Markup {
  const namesIn = (set: readonly number[]): string =>
    firstFew(
      set.map((center) => shortened(centers[center].name ?? '', 40)),
      MOST_SITES,
    );
  const intro = paragraph(
    `The calendar has ${plural(calendar.length, 'period')}, each with its own open sites. Every promise on this page holds for the calendar as a whole, in any order.`,
    calendar.length > MOST_PERIODS && `The first ${figure(MOST_PERIODS)} are listed.`,
  );
  if (!('names' in space) || space.names.length !== 2 || calendar.length > MOST_MAPS) {
    const rows = calendar.slice(0, MOST_PERIODS).map((set, at) => [String(at + 1), namesIn(set)]);
    return section('calendar', 'The calendar', intro, table(['Period', 'Open sites'], rows));
  }
  const vectors = sampleOf(
    Array.from(labels, (_, row) => row),
    SAMPLE_ROWS,
  ).map((row) => [space.values[2 * row], space.values[2 * row + 1]]);
  const projection = projectionOf(space, vectors);
  const sets = calendar.map((set) =>
    set.flatMap((center) =>
      centers[center].coordinates ? [projection.place(centers[center].coordinates)] : [],
    ),
  );
  const maps = siteMaps(vectors.map(projection.place), sets, projection);
  const periods = calendar.map(
    (set, at) =>
      markup`<div><h3>Period ${String(at + 1)}</h3>${maps[at]}<small>${namesIn(set)}</small></div>\n`,
  );
  return section(
    'calendar',
    'The calendar',
    intro,
    captioned(
      markup`<div class="periods">${periods}</div>`,
      'Each square is an open site, and the dots are some of the rows.',
    ),
  );
}
