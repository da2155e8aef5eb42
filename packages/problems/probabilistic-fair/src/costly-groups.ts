import type { Run } from '@core/runtime';
import {
  type BalanceResult,
  ignoreSolverFailure,
  type Population,
  type ScaledMeasure,
} from '@search/engine';

/** A group is tiny below this share, or when it has too few members to go round the clusters. */
const TINY_SHARE = 0.02;
const FEW_PER_CLUSTER = 2;
const LARGEST_TINY_SHARE = 0.2;
/** With more tiny groups than this, freeing one leaves a problem as hard and nearly as costly. */
const FEW_SUSPECTS = 4;
/** A price of fairness below this needs no explanation. */
const NOTABLE_PRICE = 1.02;

/**
 * Solves again without the bounds of the smallest group, and then without
 * those of all tiny groups. They are to blame if that removes half of the cost of fairness.
 */
export async function costlyGroups(
  population: Population,
  run: Run,
  { k, cost, baselineCost }: { k: number; cost: number; baselineCost: number },
  costIf: (loosen: (population: Population) => Population) => Promise<number>,
): Promise<BalanceResult['costlyGroups']> {
  const { totalWeight, weightUnit } = population;
  const limit = Math.min(LARGEST_TINY_SHARE, (FEW_PER_CLUSTER * k) / totalWeight);
  const tiny = population.measures
    .filter(({ kind, lower }) => kind !== 'value' && lower > 0)
    .filter((measure) => measure.population < Math.max(TINY_SHARE, limit))
    .sort((one, other) => one.population - other.population);
  if (tiny.length === 0 || cost <= NOTABLE_PRICE * baselineCost) return null;

  for (const count of new Set([tiny.length <= FEW_SUSPECTS ? 1 : tiny.length, tiny.length])) {
    if (run.stopped) break;
    const suspects = tiny.slice(0, count);
    const costWithout = await costIf((own) => without(own, suspects)).catch(ignoreSolverFailure);
    if (typeof costWithout !== 'number') break;
    if (costWithout - baselineCost > (cost - baselineCost) / 2) continue;
    const groups = suspects.map(({ name, population: share }) => ({
      name,
      size: +(share * totalWeight * weightUnit).toPrecision(12),
    }));
    return { groups, costWithout };
  }
  return null;
}

function without(population: Population, suspects: readonly ScaledMeasure[]): Population {
  const names = new Set(suspects.map(({ name }) => name));
  const measures = population.measures.map((measure) =>
    names.has(measure.name) ? { ...measure, lower: 0, upper: 1 } : measure,
  );
  return { ...population, measures };
}
