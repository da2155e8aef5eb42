// Facility location, fair k-median, k-median and k-means: one LP, and each its own rounding.
import type { Proof } from '@core/proofs';
import { familiesProof } from './bound';
import { factorOf, FAIR_STRETCH } from './factors';
import type { Instance } from './instance';
import { type Family, geometricGrid, type Grid } from './lp/grid';
import type { Fractional } from './lp/master';
import { tightened } from './lp/radii';
import { roundOrCut } from './lp/round-or-cut';
import { roundOnce } from './rounding/round';
import { searchSums } from './search/sums';
import { cheapest, fairest, type Solution, solutionOf, stretchOf } from './solution';

/** A solution, and what the run proved about it. */
export interface Solved {
  readonly solution: Solution;
  readonly lowerBound: number;
  /** Any of them may prove it, or a part of it. */
  readonly proofs: readonly (Proof | undefined)[];
  readonly factor: number;
  readonly rounds: number;
  /** With radii, the best that was found with no heed to them. */
  readonly plain?: Solution;
}

const MOST_REFINEMENTS = 2;
/** A grid is laid again once a solution costs less than this share of its scale, but only so often. */
const OUTGROWN = 1 / 8;
const MOST_RESCALINGS = 8;
/** Clients × packings to spend on raising a bound that has proven the factor. */
const TIGHTENING_WORK = 20_000;
const MOST_TIGHTENINGS = 30;
/** On many rows each LP solution breaks a new family. After so many, its representatives are used all the same. */
const PATIENT_ROUNDINGS = 10;

export async function solveSums(instance: Instance): Promise<Solved> {
  const { radii, rows, guarantee, run } = instance;
  const factor = factorOf(instance);
  const limits = radii ? tightened(instance, radii) : new Float64Array(rows.length).fill(Infinity);
  const { searched, plain, halved } = await searchSums(instance);
  const rival = radii ? plain : undefined;
  const isStrict = guarantee === 'strict';
  // Nothing costs less than one center does.
  let lowerBound = instance.openingCost ?? 0;
  const proofs: Proof[] = [{ kind: 'families', bound: lowerBound, families: [] }];
  if (searched.cost === lowerBound && stretchOf(searched) === 1)
    return { solution: searched, lowerBound, proofs, factor, rounds: 0, plain: rival };

  // In paper mode the search only sets the grid's scale.
  const found = isStrict ? [searched] : [];
  const keepers = (bound: number): Solution[] =>
    found.filter(({ cost, stretch }) => cost <= factor * bound && stretch <= FAIR_STRETCH);
  let roundings = 0;
  async function round(fractional: Fractional, grid: Grid): Promise<Family[]> {
    const isLate = ++roundings > PATIENT_ROUNDINGS;
    const { families, sets } = await roundOnce(instance, fractional, grid, isLate);
    found.push(...sets.map((centers) => solutionOf(instance, centers)));
    return families;
  }
  const tightenings = isStrict
    ? Math.min(MOST_TIGHTENINGS, Math.floor(TIGHTENING_WORK / rows.length))
    : 0;
  let rounds = 0;

  /** Raises the bound until it proves the factor for the solution that `aim` picks, on grids at its scale. */
  async function prove(aim: (solutions: Solution[]) => Solution): Promise<void> {
    const eligible = (among: Solution[]): Solution[] =>
      among.filter(({ stretch }) => stretch <= FAIR_STRETCH);
    const isProven = (bound: number): boolean =>
      keepers(bound).length > 0 && aim(eligible(found)).cost <= factor * bound;
    const scaleNow = (): number => {
      const costly = eligible([searched, ...found]).filter(({ cost }) => cost > 0);
      return costly.length > 0 ? aim(costly).cost : searched.cost;
    };
    for (let [refinement, rescalings] = [0, 0]; refinement <= MOST_REFINEMENTS && !run.stopped;) {
      const scale = scaleNow();
      const isOutgrown = (): boolean =>
        rescalings < MOST_RESCALINGS && scaleNow() < OUTGROWN * scale;
      const grid = geometricGrid(instance, scale, limits, refinement);
      const proof = await roundOrCut(
        instance,
        grid,
        { round, isSettled: (bound) => isProven(Math.max(bound, lowerBound)), isOutgrown },
        tightenings,
      );
      lowerBound = Math.max(lowerBound, proof.lowerBound);
      proofs.push(familiesProof(grid, proof.priced, proof.lowerBound, false));
      rounds += proof.rounds;
      if (isProven(lowerBound)) return;
      if (isOutgrown()) rescalings++;
      else refinement++;
    }
  }

  if (isStrict && halved) {
    lowerBound = Math.max(lowerBound, halved.bound);
    proofs.push(halved);
  }
  // The theorem promises the factor only with stretched radii, so the fairest may be beyond proof.
  await prove(isStrict ? fairest : cheapest);
  if (isStrict && radii && keepers(lowerBound).length === 0) await prove(cheapest);
  const contenders = [keepers(lowerBound), found, [searched]].filter(({ length }) => length > 0)[0];
  return { solution: fairest(contenders), lowerBound, proofs, factor, rounds, plain: rival };
}
