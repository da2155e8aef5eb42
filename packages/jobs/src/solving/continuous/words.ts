import type { Check } from '@core/runtime';
import type { ContinuousResult } from '@problems/continuous';
import { counted, decimal, type Line } from '../../text/format';
import { COST_NAMES, lowerBoundLines, priceLines, ratioText } from '../../words/costs';
import { stretchText } from '../../words/stretch';

/** A run that proves the radii impossible ends in a conflict, so a stretch proves nothing. */
export function remedyFor({ settings, stopped, centers }: ContinuousResult): string {
  const open = 'This run does not show that they cannot be met exactly';
  if (stopped) return `${open}: it was stopped.`;
  if (settings.guarantee === 'paper') return `${open}; --guarantee strict searches for that.`;
  return centers[0].coordinates
    ? `${open}; another --seed or a larger k may do it.`
    : `${open}: with no coordinates, centers stay at rows. A larger k may do it.`;
}

export function linesOf(result: ContinuousResult): Line[] {
  const { objective, cost, lowerBound, stretch } = result;
  const lines: Line[] = [['Cost', `${decimal(cost)} (${COST_NAMES[objective]})`]];
  if (stretch === null) return [...lines, ...lowerBoundLines(result)];
  return [
    ...lines,
    ['Lower bound', `${decimal(lowerBound ?? 0)} (for centers that keep every radius)`],
    ...priceLines(result),
    ['Stretch', `${stretchText(stretch)} (the largest distance over a radius)`],
  ];
}

export function describeCheck(
  { name, bound, achieved }: Check,
  hasRadii: boolean,
): string[] | undefined {
  if (name === 'approximation-ratio' && hasRadii)
    return [
      `The cost is at most ${decimal(bound)} times that of any centers that keep every radius (proven here: ${ratioText(achieved)}).`,
    ];
  if (name === 'outliers')
    return [
      `At most ${counted(bound, 'row')} may go unserved (${decimal(achieved)} ${achieved === 1 ? 'does' : 'do'}).`,
    ];
  if (name !== 'fair-radius') return undefined;
  return [
    `Each row is within ${decimal(bound)} times its radius (here: ${stretchText(achieved)}).`,
  ];
}
