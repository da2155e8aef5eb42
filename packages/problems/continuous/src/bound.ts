// A bound as a proof that can be stored, and the problem that it is checked against.
import { claimedLocations, type Grounds, statementOf } from '@core/centers';
import type { Proof } from '@core/proofs';
import type { Givens } from './instance';
import { ballRadius, type Grid } from './lp/grid';
import type { Master } from './lp/master';
import { solutionOf } from './solution';

/** A proof may have so many numbers for each row, and so many more. */
const [ROW_NUMBERS, SPARE_NUMBERS] = [8, 400];

export function groundsOfGivens(givens: Givens): Grounds {
  const { radii, outliers, openingCost: fee } = givens;
  const problem = { ...givens.problem, placement: 'anywhere' } as const;
  return {
    statement: { ...statementOf(problem), radii, outliers, fee },
    baselineAt: (centers) =>
      fee === null && centers.length > problem.k
        ? Infinity
        : solutionOf(givens, claimedLocations(problem, centers)).cost,
  };
}

/** For a radius, every ball is of the bound's size. */
export function familiesProof(
  grid: Grid,
  priced: Master['priced'],
  bound: number,
  isRadius: boolean,
): Proof {
  const distinct = new Map<string, { price: number; rows: number[]; radii?: number[] }>();
  for (const { cut, price } of priced) {
    for (const family of cut.members) {
      const balls = family.filter(({ level }) => level > 0).sort((a, b) => a.client - b.client);
      const own = {
        rows: balls.map(({ client }) => client),
        ...(!isRadius && {
          radii: balls.map(({ client, level }) => ballRadius(grid, client, level)),
        }),
      };
      const key = JSON.stringify(own);
      distinct.set(key, { price: price / cut.families + (distinct.get(key)?.price ?? 0), ...own });
    }
  }
  const families = [...distinct.values()];
  const size = families.reduce(
    (sum, { rows, radii = [] }) => sum + 1 + rows.length + radii.length,
    0,
  );
  return size <= ROW_NUMBERS * grid.rows.length + SPARE_NUMBERS
    ? { kind: 'families', bound, families }
    : { kind: 'stated', bound, note: `Its proof has ${size} numbers, which is too many to store.` };
}
