import type { Random, Run } from '@core/runtime';
import type { Siting } from '../siting/types';
import { fasterPam } from './fasterpam';

/** A weighted median problem on any costs: `rows[site][client]` is for a unit of weight. */
export interface WeightedCosts {
  readonly rows: readonly Float64Array[];
  readonly weights: Float64Array;
  readonly siting: Siting;
}

/** Allowed sites that no single swap improves, from an allowed start. For pricing in another search. */
export async function swapSites(
  { rows, weights, siting }: WeightedCosts,
  start: readonly number[],
  { run, random, phase }: { run: Run; random: Random; phase: string },
): Promise<number[]> {
  const table = {
    weights,
    siting,
    siteCount: rows.length,
    row: (site: number) => rows[site],
    between: (site: number, client: number) => rows[site][client],
  };
  return (await fasterPam(table, start, { run, random, progress: { phase } })).centers;
}
