import { type Check, CHECK_TOLERANCE, checkAtMost } from '@core/runtime';
import { type Marginals, roundingScheme, totalVariation } from '@rounding/kt';
import type { Constraints } from './constraints/constraints';
import { type PairMeasure, totalOver } from './lp/loads';
import type { PairwiseSettings, SeparationAudit } from './types';

const MOST_SAMPLED = 2000;

/** Recomputes every promise about separation from the constraints as given and the rows alone. */
export function checkSeparation(
  constraints: Constraints,
  rows: Marginals,
  { guarantee, rounding }: Pick<PairwiseSettings, 'guarantee' | 'rounding'>,
): { separation: SeparationAudit; checks: Check[] } {
  const separation = audit(constraints, rows, roundingScheme(rounding).separation);
  const promises =
    guarantee === 'paper' && rounding === 'independent'
      ? ratioChecks('variation', audit(constraints, rows, totalVariation), 1)
      : ratioChecks('separation', separation, guarantee === 'paper' ? 2 : 1);
  return { separation, checks: [checkProbabilities(rows), ...promises] };
}

function checkProbabilities({ values, centerCount }: Marginals): Check {
  let faulty = 0;
  for (let row = 0; row < values.length; row += centerCount) {
    let sum = 0;
    for (let at = row; at < row + centerCount; at++) sum += values[at] >= 0 ? values[at] : NaN;
    if (!(Math.abs(sum - 1) <= CHECK_TOLERANCE)) faulty++;
  }
  return checkAtMost('probabilities', faulty, 0);
}

function ratioChecks(
  measure: string,
  { tightestPair, sets }: SeparationAudit,
  slack: number,
): Check[] {
  const subjects = { pair: tightestPair ? [tightestPair] : [], set: sets };
  return Object.entries(subjects)
    .filter(([, found]) => found.length > 0)
    .map(([subject, found]) => {
      let worst = 0;
      for (const { achieved, bound } of found) worst = Math.max(worst, shareOf(achieved, bound));
      return checkAtMost(`${subject}-${measure}`, worst, slack);
    });
}

function audit(constraints: Constraints, rows: Marginals, measure: PairMeasure): SeparationAudit {
  const { first, second, budgets, singleCount } = constraints;
  let tightestPair: SeparationAudit['tightestPair'] = null;
  let largestShare = -1;
  let brokenPairs = 0;
  const sample: SeparationAudit['sample'][number][] = [];
  const step = Math.ceil(singleCount / MOST_SAMPLED);
  for (let pair = 0; pair < singleCount; pair++) {
    const achieved = measure(rows, first[pair], second[pair]);
    const share = shareOf(achieved, budgets[pair]);
    if (pair % step === 0) sample.push({ bound: budgets[pair], achieved });
    if (share > 1 + CHECK_TOLERANCE) brokenPairs++;
    if (share <= largestShare) continue;
    largestShare = share;
    tightestPair = { a: first[pair], b: second[pair], bound: budgets[pair], achieved };
  }
  const sets = constraints.sets.map(({ name, pairCount }, set) => {
    const constraint = singleCount + set;
    const achieved = totalOver(constraints, measure, rows, constraint) / pairCount;
    return { name, pairCount, bound: budgets[constraint] / pairCount, achieved };
  });
  return { pairCount: singleCount, brokenPairs, tightestPair, sample, sets };
}

/** Stays finite at a bound of 0, so that a failed check can still be written to a file. */
function shareOf(achieved: number, bound: number): number {
  return achieved === 0 ? 0 : Math.min(achieved / bound, Number.MAX_VALUE);
}
