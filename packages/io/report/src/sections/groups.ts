import { markup, type Markup, paragraph, section, table } from '../markup';
import { capitalised, distanceIn, figure, shareOf, shortened } from '../text';
import type { Groups } from '../types';

export function groupsSection(all: Groups): Markup {
  const { groups, count, hasGaps, weightName } = all;
  const hasPlain = groups.some(({ plainMean }) => plainMean !== undefined);
  const rows = groups.map(({ name, weight, served, mean, longest, plainMean }) => [
    shortened(name, 40),
    markup`${figure(weight)}${hasGaps && weight > 0 && markup`<small>${shareOf(served, weight)} reached</small>`}`,
    distanceIn(all, mean),
    ...(hasPlain ? [distanceIn(all, plainMean ?? NaN)] : []),
    distanceIn(all, longest),
  ]);
  const size = capitalised(shortened(weightName ?? 'rows', 14));
  return section(
    'groups',
    'How each group fares',
    table(
      ['Group', size, 'Mean distance', ...(hasPlain ? ['With no rule'] : []), 'Longest'],
      rows,
      'figures',
    ),
    paragraph(
      `Distances are in ${all.unit}${hasGaps ? ', and are of those who are reached' : ''}.`,
      hasPlain && 'The mean with no rule is that of the best clustering found for the total alone.',
      count > groups.length &&
        `The table has the ${groups.length} of the ${figure(count)} groups that are worst off.`,
    ),
  );
}
