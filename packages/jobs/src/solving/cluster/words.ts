import { type CenterProblem, locationOf, openingCostOf } from '@core/centers';
import type { Ruled } from '../../rules/ruled';
import { decimal, type Line } from '../../text/format';
import { type Costed, costLines, equityMeaning } from '../../words/costs';

export function equityLines(result: Ruled & Costed, hasRules: boolean): Line[] {
  const dropped = hasRules ? 'no equity and no other rule: ' : 'where ';
  return [
    ...costLines(result, equityMeaning(result.objective)),
    ['With no rule', `${decimal(result.baselineCost)} (${dropped}only the total is made least)`],
  ];
}

export function facilityLines(result: Ruled & Costed, problem: CenterProblem): Line[] {
  const { cost, baselineCost, centers, rules } = result;
  const opening = openingCostOf(
    problem,
    centers.map((center) => locationOf(problem, center)),
  );
  const lines = costLines(
    result,
    `${decimal(opening)} to open the sites, and ${decimal(cost - opening)} in distances`,
  );
  return rules ? [...lines, ['With no rule', decimal(baselineCost)]] : lines;
}
