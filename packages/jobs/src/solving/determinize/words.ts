import type { Check } from '@core/runtime';
import type { DeterminizeResult } from '@problems/lottery';
import { counted, decimal, type Line } from '../../text/format';
import { costLines } from '../../words/costs';
import { factorText, NO_FACTOR, stretchText } from '../../words/stretch';

export function linesOf(result: DeterminizeResult): Line[] {
  const { foundTarget, algorithm, k } = result.settings;
  const lines = costLines(result);
  if (foundTarget !== null)
    lines.push(['Target', `${decimal(foundTarget)} (the least that could not be ruled out)`]);
  lines.push(['Stretch', stretchText(result.stretch)]);
  if (!result.isMetric && algorithm !== 'scaled-rounding') lines.push(NO_FACTOR);
  if (result.isTargetRefuted) {
    lines.push([
      'Promise',
      `2k + 3 times the target; k + 2 = ${k + 2} needs a target that some lottery meets, and none meets this one`,
    ]);
  }
  return lines;
}

/** Here k is the size of the lottery's sets, which the fixed set may be allowed to pass. */
export function ruleOf({ checks, settings: { k } }: DeterminizeResult): string | undefined {
  const most = checks.find(({ name }) => name === 'center-count')?.bound ?? k;
  return most > k
    ? `at most ${counted(most, 'center')}, to match a rotation of ${decimal(k)} at a time`
    : undefined;
}

export function describeCheck({ name, bound, achieved }: Check): string[] | undefined {
  if (name !== 'sure-distance') return undefined;
  return [
    `Each client is within ${factorText(bound)} times its target (here: ${stretchText(achieved)}).`,
  ];
}
