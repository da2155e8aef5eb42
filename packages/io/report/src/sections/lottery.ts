import { type Content, markup, type Markup, paragraph, section, table } from '../markup';
import { firstFew, percentage, plural, shortened } from '../text';
import type { LotterySet } from '../types';

const MOST_SETS = 15;
const MOST_SITES = 20;

export function lotterySection(sets: readonly LotterySet[]): Markup {
  const sorted = sets.toSorted((a, b) => b.probability - a.probability);
  const rows = sorted.slice(0, MOST_SETS).map(({ probability, sites }) => [
    chance(probability),
    firstFew(
      sites.map((site) => shortened(site, 40)),
      MOST_SITES,
    ),
  ]);
  const rest = sorted.slice(MOST_SETS);
  if (rest.length > 0) {
    const together = rest.reduce((sum, { probability }) => sum + probability, 0);
    rows.push([chance(together), `${plural(rest.length, 'less likely set')}, together`]);
  }
  return section(
    'lottery',
    'The lottery',
    paragraph(
      sets.length === 1
        ? 'The lottery has a single set of sites, so nothing rotates.'
        : `Each time, one of ${plural(sets.length, 'set')} of sites is drawn and opened. A set's chance is also its share of the time in the long run.`,
    ),
    table(['Chance', 'Open sites'], rows),
  );
}

function chance(probability: number): Content {
  const width = (100 * probability).toFixed(1);
  return markup`${percentage(probability)}<div class="bar"><div style="width:${width}%"></div></div>`;
}
