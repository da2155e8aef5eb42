import { CHECK_TOLERANCE } from '@core/runtime';
import { captioned, type Markup, paragraph, section } from '../markup';
import { againstDiagonal } from '../pictures/diagonal';
import { key, MISSED, SOLID } from '../pictures/symbols';
import { figure, percentage } from '../text';
import { sampleOf } from '../thin';
import type { Separation } from '../types';
import { SEE_PROMISES } from './promises';

const MOST_PAIRS = 2100;
/** A cross takes three times the bytes of a dot. */
const MOST_MISSED = 600;

export function separationSection({ pairs, coverage }: Separation): Markup {
  const heading = 'How often pairs are separated';
  if (pairs.length === 0) {
    return section('separation', heading, paragraph('There is no pair to draw.', coverage));
  }
  const spots = pairs
    .map(({ bound, achieved }) => ({
      x: Math.min(1, bound),
      y: achieved,
      isMissed: achieved > bound + CHECK_TOLERANCE,
    }))
    .sort((a, b) => b.y - b.x - (a.y - a.x));
  const missed = spots.filter(({ isMissed }) => isMissed).length;
  const [worst, ...others] = spots;
  const most = Math.min(MOST_PAIRS, Math.floor((MOST_MISSED * spots.length) / missed));
  const shown = [worst, ...sampleOf(others, most - 1)];
  const picture = againstDiagonal(
    shown,
    { x: 'Bound: the most that is allowed', y: 'Chance of being separated' },
    (share) => percentage(share, 6),
  );
  return section(
    'separation',
    heading,
    paragraph(
      'Two rows are separated when a draw puts them in different clusters.',
      missed === 0
        ? 'Every mark is on or below the line, so none of these pairs exceeds its bound.'
        : `Of these ${figure(spots.length)} pairs, ${figure(missed)} exceed the bound itself. ${SEE_PROMISES}`,
    ),
    captioned(
      [picture, missed > 0 && key([SOLID, 'Within its bound'], [MISSED, 'Above its bound'])],
      'Each mark is a pair, with its exact chance over all possible draws. On the line, the chance equals the bound.',
      coverage,
      shown.length < spots.length &&
        `The picture has a sample of ${figure(shown.length)} of these ${figure(spots.length)}, with the worst.`,
    ),
  );
}
