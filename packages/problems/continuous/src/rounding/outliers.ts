import type { Instance } from '../instance';
import { type Family, type Grid, SLACK } from '../lp/grid';
import type { Fractional } from '../lp/master';
import { filterClients } from './filter';

/**
 * Filters by descending coverage, within twice the guess, and opens the k representatives with most
 * children. If their family holds at most k, those children are at least the LP's total coverage.
 */
export function roundCoverage(
  { rows, problem }: Instance,
  { masses }: Pick<Fractional, 'masses'>,
  { steps }: Grid,
): { family: Family; centers: number[] } {
  const coverage = Float64Array.from(rows, (_, client) => -masses[2 * client + 1]);
  const representatives = filterClients(
    coverage,
    (one, other) => rows[one][other] < 2 * steps[1] * (1 + SLACK),
  );
  const largest = representatives
    .toSorted((a, b) => b.children.length - a.children.length)
    .slice(0, problem.k);
  return {
    family: representatives.map(({ client }) => ({ client, level: 1 })),
    centers: largest.map(({ client }) => client),
  };
}
