import { triangleInequality } from '@core/metric';
import { OptionError } from '@core/runtime';
import { costTable, TABLE_LIMIT, tableSize } from '../cost-table';
import { assignNearest } from '../costs';
import { type CenterProblem, isAnyKPoints } from '../problem';
import type { Search, Solution } from '../search';
import type { Guaranteed } from './bisect';
import { coverBound } from './cover-bound';
import { affordableStarts, gonzalez } from './gonzalez';
import { type BoundedRadius, improveRadius } from './local-search';
import { scr } from './scr';
import { threshold } from './threshold';

export type RadiusAlgorithm =
  'set-cover' | 'hochbaum-shmoys' | 'gonzalez' | 'gonzalez-plus' | 'scr';

export interface RadiusSolution extends BoundedRadius {
  readonly ratio: number | null;
}

/** Whether Scr can run: it needs every distance at once. */
export function suitsScr(problem: CenterProblem): boolean {
  return isAnyKPoints(problem) && tableSize(problem) <= TABLE_LIMIT;
}

/**
 * The center objective by one algorithm, with a lower bound. A caller that has a guaranteed start
 * for `set-cover` passes it, and answers for the triangle inequality itself.
 */
export async function solveRadius(
  problem: CenterProblem,
  algorithm: RadiusAlgorithm,
  search: Search,
  start?: BoundedRadius,
): Promise<RadiusSolution> {
  if (algorithm === 'scr' && !suitsScr(problem)) {
    throw new OptionError(
      'algorithm',
      `scr is for at most ${Math.sqrt(TABLE_LIMIT)} points; leave it out, for a search that does better.`,
    );
  }
  if (start) return { ...(await improveRadius(problem, start, search)), ratio: null };
  const isMetric = triangleInequality(problem.space, problem.sites).status === 'holds';
  const { answer, ratio, ...floor } = await guaranteed(problem, algorithm, isMetric, search);
  const first = { ...answer, ...floor, ratio: isMetric ? ratio : null };
  if (algorithm === 'set-cover')
    return { ...first, ...(await improveRadius(problem, first, search)) };
  if (tableSize(problem) > TABLE_LIMIT) return first;

  const table = costTable(problem);
  const bounded = { ...first, ...(await coverBound(table, first, search)) };
  const centers = algorithm === 'scr' ? await scr(table, bounded.lowerBound, search) : null;
  if (!centers) return bounded;
  return { ...bounded, centers, cost: assignNearest(problem, centers).cost, ratio: null };
}

async function guaranteed(
  problem: CenterProblem,
  algorithm: RadiusAlgorithm,
  isMetric: boolean,
  search: Search,
): Promise<Guaranteed<Solution<number>>> {
  if (algorithm === 'hochbaum-shmoys') return threshold(problem, search);
  if (!isAnyKPoints(problem)) return threshold(problem, search, { hurry: true });
  const starts = algorithm === 'gonzalez-plus' ? affordableStarts(problem) : 0;
  const found = await gonzalez(problem, search, starts);
  if (isMetric) return found;
  const { lowerBound, proof } = await threshold(problem, search, { hurry: true });
  return { ...found, lowerBound, proof };
}
