import type { Location } from '@core/centers';
import type { Random } from '@core/runtime';

/** What a center must know of the board to find its best place. */
export interface Surroundings {
  readonly members: readonly number[][];
  readonly reach: number;
  readonly hasSiteLimits: boolean;
  work: number;
  isFixed(slot: number): boolean;
  mayPlace(slot: number, location: Location): boolean;
  place(slot: number, location: Location): void;
  loadFineAt(slot: number, site: number): number;
  spanFine(unit: number, span: number): number;
  strayFine(unit: number, slot: number): number;
}

/** Where the centers are, and what units cost there. A slot is a place for one cluster. */
export interface Ground {
  /** The steps that one cost takes, by which the search measures its work. */
  readonly steps: number;
  /** Whether each center follows its cluster's mean as units move. */
  readonly follows: boolean;
  cost(unit: number, slot: number): number;
  /** The distance of the unit's farthest row. */
  span(unit: number, slot: number): number;
  locationOf(slot: number): Location;
  place(slot: number, location: Location): void;
  /** A place for a new center near the unit. */
  placeNear(unit: number, random: Random): Location;
  /** Moves the center to where its members pay least, fines included. False if it stays. */
  recenter(board: Surroundings, slot: number): boolean;
  /** What the center's following would save after one unit leaves and one joins. */
  saving(slot: number, out: number, into: number): number;
  /** The share of a unit's cost at the slot that `saving` can come to. */
  sway(unit: number, slot: number): number;
  /** Tells a center that follows of a unit that joined (1) or left (−1). */
  follow(slot: number, unit: number, sign: number): void;
}
