import type { Openings } from '../siting/openings';

/** The newest slope's share in the direction, and the newest openings' in their average. */
const NEW_SHARE = 0.1;
const FIRST_STEP = 0.3;
const LARGEST_STEP = 2;
const SMALLEST_STEP = 1e-4;
/** The step shrinks after this many tries with no gain. */
const PATIENCE = 10;
/** What a bound gives up, as a share of the sums that it is the difference of. */
const ROUNDING_ROOM = 1e-12;

/** A choice of sites in which each client has a price in place of the rule that it be served. */
export interface Relaxation {
  readonly siteCount: number;
  /** Prices are for a unit of these, and stay from the floor, by default 0, to the caps. */
  readonly weights: Float64Array;
  readonly caps: Float64Array;
  readonly floor?: number;
  /** The bound at these prices and its openings. `slope` gets what each client then still lacks. */
  solve(prices: Float64Array, slope: Float64Array): Omit<Openings, 'gain'> & { bound: number };
}

/**
 * Raises a Lagrangian bound along a running average of subgradients, whose like average of
 * openings nears the LP's solution. Barahona and Anbil, "The volume algorithm: producing primal
 * solutions with a subgradient method".
 */
export class Ascent {
  /** The best bound so far, and its prices. */
  bound: number;
  prices: Float64Array;
  /** Estimates of how far the LP opens each site, and of what each client lacks. */
  readonly openings: Float64Array;
  readonly direction: Float64Array;
  #trial: Float64Array;
  readonly #slope: Float64Array;
  #stepSize = FIRST_STEP;
  #failures = 0;

  constructor(
    private readonly relaxation: Relaxation,
    start: Float64Array,
    private readonly patience = PATIENCE,
  ) {
    this.openings = new Float64Array(relaxation.siteCount);
    this.prices = start.slice();
    this.#trial = start.slice();
    this.direction = new Float64Array(start.length);
    this.#slope = new Float64Array(start.length);
    this.bound = this.#evaluate(1);
  }

  /** One step toward the cost of a known solution. Returns whether more steps can gain anything. */
  step(target: number): boolean {
    const { caps, weights, floor = 0 } = this.relaxation;
    const [prices, trial, direction] = [this.prices, this.#trial, this.direction];
    let norm = 0;
    for (let client = 0; client < prices.length; client++) {
      const isHeld =
        direction[client] > 0 ? prices[client] >= caps[client] : prices[client] <= floor;
      if (!isHeld) norm += weights[client] * direction[client] ** 2;
    }
    if (norm === 0) return false;
    const length = (this.#stepSize * (target - this.bound)) / norm;
    for (let client = 0; client < prices.length; client++) {
      const moved = prices[client] + length * direction[client];
      trial[client] = Math.max(floor, Math.min(caps[client], moved));
    }
    const value = this.#evaluate(NEW_SHARE);
    if (value > this.bound) {
      this.bound = value;
      [this.prices, this.#trial] = [trial, prices];
      this.#stepSize = Math.min(LARGEST_STEP, 1.1 * this.#stepSize);
      this.#failures = 0;
    } else if (++this.#failures % this.patience === 0) this.#stepSize *= 0.66;
    return this.#stepSize > SMALLEST_STEP;
  }

  /** The bound at the trial prices. Mixes their slope and openings into the averages. */
  #evaluate(share: number): number {
    const [slope, direction] = [this.#slope, this.direction];
    const { sites, extents, bound } = this.relaxation.solve(this.#trial, slope);
    for (let site = 0; site < this.openings.length; site++) this.openings[site] *= 1 - share;
    sites.forEach((site, place) => (this.openings[site] += share * extents[place]));
    for (let client = 0; client < slope.length; client++) {
      direction[client] += share * (slope[client] - direction[client]);
    }
    return bound;
  }
}

/** What the clients pay less what the sites gain, and less the rounding error of the two. */
export function boundOf(paid: number, gain: number): number {
  return paid - gain - ROUNDING_ROOM * (paid + Math.abs(gain));
}
