import { findCenters } from '@core/centers';
import { subspace } from '@core/metric';
import { kindOf } from '../factors';
import type { Instance } from '../instance';
import type { Family, Grid } from '../lp/grid';
import type { Fractional } from '../lp/master';
import { roundFacilities } from './facility';
import type { Representative } from './filter';
import { roundByHalves } from './halves';

/**
 * The problem's own rounding: sets of centers, and the families that it relied on. With `isLate` it
 * gives centers even if its family is broken.
 */
export async function roundOnce(
  instance: Instance,
  fractional: Pick<Fractional, 'masses'>,
  grid: Grid,
  isLate: boolean,
): Promise<{ families: Family[]; sets: number[][] }> {
  const kind = kindOf(instance);
  if (kind === 'facility') {
    const families = roundFacilities(fractional, grid);
    return { families, sets: families.map((family) => family.map(({ client }) => client)) };
  }
  const { representatives, family, centers } = roundByHalves(instance, fractional, grid);
  const sets = centers ? [centers] : [];
  if (centers ? kind === 'median' && representatives.length > centers.length : isLate)
    sets.push(await bestAmong(instance, representatives));
  return { families: [family], sets };
}

/** The best k of the weighted representatives. For k-median, on at most 2k, it takes the factor from 8 to 20/3. */
async function bestAmong(
  { problem, run }: Instance,
  representatives: readonly Representative[],
): Promise<number[]> {
  const clients = representatives.map(({ client }) => client);
  const weights = Float64Array.from(representatives, ({ children }) =>
    children.reduce((sum, child) => sum + problem.weights[child], 0),
  );
  const { locations } = await findCenters(
    { ...problem, space: subspace(problem.space, clients), weights },
    run,
  );
  return locations.map((at) => clients[at as number]);
}
