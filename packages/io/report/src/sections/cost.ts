import { CHECK_TOLERANCE } from '@core/runtime';
import { captioned, headline, type Markup, paragraph, section } from '../markup';
import { costBars } from '../pictures/bars';
import { figure, percentage } from '../text';
import type { Cost } from '../types';

const BASELINES = {
  'no-rule': {
    heading: 'The price of fairness',
    bar: 'With no fairness rule',
    rival: 'the best clustering found with no fairness rule',
  },
  'no-hard-rule': {
    heading: 'With and without the rules',
    bar: 'With no rules',
    rival: 'the best clustering found with no rules',
  },
  'no-equity': {
    heading: 'With and without equity',
    bar: 'With no equity',
    rival: 'the best answer found for the total alone',
  },
  'no-equity-or-rule': {
    heading: 'With and without equity and the other rules',
    bar: 'With no rules',
    rival: 'the best answer found for the total alone, with no equity and no other rule',
  },
  'fixed-set': {
    heading: 'Rotating against staying put',
    bar: 'One fixed set',
    rival: 'the best fixed set of sites found',
  },
};

export function priceSection({ value, meaning, baseline }: Cost): Markup | undefined {
  if (!baseline) return undefined;
  const { heading, bar, rival } = BASELINES[baseline.kind];
  return section(
    'price',
    heading,
    headline(
      `${baseline.kind.startsWith('no-equity') ? 'For the group that is worst off, this' : 'This'} result costs ${comparison(value, baseline.value)} ${rival}.`,
    ),
    captioned(costBars(bar, baseline.value, value), `The cost is ${meaning}.`, 'Lower is better.'),
  );
}

function comparison(cost: number, other: number): string {
  if (Math.abs(cost - other) <= CHECK_TOLERANCE * other) return 'the same as';
  if (other === 0) return 'more than';
  if (cost >= 2 * other) return `${figure(cost / other, 3)} times as much as`;
  return `${percentage(Math.abs(cost / other - 1))} ${cost > other ? 'more' : 'less'} than`;
}

export function boundSection({
  value,
  meaning,
  lowerBound,
  isBoundTrusted,
  hasGivenCenters,
}: Cost): Markup {
  const heading = `Could the cost be lower${hasGivenCenters ? ' with the given centers' : ''}?`;
  if (lowerBound === undefined || (lowerBound <= 0 && value > 0)) {
    return section(
      'cost',
      heading,
      paragraph(
        `The cost is ${figure(value, 5)}: ${meaning}.`,
        'This run did not prove how near that is to the least possible.',
      ),
    );
  }
  return section(
    'cost',
    heading,
    headline(verdict(value, lowerBound)),
    isBoundTrusted &&
      paragraph('That rests on the lower bound in the result file, which is taken on trust.'),
    captioned(
      costBars(isBoundTrusted ? 'Stated lower bound' : 'Proven lower bound', lowerBound, value),
      'No solution that keeps the same rules exactly can cost less than the lower bound.',
      value > lowerBound * (1 + CHECK_TOLERANCE) &&
        'The best one lies somewhere above it or on it, and may be this one.',
      `The cost is ${meaning}.`,
    ),
  );
}

function verdict(cost: number, lowerBound: number): string {
  if (cost < lowerBound * (1 - CHECK_TOLERANCE))
    return 'It is already below the bound, which takes bending the rules.';
  if (cost <= lowerBound * (1 + CHECK_TOLERANCE)) return 'No: this is the least possible cost.';
  const ratio = cost / lowerBound;
  const excess =
    ratio < 2 ? `${percentage(roundedUp(ratio - 1))} above` : `${figure(roundedUp(ratio))} times`;
  return `Perhaps, but it is at most ${excess} the least possible.`;
}

/** To three digits, so that the page claims no more than is proven. */
function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Math.ceil((value / step) * (1 - CHECK_TOLERANCE)) * step;
}
