// The passes for rules on rows that are all in memory.
import type { Location } from '@core/centers';
import type { PointSet } from '@core/metric';
import type { Answer } from '../answer';
import { answerOf } from '../rules/answer-of';
import { limitAt } from '../rules/limits';
import { range } from '../rules/lists';
import type { Rules } from '../rules/types';
import { greatestWorth } from '../shares/lp/pricing';
import { openLimits } from '../shares/lp/relaxation';
import { assignInPasses } from './assign';
import { flat, heldRows, placesIn } from './rows';
import { scarceGroups } from './scarce';
import type { Demands, Passing } from './start';
import { choosingPass, tallied } from './tally';

const FEWEST_ROWS = 200_000;
const FEWEST_PER_CLUSTER = 1000;
/** Centers × totals, beyond which the LP of the doubtful rows is too slow. */
export const MOST_PASSED_TOTALS = 2000;

export function suitsPasses(rules: Rules): boolean {
  const { problem, population, loads, units, apart, maxDistance, centroid, split } = rules;
  const { space, k, placement, given, objective } = problem;
  return (
    space.size >= Math.max(FEWEST_ROWS, FEWEST_PER_CLUSTER * k) &&
    k * population.width <= MOST_PASSED_TOTALS &&
    scarceGroups(population, k).tooTight === undefined &&
    placement === 'anywhere' &&
    objective === 'means' &&
    !given &&
    !centroid &&
    !split &&
    units.count === space.size &&
    apart.count === 0 &&
    maxDistance === Infinity &&
    loads.every(({ kind }) => kind === 'size' || (kind === 'rows' && population.isUnweighted))
  );
}

export function demandsOf(
  { population, loads, fewestClusters }: Pick<Rules, 'population' | 'loads' | 'fewestClusters'>,
  k: number,
): Demands {
  const { weightUnit, totalWeight, isUnweighted } = population;
  const rangeAt = (label: number, kinds: readonly string[]): Pick<Demands, 'least' | 'most'> => {
    const own = loads.filter(({ kind }) => kinds.includes(kind));
    const ends = (end: 'lower' | 'upper'): number[] =>
      own.map((it) => limitAt(it[end], label, 0) / (it.kind === 'size' ? weightUnit : 1));
    const [least, most] = [Math.max(0, ...ends('lower')), Math.min(totalWeight, ...ends('upper'))];
    return isUnweighted
      ? { least: Math.ceil(least * (1 - 1e-13)), most: Math.floor(most * (1 + 1e-13)) }
      : { least, most };
  };
  const ranges = loads.some(({ kind }) => kind === 'rows')
    ? range(k).map((label) => rangeAt(label, ['size', 'rows']))
    : undefined;
  return { k, ...rangeAt(0, ['size']), ranges, useAll: fewestClusters > 1 };
}

/** Null unless it keeps the rules. */
export async function searchInPasses(
  rules: Rules,
  start: readonly Location[],
  passing: Passing,
): Promise<{ answer: Answer; prices: Float64Array } | null> {
  const { problem, population } = rules;
  const rows = heldRows(population, (problem.space as PointSet).coordinates, passing.run);
  const centers = flat(start);
  const plain = { ...(await tallied(rows, choosingPass, { centers }, 'assigning')), centers };
  const found = await assignInPasses(rows, demandsOf(rules, problem.k), plain, passing);
  if (!found.keepsRules && !passing.run.stopped) return null;
  const answer = answerOf(rules, placesIn(found.centers, rows.dimensions), rows.labels);
  return answer.keepsRules || passing.run.stopped ? { answer, prices: found.prices } : null;
}

/** No labels within the shares and the most size cost less at these centers. It is in relative weights. */
export async function boundAtPrices(
  { problem, population }: Pick<Rules, 'problem' | 'population'>,
  locations: readonly Location[],
  { prices, most }: { prices: Float64Array; most: number },
  run: Passing['run'],
): Promise<number> {
  const rows = heldRows(population, (problem.space as PointSet).coordinates, run);
  const { least } = await tallied(
    rows,
    choosingPass,
    { centers: flat(locations), prices },
    'pricing',
  );
  const limits = openLimits(population.width, locations.length, most);
  const worth = greatestWorth({ population, centerCount: locations.length }, limits, prices);
  return Math.max(0, least - worth);
}
