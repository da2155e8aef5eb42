import { type Check, checkAtMost } from '@core/runtime';
import type { Center } from './clustering';
import type { CenterProblem } from './problem';
import { groupCounts, spending } from './siting/rule';

/**
 * The checks on the siting rule, each where it applies: `center-count`, `budget`, `quota:<group>`,
 * `independent` (1 if the test fails) and `open-sites` (how many of them are not centers).
 */
export function checkCenters({ siting }: CenterProblem, centers: readonly Center[]): Check[] {
  const { k, budget, quotas, independent, open } = siting;
  const sites = centers.flatMap(({ site, point }) => site ?? point ?? []);
  const checks = k < Infinity ? [checkAtMost('center-count', centers.length, k)] : [];
  if (budget) checks.push(checkAtMost('budget', spending(budget, sites), budget.limit));
  if (quotas) {
    groupCounts(quotas, sites).forEach((count, at) => {
      checks.push(checkAtMost(`quota:${quotas.names[at]}`, count, quotas.limits[at]));
    });
  }
  if (independent) checks.push(checkAtMost('independent', independent(sites) ? 0 : 1, 0));
  if (open.length > 0) {
    checks.push(checkAtMost('open-sites', open.filter((site) => !sites.includes(site)).length, 0));
  }
  return checks;
}

/** The check `approximation-ratio`, if a theorem promises one: cost over lower bound is within it. */
export function checkRatio(cost: number, lowerBound: number | null, ratio: number | null): Check[] {
  if (ratio === null || lowerBound === null) return [];
  return [checkAtMost('approximation-ratio', cost === 0 ? 1 : cost / lowerBound, ratio)];
}
