import type { Instance } from '../instance';
import { Cut } from './cut';
import type { Family, Grid } from './grid';
import { type Fractional, Master } from './master';
import { packFamilies } from './packing';

/** A problem's part: it rounds the LP's solution as far as it can, and names the families that it relied on. */
export interface Rounder {
  round(fractional: Fractional, grid: Grid): Promise<readonly Family[]> | readonly Family[];
  /** Whether a solution in hand and this bound settle the question. */
  isSettled(lowerBound: number): boolean;
  /** Whether an LP solution of this objective is worth rounding before the LP is solved. */
  isEnough?: (objective: number) => boolean;
  /** Whether the grid has become too coarse for the solutions in hand. */
  isOutgrown?: () => boolean;
}

export interface Bounded extends Pick<Master, 'lowerBound' | 'priced'> {
  readonly rounds: number;
}

const MOST_ROUNDS = 200;
/** The shares of the prices that successive packings keep. */
const KEPT_SHARES = [0.5, 0.8, 0.65, 0.9];
const VIOLATION = 1e-6;
/** Tightening ends once so many packings together win less than this share. */
const PATIENCE = 4;
const WORTHWHILE = 0.002;

/**
 * Solves the LP, rounds, and cuts off what the rounding could not use, until the question is settled or
 * the cuts run out. Then up to `tightenings` more packings raise the bound, while they help.
 */
export async function roundOrCut(
  instance: Instance,
  grid: Grid,
  rounder: Rounder,
  tightenings = 0,
): Promise<Bounded> {
  const { run } = instance;
  const master = new Master(grid, instance);
  const random = run.random.fork('packing');
  const bounds: number[] = [];
  const isStalled = (): boolean =>
    master.lowerBound <= (bounds.at(-PATIENCE) ?? -1) * (1 + WORTHWHILE);
  let rounds = 0;
  for (let left = tightenings; rounds < MOST_ROUNDS;) {
    const wasStalled = isStalled();
    bounds.push(master.lowerBound);
    if (!wasStalled)
      master.offer(
        await packFamilies(grid, master.priced, KEPT_SHARES[rounds % KEPT_SHARES.length], {
          run,
          random,
        }),
      );
    const fractional = await master.solve(rounder.isEnough);
    if (!fractional) break;
    rounds++;
    const broken = (await rounder.round(fractional, grid)).filter(
      (family) => massOf(grid, fractional, family) > fractional.centers + VIOLATION,
    );
    if (rounder.isSettled(master.lowerBound)) {
      if (left-- <= 0 || isStalled()) break;
    } else if (
      rounder.isOutgrown?.() ||
      (broken.length === 0 &&
        wasStalled &&
        fractional.objective <= master.lowerBound * (1 + 2 * WORTHWHILE))
    )
      break;
    master.offer(broken.map((family) => ({ cut: new Cut(grid).add(family), price: 0 })));
  }
  return { lowerBound: master.lowerBound, priced: master.priced, rounds };
}

export function massOf(
  { steps }: Grid,
  { masses }: Pick<Fractional, 'masses'>,
  family: Family,
): number {
  return family.reduce((sum, { client, level }) => sum + masses[client * steps.length + level], 0);
}
