import { type Family, type Grid, SLACK } from '../lp/grid';
import type { Fractional } from '../lp/master';
import { filterClients } from './filter';

const LEAST_MASS = Math.exp(-2);
export const FACILITY_FACTOR = 2 / (1 - LEAST_MASS);

/** With more breakpoints than this, so many are taken, evenly among them. */
const MOST_MASSES = 8;
const TOLERANCE = 1e-9;

/**
 * The paper's Algorithm 1, for each breakpoint α of the masses above e⁻². Clients are filtered by the
 * radius that holds the mass α. Each result is a disjoint family, and its clients are the centers.
 */
export function roundFacilities(
  { masses }: Pick<Fractional, 'masses'>,
  { rows, steps }: Grid,
): Family[] {
  const breakpoints = [
    ...new Set([1, ...masses.filter((mass) => mass > LEAST_MASS && mass < 1 - TOLERANCE)]),
  ].sort((a, b) => b - a);
  const count = Math.min(MOST_MASSES, breakpoints.length);
  return Array.from({ length: count }, (_, at) => {
    const wanted = breakpoints[Math.floor((at * breakpoints.length) / count)] - TOLERANCE;
    const levels = Float64Array.from(rows, (_, client) => {
      const level = masses
        .subarray(client * steps.length, (client + 1) * steps.length)
        .findIndex((mass) => mass >= wanted);
      return level < 0 ? steps.length - 1 : level;
    });
    const meet = (a: number, b: number): boolean =>
      rows[a][b] < (steps[levels[a]] + steps[levels[b]]) * (1 + SLACK);
    return filterClients(levels, meet).map(({ client }) => ({ client, level: levels[client] }));
  });
}
