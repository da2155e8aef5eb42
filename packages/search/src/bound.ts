// The rules as a proof sees them, and the last step that raises the bound under them.
import {
  assignNearest,
  allowedLocations,
  type Grounds,
  groundsOf,
  largestOf,
  proveBound,
  type Proved,
} from '@core/centers';
import type { Means } from './answer';
import { type Equity, groupMeans } from './equity/groups';
import { apartUnits, totalsByUnit } from './rules/terms';
import type { Rules } from './rules/types';
import type { Solved } from './solve';

/** Units × totals, beyond which no proof could afford to price them in. */
const MOST_TERMS = 4e6;

export function groundsOfRules(rules: Rules, equity: Equity | null): Grounds {
  const { problem, units, maxDistance, fewestClusters, split, centroid } = rules;
  const terms = units.count * (rules.loads.length + 2 * rules.population.measures.length);
  const grounds = groundsOf(problem, {
    ...(units.count < problem.space.size && { units }),
    totals: terms <= MOST_TERMS ? totalsByUnit({ ...rules, units: ownOrRows(rules) }) : [],
    apart: apartUnits({ ...rules, units: ownOrRows(rules) }),
    reach: Math.min(maxDistance, (problem.sites?.unreachable ?? Infinity) / 2),
    fewest: fewestClusters,
    isSplit: split,
    isCentroid: centroid,
    ...(equity && { groups: equity }),
  });
  if (!equity) return grounds;
  const baselineAt: Grounds['baselineAt'] = (centers) => {
    const locations = allowedLocations(problem, centers);
    if (!locations) return Infinity;
    return largestOf(
      groupMeans(problem, equity, { locations, labels: assignNearest(problem, locations).labels }),
    );
  };
  return { ...grounds, baselineAt };
}

/** Where no rows are linked, each row is the unit of its own number. */
function ownOrRows({ units, problem }: Rules): Rules['units'] {
  return units.count < problem.space.size
    ? units
    : { ...units, unitOf: units.unitOf.map((_, row) => row) };
}

/** With no answer that keeps the rules, it is the bound of the problem without them. */
export async function boundUnder(
  solved: Solved,
  equity: Equity | null,
  cost: number,
  { run, effort }: Means,
): Promise<Proved> {
  const { rules, answer, plain, lowerBound, proof, stakes } = solved;
  const { problem } = rules;
  if (answer.keepsRules)
    return proveBound(
      problem,
      groundsOfRules(rules, equity).statement,
      { cost, locations: plain.locations, lowerBound, proof, stakes, effort },
      run,
    );
  return equity
    ? { lowerBound: null, proof: null, cheaper: null }
    : proveBound(problem, groundsOf(problem).statement, { ...plain, effort }, run);
}
