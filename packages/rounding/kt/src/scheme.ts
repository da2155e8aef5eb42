import type { Random } from '@core/runtime';
import type { Marginals } from './marginals';

/** A way to give every point one center, with exactly the probabilities in its row. */
export interface RoundingScheme {
  /** One center for each point. */
  readonly draw: (marginals: Marginals, random: Random) => Int32Array;
  /** The exact probability that a draw gives two different points different centers. */
  readonly separation: (marginals: Marginals, a: number, b: number) => number;
}
