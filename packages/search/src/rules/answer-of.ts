import type { Location } from '@core/centers';
import type { Answer, Share } from '../answer';
import { checkRules } from './checks';
import { costOf } from './parts';
import type { Rules } from './types';

/** An answer from a label for each unit. Its cost and its verdict owe nothing to the search. */
export function answerOf(
  rules: Rules,
  locations: readonly Location[],
  unitLabels: ArrayLike<number>,
  shares?: readonly Share[],
): Answer {
  const labels = rules.units.unitOf.map((unit) => unitLabels[unit]);
  const clustering = { locations, labels, ...(shares && { shares }) };
  return {
    ...clustering,
    cost: costOf(rules.problem, clustering),
    keepsRules: checkRules(rules, clustering).every(({ holds }) => holds),
  };
}
